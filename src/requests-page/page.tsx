import { Button, makeStyles, mergeClasses } from '@fluentui/react-components';
import { useEffect, type ReactNode } from 'react';
import { Notices } from '../taskpane/app/notices';
import { screen } from '../taskpane/kernel/screen';
import { greetGateway, ignoreExpectedError } from '../taskpane/team/call';
import { KeyForm, signOut } from '../taskpane/team/key-form';
import { link } from '../taskpane/team/link';
import { TEAM } from '../taskpane/team/wording/team';
import { usePane, useSlice } from '../taskpane/ui/context';
import { MessageBox } from '../taskpane/ui/message';
import { useLayout } from '../taskpane/ui/styles';
import { RequestList } from './request-list';
import { PAGE } from './wording';

const useStyles = makeStyles({
  page: { maxWidth: '1100px', margin: '0 auto' },
  // A button far down the list must not answer out of sight.
  notices: { position: 'sticky', top: 0, zIndex: 2 },
  key: { maxWidth: '420px' },
});

/** The key, then the list. Signing out takes the list, and all that it had fetched, off the page. */
export function Page(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const { status, me } = useSlice(link, (state) => state);
  const announcement = useSlice(screen, (state) => state.announcement);
  const isOut = status === 'signedOut' || status === 'keyRefused';
  const isNameless = !isOut && me === undefined;
  // Asked again when a gateway that was down answers.
  useEffect(() => {
    if (isNameless && status !== 'down') greetGateway(pane).catch(ignoreExpectedError);
  }, [pane, isNameless, status]);
  return (
    <main className={styles.page}>
      <div className={styles.notices}>
        <Notices />
      </div>
      <div className={layout.page}>
        <div className={layout.row}>
          <h1 className={mergeClasses(layout.title, layout.grow)}>{t(PAGE.title)}</h1>
          {me && <p className={layout.hint}>{`${me.name}, ${t(TEAM[me.role])} · ${me.environment}`}</p>}
          {!isOut && (
            <Button size="small" onClick={() => signOut(pane)}>
              {t(TEAM.signOut)}
            </Button>
          )}
        </div>
        {status === 'keyRefused' && <MessageBox intent="warning">{t(TEAM.keyRefused)}</MessageBox>}
        {isOut ? (
          <div className={styles.key}>
            <KeyForm intro={t(PAGE.keyIntro)} />
          </div>
        ) : (
          <RequestList />
        )}
      </div>
      <div role="status" className={layout.unseen}>
        {announcement}
      </div>
    </main>
  );
}
