/** Puts OMEGA's replies in the history and on the rows, and keeps what became of each for the Answers view. */
import { parisToday } from '../../base/calendar';
import { jobError } from '../../base/job';
import { DmasError } from '../../base/error';
import type { Reply } from '../../replies/reply';
import { importReplies } from '../../tracking/import/import-replies';
import { describeOutcome, type Outcome } from '../../tracking/import/outcome';
import { uncancellable, type Run } from '../kernel/pane';
import { defineSlice, type Slice } from '../kernel/store';
import { showResults, type Revision } from './check';
import { loadHistory, saveHistory } from './history';
import { checkTracked, readSource, scanOf } from './inspect';
import { markSheet } from './marks';
import { historyOf } from './wiring';
import { FINDINGS } from './wording/findings';

/** What became of one file that was dropped on the pane, or of one run of the web service. */
export type Imported = { readonly name: string } & (
  | { readonly outcome: Outcome; readonly revision?: Revision }
  | { readonly text: string; readonly tone: 'error' | 'info' }
);

const store = defineSlice<{ readonly imported: readonly Imported[] }>({ imported: [] });
export const replies: Slice<{ readonly imported: readonly Imported[] }> = store;

export function startImport(run: Run): void {
  store(run).set({ imported: [] });
  run.show('answers');
}

export function showImported(run: Run, file: Imported): void {
  store(run).set({ imported: [...replies(run).get().imported, file] });
  run.announce('text' in file ? file.text : describeOutcome(file.outcome, run.language).join(' '));
}

/** Each reply comes with the name to show it by. They are kept even if the sheet, by default on screen, has no requests. */
export async function placeReplies(run: Run, names: ReadonlyMap<Reply, string>, sheetId?: string): Promise<void> {
  const { t, language } = run;
  const read = await readSource(run, sheetId)
    .then(async (source) => ({ source, scan: await scanOf(run, source) }))
    .catch((error: unknown) => {
      if (!(error instanceof DmasError) || jobError.is(error)) throw error;
      if (!error.code.startsWith('SHEET_'))
        run.notify({ intent: 'warning', title: t(FINDINGS.notMarked), text: run.explain(error) });
      return undefined;
    });
  // Once an answer is recorded, a cancel would leave it counting with nobody told.
  const job = run.step(t(FINDINGS.answering), { cancellable: false });
  const history = await (read ? historyOf(run) : loadHistory(run));
  const { tracked, outcomes } = await importReplies(
    [...names.keys()],
    read?.scan,
    history,
    { today: parisToday(), language },
    job,
  );
  for (const outcome of outcomes)
    showImported(run, { name: names.get(outcome.reply) ?? '', outcome, revision: read?.source.revision });
  const checked = read && tracked && (await checkTracked(uncancellable(run), read.source, tracked));
  showResults(run, checked);
  await saveHistory(run);
  if (checked) await markSheet(run, checked, { statesFirst: true });
}
