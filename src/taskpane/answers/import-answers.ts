import { parisToday } from '../../base/calendar';
import { DmasError } from '../../base/error';
import { subJob, throwIfCancelled } from '../../base/job';
import { readReplyFile } from '../../replies/read-reply';
import type { Reply } from '../../replies/reply';
import { importReplies } from '../../tracking/import/import-replies';
import { describeOutcome } from '../../tracking/import/outcome';
import { checkTracked, readSource, surveyOf, teamAttempts } from '../flows/inspect';
import { journalOf } from '../flows/journal';
import { keepAndMark } from '../flows/marks';
import { readFile } from '../flows/read-file';
import type { Run } from '../state/pane';
import type { Imported } from '../state/state';
import { ANSWERS } from '../wording/answers';

/** Puts OMEGA's answers on the rows of the sheet on screen. A file that cannot be read does not hold back the others. */
export async function importAnswers(run: Run, files: readonly File[]): Promise<void> {
  const { store, t } = run;
  store.set({ view: 'answers', imported: [] });
  const names = new Map<Reply, string>();
  for (const file of files) {
    const { name } = file;
    const job = run.stage(t(ANSWERS.opening, { name }));
    try {
      names.set(await readReplyFile(name, await readFile(file), job), name);
    } catch (error) {
      throwIfCancelled(job);
      if (!(error instanceof DmasError)) throw error;
      show(run, { name, problem: run.explain(error) });
    }
  }
  if (names.size > 0) await placeReplies(run, names);
}

/** Puts replies, each with the name to show it by, on the rows of a sheet: the one on screen by default. */
export async function placeReplies(run: Run, names: ReadonlyMap<Reply, string>, sheetId?: string): Promise<void> {
  const { store, t, language } = run;
  const source = await readSource(run, sheetId);
  const job = run.stage(t(ANSWERS.matching));
  const survey = await surveyOf(source.sheet, source.options, job);
  const more = await teamAttempts(run, source, survey, job);
  // Once an answer is noted, a cancel would leave it counting with nobody told.
  const placing = run.stage(t(ANSWERS.writing), { cancellable: false });
  const given = { today: parisToday(), language, more };
  const replies = [...names.keys()];
  const { tracked, outcomes } = await importReplies(replies, survey, journalOf(run), given, subJob(placing, 0, 0.7));
  const checked = await checkTracked(run, source, tracked, subJob(placing, 0.7, 1));
  for (const outcome of outcomes)
    show(run, { name: names.get(outcome.reply) ?? '', outcome, revision: source.revision });
  store.set({ checked, review: undefined });
  await keepAndMark(run, checked, { statesFirst: true });
}

function show({ store, language, announce }: Run, file: Imported): void {
  store.set({ imported: [...store.get().imported, file] });
  announce('problem' in file ? file.problem : describeOutcome(file.outcome, language).join(' '));
}
