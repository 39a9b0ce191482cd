import { Badge, Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useId, type ReactNode } from 'react';
import { usePane } from '../../ui/context';
import { StatusIcon } from '../../ui/status-icon';
import { GUTTER, useLayout } from '../../ui/styles';
import { RESUME_HERE } from '../../ui/use-panel';
import { FINDINGS } from '../../workbook/wording/findings';
import { levelOf, messageOf, statusOf, type Item } from './items';
import { placeOf } from './place-of';

interface Props {
  readonly item: Item;
  readonly inSheet: boolean;
  readonly showsCode: boolean;
  /** Whether it is the list's one tab stop. */
  readonly isActive: boolean;
  readonly isSelected: boolean;
  readonly onSelect: (byPointer: boolean) => void;
  readonly children?: ReactNode;
}

const useStyles = makeStyles({
  card: {
    display: 'flex',
    flexDirection: 'column',
    rowGap: tokens.spacingVerticalXXS,
    padding: `${tokens.spacingVerticalSNudge} ${GUTTER} ${tokens.spacingVerticalMNudge}`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke3}`,
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorNeutralBackground2 },
  },
  selected: {
    paddingLeft: `calc(${GUTTER} - ${tokens.strokeWidthThicker})`,
    borderLeft: `${tokens.strokeWidthThicker} solid ${tokens.colorCompoundBrandStroke}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  place: {
    justifyContent: 'flex-start',
    columnGap: tokens.spacingHorizontalSNudge,
    minWidth: 0,
    minHeight: '24px',
    padding: 0,
    border: 'none',
    textAlign: 'start',
    color: tokens.colorNeutralForeground1,
  },
  message: { margin: 0, fontSize: '13px', lineHeight: '18px' },
});

export function FindingCard({ item, inSheet, showsCode, isActive, isSelected, onSelect, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const messageId = useId();
  const level = levelOf(item);
  const status = statusOf(item);
  return (
    // The button inside is the keyboard's way to this click.
    <div
      className={mergeClasses(styles.card, isSelected && styles.selected)}
      onClick={({ detail }) => onSelect(detail > 0)}
    >
      <div className={layout.row}>
        <Button
          {...(isActive && RESUME_HERE)}
          appearance="transparent"
          className={styles.place}
          tabIndex={isActive ? 0 : -1}
          aria-current={isSelected || undefined}
          aria-describedby={messageId}
        >
          <StatusIcon status={status} label={t(FINDINGS[level])} />
          {placeOf(item, inSheet, t)}
        </Button>
        {level === 'omega' && (
          <Badge appearance="outline" color="important">
            {t(status === 'success' ? FINDINGS.dealtWith : FINDINGS.toDealWith)}
          </Badge>
        )}
      </div>
      <p id={messageId} className={styles.message}>
        {messageOf(item, language)}
      </p>
      {showsCode && <p className={layout.hint}>{item.code}</p>}
      {children}
    </div>
  );
}
