/**
 * What a history is made of. A fact says what happened, never where things stand: facts are only added, and two
 * histories merge by union. They are stored, so a key can be added but none renamed.
 */
import * as z from 'zod/mini';
import { spellingOf } from '../../base/spelling';
import { withoutUndefined } from '../../base/without-undefined';
import { CHANNELS } from '../../export/file-name';
import { ENCODINGS } from '../../validation/encoding';
import type { Attempt } from '../attempt';
import { statusSchema } from '../claims';
import { pointOfKey } from '../request-key';
import { STAGE_NAMES } from '../stages';
import { keptStatus, statusRecordSchema } from '../status-records';
import { wordSchema } from '../words';

const stamp = z.string().check(z.regex(/^\d{16}$/));
const day = z.string().check(z.regex(/^\d{8}$/));
const text = z.optional(z.string());
const count = z.optional(z.int());
const flag = z.optional(z.boolean());

/** What it takes to make the same bytes again. */
export const sourceSchema = z.object({
  sheetId: z.string(),
  sheetName: z.string(),
  encoding: z.enum(ENCODINGS),
  lineEnd: z.enum(['crlf', 'lf']),
  headerVersion: z.string(),
  digest: z.string(),
});

/** A file was made. */
const file = z.object({
  kind: z.literal('file'),
  name: z.string(),
  /** When: on Paris clocks, `AAAAMMJJHHMMSScS`, and in milliseconds. */
  stamp,
  time: z.number(),
  /** The day set for its deposit. */
  day,
  channel: z.enum(CHANNELS),
  requests: z.int().check(z.positive()),
  cutOffs: z.int(),
  /** It was made to be handed to a gateway, which may have it from then on. */
  byGateway: flag,
  /** The stamps of the live files that it repeats because the user ticked their rows. */
  repeats: z.optional(z.array(z.string())),
  /** How many of its rows were struck through, and ticked all the same. */
  struck: count,
  source: z.optional(sourceSchema),
  /** A fingerprint of all the requests of its sheet at the time. */
  sheetPrint: text,
  workbook: text,
});

/** OMEGA reported on a file. With no `requests`, an acceptance is known from the status of one of its lines. */
const report = z.object({
  kind: z.literal('report'),
  stamp,
  name: z.string(),
  verdict: z.enum(['accepted', 'refused']),
  reference: text,
  requests: count,
  /** What is left of the day's quota in a CROK, and the whole of it in a CRKO. */
  quota: count,
  errors: z.optional(z.array(z.object({ line: count, field: count, code: z.string() }))),
});

/**
 * A line of a file, or a call to the web service. A line has no `stage`, as its file's facts give it, unless it was
 * read from a row's mark.
 */
const attempt = z.object({
  kind: z.literal('attempt'),
  key: z.string(),
  print: text,
  requested: text,
  stamp,
  line: z.int(),
  time: z.optional(z.number()),
  day: z.optional(day),
  stage: z.optional(z.enum(STAGE_NAMES)),
  unconfirmed: flag,
  word: z.optional(z.number()),
  service: flag,
  sender: text,
  reference: text,
  number: text,
  status: z.optional(statusSchema),
  blames: z.optional(z.readonly(z.array(z.object({ field: z.int(), code: z.string() })))),
  pce: text,
  cells: text,
});

/** An SDEM record came, in the file named by `sdem`. `stamp` is that of the attempt that it matched on arrival. */
const status = z.extend(statusRecordSchema, { kind: z.literal('status'), sdem: z.string(), stamp: text, pce: text });

export const factSchema = z.discriminatedUnion('kind', [
  file,
  report,
  attempt,
  status,
  /** A person gave their word on a file. */
  z.extend(wordSchema, { kind: z.literal('word'), stamp }),
  z.object({
    kind: z.enum([
      /** A download of the file was started. A page cannot tell whether it was saved. */
      'download',
      /** OMEGA's server took the file. */
      'transfer',
      /** A gateway would not take the file. */
      'declined',
      /** A run of web-service calls is over: its own calls replace the attempts that were recorded before it began. */
      'runEnd',
      /** An SDEM file was read. Its stamp is the `sdem` of its records. */
      'sdem',
    ]),
    stamp: z.string(),
  }),
  /** A ledger acknowledged what was known of a file, which `digest` sums up. */
  z.object({ kind: z.literal('declared'), stamp: z.string(), digest: z.string() }),
]);

export type Fact = Readonly<z.output<typeof factSchema>>;
export type FactOf<Kind extends Fact['kind']> = Fact & { readonly kind: Kind };
/** These are many, and are looked up by delivery point. The others are few, and are all read at once. */
export type PointFact = FactOf<'attempt' | 'status'>;
export type FileFact = Exclude<Fact, PointFact>;

export function isPointFact(fact: Fact): fact is PointFact {
  return fact.kind === 'attempt' || fact.kind === 'status';
}

export function isFileFact(fact: Fact): fact is FileFact {
  return !isPointFact(fact);
}

export function ofKind<Kind extends Fact['kind']>(facts: readonly Fact[], kind: Kind): FactOf<Kind>[] {
  return facts.filter((fact): fact is FactOf<Kind> => fact.kind === kind);
}

export function pointOf(fact: PointFact): string {
  return fact.kind === 'status' ? fact.point : pointOfKey(fact.key);
}

/** Each once. */
export function stampsOf(facts: readonly Fact[]): string[] {
  return [...new Set(facts.flatMap((fact) => fact.stamp ?? []))];
}

/** What a history keeps of an attempt that a mark or the web service tells of: codes, dates and digests. */
export function factOfAttempt(given: Attempt): FactOf<'attempt'> {
  const { key, print, requested, stamp, line, time, day, stage, unconfirmed, word, service, sender, pce } = given;
  return withoutUndefined({
    kind: 'attempt',
    ...{ key, print, requested, stamp, line, time, day, stage, word, service, sender, pce },
    unconfirmed: unconfirmed || undefined,
    reference: given.reference,
    number: given.number,
    status: given.status && keptStatus(given.status),
    blames: given.blames?.map(({ field, code }) => ({ field, code })),
  });
}

type Details = Partial<Record<'pce' | 'cells' | 'workbook', string>>;

/** A workbook travels, so it keeps no PCE in clear, nothing about single cells, and no other workbook's name. */
export function withoutDetails(fact: Fact): Fact {
  const { pce, cells, workbook, ...kept }: Fact & Details = fact;
  return kept;
}

/** Those of `facts` that say something which `known` does not, each once. */
export function newFacts<One extends Fact>(facts: readonly One[], known: readonly Fact[]): One[] {
  const spelling = (fact: Fact): string => spellingOf(withoutDetails(fact));
  const stamps = new Set(facts.map((fact) => fact.stamp));
  const seen = new Set(known.filter((fact) => stamps.has(fact.stamp)).map(spelling));
  return facts.filter((fact) => seen.size < seen.add(spelling(fact)).size);
}
