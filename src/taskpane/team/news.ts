/** Answers that the ledger has and the rows lack. A write can take Ctrl+Z away, so it is made unasked only when safe. */
import { fingerprint } from '../../tracking/fingerprint';
import type { TrackedFile } from '../../tracking/history/files';
import { contentOf } from '../../tracking/own-rows';
import type { SheetScan } from '../../tracking/rows/track-sheet';
import type { Context, Run } from '../kernel/pane';
import { defineSlice } from '../kernel/store';
import { check, noteWritten, type CheckState, type Source } from '../workbook/check';
import { readSheetOf, showCheck, scanOf } from '../workbook/inspect';
import { keepAndMark } from '../workbook/marks';
import { wired } from '../workbook/wiring';
import { ignoreExpectedError } from './call';
import { TEAM } from './wording/team';

const store = defineSlice<{
  /** The files as they stood when the pane opened. */
  readonly atStart?: readonly TrackedFile[];
  /** While the sheets have had no edit but these, news may be written unasked. */
  readonly quietEdits?: CheckState['sheetEdits'];
  readonly sentFrom?: string;
}>({});

/** Tells, when the pane is opened again, whether a sheet's requests were edited while it was closed. */
export function sheetPrintOf({ candidates }: SheetScan): string {
  return fingerprint(candidates.map(contentOf).join(), 8);
}

/** Call it before the ledger is first asked anything. */
export function noteFilesAtStart(pane: Context): void {
  if (!store(pane).get().atStart) store(pane).set({ atStart: wired(pane).get().history?.files });
}

/** Call it when the pane opens, and whenever a file is sent from a sheet. */
export function expectAnswer(pane: Context, sentFrom?: string): void {
  store(pane).set({ quietEdits: check(pane).get().sheetEdits, sentFrom });
}

/** The sheets of this workbook whose files have moved on since their rows were written; or only those with a verdict. */
export function sheetsWithNews(pane: Context, { answersOnly = false } = {}): string[] {
  const { files = [], inWorkbook } = wired(pane).get().history ?? {};
  const sheets = files.flatMap(({ stamp, stage, unconfirmed, source }) => {
    if (!source || !inWorkbook?.has(stamp) || (answersOnly && stage !== 'accepted' && stage !== 'refused')) return [];
    const shown = (check(pane).get().written[source.sheetId] ?? store(pane).get().atStart)?.find(
      (file) => file.stamp === stamp,
    );
    return shown && (shown.stage !== stage || (stage === 'refused' && !shown.unconfirmed !== !unconfirmed))
      ? source.sheetId
      : [];
  });
  return [...new Set(sheets)];
}

export function mayWriteQuietly(pane: Context): boolean {
  return store(pane).get().quietEdits === check(pane).get().sheetEdits && sheetsWithNews(pane).length > 0;
}

/** The user has taken up the offer. */
export async function putAnswers(run: Run): Promise<void> {
  for (const sheetId of sheetsWithNews(run)) await writeNews(run, sheetId, await readSheetOf(run, sheetId));
}

/** The same unasked, as long as nothing shows that the user has edited. If anything is in the way, the offer stands. */
export async function putNewsQuietly(run: Run): Promise<void> {
  const { quietEdits, sentFrom } = store(run).get();
  const write = async (): Promise<boolean> => {
    for (const sheetId of sheetsWithNews(run)) {
      const source = await readSheetOf(run, sheetId);
      if (source.sheet.id !== sentFrom) {
        const print = sheetPrintOf(await scanOf(run, source));
        if (
          !wired(run)
            .get()
            .history?.files.some(({ sheetPrint }) => sheetPrint === print)
        )
          return false;
      }
      if (check(run).get().sheetEdits !== quietEdits) return false;
      await writeNews(run, sheetId, source);
    }
    return sheetsWithNews(run).length === 0;
  };
  store(run).set({ quietEdits: undefined });
  if (await write().catch(ignoreExpectedError)) store(run).set({ quietEdits });
}

async function writeNews(run: Run, sheetId: string, source: Source): Promise<void> {
  const checked = await showCheck(run, source);
  await keepAndMark(run, checked, { statesFirst: true });
  // A sheet that is gone waits for nothing.
  if (source.sheet.id !== sheetId) noteWritten(run, sheetId, checked.history.files);
  run.announce(run.t(TEAM.put));
}
