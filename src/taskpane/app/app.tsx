import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { FAILURES } from '../kernel/wording/failures';
import { SHELL } from '../kernel/wording/shell';
import { CurrentView } from './current-view';
import { usePane, useSlice } from '../ui/context';
import { ErrorBoundary } from './error-boundary';
import { Footer } from './footer';
import { Header, tabId } from './header';
import { MessageBox } from '../ui/message';
import { Notices } from './notices';
import { useLayout } from '../ui/styles';
import { useDroppedFiles } from './use-dropped-files';
import { PANEL_ID, usePanel } from '../ui/use-panel';
import { screen } from '../kernel/screen';
import { check } from '../workbook/check';
import { exporting } from '../features/export/state';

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
  const view = useSlice(screen, (state) => state.view);
  const checked = useSlice(check, (state) => state.checked);
  const panel = usePanel(useSlice(exporting, ({ review, result }) => (view === 'review' ? review : result)));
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
  const label = useSlice(screen, (state) => state.running?.label);
  const announcement = useSlice(screen, (state) => state.announcement);
  return (
    <div role="status" className={layout.unseen}>
      {label ?? announcement}
    </div>
  );
}
