import { Button, Field, Input } from '@fluentui/react-components';
import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { useBusy, usePane, useSlice } from '../ui/context';
import { MessageBox } from '../ui/message';
import { useLayout } from '../ui/styles';
import type { Run } from '../kernel/pane';
import { showMoment } from './moment';
import { OpenItems } from './open-items';
import { Declined, greetGateway, ignoreExpectedError } from './call';
import { keepKey } from './key';
import { SEND } from './wording/send';
import { TEAM } from './wording/team';
import { environmentOfPage, link, noteStatus } from './link';
import { dismissNotice } from '../kernel/screen';

/** The key or, once it is given, whose it is and how the gateway is doing. */
export function GatewayView(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const busy = useBusy();
  const { status, me } = useSlice(link, (state) => state);
  const environment = environmentOfPage() ?? '';
  // The key may have been revoked since it was last used.
  useEffect(() => void greetGateway(pane).catch(ignoreExpectedError), [pane]);
  const signOut = (): void => {
    keepKey(pane, undefined);
    noteStatus(pane, 'signedOut');
    dismissNotice(pane);
  };
  return (
    <>
      <p className={layout.heading}>{t(SEND.environment, { environment })}</p>
      {status === 'keyRefused' && <MessageBox intent="warning">{t(TEAM.keyRefused)}</MessageBox>}
      {status === 'signedOut' || status === 'keyRefused' ? (
        <KeyForm />
      ) : (
        <>
          {me && (
            <div>
              <p className={layout.text}>{t(TEAM.signedIn, { name: me.name, role: TEAM[me.role] })}</p>
              {me.quotaLeft !== undefined && <p className={layout.text}>{t(SEND.quota, { count: me.quotaLeft })}</p>}
              {me.fetchedAt && <p className={layout.hint}>{t(TEAM.fetched, { when: showMoment(me.fetchedAt, t) })}</p>}
            </div>
          )}
          {me?.problem && <MessageBox intent="warning">{t(me.problem.wording)}</MessageBox>}
          <Button size="small" className={layout.start} disabledFocusable={busy} onClick={signOut}>
            {t(TEAM.signOut)}
          </Button>
          {me?.role === 'admin' && <OpenItems />}
        </>
      )}
    </>
  );
}

function KeyForm(): ReactNode {
  const layout = useLayout();
  const { t, run } = usePane();
  const busy = useBusy();
  const [key, setKey] = useState('');
  const [isWrong, setWrong] = useState(false);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void run(async (running) => setWrong(!(await signIn(running, key.trim()))));
  };
  return (
    <form className={layout.stack} onSubmit={submit}>
      <p className={layout.text}>{t(TEAM.keyIntro)}</p>
      <Field label={t(TEAM.key)} hint={t(TEAM.keyHint)} validationMessage={isWrong ? t(TEAM.wrongKey) : undefined}>
        <Input type="password" autoComplete="off" value={key} onChange={(_, { value }) => setKey(value)} />
      </Field>
      <Button type="submit" appearance="primary" className={layout.start} disabledFocusable={busy}>
        {t(TEAM.signIn)}
      </Button>
    </form>
  );
}

/** Keeps a key only once the gateway has taken it. False if it is not one. */
async function signIn(run: Run, key: string): Promise<boolean> {
  const { t } = run;
  // No header can carry anything else.
  if (!/^[!-~]{1,500}$/.test(key)) return false;
  try {
    await greetGateway(run, { ...run.step(t(SEND.asking)), key });
  } catch (error) {
    if (error instanceof Declined && error.status === 401) return false;
    throw error;
  }
  const isKept = keepKey(run, key);
  noteStatus(run, 'ready');
  run.show('findings');
  const { name = '', role = 'viewer' } = link(run).get().me ?? {};
  run.notify({ intent: 'success', text: t(TEAM.signedIn, { name, role: TEAM[role] }) });
  if (!isKept) run.notify({ intent: 'info', text: t(TEAM.keyNotKept) });
  return true;
}
