import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  tokens,
} from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { SHELL } from '../kernel/wording/shell';
import { usePane } from './context';
import { type Notice } from '../kernel/screen';

interface Props {
  readonly intent: Notice['intent'];
  readonly title?: string;
  readonly children?: ReactNode;
  readonly action?: ReactNode;
  readonly onDismiss?: () => void;
}

const useStyles = makeStyles({
  bar: { flexShrink: 0, paddingBottom: tokens.spacingVerticalMNudge },
  body: { minWidth: 0, overflowWrap: 'anywhere', fontSize: '13px', lineHeight: '18px' },
  title: { display: 'block' },
  action: { marginTop: tokens.spacingVerticalS },
  dismiss: { display: 'none' },
});

export function MessageBox({ intent, title, children, action, onDismiss }: Props): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  return (
    <MessageBar
      intent={intent}
      data-status={intent}
      layout="multiline"
      className={styles.bar}
      bottomReflowSpacer={null}
    >
      <MessageBarBody className={styles.body}>
        {title && <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>}
        {children}
        {action && <div className={styles.action}>{action}</div>}
      </MessageBarBody>
      {onDismiss && (
        <MessageBarActions
          className={styles.dismiss}
          containerAction={
            <Button
              appearance="transparent"
              size="small"
              icon={<Dismiss16Regular />}
              aria-label={t(SHELL.dismiss)}
              onClick={onDismiss}
            />
          }
        />
      )}
    </MessageBar>
  );
}
