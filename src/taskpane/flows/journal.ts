import { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import { workbookJournalStore } from '../../excel/storage/journal-in-workbook';
import { Journal } from '../../tracking/journal/journal';
import type { Pane, Run } from '../state/pane';
import { FAILURES } from '../wording/failures';
import { SHELL } from '../wording/shell';

/** One for the pane's life: what a workbook could not keep still counts while the pane is open. */
export function journalOf({ store }: Pick<Pane, 'store'>): Journal {
  const journal = store.get().journal ?? new Journal(workbookJournalStore());
  if (journal !== store.get().journal) store.set({ journal });
  return journal;
}

/** The journal, with whatever a co-author has exported. */
export async function loadJournal(pane: Pick<Pane, 'store'>, job: Job = {}): Promise<Journal> {
  const journal = journalOf(pane);
  await journal.refresh(job);
  pane.store.set({ exports: journal.entries });
  return journal;
}

/** Stores what was noted, with no Cancel. If the workbook cannot keep it, the reason comes back in words. */
export async function keepJournal(run: Run): Promise<string | undefined> {
  const journal = journalOf(run);
  run.store.set({ exports: journal.entries });
  run.stage(run.t(SHELL.working), { cancellable: false });
  try {
    await journal.save();
    return undefined;
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    return run.explain(error);
  }
}

/** The same, for a flow that has nothing to add to the reason. */
export async function keepJournalOrWarn(run: Run): Promise<void> {
  const reason = await keepJournal(run);
  const { unreadable } = journalOf(run);
  const { t } = run;
  if (unreadable) run.notify({ intent: 'warning', title: t(FAILURES.noJournal), text: run.explain(unreadable) });
  else if (reason !== undefined) run.notify({ intent: 'warning', title: t(FAILURES.journalNotKept), text: reason });
}
