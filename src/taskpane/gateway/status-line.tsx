import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { RunButton } from '../components/run-button';
import { StatusIcon, type IconKind } from '../components/status-icon';
import { GUTTER, useLayout } from '../components/styles';
import { validate } from '../flows/on-demand';
import { SHELL } from '../wording/shell';
import { putAnswers, sheetsAnswered } from './team/update';
import { greetGateway, shrugOff } from './wire/call';
import { SETTLE, TEAM } from './wording/team';

const useStyles = makeStyles({
  line: {
    padding: `${tokens.spacingVerticalXS} ${GUTTER}`,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorStatusWarningBackground1,
    '& button': { flexShrink: 0, minWidth: 0 },
  },
  words: { flexGrow: 1 },
});

/** One line at the foot of the pane, for the most pressing thing that the gateway has to say. Usually there is none. */
export function StatusLine(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, show } = usePane();
  const gateway = usePaneState((state) => state.gateway);
  const exports = usePaneState((state) => state.exports);
  const isAtGateway = usePaneState((state) => state.view === 'gateway');
  const { status, blind, toSettle } = gateway ?? {};
  const line = (icon: IconKind, words: string, action: ReactNode): ReactNode => (
    <div className={mergeClasses(layout.hint, layout.labelled, styles.line)}>
      <StatusIcon status={icon} />
      <span className={styles.words}>{words}</span>
      {action}
    </div>
  );
  const open = (label: string): ReactNode => (
    <Button size="small" onClick={() => show('gateway')}>
      {label}
    </Button>
  );
  const unchecked = blind ? ` ${t(TEAM.blind)}` : '';

  let shown: ReactNode;
  if (status === 'signedOut' || status === 'keyRefused') {
    shown = !isAtGateway && line('warning', t(TEAM[status]) + unchecked, open(t(TEAM.signIn)));
  } else if (sheetsAnswered({ gateway, exports }).length > 0 && status !== 'down') {
    const put = (
      <RunButton size="small" appearance="primary" flow={putAnswers}>
        {t(TEAM.putAnswers)}
      </RunButton>
    );
    shown = line('info', `${t(TEAM.answered)} ${t(TEAM.putHint)}`, put);
  } else if (status === 'down') {
    const retry = (
      <RunButton size="small" flow={(run) => greetGateway(run).catch(shrugOff)}>
        {t(SHELL.retry)}
      </RunButton>
    );
    shown = line('warning', t(TEAM.down) + unchecked, retry);
  } else if (blind) {
    shown = line(
      'warning',
      t(TEAM.blind),
      <RunButton size="small" flow={validate}>
        {t(SHELL.retry)}
      </RunButton>,
    );
  } else if (toSettle && !isAtGateway) {
    shown = line('warning', t(SETTLE.waiting, { count: toSettle }), open(t(SETTLE.see)));
  }
  return <div aria-live="polite">{shown}</div>;
}
