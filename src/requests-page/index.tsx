/** The gateway's page at `/`. It borrows the pane's kernel, components and calls, and never loads office.js. */
import { createRoot } from 'react-dom/client';
import { languageOf } from '../base/wording';
import { ErrorBoundary } from '../taskpane/app/error-boundary';
import { FatalError } from '../taskpane/app/fatal-error';
import { Themed } from '../taskpane/app/themed';
import { createPane } from '../taskpane/kernel/pane';
import { currentKey } from '../taskpane/team/key';
import { noteStatus } from '../taskpane/team/link';
import { PaneContext } from '../taskpane/ui/context';
import { Page } from './page';
import { PAGE } from './wording';

const language = languageOf(navigator.language);
document.documentElement.lang = language;
document.title = `DMAS – ${PAGE.title[language]}`;

// The browser is the host. Its Excel version and API level, which only the pane's diagnostics show, are empty.
const pane = createPane({ status: 'ready', language, platform: 'other', canDownload: true, version: '', apiLevel: '' });
if (currentKey(pane) === undefined) noteStatus(pane, 'signedOut');

const container = document.getElementById('root');
if (container) {
  createRoot(container).render(
    <Themed>
      <ErrorBoundary fallback={<FatalError language={language} title={PAGE.title} text={PAGE.crashed} canReload />}>
        <PaneContext value={pane}>
          <Page />
        </PaneContext>
      </ErrorBoundary>
    </Themed>,
  );
}
