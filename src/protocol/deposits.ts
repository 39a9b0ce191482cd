import * as z from 'zod/mini';
import { CHANNELS } from '../export/file-name';
import type { Acceptance, Refusal } from '../replies/reply';
import { STAGE_NAMES } from '../tracking/stages';
import { problemSchema } from './problem';

/** Of a ZIP, or of JSON. */
export const MOST_BODY_BYTES = 20 * 1024 * 1024;

const text = z.optional(z.string());
const count = z.optional(z.int());
const day = z.string().check(z.regex(/^\d{8}$/));
const milliseconds = z.int().check(z.gte(0), z.lte(Date.UTC(9999, 0)));

export const depositQuerySchema = z.object({
  /** For an admin: takes requests that have gone already. */
  force: z.optional(z.literal('true')),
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
  /** `exported` while it is `queued`, or only declared. */
  stage: z.enum(STAGE_NAMES),
  /** The stage is not OMEGA's word. A `refused` file then never reached OMEGA. */
  unconfirmed: z.boolean(),
  /** It is on the gateway's disk, and will leave by itself. */
  queued: z.boolean(),
  /** It has had no report for 24 hours. */
  overdue: z.boolean(),
  by: z.string(),
  /** When it left, or else when it was taken. */
  sentAt: z.iso.datetime(),
  /** When its stage was learnt, in milliseconds. */
  learnt: z.number(),
  requests: z.int(),
  reference: text,
  /** Why it is still queued, or did not leave. */
  problem: z.optional(problemSchema),
  /** OMEGA's report, as `readReplyFile` gives it, for as long as the gateway keeps it. */
  reply: z.optional(reportSchema),
});

/** A file that leaves some other way, from its entry in a journal. A later `learnt` replaces its state. */
export const declarationSchema = z.object({
  channel: z.enum(CHANNELS),
  time: milliseconds,
  day,
  state: z.enum(['exported', 'refused', 'accepted', 'neverSent']),
  learnt: milliseconds,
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
});

export const depositWordSchema = z.object({ state: z.enum(['accepted', 'refused', 'not-sent']) });

export type DepositView = z.output<typeof depositViewSchema>;
export type Declaration = z.output<typeof declarationSchema>;
