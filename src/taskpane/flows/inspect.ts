import { runSteps, subJob } from '../../base/job';
import { readWorksheet } from '../../excel/read/read-worksheet';
import { checkName } from '../../export/check/check-name';
import type { Settings } from '../../settings/settings';
import { checkSheet } from '../../sheet/check-sheet';
import { readAnswers } from '../../tracking/answers/read-answers';
import { checkRepeats } from '../../tracking/answers/repeats';
import { reviewOffer, withdrawSettled } from '../export/ready-export';
import { loadSettings, optionsFor } from '../settings/settings';
import { stopForSetup } from '../setup/detour';
import type { Run } from '../state/pane';
import { revisionOf } from '../state/revision';
import type { Checked } from '../state/state';
import { FINDINGS } from '../wording/findings';
import { loadJournal, type LoadedJournal } from './journal';

export interface Inspection extends Checked {
  readonly settings: Settings;
  readonly loaded: LoadedJournal;
}

/** Reads a sheet afresh, the one on screen by default, checks it and shows the results. It writes nothing. */
export async function inspect(run: Run, sheetId?: string): Promise<Inspection> {
  const { store, t, language } = run;
  // Taken before the read, so that an edit made during it puts the results out of date.
  const before = store.get();
  const sheet = await readWorksheet(run.stage(t(FINDINGS.reading)), sheetId);
  const job = run.stage(t(FINDINGS.checking));
  const settings = await loadSettings(run, job);
  stopForSetup(run, sheet, settings);
  const loaded = await loadJournal(run, { signal: job.signal });
  if (!loaded.unreadable) withdrawSettled(run, loaded.journal);

  const { grid } = sheet;
  const byRules = await runSteps(checkSheet(grid, optionsFor(settings, sheet.id)), subJob(job, 0, 0.6)).catch(
    (error: unknown) => {
      if (!job.signal?.aborted) store.set({ checked: undefined });
      throw error;
    },
  );
  const report = await runSteps(checkRepeats(checkName(byRules), grid, loaded.journal), subJob(job, 0.6, 0.8));
  const omega = await runSteps(readAnswers({ grid, content: report }, language), subJob(job, 0.8, 0.9));
  const checked = { revision: revisionOf(before, sheet.id), sheet, report, omega };
  await reviewOffer(run, checked, settings, subJob(job, 0.9, 1));
  store.set({ checked, question: undefined });
  return { ...checked, settings, loaded };
}
