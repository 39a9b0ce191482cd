import * as z from 'zod/mini';
import { CHANNELS } from '../export/file-name';
import type { Acceptance, Refusal } from '../replies/reply';
import { STAGE_NAMES } from '../tracking/stages';
import { wordSchema } from '../tracking/words';
import { problemSchema } from './problem';

/** Of a ZIP, or of JSON. */
export const MOST_BODY_BYTES = 20 * 1024 * 1024;

const text = z.optional(z.string());
const count = z.optional(z.int());
const day = z.string().check(z.regex(/^\d{8}$/));
const milliseconds = z.int().check(z.gte(0), z.lte(Date.UTC(9999, 0)));

export const depositQuerySchema = z.object({
  /** For an admin: takes requests that are live, or that the file holds twice. */
  force: z.optional(z.literal('true')),
  /** Takes requests whose earlier attempts are all closed or expired. */
  again: z.optional(z.literal('true')),
});

const reportSchema: z.ZodMiniType<Acceptance | Refusal> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('CROK'), file: text, reference: z.string(), requests: z.int(), quota: z.int() }),
  z.object({
    kind: z.literal('CRKO'),
    file: text,
    analysed: count,
    refused: count,
    quota: count,
    errors: z.array(z.object({ line: count, field: count, code: z.string(), text })),
  }),
]);

export const depositViewSchema = z.object({
  name: z.string(),
  /** That of its attempts. */
  stamp: z.string(),
  /** `exported` while it is `queued`, or only declared. */
  stage: z.enum(STAGE_NAMES),
  /** The stage is not OMEGA's word. A `refused` file then never reached OMEGA. */
  unconfirmed: z.boolean(),
  /** It is on the gateway's disk, and will leave by itself. */
  queued: z.boolean(),
  /** It leaves by hand: the gateway has not taken its bytes. */
  declared: z.boolean(),
  /** It has had no report for 24 hours. */
  overdue: z.boolean(),
  by: z.string(),
  /** When it left, or else when it was taken. */
  sentAt: z.iso.datetime(),
  /** When its stage was learnt, in milliseconds. */
  learnt: z.number(),
  requests: z.int(),
  /** How many requests OMEGA's CROK counts, if that is not `requests`. */
  counted: count,
  reference: text,
  /** The id of the person's word that gives the stage, and who gave it. */
  word: z.optional(z.number()),
  settledBy: text,
  /** The ids of all the words on it, which a new word is to replace. */
  words: z.optional(z.array(z.number())),
  /** Whether the caller may say that it never left, or take a word back. */
  mayGiveWord: z.boolean(),
  /** Why it is still queued, or did not leave. */
  problem: z.optional(problemSchema),
  /** OMEGA's report, as `readReplyFile` gives it, for as long as the gateway keeps it. */
  reply: z.optional(reportSchema),
});

/** All that a pane knows of a file that leaves by hand. It may be posted again and again, in any order. */
export const declarationSchema = z
  .object({
    channel: z.enum(CHANNELS),
    time: milliseconds,
    day,
    /** What people have said of it. With this key, `state`, `learnt` and `reference` are ignored. */
    words: z.optional(z.array(wordSchema).check(z.maxLength(1_000))),
    /** OMEGA's reports on it, which were dropped on the pane. */
    reports: z.optional(z.array(reportSchema).check(z.maxLength(100))),
    /** Without `words`: a word whose id is `learnt`. It replaces the same user's words with a lower one. */
    state: z.optional(z.enum(['exported', 'refused', 'accepted', 'neverSent'])),
    learnt: z.optional(milliseconds),
    reference: z.optional(z.string().check(z.maxLength(20))),
    lines: z
      .array(
        z.object({
          key: z.string().check(z.regex(/^[\w-]{15}$/)),
          print: z.optional(z.string().check(z.regex(/^[\w-]{6}$/))),
          requested: z.optional(day),
          line: z.int().check(z.gte(0)),
        }),
      )
      .check(z.minLength(1)),
  })
  .check(z.refine(({ words, state, learnt }) => words !== undefined || (state !== undefined && learnt !== undefined)));

export const depositWordSchema = z.object({ state: z.enum(['accepted', 'refused', 'not-sent']) });

export type DepositView = z.output<typeof depositViewSchema>;
export type Declaration = z.output<typeof declarationSchema>;
