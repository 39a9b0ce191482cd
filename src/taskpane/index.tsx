import { createRoot } from 'react-dom/client';
import { onCommand } from '../excel/host/ribbon';
import { startExcel } from '../excel/host/start';
import { PaneContext } from './components/context';
import { COMMANDS } from './flows/on-demand';
import { linkOfPage } from './gateway/link';
import { App } from './shell/app';
import { ErrorBoundary } from './shell/error-boundary';
import { FatalError } from './shell/fatal-error';
import { Themed } from './shell/themed';
import { followWorkbook } from './state/follow-workbook';
import { createPane } from './state/pane';
import { FAILURES } from './wording/failures';
import { SHELL } from './wording/shell';

/** The page's own text stays on screen until there is something better to show. */
async function start(container: HTMLElement): Promise<void> {
  const host = await startExcel();
  const { language } = host;
  document.documentElement.lang = language;
  document.title = SHELL.title[language];
  const root = createRoot(container);
  if (host.status !== 'ready') {
    const { status } = host;
    return root.render(
      <Themed>
        <FatalError
          language={language}
          title={FAILURES[`${status}Title`]}
          text={FAILURES[status]}
          canReload={status === 'notLoaded'}
        />
      </Themed>,
    );
  }
  const pane = createPane(host);
  const gateway = linkOfPage(pane.store.get());
  if (gateway) {
    pane.store.set({ gateway });
    import('./gateway/follow').then(({ followGateway }) => followGateway(pane), pane.fail);
  }
  root.render(
    <Themed>
      <ErrorBoundary
        fallback={<FatalError language={language} title={FAILURES.crashedTitle} text={FAILURES.crashed} canReload />}
      >
        <PaneContext value={pane}>
          <App />
        </PaneContext>
      </ErrorBoundary>
    </Themed>,
  );
  onCommand((command) => void pane.run(COMMANDS[command]));
  await followWorkbook(pane);
}

const container = document.getElementById('root');
if (container) void start(container);
