import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { StatusIcon, type IconKind } from './status-icon';
import { GUTTER, useLayout } from './styles';

interface Props {
  readonly text?: string | false;
  readonly icon?: IconKind;
  readonly children?: ReactNode;
}

const useStyles = makeStyles({
  line: {
    padding: `${tokens.spacingVerticalXS} ${GUTTER}`,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorStatusWarningBackground1,
    '& button': { flexShrink: 0, minWidth: 0 },
  },
});

/** One line at the foot of the pane, which is read out when it comes. With no `text`, there is nothing to say. */
export function FooterLine({ text, icon = 'warning', children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <div aria-live="polite">
      {text && (
        <div className={mergeClasses(layout.hint, layout.labelled, styles.line)}>
          <StatusIcon status={icon} />
          <span className={layout.grow}>{text}</span>
          {children}
        </div>
      )}
    </div>
  );
}
