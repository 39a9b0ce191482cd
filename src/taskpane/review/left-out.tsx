import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { useBusy, usePane } from '../components/context';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import type { Flow } from '../state/pane';
import { EXPORT } from '../wording/export';
import type { LeftOut } from './choice';

const KINDS = [
  { kind: 'invalid', status: 'error', view: 'findings' },
  { kind: 'otherContract', status: 'warning' },
  { kind: 'unchosen', status: 'info' },
  { kind: 'held', status: 'held' },
  { kind: 'stays', status: 'waiting', view: 'followUp' },
] as const;

const useStyles = makeStyles({
  list: { display: 'flex', flexWrap: 'wrap', gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}` },
  link: { fontSize: '13px', minHeight: '24px' },
});

/** Counts the rows that do not leave. Each count leads to its rows; `review` is the way to those that can be chosen. */
export function LeftOutRows({
  counts,
  review,
}: {
  readonly counts: Partial<LeftOut>;
  readonly review: Flow;
}): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, run, show } = usePane();
  const busy = useBusy();
  const lines = KINDS.filter(({ kind }) => counts[kind]);
  if (lines.length === 0) return null;
  return (
    <ul aria-label={t(EXPORT.leftOut)} className={mergeClasses(layout.plainList, styles.list)}>
      {lines.map((line) => (
        <li key={line.kind} className={layout.labelled}>
          <StatusIcon status={line.status} />
          <Link
            className={styles.link}
            disabledFocusable={busy}
            onClick={() => ('view' in line ? show(line.view) : void run(review))}
          >
            {t(EXPORT[line.kind], { count: counts[line.kind] ?? 0 })}
          </Link>
        </li>
      ))}
    </ul>
  );
}
