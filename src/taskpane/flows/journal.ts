import type { Job } from '../../base/job';
import { loadJournalText, saveJournalText } from '../../excel/storage/journal-store';
import { EMPTY_JOURNAL, entryNamed, openJournal, serialiseJournal, type Journal } from '../../tracking/journal';
import { DmasError } from '../../base/error';
import type { Pane, Run } from '../state/pane';

export interface LoadedJournal {
  /** The workbook's entries, with those that it could not keep. */
  readonly journal: Journal;
  readonly stored: Journal;
  readonly revision: string;
  /** Why the workbook's journal cannot be read. It must then not be written over. */
  readonly unreadable?: DmasError;
}

/** Failures that trying again will not cure. Any other one stops the flow rather than let it go on blind. */
const LASTING = /^(JOURNAL_|EXCEL_FAILED|EXCEL_DENIED)/;

export async function loadJournal({ store }: Pick<Pane, 'store'>, job: Job = {}): Promise<LoadedJournal> {
  let found: Omit<LoadedJournal, 'journal'>;
  try {
    const { text, revision } = await loadJournalText(job);
    found = { stored: openJournal(text), revision };
  } catch (error) {
    if (!(error instanceof DmasError && LASTING.test(error.code))) throw error;
    found = { stored: EMPTY_JOURNAL, revision: '', unreadable: error };
  }
  const unkept = { entries: store.get().unkept };
  const entries = [
    ...found.stored.entries.map((entry) => entryNamed(unkept, entry.name) ?? entry),
    ...unkept.entries.filter((entry) => !entryNamed(found.stored, entry.name)),
  ];
  const journal = { entries };
  store.set({ journal });
  return { ...found, journal };
}

/**
 * Replaces the journal. If the workbook cannot keep it, the pane does, and the reason comes back in words.
 * @throws DmasError `JOURNAL_STORE_CHANGED` if someone has saved theirs since `loaded` was read: nothing is kept.
 */
export async function keepJournal(
  run: Run,
  loaded: LoadedJournal,
  journal: Journal,
  job: Job,
): Promise<string | undefined> {
  try {
    if (loaded.unreadable) throw loaded.unreadable;
    await saveJournalText(serialiseJournal(journal), loaded.revision, job);
    run.store.set({ journal, unkept: [] });
    return undefined;
  } catch (error) {
    if (!(error instanceof DmasError) || isOvertaken(error)) throw error;
    run.store.set({ journal, unkept: journal.entries.filter((entry) => !loaded.stored.entries.includes(entry)) });
    return run.explain(error);
  }
}

export function isOvertaken(error: unknown): boolean {
  return error instanceof DmasError && error.code === 'JOURNAL_STORE_CHANGED';
}
