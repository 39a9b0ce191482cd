/** From a sheet to where its rows stand and what is wrong with those that are due. Nothing here writes. */
import { parisToday } from '../../base/calendar';
import { runSteps, subJob, type Job } from '../../base/job';
import { readWorksheet, type SheetSnapshot } from '../../excel/read/read-worksheet';
import { workbookFile } from '../../excel/storage/workbook-file';
import { sheetError } from '../../sheet/errors';
import { readSheet } from '../../sheet/read-sheet';
import type { Attempt } from '../../tracking/attempt';
import { faultsOf } from '../../tracking/rows/blames';
import { checkDue } from '../../tracking/rows/due';
import { surveySheet, trackWithJournal, type Survey, type TrackedSheet } from '../../tracking/rows/track-sheet';
import { changeLink } from '../gateway/link';
import { loadSettings, optionsFor } from '../settings/settings';
import { stopForSetup } from '../setup/detour';
import type { Pane, Run } from '../state/pane';
import { revisionOf } from '../state/revision';
import type { Checked, Source } from '../state/state';
import { FINDINGS } from '../wording/findings';
import { journalOf, loadJournal } from './journal';

type Reader = Pick<Pane, 'store' | 'host' | 'language'>;

/** Reads a sheet afresh, the one on screen by default, checks it and shows the results. */
export async function inspect(run: Run, sheetId?: string): Promise<Checked> {
  const source = await readSource(run, sheetId);
  stopForSetup(run, source.sheet, source.settings);
  return showCheck(run, source);
}

/** The sheet, the settings and the journal, in the same round trips. */
export async function readSource(run: Run, sheetId?: string): Promise<Source> {
  const { store, t } = run;
  // Taken before the read, so that an edit made during it puts the results out of date.
  const before = store.get();
  const job = run.stage(t(FINDINGS.reading));
  const { signal } = job;
  const [sheet, settings, { keepsOurData }] = await Promise.all([
    readWorksheet(job, sheetId),
    loadSettings(run, { signal }),
    workbookFile({ signal }),
    loadJournal(run, { signal }),
  ]);
  store.set({ keepsOurData });
  changeLink(run, { asked: undefined });
  return { revision: revisionOf(before, sheet.id), sheet, settings, options: optionsFor(settings, sheet.id) };
}

/** Checks a sheet that is in memory, and shows the results. */
export async function showCheck(run: Run, source: Source): Promise<Checked> {
  const job = run.stage(run.t(FINDINGS.checking));
  const checked = await checkSource(run, source, job).catch((error: unknown) => {
    if (!job.signal?.aborted) run.store.set({ checked: undefined });
    throw error;
  });
  run.store.set({ checked });
  return checked;
}

export async function checkSource(reader: Reader, source: Source, job: Job): Promise<Checked> {
  const survey = await surveyOf(source.sheet, source.options, subJob(job, 0, 0.5));
  if (survey.content.requests.length === 0) throw sheetError('SHEET_EMPTY');
  return checkSurvey(reader, source, survey, subJob(job, 0.5, 1));
}

export async function checkSurvey(reader: Reader, source: Source, survey: Survey, job: Job): Promise<Checked> {
  const more = await teamAttempts(reader, source, survey, job);
  const tracked = await trackWithJournal(survey, journalOf(reader), parisToday(), subJob(job, 0, 0.4), more);
  return checkTracked(reader, source, tracked, subJob(job, 0.4, 1));
}

/** What a gateway's ledger knows of a sheet's points. With no gateway, nobody is asked. */
export async function teamAttempts(reader: Reader, source: Source, survey: Survey, job: Job): Promise<Attempt[]> {
  if (!reader.store.get().gateway) return [];
  return (await import('../gateway/team/ledger')).consultLedger(reader, source, survey, job);
}

export async function surveyOf({ grid }: SheetSnapshot, options: Source['options'], job: Job): Promise<Survey> {
  const content = await runSteps(readSheet(grid, options), subJob(job, 0, 0.6));
  return runSteps(surveySheet({ grid, content }), subJob(job, 0.6, 1));
}

export async function checkTracked(reader: Reader, source: Source, tracked: TrackedSheet, job: Job): Promise<Checked> {
  const due = await runSteps(checkDue(tracked, source.options), job);
  const faults = faultsOf(tracked, reader.language);
  return { ...source, tracked, due, report: due.report, faults, exports: journalOf(reader).entries };
}
