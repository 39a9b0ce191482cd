/** Keeps in touch with the gateway between flows, for as long as the pane is open. */
import { leavesByHand } from '../../tracking/history/files';
import type { Pane } from '../kernel/pane';
import { isBusy, screen, TABS } from '../kernel/screen';
import { check } from '../workbook/check';
import { wired } from '../workbook/wiring';
import { callGateway, greetGateway, ignoreExpectedError } from './call';
import { currentKey } from './key';
import { link, noteOpenItems, noteStatus } from './link';
import { expectAnswer, mayWriteQuietly, noteFilesAtStart, putNewsQuietly } from './news';
import { teamHistoryOf, type TeamHistory } from './team-history';

const WAIT_MS = { least: 500, down: 10_000, sent: 30_000, idle: 300_000 };

export async function followGateway(pane: Pane): Promise<void> {
  fetchAllCode();
  expectAnswer(pane);
  if (currentKey(pane) === undefined) {
    noteStatus(pane, 'signedOut');
    if (!isBusy(pane) && !check(pane).get().checked) pane.show('gateway');
  }
  const history = await teamHistoryOf(pane);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let looking = Promise.resolve();
  let lastRun = Date.now();
  const lookIn = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      looking = looking.then(async () => {
        if (isBusy(pane) || currentKey(pane) === undefined) return;
        await look(pane, history).catch(ignoreExpectedError).catch(pane.fail);
        lookIn(nextWait(pane, history, lastRun));
        writeIfQuiet(pane);
      });
    }, milliseconds);
  };
  let wasRunning = false;
  screen(pane).subscribe(() => {
    if (wasRunning && !isBusy(pane)) {
      lastRun = Date.now();
      lookIn(0);
    }
    wasRunning = isBusy(pane);
  });
  // A key may have been revoked while the user was elsewhere.
  window.addEventListener('focus', () => lookIn(WAIT_MS.least));
  lookIn(0);
}

async function look(pane: Pane, history: TeamHistory): Promise<void> {
  await greetGateway(pane);
  if (!wired(pane).get().history && !isBusy(pane)) await history.refresh();
  if (!wired(pane).get().history) return;
  noteFilesAtStart(pane);
  await history.catchUp();
  if (link(pane).get().me?.role !== 'admin') return;
  const { deposits, calls } = await callGateway(pane, 'openItems');
  noteOpenItems(pane, deposits.length + calls.length);
}

/** A file that has just been sent is asked about often, and less as time goes by. */
function nextWait(pane: Pane, history: TeamHistory, lastRun: number): number {
  if (link(pane).get().status === 'down' || !wired(pane).get().history) return WAIT_MS.down;
  const isOnItsWay = history
    .awaitedFiles()
    .some((file) => !leavesByHand(file) && !(file.stage === 'refused' && file.unconfirmed));
  return isOnItsWay ? Math.min(WAIT_MS.sent, Math.max(WAIT_MS.least, (Date.now() - lastRun) / 4)) : WAIT_MS.idle;
}

/** A flow would get in the way of someone who is choosing rows, filling in a form or about to save a file. */
function writeIfQuiet(pane: Pane): void {
  const { view, notices } = screen(pane).get();
  const isAtWork = !TABS.some((tab) => tab === view) || notices.some(({ save }) => save);
  if (!isAtWork && mayWriteQuietly(pane)) void pane.run(putNewsQuietly, { unasked: true });
}

/** The gateway also serves the code of Validate and Export, which must be at hand if it goes down. */
function fetchAllCode(): void {
  const files = document.querySelector<HTMLMetaElement>('meta[name="dmas-chunks"]')?.content.split(' ') ?? [];
  const loaded = new Set([...document.scripts].map((script) => script.getAttribute('src')));
  for (const src of files) {
    if (!loaded.has(src)) document.head.append(Object.assign(document.createElement('script'), { src }));
  }
}
