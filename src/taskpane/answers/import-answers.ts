import { DmasError } from '../../base/error';
import { runSteps, subJob, throwIfCancelled } from '../../base/job';
import { readWorksheet } from '../../excel/read/read-worksheet';
import { writeAnswers } from '../../excel/result-columns/answers';
import { readReplyFile } from '../../replies/read-reply';
import type { Reply } from '../../replies/reply';
import { readSheet } from '../../sheet/read-sheet';
import { describeOutcome } from '../../tracking/answers/describe-outcome';
import { importReplies } from '../../tracking/answers/import-replies';
import type { Outcome } from '../../tracking/answers/outcome';
import { withdrawSettled } from '../export/ready-export';
import { inspect } from '../flows/inspect';
import { keepJournal, loadJournal } from '../flows/journal';
import { markSheet } from '../flows/marks';
import { readFile } from '../flows/read-file';
import { loadSettings, optionsFor } from '../settings/settings';
import type { Run } from '../state/pane';
import type { Imported } from '../state/state';
import { ANSWERS } from '../wording/answers';
import { FINDINGS } from '../wording/findings';

/** Puts OMEGA's answers on the rows of the sheet on screen. A file that cannot be read does not hold back the others. */
export async function importAnswers(run: Run, files: readonly File[]): Promise<void> {
  const { store, t, language } = run;
  store.set({ view: 'answers', imported: [] });
  const imported: Imported[] = [];
  const names = new Map<Reply, string>();
  for (const file of files) {
    const { name } = file;
    const job = run.stage(t(ANSWERS.opening, { name }));
    try {
      names.set(await readReplyFile(name, await readFile(file), job), name);
    } catch (error) {
      throwIfCancelled(job);
      if (!(error instanceof DmasError)) throw error;
      imported.push({ name, problem: run.explain(error) });
    }
  }

  const placed = names.size > 0 ? await placeReplies(run, [...names.keys()]) : undefined;
  for (const outcome of placed?.outcomes ?? []) imported.push({ name: names.get(outcome.reply) ?? '', outcome });
  store.set({ imported });
  for (const result of imported) {
    run.announce('problem' in result ? result.problem : describeOutcome(result.outcome, language).join(' '));
  }
  if (placed?.changedSheet === undefined) return;
  const inspection = await inspect(run, placed.changedSheet);
  // Marks that are there may rest on what the answers have just changed; a sheet without any is left so.
  if (inspection.report.reading.columns.some(({ use }) => use === 'check')) await markSheet(run, inspection);
}

async function placeReplies(
  run: Run,
  replies: readonly Reply[],
): Promise<{ outcomes: readonly Outcome[]; changedSheet?: string }> {
  const { t, language } = run;
  const sheet = await readWorksheet(run.stage(t(FINDINGS.reading)));
  const { grid } = sheet;
  const job = run.stage(t(ANSWERS.matching));
  const content = await runSteps(
    readSheet(grid, optionsFor(await loadSettings(run, job), sheet.id)),
    subJob(job, 0, 0.4),
  );
  const loaded = await loadJournal(run, { signal: job.signal });
  if (loaded.unreadable) run.notify({ intent: 'warning', text: run.explain(loaded.unreadable) });
  const steps = importReplies(replies, loaded.journal, { grid, content }, language);
  const { journal, texts, outcomes } = await runSteps(steps, subJob(job, 0.4, 1));

  if (journal !== loaded.journal) {
    const notKept = await keepJournal(run, loaded, journal, run.stage(t(ANSWERS.marking), { cancellable: false }));
    if (notKept !== undefined) run.notify({ intent: 'warning', title: t(ANSWERS.journalNotKept), text: notKept });
    withdrawSettled(run, journal);
  }
  if (texts.size === 0) return { outcomes, changedSheet: journal === loaded.journal ? undefined : sheet.id };

  const written = await writeAnswers(sheet, content.reading, texts, language, run.stage(t(ANSWERS.writing)));
  if (written.status === 'written') return { outcomes, changedSheet: sheet.id };
  const title = t(written.partial ? ANSWERS.partlyWritten : ANSWERS.notWritten);
  run.notify({ intent: 'warning', title, text: run.explain(written.reason) });
  return { outcomes: outcomes.map((outcome) => ({ ...outcome, placed: 0, edited: 0 })) };
}
