import { Button, makeStyles, Select, tokens } from '@fluentui/react-components';
import { ArrowDown16Regular, ArrowUp16Regular } from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { usePane } from '../../ui/context';
import { GUTTER } from '../../ui/styles';
import { FINDINGS } from '../../workbook/wording/findings';
import type { Grouping } from './entries';
import { LEVELS, type Level } from './items';

interface Props {
  readonly counts: Readonly<Record<Level, number>>;
  readonly level: Level | 'all';
  readonly onLevel: (level: Level | 'all') => void;
  readonly grouping: Grouping;
  readonly onGrouping: (grouping: Grouping) => void;
  /** Absent at that end of the list. */
  readonly onPrevious?: () => void;
  readonly onNext?: () => void;
}

const LEVEL_CHOICES = { omega: FINDINGS.showOmega, error: FINDINGS.showErrors, warning: FINDINGS.showWarnings };

const useStyles = makeStyles({
  toolbar: {
    position: 'sticky',
    top: 0,
    zIndex: 1,
    display: 'flex',
    alignItems: 'center',
    columnGap: tokens.spacingHorizontalXS,
    padding: `${tokens.spacingVerticalS} ${GUTTER}`,
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  level: { flex: '1 1 0', minWidth: 0, '& select': { minWidth: 0, textOverflow: 'ellipsis' } },
});

export function ListToolbar({ counts, level, onLevel, grouping, onGrouping, onPrevious, onNext }: Props): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  const walker = (label: string, icon: ReactElement, onClick?: () => void): ReactNode => (
    <Button size="small" icon={icon} aria-label={label} title={label} disabledFocusable={!onClick} onClick={onClick} />
  );
  return (
    <div className={styles.toolbar}>
      <Select
        size="small"
        className={styles.level}
        aria-label={t(FINDINGS.level)}
        value={level}
        onChange={(_, { value }) => onLevel(LEVELS.find((known) => known === value) ?? 'all')}
      >
        <option value="all">{t(FINDINGS.showAll, { count: counts.omega + counts.error + counts.warning })}</option>
        {LEVELS.filter((choice) => counts[choice] > 0).map((choice) => (
          <option key={choice} value={choice}>
            {t(LEVEL_CHOICES[choice], { count: counts[choice] })}
          </option>
        ))}
      </Select>
      <Select
        size="small"
        aria-label={t(FINDINGS.grouping)}
        value={grouping}
        onChange={(_, { value }) => onGrouping(value === 'row' ? 'row' : 'code')}
      >
        <option value="code">{t(FINDINGS.byCode)}</option>
        <option value="row">{t(FINDINGS.byRow)}</option>
      </Select>
      {walker(t(FINDINGS.previous), <ArrowUp16Regular />, onPrevious)}
      {walker(t(FINDINGS.next), <ArrowDown16Regular />, onNext)}
    </div>
  );
}
