import { Button } from '@fluentui/react-components';
import { useEffect, type ReactNode } from 'react';
import { useBusy, usePane, useSlice } from '../ui/context';
import { MessageBox } from '../ui/message';
import { useLayout } from '../ui/styles';
import { showMoment } from './moment';
import { OpenItems } from './open-items';
import { greetGateway, ignoreExpectedError } from './call';
import { KeyForm, signOut } from './key-form';
import { SEND } from './wording/send';
import { TEAM } from './wording/team';
import { environmentOfPage, link } from './link';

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
  return (
    <>
      <p className={layout.heading}>{t(SEND.environment, { environment })}</p>
      {status === 'keyRefused' && <MessageBox intent="warning">{t(TEAM.keyRefused)}</MessageBox>}
      {status === 'signedOut' || status === 'keyRefused' ? (
        <KeyForm intro={t(TEAM.keyIntro)} />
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
          <Button size="small" className={layout.start} disabledFocusable={busy} onClick={() => signOut(pane)}>
            {t(TEAM.signOut)}
          </Button>
          {me?.role === 'admin' && <OpenItems />}
        </>
      )}
    </>
  );
}
