import { createRoot } from 'react-dom/client';
import { onCommand } from '../excel/host/ribbon';
import { startExcel } from '../excel/host/start';
import { PaneContext } from './ui/context';
import { COMMANDS } from './app/commands';
import { environmentOfPage } from './team/link';
import { App } from './app/app';
import { ErrorBoundary } from './app/error-boundary';
import { FatalError } from './app/fatal-error';
import { Themed } from './app/themed';
import { followWorkbook } from './workbook/follow-workbook';
import { createPane } from './kernel/pane';
import { FAILURES } from './kernel/wording/failures';
import { SHELL } from './kernel/wording/shell';
import { wirePane } from './app/wire';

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
  wirePane(pane);
  if (environmentOfPage() !== undefined)
    import('./team/follow-gateway').then(({ followGateway }) => followGateway(pane)).catch(pane.fail);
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
