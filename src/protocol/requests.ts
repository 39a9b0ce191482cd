/** Finding requests, and erasing their details. A search text or a PCE travels in a body: addresses end up in logs. */
import * as z from 'zod/mini';
import { chfResultSchema } from '../replies/chf-results';
import { ATTENTION_REASONS } from '../tracking/attention';
import { statusSchema } from '../tracking/claims';
import { STAGE_NAMES } from '../tracking/stages';
import { REQUEST_TYPES } from '../validation/guide/fields';
import { depositViewSchema } from './deposits';
import { problemSchema } from './problem';

export const LONGEST_SEARCH = 200;
/** How many requests one page may hold, and one call may mark. */
export const MOST_REQUESTS = 1_000;
export const CURSOR = /^(-?\d{1,16}:){3}.{1,200}$/s;

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const id = z.string().check(z.maxLength(200));
const attention = z.enum(ATTENTION_REASONS);

export const searchQuerySchema = z.object({
  /** A PCE, OMEGA's number, or words of a name, of the supplier's reference or of the tracer. */
  text: z.optional(z.string().check(z.maxLength(LONGEST_SEARCH))),
  /** Only those that need a person. */
  attention: flag,
  type: z.optional(z.enum(REQUEST_TYPES)),
  stage: z.optional(z.enum(STAGE_NAMES)),
  /** The sender's name. */
  by: z.optional(z.string().check(z.maxLength(200))),
  /** The first and the last day of `sentAt`, in Paris. */
  from: z.optional(z.iso.date()),
  to: z.optional(z.iso.date()),
  /** The `next` of the page before, for the same search. */
  after: z.optional(z.string().check(z.regex(CURSOR))),
  limit: z.optional(z.int().check(z.gte(1), z.lte(MOST_REQUESTS))),
});

const dealtWithSchema = z.object({ attention, by: z.string(), at: z.iso.datetime() });

const foundRequestSchema = z.object({
  /** It changes when OMEGA gives the request a number. */
  id: z.string(),
  /** Absent if the ledger has no details of that point, unless it was the PCE searched for. */
  pce: text,
  type: z.optional(z.enum(REQUEST_TYPES)),
  stage: z.enum(STAGE_NAMES),
  number: text,
  by: text,
  file: text,
  line: z.optional(z.int()),
  name: text,
  supplierReference: text,
  tracer: text,
  /** When it left, or else was queued, exported or first heard of. */
  sentAt: z.iso.datetime(),
  requestedDate: text,
  /** These six are as in an `Attempt`. */
  status: z.optional(statusSchema),
  unconfirmed: flag,
  queued: flag,
  provisional: flag,
  service: flag,
  elsewhere: flag,
  /** Why it needs a person. Once someone has dealt with that, `dealtWith` comes in its place. */
  attention: z.optional(attention),
  dealtWith: z.optional(dealtWithSchema),
});

const freshnessSchema = z.object({
  /** When the ledger was read. */
  asOf: z.iso.datetime(),
  /** The date of the newest SDEM record that it has had: `AAAAMMJJHHMM`. Absent if it has had none. */
  statusesPublished: text,
  /** From a gateway alone: whether it has an `sdemDir`, its last whole fetch since it started, and why fetches fail. */
  fetchesStatuses: flag,
  fetchedAt: z.optional(z.iso.datetime()),
  problem: z.optional(problemSchema),
});

export const searchAnswerSchema = z.object({
  requests: z.array(foundRequestSchema),
  /** Absent on the last page. */
  next: text,
  freshness: freshnessSchema,
});

export const storyQuerySchema = z.object({ id });

export const storySchema = z.object({
  request: foundRequestSchema,
  /** Its file, with OMEGA's report, or else the web service's answer. */
  file: z.optional(depositViewSchema),
  call: z.optional(z.extend(chfResultSchema, { pce: text })),
  /** Oldest first. */
  statuses: z.array(statusSchema),
  dealtWith: z.array(dealtWithSchema),
  /** As it left. Not for a viewer. */
  record: text,
});

/** Each request with the reason that the person saw. One that has another reason by now is not marked. */
export const dealtWithOrderSchema = z.object({
  requests: z.array(z.object({ id, attention })).check(z.maxLength(MOST_REQUESTS)),
});

export const erasureOrderSchema = z.object({ pce: z.string().check(z.maxLength(100)) });

export const erasureSchema = z.object({
  /** How many requests lost their details. */
  erased: z.int(),
  /** How many web-service calls keep the PCE until they are settled. */
  callsInDoubt: z.int(),
});

export type SearchQuery = z.output<typeof searchQuerySchema>;
export type SearchAnswer = z.output<typeof searchAnswerSchema>;
export type FoundRequest = z.output<typeof foundRequestSchema>;
export type DealtWith = z.output<typeof dealtWithSchema>;
export type Story = z.output<typeof storySchema>;
