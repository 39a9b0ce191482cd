import { Button, Field, Input } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { Context, Run } from '../kernel/pane';
import { dismissNotice } from '../kernel/screen';
import { useBusy, usePane } from '../ui/context';
import { useLayout } from '../ui/styles';
import { Declined, greetGateway } from './call';
import { keepKey } from './key';
import { link, noteStatus } from './link';
import { SEND } from './wording/send';
import { TEAM } from './wording/team';

export function KeyForm({ intro }: { readonly intro: string }): ReactNode {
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
      <p className={layout.text}>{intro}</p>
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

export function signOut(pane: Context): void {
  keepKey(pane, undefined);
  noteStatus(pane, 'signedOut');
  dismissNotice(pane);
}
