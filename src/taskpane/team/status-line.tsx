import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { screen } from '../kernel/screen';
import { SHELL } from '../kernel/wording/shell';
import { usePane, useSlice } from '../ui/context';
import { FooterLine } from '../ui/footer-line';
import { RunButton } from '../ui/run-button';
import { check } from '../workbook/check';
import { validateSheet } from '../workbook/validate';
import { wired } from '../workbook/wiring';
import { EXPORT } from '../workbook/wording/export';
import { greetGateway, ignoreExpectedError } from './call';
import { link } from './link';
import { putAnswers, sheetsWithNews } from './news';
import { SETTLE, TEAM } from './wording/team';

/** The most pressing thing that the gateway has to say. Usually there is none. */
export function StatusLine(): ReactNode {
  const pane = usePane();
  const { t, show } = pane;
  const { status, toSettle } = useSlice(link, (state) => state);
  const isUnchecked = useSlice(check, ({ checked }) => checked?.history.ledger === 'unavailable');
  const isAtGateway = useSlice(screen, ({ view }) => view === 'gateway');
  // The news depend on both.
  useSlice(wired, ({ history }) => history?.files);
  useSlice(check, ({ written }) => written);
  const unchecked = isUnchecked ? t(EXPORT.colleaguesUnchecked) : '';
  const open = (label: string): ReactNode => (
    <Button size="small" onClick={() => show('gateway')}>
      {label}
    </Button>
  );

  if (status === 'signedOut' || status === 'keyRefused') {
    return <FooterLine text={!isAtGateway && `${t(TEAM[status])} ${unchecked}`}>{open(t(TEAM.signIn))}</FooterLine>;
  }
  if (status !== 'down' && sheetsWithNews(pane, { answersOnly: true }).length > 0) {
    return (
      <FooterLine icon="info" text={`${t(TEAM.answered)} ${t(TEAM.putHint)}`}>
        <RunButton size="small" appearance="primary" flow={putAnswers}>
          {t(TEAM.putAnswers)}
        </RunButton>
      </FooterLine>
    );
  }
  if (status === 'down' || isUnchecked) {
    return (
      <FooterLine text={status === 'down' ? `${t(TEAM.down)} ${unchecked}` : unchecked}>
        <RunButton
          size="small"
          flow={status === 'down' ? (run) => greetGateway(run).catch(ignoreExpectedError) : (run) => validateSheet(run)}
        >
          {t(SHELL.retry)}
        </RunButton>
      </FooterLine>
    );
  }
  return (
    <FooterLine text={!!toSettle && !isAtGateway && t(SETTLE.waiting, { count: toSettle })}>
      {open(t(SHELL.see))}
    </FooterLine>
  );
}
