/** What a download and the gateway's FTP share: making files from the chosen requests, and recording them first. */
import { runSteps } from '../../base/job';
import { buildExport, type Export } from '../../export/build-export';
import { checkExport, type ExportCheck } from '../../export/check-export';
import type { Channel } from '../../export/file-name';
import { readSheet } from '../../sheet/read-sheet';
import type { SheetReport } from '../../sheet/reading';
import { exportHistory, factsOfFile, freeBatch, rebuildExport, sourceOf } from '../../tracking/history/exports';
import type { Fact, FactOf } from '../../tracking/history/facts';
import type { TrackedFile } from '../../tracking/history/files';
import type { Choice } from '../../tracking/rows/choice';
import { describeFinding } from '../../validation/describe';
import { uncancellable, type Context, type Run } from '../kernel/pane';
import { showResults, type Checked } from './check';
import type { Note } from './destination';
import { checkScan, readSheetOf } from './inspect';
import { markSheet } from './marks';
import { listOf } from './notes';
import { storeSettings } from './settings';
import { sheetIdOf } from './validate';
import { historyOf } from './wiring';
import { EXPORT } from './wording/export';
import { requireStillDue } from '../../tracking/history/obstacles';

/** How the requests fit the quota and the channel, and what to say if they do not. */
export function sizeUp(
  pane: Context,
  { settings, history }: Checked,
  report: SheetReport,
  channel: Channel,
): ExportCheck<SheetReport> & { notes: Note[] } {
  const size = checkExport(report, { channel, settings, history: exportHistory(history) });
  const errors = size.report.findings.filter(({ severity }) => severity === 'error');
  const text = errors.map((finding) => describeFinding(finding, pane.language)).join(' ');
  const isBarred = report.requests.length > 0 && errors.length > 0 && !size.offer;
  const late = listOf(pane, pane.t(EXPORT.late, { count: size.late.length }), size.late, 'warning');
  return { ...size, notes: [...(isBarred ? [{ intent: 'error', text } as const] : []), ...late] };
}

/** The files are in this computer's history when it resolves. `more` goes on the fact of each. */
export async function makeFiles(
  run: Run,
  { sheet, settings, workbook, history: known }: Checked,
  { report, repeated }: Pick<Choice, 'report' | 'repeated'>,
  channel: Channel,
  more: Partial<FactOf<'file'>> = {},
): Promise<Export> {
  const job = run.step(run.t(EXPORT.building));
  const batch = freeBatch(settings.batch, known.files);
  const options = { channel, settings: { ...settings, batch }, split: true, history: exportHistory(known) };
  const { files, nextBatch } = await buildExport(report, { ...options, ...job });
  const repeats = repeated.length > 0 ? [...new Set(repeated.map(({ stamp }) => stamp))] : undefined;
  const facts: Fact[][] = [];
  for (const file of files) {
    facts.push(
      await runSteps(
        factsOfFile(file, { ...more, repeats, source: sourceOf(file, sheet), workbook: workbook.name }),
        job,
      ),
    );
  }
  run.step(run.t(EXPORT.recording), { cancellable: false });
  const history = await historyOf(run);
  await history.record(facts.flat(), { own: true, ifVersion: known.version });
  return { files, nextBatch };
}

/** After an export: the rows' new States, and the next batch number. */
export async function restateRows(run: Run, checked: Checked, nextBatch?: string): Promise<void> {
  const [after] = await Promise.all([
    checkScan(uncancellable(run), checked, checked.tracked.scan),
    // The batch numbers that the history knows are skipped, so a workbook that cannot keep this one loses nothing.
    nextBatch && storeSettings(run, { batch: nextBatch }).catch(run.explain),
  ]);
  showResults(run, after);
  await markSheet(run, after, { sayNew: true });
}

/** The very same bytes, from the rows as they now are. */
export async function remakeFile(run: Run, file: TrackedFile): Promise<Uint8Array<ArrayBuffer>> {
  const { sheet, options } = await readSheetOf(run, sheetIdOf(run, file));
  const job = run.step(run.t(EXPORT.building));
  const history = await historyOf(run);
  await requireStillDue(history, file);
  const { requests } = await runSteps(readSheet(sheet.grid, { ...options, encoding: file.source?.encoding }), job);
  const lines = (await history.attemptsOn(await history.pointsIn([file.stamp]), job)).filter(
    ({ stamp }) => stamp === file.stamp,
  );
  return rebuildExport(file, lines, requests, job);
}
