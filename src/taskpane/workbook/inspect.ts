/** From a sheet to where its rows stand and what is wrong with those that are due. Nothing here writes in the workbook. */
import { parisToday } from '../../base/calendar';
import { excelError } from '../../excel/host/errors';
import { jobError, runSteps } from '../../base/job';
import { readWorksheet } from '../../excel/read/read-worksheet';
import { workbookFile } from '../../excel/storage/workbook-file';
import { sheetError } from '../../sheet/errors';
import { readSheet } from '../../sheet/read-sheet';
import { faultsOf } from '../../tracking/rows/blames';
import { checkDue } from '../../tracking/rows/due';
import { scanSheet, trackWithHistory, type SheetScan, type TrackedSheet } from '../../tracking/rows/track-sheet';
import { SetupRequired, type Run } from '../kernel/pane';
import { check, revisionOf, showResults, type Checked, type Source } from './check';
import { loadHistory } from './history';
import { loadSettings, optionsFor } from './settings';
import { needsSetup } from './setup-required';
import { historyOf } from './wiring';
import { FINDINGS } from './wording/findings';

/** Reads a sheet afresh, the one on screen by default, checks it and shows the results. */
export async function inspect(run: Run, sheetId?: string): Promise<Checked> {
  const source = await readSource(run, sheetId);
  if (!needsSetup(run, source.sheet, source.settings)) return showCheck(run, source);
  showResults(run, undefined);
  throw new SetupRequired();
}

/** The sheet, the settings and the history, in the same round trips. */
export async function readSource(run: Run, sheetId?: string): Promise<Source> {
  // Taken before the read, so that an edit made during it puts the results out of date.
  const before = check(run).get();
  const job = run.step(run.t(FINDINGS.reading));
  const { signal } = job;
  await historyOf(run);
  const [sheet, settings, workbook] = await Promise.all([
    readWorksheet(job, sheetId),
    loadSettings(run, { signal }),
    workbookFile({ signal }),
    loadHistory(run, { signal }),
  ]);
  return { revision: revisionOf(before, sheet.id), sheet, workbook, settings, options: optionsFor(settings, sheet.id) };
}

/** A file's own sheet or, if that is gone or in another workbook, the one on screen: its rows may be there too. */
export async function readSheetOf(run: Run, sheetId: string | undefined): Promise<Source> {
  try {
    return await readSource(run, sheetId);
  } catch (error) {
    if (!excelError.is(error, 'EXCEL_SHEET_GONE')) throw error;
    return readSource(run);
  }
}

/** Checks a sheet that is in memory, and shows the results. */
export async function showCheck(run: Run, source: Source): Promise<Checked> {
  const checked = await checkSource(run, source).catch((error: unknown) => {
    if (!jobError.is(error, 'CANCELLED')) showResults(run, undefined);
    throw error;
  });
  showResults(run, checked);
  return checked;
}

export async function checkSource(run: Run, source: Source): Promise<Checked> {
  return checkScan(run, source, await scanOf(run, source));
}

export async function scanOf({ step, t }: Run, { sheet: { grid }, options }: Source): Promise<SheetScan> {
  const content = await runSteps(readSheet(grid, options), step(t(FINDINGS.understanding)));
  if (content.requests.length === 0) throw sheetError('SHEET_EMPTY');
  return runSteps(scanSheet({ grid, content }, options), step(t(FINDINGS.recognising)));
}

export async function checkScan(run: Run, source: Source, scan: SheetScan): Promise<Checked> {
  const job = run.step(run.t(FINDINGS.recalling));
  return checkTracked(run, source, await trackWithHistory(scan, await historyOf(run), parisToday(), job));
}

export async function checkTracked(run: Run, source: Source, tracked: TrackedSheet): Promise<Checked> {
  const history = (await historyOf(run)).view();
  const due = await runSteps(checkDue(tracked, source.options), run.step(run.t(FINDINGS.checking)));
  return { ...source, tracked, due, report: due.report, faults: faultsOf(tracked, run.language), history };
}
