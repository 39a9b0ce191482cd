import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { FAILURES } from '../wording/failures';
import { SHELL } from '../wording/shell';
import { CurrentView } from './current-view';
import { usePane, usePaneState } from '../components/context';
import { ErrorBoundary } from './error-boundary';
import { Footer } from './footer';
import { Header, PANEL_ID, tabId } from './header';
import { MessageBox } from '../components/message';
import { Notices } from './notices';
import { useLayout } from '../components/styles';
import { useDroppedFiles } from './use-dropped-files';
import { usePanel } from '../components/use-panel';

const useStyles = makeStyles({
  app: { display: 'flex', flexDirection: 'column', height: '100%' },
  main: { display: 'flex', flexDirection: 'column', flex: '1 1 0', minHeight: '120px' },
  panel: {
    position: 'relative',
    flex: '1 1 0',
    overflowY: 'auto',
    containerType: 'size',
    outlineStyle: 'none',
    ':focus-visible': {
      outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`,
      outlineOffset: '-2px',
    },
  },
});

export function App(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, fail } = usePane();
  const view = usePaneState((state) => state.view);
  const checked = usePaneState((state) => state.checked);
  const panel = usePanel();
  useDroppedFiles();
  const broken = (
    <div className={layout.page}>
      <MessageBox intent="error" title={t(FAILURES.crashedTitle)} />
    </div>
  );
  return (
    <div className={styles.app}>
      <Header />
      <main className={styles.main}>
        <h1 className={layout.unseen}>{t(SHELL.title)}</h1>
        <div
          ref={panel}
          id={PANEL_ID}
          role="tabpanel"
          aria-labelledby={tabId(view)}
          tabIndex={0}
          className={styles.panel}
        >
          <div>
            <Notices />
            <ErrorBoundary key={view} resetOn={checked} fallback={broken} onError={fail}>
              <CurrentView view={view} />
            </ErrorBoundary>
          </div>
        </div>
        <Footer />
        <Announcer />
      </main>
    </div>
  );
}

function Announcer(): ReactNode {
  const layout = useLayout();
  const label = usePaneState((state) => state.running?.label);
  const announcement = usePaneState((state) => state.announcement);
  return (
    <div role="status" className={layout.unseen}>
      {label ?? announcement}
    </div>
  );
}
