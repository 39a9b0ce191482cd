/** The flows that put the ledger's news on the rows. Checking a sheet is what brings the news in. */
import { fingerprint } from '../../../tracking/fingerprint';
import { contentOf } from '../../../tracking/own-rows';
import type { Survey } from '../../../tracking/rows/track-sheet';
import { readSheetOf } from '../../export/saving';
import { inspect, showCheck, surveyOf } from '../../flows/inspect';
import { keepAndMark } from '../../flows/marks';
import type { Run } from '../../state/pane';
import type { PaneState, Source } from '../../state/state';
import { changeLink } from '../link';
import { greetGateway, linkError, shrugOff } from '../wire/call';
import { TEAM } from '../wording/team';
import { newsIn } from './news';

/** Tells, when the pane is opened again, whether a sheet's requests were edited while it was closed. */
export function sheetPrintOf({ candidates }: Survey): string {
  return fingerprint(candidates.map(contentOf).join(), 8);
}

/** The sheets whose rows wait for an answer that has come. */
export function sheetsAnswered(state: Pick<PaneState, 'gateway' | 'exports'>): string[] {
  const heard = newsIn(state).flatMap(({ entry, isAnswer }) => (isAnswer ? (entry.source?.sheetId ?? '') : []));
  return [...new Set([...(state.gateway?.unwritten ?? []), ...heard])];
}

/** Throws why, unless the last check had the ledger's word. */
export async function requireLedger(run: Run): Promise<void> {
  if (!run.store.get().gateway?.blind) return;
  if (run.store.get().gateway?.status !== 'down') await greetGateway(run);
  throw linkError('GATEWAY_DOWN');
}

/** Every row of the sheet on screen gets its latest stage, whoever sent it. */
export async function updateStatuses(run: Run): Promise<void> {
  run.store.set({ view: 'followUp', review: undefined });
  const checked = await inspect(run);
  await requireLedger(run);
  await keepAndMark(run, checked, { statesFirst: true });
  // No green tick: it would stand over the requests that failed.
  if (run.store.get().notices.length === 0) run.notify({ intent: 'info', text: run.t(TEAM.updated) });
}

/** The user has taken up the offer. */
export async function putAnswers(run: Run): Promise<void> {
  for (const sheetId of sheetsAnswered(run.store.get())) {
    const source = await readSheetOf(run, sheetId || undefined);
    await writeNews(run, source);
    if (source.sheet.id !== sheetId)
      changeLink(run, ({ unwritten }) => ({ unwritten: unwritten.filter((other) => other !== sheetId) }));
  }
}

/** The same unasked, as long as nothing shows that the user has edited. If anything is in the way, the offer stands. */
export async function putNewsQuietly(run: Run): Promise<void> {
  const { store } = run;
  const { exports = [], gateway } = store.get();
  const write = async (): Promise<true | undefined> => {
    for (const sheetId of new Set(newsIn(store.get()).map(({ entry }) => entry.source?.sheetId))) {
      const source = await readSheetOf(run, sheetId);
      if (source.sheet.id !== gateway?.sentFrom) {
        const print = sheetPrintOf(await surveyOf(source.sheet, source.options, run.stage(run.t(TEAM.putting))));
        if (!exports.some((entry) => entry.source?.sheetId === sheetId && entry.sheetPrint === print)) return undefined;
      }
      if (store.get().sheetEdits !== gateway?.quietEdits) return undefined;
      await writeNews(run, source);
    }
    return true;
  };
  changeLink(run, { quietEdits: undefined });
  if (await write().catch(shrugOff)) changeLink(run, { quietEdits: gateway?.quietEdits });
}

async function writeNews(run: Run, source: Source): Promise<void> {
  const checked = await showCheck(run, source);
  await keepAndMark(run, checked, { statesFirst: true });
  run.announce(run.t(TEAM.put));
}
