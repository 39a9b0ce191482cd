/** What the user does with an export that has no answer yet: save it, save it again, or say what became of it. */
import { DmasError } from '../../base/error';
import { runSteps, subJob } from '../../base/job';
import { readSheet } from '../../sheet/read-sheet';
import { entryNamed, markExport, type ExportEntry, type UserWord } from '../../tracking/journal/entries';
import { rebuildExport } from '../../tracking/journal/exports';
import { contentOf } from '../../tracking/own-rows';
import { readSource, showCheck } from '../flows/inspect';
import { journalOf, keepJournalOrWarn, loadJournal } from '../flows/journal';
import { keepAndMark } from '../flows/marks';
import { createDownload, startDownload, withdrawDownload, type Download } from '../state/download';
import type { Pane, Run } from '../state/pane';
import type { Checked, Source } from '../state/state';
import { EXPORT } from '../wording/export';
import { PAST } from '../wording/past-exports';

/** Puts files behind their Save links, in place of any others. Those can be made again, which checks them afresh. */
export function offerFiles({ store }: Pick<Pane, 'store'>, downloads: readonly Download[]): void {
  store.get().downloads.forEach(withdrawDownload);
  store.set({ downloads });
}

/** Whether a check of its sheet shows that one of an export's rows has been edited or deleted. */
export function hasLostRows({ stamp, requests, source }: ExportEntry, checked: Checked | undefined): boolean {
  if (checked === undefined || checked.sheet.id !== source?.sheetId) return false;
  // A check made before the export knows nothing of it.
  if (!checked.exports.some((entry) => entry.stamp === stamp)) return false;
  const unchanged = checked.tracked.rows.filter(({ own, candidate }) =>
    own.some((one) => one.stamp === stamp && contentOf(one) === contentOf(candidate)),
  );
  return unchanged.length < requests;
}

export async function noteDownload(run: Run, name: string): Promise<void> {
  const journal = await loadJournal(run);
  const entry = entryNamed(journal.entries, name);
  if (!entry || entry.downloaded) return;
  journal.note({ entries: [{ ...entry, downloaded: true }] });
  await keepJournalOrWarn(run);
}

/** Makes the very same file from its rows, and hands it over. */
export async function saveAgain(run: Run, { name, source }: ExportEntry): Promise<void> {
  const { store, t, host } = run;
  const read = await readSheetOf(run, source?.sheetId);
  const entry = entryNamed(journalOf(run).entries, name);
  if (entry?.state !== 'exported') return run.notify({ intent: 'warning', text: t(PAST.answeredSince) });
  const download = createDownload(name, [await remakeFile(run, entry, read)]);
  store.set({ downloads: [...store.get().downloads, download] });
  run.announce(t(PAST.madeAgain));
  if (!host.canDownload) return;
  startDownload(download);
  await noteDownload(run, name);
}

export async function remakeFile(
  run: Run,
  entry: ExportEntry,
  { sheet, options }: Source,
): Promise<Uint8Array<ArrayBuffer>> {
  const job = run.stage(run.t(EXPORT.building));
  const reading = readSheet(sheet.grid, { ...options, encoding: entry.source?.encoding });
  const { requests } = await runSteps(reading, subJob(job, 0, 0.3));
  return rebuildExport(entry, journalOf(run), requests, subJob(job, 0.3, 1));
}

/** The user's word on an export that gets no report from OMEGA. */
export async function markPastExport(run: Run, name: string, word: UserWord, reference?: string): Promise<void> {
  const { store, t } = run;
  const journal = await loadJournal(run, run.stage(t(EXPORT.recording)));
  const entry = markExport(journal.entries, name, word, reference);
  journal.note({ entries: [entry] });
  store.set({ review: undefined, downloads: store.get().downloads.filter((file) => file.name !== name) });
  await keepJournalOrWarn(run);
  if (word === 'neverSent') run.notify({ intent: 'info', text: t(PAST.discarded) });
  else run.announce(`${t(PAST[word])}.`);
  try {
    const checked = await showCheck(run, await readSheetOf(run, entry.source?.sheetId));
    await keepAndMark(run, checked, { statesFirst: true });
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    // Whatever was on show rests on the export's former state.
    store.set({ checked: undefined });
    run.notify({ intent: 'info', text: t(PAST.statesLater) });
  }
}

/** An export's own sheet or, if that is unknown or gone, the one on screen: its rows may have been moved there. */
export async function readSheetOf(run: Run, sheetId: string | undefined): Promise<Source> {
  try {
    return await readSource(run, sheetId);
  } catch (error) {
    if (!(error instanceof DmasError && error.code === 'EXCEL_SHEET_GONE')) throw error;
    return readSource(run);
  }
}
