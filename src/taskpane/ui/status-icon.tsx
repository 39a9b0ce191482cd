import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  CheckmarkCircleFilled,
  ClockRegular,
  DismissCircleFilled,
  InfoRegular,
  MailErrorFilled,
  PauseCircleRegular,
  ProhibitedRegular,
  WarningFilled,
} from '@fluentui/react-icons';
import type { ReactNode } from 'react';

/** Each has its own shape, so that none depends on colour. */
const ICONS = {
  error: DismissCircleFilled,
  warning: WarningFilled,
  omega: MailErrorFilled,
  success: CheckmarkCircleFilled,
  info: InfoRegular,
  held: PauseCircleRegular,
  waiting: ClockRegular,
  void: ProhibitedRegular,
};

export type IconKind = keyof typeof ICONS;

const useStyles = makeStyles({
  icon: { flexShrink: 0, fontSize: '16px' },
  large: { fontSize: '22px' },
  error: { color: tokens.colorStatusDangerForeground1 },
  warning: { color: tokens.colorStatusWarningForeground1 },
  omega: { color: tokens.colorPalettePurpleForeground2 },
  success: { color: tokens.colorStatusSuccessForeground1 },
  info: { color: tokens.colorNeutralForeground2 },
  held: { color: tokens.colorStatusWarningForeground1 },
  waiting: { color: tokens.colorNeutralForeground2 },
  void: { color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly status: IconKind;
  /** Leave it out where the words beside the icon say the same. */
  readonly label?: string;
  readonly large?: boolean;
}

export function StatusIcon({ status, label, large }: Props): ReactNode {
  const styles = useStyles();
  const Icon = ICONS[status];
  return (
    <Icon
      aria-label={label}
      data-status={status}
      className={mergeClasses(styles.icon, styles[status], large && styles.large)}
    />
  );
}
