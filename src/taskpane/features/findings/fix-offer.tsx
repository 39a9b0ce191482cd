import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { Wand16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { cellAddress } from '../../../sheet/address';
import { cellAt, textOf, type Grid } from '../../../sheet/grid';
import { shownValue } from '../../../validation/describe';
import type { Finding } from '../../../validation/finding';
import { usePane } from '../../ui/context';
import { RunButton } from '../../ui/run-button';
import { useLayout } from '../../ui/styles';
import { fixCells } from './fixes';
import { FIXES } from './fixes-wording';
import { isFixable, type Fixable } from '../../../validation/fixable';

interface Props {
  readonly finding: Finding;
  readonly grid: Grid;
  readonly alike: (finding: Fixable) => readonly Fixable[];
  readonly isActive: boolean;
}

const LONGEST_SHOWN = 300;

const useStyles = makeStyles({
  offer: { marginTop: tokens.spacingVerticalXS },
  change: {
    display: 'grid',
    gridTemplateColumns: 'auto 1fr',
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    margin: 0,
    '& dd': { margin: 0, whiteSpace: 'pre-wrap' },
  },
  after: { fontWeight: tokens.fontWeightBold },
});

/** A finding's fix, if it has one: the cell before and after, and the buttons that apply it. */
export function FixOffer({ finding, grid, alike, isActive }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  if (!isFixable(finding)) return null;
  const cell = cellAt(grid, finding.row, finding.column);
  // A date or a percentage is a bare number underneath, which its user would not recognise.
  const before = typeof cell === 'object' && finding.value !== undefined ? shownValue(finding) : textOf(cell);
  const shown = (text: string): string =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text || t(FIXES.empty);
  const others = alike(finding);
  const button = { size: 'small', tabIndex: isActive ? 0 : -1 } as const;
  return (
    <div className={mergeClasses(layout.stack, styles.offer)}>
      <dl className={styles.change}>
        <dt className={layout.hint}>{t(FIXES.before)}</dt>
        <dd className={layout.code}>{shown(before)}</dd>
        <dt className={layout.hint}>{t(FIXES.after)}</dt>
        <dd className={mergeClasses(layout.code, styles.after)}>{shown(finding.fix)}</dd>
      </dl>

      <div className={layout.row}>
        <RunButton
          {...button}
          flow={(run) => fixCells(run, [finding])}
          icon={<Wand16Regular />}
          aria-label={t(FIXES.fixCell, { cell: cellAddress(finding) ?? '' })}
        >
          {t(FIXES.fix)}
        </RunButton>
        {others.length > 1 && (
          <RunButton {...button} flow={(run) => fixCells(run, others)}>
            {t(FIXES.fixAll, { count: others.length })}
          </RunButton>
        )}
      </div>
    </div>
  );
}
