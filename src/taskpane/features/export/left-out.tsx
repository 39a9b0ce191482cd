import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { useBusy, usePane } from '../../ui/context';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import { EXPORT } from '../../workbook/wording/export';
import type { LeftOut } from '../../../tracking/rows/choice';
import { type DestinationName } from '../../workbook/destination';
import { wired } from '../../workbook/wiring';
import { reviewSheet } from './export';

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

interface Props {
  readonly counts: Partial<LeftOut>;
  readonly sheetId: string;
  /** Whose review shows the rows that can be chosen. Default: that of the main button. */
  readonly destination?: DestinationName;
}

/** Counts the rows that do not leave. Each count leads to its rows. */
export function LeftOutRows({ counts, sheetId, destination }: Props): ReactNode {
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
            onClick={() =>
              'view' in line
                ? show(line.view)
                : void run((on) => reviewSheet(on, destination ?? wired(on).get().offered[0], sheetId))
            }
          >
            {t(EXPORT[line.kind], { count: counts[line.kind] ?? 0 })}
          </Link>
        </li>
      ))}
    </ul>
  );
}
