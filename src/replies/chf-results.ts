/** The file in which `dmas chf` leaves the web service's answers, for the pane to put on the rows. */
import * as z from 'zod/mini';
import { defineErrors } from '../base/error';

const FORMAT = 'dmas-chf-results';
const VERSION = 1;

const day = z.iso.date();
const appointment = z.object({
  date: day,
  /** A time-slot code, such as `MAT`. */
  slot: z.optional(z.string()),
  from: z.optional(z.string()),
  to: z.optional(z.string()),
  /** Which of the `otherAppointments` it coincides with, from 1. */
  synchronised: z.optional(z.string()),
});

export const chfResultSchema = z.object({
  /** The key: one run never holds two CHF rows for one PCE. */
  pce: z.string().check(z.minLength(1)),
  /** As it was sent. It tells rows apart if the sheet has since gained another CHF for that PCE. */
  requestedDate: day,
  /** When the outcome was learnt, in UTC. An older result never replaces a newer one. */
  time: z.iso.datetime(),
  /** When the call was made, in UTC. It stays the same when an unknown outcome is settled. */
  left: z.optional(z.iso.datetime()),
  /** A fingerprint of the record that was sent, by which its row is found. */
  print: z.optional(z.string().check(z.regex(/^[\w-]{6}$/))),
  /** The call that the outcome comes from. */
  step: z.enum(['check', 'create']),
  /** `toBook`: created, but its appointment is still to be booked on the portal. */
  outcome: z.enum(['admissible', 'created', 'toBook', 'refused', 'unknown', 'notSent']),
  /** Why the outcome is `unknown` or `notSent`. */
  cause: z.optional(
    z.enum([
      'connection',
      'serverCertificate',
      'clientCertificate',
      'stopped',
      'timeout',
      'cut',
      'unreadable',
      'fault',
      'interrupted',
      'unfinished',
    ]),
  ),
  /** The cause in technical terms, such as `HTTP 502`. */
  detail: z.optional(z.string()),
  /** OMEGA's request number. */
  number: z.optional(z.string()),
  /** OMEGA's CodeRetour. */
  code: z.optional(z.string()),
  /** OMEGA's own words. `field` is the guide's number for the field that a message blames, where we know it. */
  messages: z.array(z.object({ text: z.string(), field: z.optional(z.int().check(z.positive())) })),
  allowedReadingTypes: z.optional(z.array(z.string())),
  /** The row's reading type, if it is not among the allowed ones. */
  disallowedReadingType: z.optional(z.string()),
  /** The date of a pending MHS (disconnection), which OMEGA uses whatever date was requested. */
  forcedDate: z.optional(day),
  mhsIndex: z.optional(z.string()),
  registeredDate: z.optional(day),
  appointment: z.optional(appointment),
  offeredSlots: z.optional(z.array(appointment)),
  /** Visits already planned at the same premises. */
  otherAppointments: z.optional(z.array(appointment)),
  /** Taken from the record of an earlier run: nothing was sent this time. */
  earlier: z.optional(z.literal(true)),
  /** The row no longer holds what that earlier run sent. */
  changed: z.optional(z.literal(true)),
  /** The user entered the outcome, after looking on the portal. */
  settled: z.optional(z.literal(true)),
});

export type ChfResult = z.infer<typeof chfResultSchema>;
export type Appointment = z.infer<typeof appointment>;

const headSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const fileSchema = z.object({ version: z.literal(VERSION), results: z.array(chfResultSchema) });

const resultsError = defineErrors({
  CHF_RESULTS_DAMAGED: {
    fr: 'Ce fichier de résultats CHF est incomplet ou a été modifié. Reprenez celui qu’a écrit la commande « dmas chf ».',
    en: 'This CHF result file is cut off or was edited. Use the one that the “dmas chf” command wrote.',
  },
  CHF_RESULTS_NEWER: {
    fr: 'Ce fichier de résultats CHF vient d’une version plus récente (format {version}). Mettez l’outil à jour pour le lire.',
    en: 'This CHF result file comes from a newer version (format {version}). Update this tool to read it.',
  },
});

export function writeChfResults(results: readonly ChfResult[]): string {
  const file = fileSchema.parse({ version: VERSION, results });
  return JSON.stringify({ format: FORMAT, ...file }, undefined, 2) + '\n';
}

/** Whether a text claims to be a result file. A cut-off one still does, and `readChfResults` then refuses it. */
export function isChfResults(text: string): boolean {
  return /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);
}

export function readChfResults(text: string): ChfResult[] {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (cause) {
    throw resultsError('CHF_RESULTS_DAMAGED', {}, cause);
  }
  const head = headSchema.safeParse(json);
  if (head.success && head.data.version > VERSION) throw resultsError('CHF_RESULTS_NEWER', head.data);
  const file = fileSchema.safeParse(json);
  if (!head.success || !file.success) throw resultsError('CHF_RESULTS_DAMAGED');
  return file.data.results;
}
