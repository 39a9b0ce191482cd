/** What a workbook has exported. A journal is never changed in place: each function gives a new one. */
import * as z from 'zod/mini';
import { defineErrors } from '../base/error';
import { openStored, versionOf, type StoredFormat } from '../base/stored';
import { CHANNELS, isSameFile } from '../export/file-name';
import type { ExportHistory } from '../export/split';
import { REFERENCE } from '../replies/reply';
import { LINE_LENGTH } from './journal-lines';

const journalError = defineErrors({
  JOURNAL_DAMAGED: {
    fr: 'Le journal des exports de ce classeur est illisible. Il est laissé tel quel ; reprenez une copie antérieure du classeur pour le retrouver.',
    en: 'This workbook’s journal of exports cannot be read. It is left as it is; go back to an earlier copy of the workbook to get it back.',
  },
  JOURNAL_NEWER: {
    fr: 'Le journal des exports de ce classeur vient d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s journal of exports comes from a newer version (format {version}). Update the add-in.',
  },
  JOURNAL_CANNOT_MARK: {
    fr: 'L’état de {name} ne peut pas être changé : OMEGA a accepté ce fichier, ou il n’est plus dans le journal.',
    en: 'The state of {name} cannot be changed: OMEGA accepted that file, or it is no longer in the journal.',
  },
  JOURNAL_BAD_REFERENCE: {
    fr: '« {reference} » n’est pas une référence OMEGA, qui s’écrit comme 20270104-0042. Corrigez-la ou laissez-la vide.',
    en: '“{reference}” is not an OMEGA reference, which looks like 20270104-0042. Correct it or leave it empty.',
  },
});

const entrySchema = z.object({
  name: z.string(),
  /** When it was exported, on Paris clocks: `AAAAMMJJHHMMSScS`. */
  stamp: z.string().check(z.regex(/^\d{16}$/)),
  /** The day whose quota it takes: `AAAAMMJJ`. */
  day: z.string().check(z.regex(/^\d{8}$/)),
  channel: z.enum(CHANNELS),
  requests: z.int().check(z.positive()),
  /** `exported`: no answer yet. */
  state: z.enum(['exported', 'refused', 'accepted', 'neverSent']),
  /** Set when the state is the user's word and not OMEGA's. */
  marked: z.optional(z.literal(true)),
  reference: z.optional(z.string()),
  /** Fingerprints of its requests, end to end: read them with `linesOf`. */
  lines: z.string().check(z.regex(/^[\w-]*$/)),
});
const journalSchema = z.object({
  entries: z.array(entrySchema.check(z.refine(({ lines, requests }) => lines.length === requests * LINE_LENGTH))),
});

export type JournalEntry = Readonly<z.infer<typeof entrySchema>>;

export interface Journal {
  /** Oldest first. */
  readonly entries: readonly JournalEntry[];
}

const FORMAT: StoredFormat<Journal> = {
  schema: journalSchema,
  migrations: [],
  newer: (version) => journalError('JOURNAL_NEWER', { version }),
  damaged: (cause) => journalError('JOURNAL_DAMAGED', {}, cause),
};

export const EMPTY_JOURNAL: Journal = { entries: [] };

export function serialiseJournal({ entries }: Journal): string {
  return JSON.stringify({ version: versionOf(FORMAT), entries });
}

/** No text gives an empty journal. Throws `JOURNAL_NEWER` or `JOURNAL_DAMAGED`: do not then save over the text. */
export function openJournal(text: string | undefined): Journal {
  return text === undefined ? EMPTY_JOURNAL : openStored(FORMAT, text);
}

export function entryNamed(journal: Journal, name: string): JournalEntry | undefined {
  return journal.entries.find((entry) => isSameFile(entry.name, name));
}

/** Whether OMEGA has, or may have, the requests of that export. */
export function isLive({ state }: JournalEntry): boolean {
  return state === 'exported' || state === 'accepted';
}

/** The line of an export's first request: an FTP file starts with its header. */
export function firstLine({ channel }: JournalEntry): number {
  return channel === 'ftp' ? 2 : 1;
}

export function withEntry(journal: Journal, changed: JournalEntry): Journal {
  return { entries: journal.entries.map((entry) => (entry.name === changed.name ? changed : entry)) };
}

/** Nobody can take back a file that OMEGA itself said it accepted. */
export function canMark({ state, marked }: JournalEntry): boolean {
  return state !== 'accepted' || marked === true;
}

/**
 * The user's word on an export that gets no report; `exported` takes it back. The `reference` of an accepted file,
 * as the portal shows it, lets SDEM files find its rows.
 */
export function markExport(
  journal: Journal,
  name: string,
  state: 'neverSent' | 'accepted' | 'exported',
  reference = '',
): Journal {
  const entry = entryNamed(journal, name);
  if (!entry || !canMark(entry)) throw journalError('JOURNAL_CANNOT_MARK', { name });
  const given = state === 'accepted' ? reference.trim() : '';
  if (given !== '' && !REFERENCE.test(given)) throw journalError('JOURNAL_BAD_REFERENCE', { reference });
  return withEntry(journal, {
    ...entry,
    state,
    marked: state === 'exported' ? undefined : true,
    reference: given || undefined,
  });
}

/** What an export needs to know of the earlier ones. */
export function historyOf({ entries }: Journal): ExportHistory {
  const usedOn = (day: string): number =>
    entries.reduce((total, entry) => total + (entry.day === day && isLive(entry) ? entry.requests : 0), 0);
  return { stamps: new Set(entries.map(({ stamp }) => stamp)), quotaLeft: (day, quota) => quota - usedOn(day) };
}
