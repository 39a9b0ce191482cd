/** Keeps in touch with the gateway between flows, for as long as the pane is open. */
import { loadJournal } from '../flows/journal';
import type { Pane } from '../state/pane';
import { TABS, type PaneState } from '../state/state';
import { changeLink } from './link';
import { declareExports } from './team/declare';
import { askAboutFiles, awaitedFiles, newsIn } from './team/news';
import { putNewsQuietly } from './team/update';
import { callGateway, greetGateway, shrugOff } from './wire/call';
import { currentKey } from './wire/key';

const WAIT_MS = { least: 500, down: 10_000, sent: 30_000, idle: 300_000 };

export function followGateway(pane: Pane): void {
  const { store } = pane;
  fetchAllCode();
  if (currentKey(pane) === undefined) {
    changeLink(pane, { status: 'signedOut' });
    if (!store.get().running && !store.get().checked) pane.show('gateway');
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  let looking = Promise.resolve();
  const lookIn = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      looking = looking.then(async () => {
        if (store.get().running || currentKey(pane) === undefined) return;
        await look(pane).catch(shrugOff).catch(pane.fail);
        lookIn(nextWait(store.get()));
        writeIfQuiet(pane);
      });
    }, milliseconds);
  };
  let wasRunning = false;
  store.subscribe(() => {
    const isRunning = store.get().running !== undefined;
    if (wasRunning && !isRunning) lookIn(0);
    wasRunning = isRunning;
  });
  lookIn(0);
}

async function look(pane: Pane): Promise<void> {
  const { store } = pane;
  await greetGateway(pane);
  // Never during a flow, which reads it itself and must be able to tell whether it has changed since.
  if (!store.get().exports && !store.get().running) await loadJournal(pane);
  await askAboutFiles(pane);
  const role = store.get().gateway?.me?.role;
  if (role === 'admin') {
    const { deposits, calls } = await callGateway(pane, 'openItems');
    changeLink(pane, { toSettle: deposits.length + calls.length });
  }
  if (role !== 'viewer') await declareExports(pane);
}

/** A file that has just left is asked about often, and less as it ages. */
function nextWait({ gateway, exports }: PaneState): number {
  if (gateway?.status === 'down' || !exports) return WAIT_MS.down;
  const times = awaitedFiles(exports).flatMap(({ gateway: sent, name, time }) => {
    return sent ? (gateway?.heard[name]?.since ?? time) : [];
  });
  if (times.length === 0) return WAIT_MS.idle;
  return Math.min(WAIT_MS.sent, Math.max(WAIT_MS.least, (Date.now() - Math.max(...times)) / 4));
}

/** A write can take Ctrl+Z away, and a flow would get in the way of someone who is choosing rows or filling in a form. */
function writeIfQuiet(pane: Pane): void {
  const state = pane.store.get();
  const { gateway, sheetEdits, review, view, notices } = state;
  const isAtWork =
    (review ?? gateway?.chf) !== undefined || !TABS.some((tab) => tab === view) || notices.some(({ save }) => save);
  if (gateway?.quietEdits !== sheetEdits || isAtWork || newsIn(state).length === 0) return;
  void pane.run((run) => {
    // The user asked for nothing, so what the last flow had to say stays.
    run.store.set({ notices: notices.map((notice) => ({ ...notice, retry: undefined })) });
    return putNewsQuietly(run);
  });
}

/** The gateway also serves the code of Validate and Export, which must be at hand if it goes down. */
function fetchAllCode(): void {
  const files = document.querySelector<HTMLMetaElement>('meta[name="dmas-chunks"]')?.content.split(' ') ?? [];
  const loaded = new Set([...document.scripts].map((script) => script.getAttribute('src')));
  for (const src of files) {
    if (!loaded.has(src)) document.head.append(Object.assign(document.createElement('script'), { src }));
  }
}
