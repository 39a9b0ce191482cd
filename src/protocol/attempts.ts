import * as z from 'zod/mini';
import type { Attempt } from '../tracking/attempt';
import { POINT_LENGTH } from '../tracking/request-key';
import { STAGE_NAMES } from '../tracking/stages';

/** How many points one call may ask about. */
export const MOST_POINTS = 5_000;

const text = z.optional(z.string());

export const attemptsQuerySchema = z.object({
  /** From `pointKey`: no PCE travels. */
  points: z.array(z.string().check(z.length(POINT_LENGTH))).check(z.maxLength(MOST_POINTS)),
});

const attemptSchema: z.ZodMiniType<Attempt> = z.object({
  key: z.string(),
  print: text,
  requested: text,
  stamp: z.string(),
  line: z.int(),
  time: z.number(),
  day: z.string(),
  stage: z.enum(STAGE_NAMES),
  learnt: z.number(),
  unconfirmed: z.optional(z.boolean()),
  sender: text,
  service: z.optional(z.boolean()),
  reference: text,
  number: text,
  status: z.optional(
    z.object({
      code: z.string(),
      published: z.string(),
      sequence: z.number(),
      changedOn: text,
      requestedFor: text,
      scheduledFor: text,
      doneOn: text,
      notDoneOn: text,
      reason: text,
    }),
  ),
  blames: z.optional(z.array(z.object({ field: z.int(), code: z.string() }))),
});

export const attemptsAnswerSchema = z.object({ attempts: z.array(attemptSchema) });
