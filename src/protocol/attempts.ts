import * as z from 'zod/mini';
import type { Attempt } from '../tracking/attempt';
import { statusSchema } from '../tracking/claims';
import { POINT_LENGTH } from '../tracking/request-key';
import { STAGE_NAMES } from '../tracking/stages';
import { statusRecordSchema } from '../tracking/status-records';
import { depositViewSchema } from './deposits';

/** How many points one call may ask about. */
export const MOST_POINTS = 5_000;
/** How many files it may ask about with them. */
export const MOST_FILES = 200;
/** How many SDEM records one call may bring. */
export const MOST_RECORDS = 5_000;

const text = z.optional(z.string());
const flag = z.optional(z.boolean());

export const attemptsQuerySchema = z.object({
  /** From `pointKey`: no PCE travels. */
  points: z.array(z.string().check(z.length(POINT_LENGTH))).check(z.maxLength(MOST_POINTS)),
  /** The names of files, whose views come with the answer. */
  files: z.optional(z.array(z.string().check(z.maxLength(250))).check(z.maxLength(MOST_FILES))),
});

export const attemptSchema = z.object({
  key: z.string(),
  print: text,
  requested: text,
  stamp: z.string(),
  line: z.int(),
  time: z.number(),
  day: z.string(),
  stage: z.enum(STAGE_NAMES),
  /** When the ledger last heard of it, in milliseconds. It orders nothing. */
  learnt: z.number(),
  unconfirmed: flag,
  word: z.optional(z.number()),
  file: text,
  queued: flag,
  provisional: flag,
  elsewhere: flag,
  sender: text,
  service: flag,
  reference: text,
  number: text,
  status: z.optional(statusSchema),
  blames: z.optional(z.readonly(z.array(z.object({ field: z.int(), code: z.string() })))),
}) satisfies z.ZodMiniType<Attempt>;

export const attemptsAnswerSchema = z.object({
  attempts: z.array(attemptSchema),
  /** The files asked about that the ledger knows, and those of the attempts: one view for each stamp. */
  files: z.optional(z.array(depositViewSchema)),
});

/** The records of an SDEM file that was dropped on a pane. */
export const statusesSchema = z.object({ records: z.array(statusRecordSchema).check(z.maxLength(MOST_RECORDS)) });

export type WireAttempt = z.output<typeof attemptSchema>;
