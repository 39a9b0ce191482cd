/** What the journal keeps of each exported file. */
import * as z from 'zod/mini';
import { defineErrors } from '../../base/error';
import { CHANNELS, isSameFile } from '../../export/file-name';
import type { ExportHistory } from '../../export/split';
import { REFERENCE } from '../../replies/reply';
import { ENCODINGS } from '../../validation/encoding';
import type { Shared } from '../attempt-text';

export const journalError = defineErrors({
  JOURNAL_DAMAGED: {
    fr: 'Le journal des exports de ce classeur est illisible. Il est laissé tel quel ; reprenez une copie antérieure du classeur pour le retrouver.',
    en: 'This workbook’s journal of exports cannot be read. It is left as it is; go back to an earlier copy of the workbook to get it back.',
  },
  JOURNAL_NEWER: {
    fr: 'Le journal des exports de ce classeur vient d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s journal of exports comes from a newer version (format {version}). Update the add-in.',
  },
  JOURNAL_CHANGED: {
    fr: 'Quelqu’un vient de modifier le journal des exports de ce classeur. Vérifiez ce qui a été exporté, puis réessayez.',
    en: 'Someone has just changed this workbook’s journal of exports. Check what was exported, then try again.',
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

export const entrySchema = z.object({
  name: z.string(),
  /** When it was exported: on Paris clocks, `AAAAMMJJHHMMSScS`, and in milliseconds. */
  stamp: z.string().check(z.regex(/^\d{16}$/)),
  time: z.number(),
  /** The day whose quota it takes: `AAAAMMJJ`. */
  day: z.string().check(z.regex(/^\d{8}$/)),
  channel: z.enum(CHANNELS),
  requests: z.int().check(z.positive()),
  cutOffs: z.int(),
  /** `exported`: no answer yet. */
  state: z.enum(['exported', 'refused', 'accepted', 'neverSent']),
  /** When that state was learnt, in milliseconds. */
  learnt: z.number(),
  /** Set when the state is the user's word and not OMEGA's. */
  marked: z.optional(z.literal(true)),
  reference: z.optional(z.string()),
  /** What OMEGA's report said of the quota: what is left in a CROK, the whole of it in a CRKO. */
  quota: z.optional(z.int()),
  /** An earlier export with some of the same requests, which OMEGA accepted after it had been given up. */
  overtakenBy: z.optional(z.string()),
  /** A page cannot tell whether a file was saved, only that a download was started. */
  downloaded: z.optional(z.literal(true)),
  /** Set if it was handed to a gateway: what that last said of it. `offered`: nothing yet, so it may have the file. */
  gateway: z.optional(z.enum(['offered', 'declined', 'queued', 'sent', 'unknown'])),
  /** With `gateway`, a fingerprint of all the requests of its sheet at the time. */
  sheetPrint: z.optional(z.string()),
  /** For a file that leaves by hand, the `learnt` of the last state that was declared to a gateway. */
  declared: z.optional(z.number()),
  /** What it takes to make the same bytes again. Version 1 did not keep it. */
  source: z.optional(
    z.object({
      sheetId: z.string(),
      sheetName: z.string(),
      encoding: z.enum(ENCODINGS),
      lineEnd: z.enum(['crlf', 'lf']),
      headerVersion: z.string(),
      digest: z.string(),
    }),
  ),
});

export type ExportEntry = Readonly<z.infer<typeof entrySchema>>;

export function entryNamed(entries: readonly ExportEntry[], name: string): ExportEntry | undefined {
  return entries.find((entry) => isSameFile(entry.name, name));
}

/** The line of an export's first request: an FTP file starts with its header. */
export function firstLine({ channel }: Pick<ExportEntry, 'channel'>): number {
  return channel === 'ftp' ? 2 : 1;
}

const GATEWAY_STAGES = {
  offered: 'unknown',
  declined: 'refused',
  queued: 'exported',
  sent: 'sent',
  unknown: 'unknown',
} as const;

export function sharedBy({
  time,
  day,
  state,
  learnt,
  marked,
  reference,
  gateway,
}: ExportEntry): Required<Pick<Shared, 'time' | 'day' | 'stage' | 'learnt'>> & Shared {
  const stage = state === 'neverSent' ? 'refused' : state === 'exported' && gateway ? GATEWAY_STAGES[gateway] : state;
  return { time, day, stage, learnt, unconfirmed: marked, reference };
}

/** Nobody can take back a file that OMEGA itself said it accepted. */
export function canMark({ state, marked }: ExportEntry): boolean {
  return state !== 'accepted' || marked === true;
}

/** Of two co-authors' versions of an entry, OMEGA's acceptance counts, or else the later one. */
export function mergeEntries(first: ExportEntry, second: ExportEntry): ExportEntry {
  const order = Number(canMark(second)) - Number(canMark(first)) || first.learnt - second.learnt;
  return {
    ...(order > 0 ? first : second),
    downloaded: first.downloaded ?? second.downloaded,
    overtakenBy: first.overtakenBy ?? second.overtakenBy,
    declared: Math.max(first.declared ?? 0, second.declared ?? 0) || undefined,
  };
}

/** A moment after everything known of an entry, even if the clocks of two computers disagree. */
export function learntAfter({ learnt }: { readonly learnt: number }, now: Date): number {
  return Math.max(now.getTime(), learnt + 1);
}

export type UserWord = 'neverSent' | 'accepted' | 'exported';

/**
 * The entry with the user's word on an export that gets no report; `exported` takes it back. The `reference` of an
 * accepted file, as the portal shows it, lets SDEM files find its rows.
 */
export function markExport(
  entries: readonly ExportEntry[],
  name: string,
  state: UserWord,
  reference = '',
  now = new Date(),
): ExportEntry {
  const entry = entryNamed(entries, name);
  if (!entry || !canMark(entry) || entry.gateway) throw journalError('JOURNAL_CANNOT_MARK', { name });
  const given = state === 'accepted' ? reference.trim() : '';
  if (given !== '' && !REFERENCE.test(given)) throw journalError('JOURNAL_BAD_REFERENCE', { reference });
  const marked = state === 'exported' ? undefined : true;
  return { ...entry, state, learnt: learntAfter(entry, now), marked, reference: given || undefined };
}

/** What an export needs to know of the earlier ones. */
export function historyOf(entries: readonly ExportEntry[]): ExportHistory {
  const ofDay = (day: string): ExportEntry[] => entries.filter((entry) => entry.day === day);
  const stamps = new Set(entries.map(({ stamp }) => stamp));
  return { stamps, quotaLeft: (day, setting) => quotaLeftOn(ofDay(day), setting) };
}

export type QuotaUse = Pick<ExportEntry, 'state' | 'requests' | 'time' | 'quota'>;

/** What the files of one day leave of its quota. OMEGA's word on it replaces the setting. */
export function quotaLeftOn(ofDay: readonly QuotaUse[], setting: number): number {
  const live = ofDay.filter(({ state }) => state === 'exported' || state === 'accepted');
  const less = (quota: number, files: readonly QuotaUse[]): number =>
    files.reduce((left, { requests }) => left - requests, quota);
  const reported = ofDay.flatMap(({ quota, state, time }) => {
    if (quota === undefined) return [];
    if (state !== 'accepted') return less(quota, live);
    return less(
      quota,
      live.filter((other) => other.state === 'exported' || (other.time > time && other.quota === undefined)),
    );
  });
  return reported.length > 0 ? Math.min(...reported) : less(setting, live);
}
