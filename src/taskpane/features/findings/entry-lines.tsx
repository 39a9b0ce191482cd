import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import { ChevronDown16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { explainCode } from '../../../validation/guide/codes';
import { usePane } from '../../ui/context';
import { GUTTER, useLayout } from '../../ui/styles';
import { RESUME_HERE } from '../../ui/use-panel';
import { FINDINGS } from '../../workbook/wording/findings';
import { SHELL } from '../../kernel/wording/shell';
import type { Level } from './items';
import { rowLabel } from './place-of';

const COUNTS = { omega: FINDINGS.fromOmega, error: FINDINGS.errors, warning: FINDINGS.warnings };

const useStyles = makeStyles({
  band: { padding: `${tokens.spacingVerticalSNudge} ${GUTTER}`, backgroundColor: tokens.colorNeutralBackground3 },
  heading: {
    ...typographyStyles.caption1Strong,
    display: 'flex',
    flexWrap: 'wrap',
    justifyContent: 'space-between',
    columnGap: tokens.spacingHorizontalS,
    margin: 0,
    overflowWrap: 'anywhere',
  },
  words: { width: '100%' },
  details: { display: 'flex', flexGrow: 1, justifyContent: 'space-between', columnGap: tokens.spacingHorizontalS },
  more: { padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}` },
});

export function CodeHeading({ level, code, count }: { level: Level; code: string; count: number }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const meaning = explainCode(code, language)?.meaning;
  return (
    <div className={styles.band}>
      <h3 className={styles.heading}>
        {meaning && <span className={styles.words}>{meaning} </span>}
        <span className={mergeClasses(layout.hint, styles.details)}>
          {code} <span>{t(COUNTS[level], { count })}</span>
        </span>
      </h3>
    </div>
  );
}

export function RowHeading({ row, inSheet }: { row: number | undefined; inSheet: boolean }): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  return (
    <div className={styles.band}>
      <h3 className={styles.heading}>{rowLabel(row, inSheet, t)}</h3>
    </div>
  );
}

interface MoreProps {
  readonly count: number;
  readonly left: number;
  readonly isActive: boolean;
  readonly onClick: () => void;
}

export function MoreButton({ count, left, isActive, onClick }: MoreProps): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  return (
    <div className={styles.more}>
      <Button
        {...(isActive && RESUME_HERE)}
        appearance="subtle"
        size="small"
        icon={<ChevronDown16Regular />}
        tabIndex={isActive ? 0 : -1}
        onClick={onClick}
      >
        {t(left > count ? SHELL.showSomeMore : SHELL.showMore, { count, left })}
      </Button>
    </div>
  );
}
