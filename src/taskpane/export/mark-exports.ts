import { countRepeats } from '../../tracking/answers/repeats';
import { markExport } from '../../tracking/journal';
import { keepJournal, loadJournal } from '../flows/journal';
import type { Run } from '../state/pane';
import { expired } from '../state/revision';
import { ANSWERS } from '../wording/answers';
import { EXPORT } from '../wording/export';
import { withdrawSettled } from './ready-export';

export type Mark = Parameters<typeof markExport>[2];

/** The user's word on exports that get no report from OMEGA. */
export async function markExports(run: Run, names: readonly string[], mark: Mark, reference?: string): Promise<void> {
  const { store, t } = run;
  const job = run.stage(t(ANSWERS.marking), { cancellable: false });
  const loaded = await loadJournal(run);
  const journal = names.reduce((marked, name) => markExport(marked, name, mark, reference), loaded.journal);
  const notKept = await keepJournal(run, loaded, journal, job);
  if (notKept !== undefined) run.notify({ intent: 'warning', title: t(ANSWERS.journalNotKept), text: notKept });
  withdrawSettled(run, journal);
  const { checked } = store.get();
  // Its warnings on requests already exported no longer hold.
  if (checked && countRepeats(checked.report) > 0)
    store.set({ checked: { ...checked, revision: expired(checked.revision) } });
  store.set({ question: undefined });
  run.announce(`${t(ANSWERS[mark])}.`);
}

export async function discardOffer(run: Run): Promise<void> {
  await markExports(run, run.store.get().offer?.files.map(({ name }) => name) ?? [], 'neverSent');
  run.notify({ intent: 'info', text: run.t(EXPORT.discarded) });
}
