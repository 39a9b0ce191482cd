/** What the try-it page and its server say to each other. */
import * as z from 'zod/mini';

/** Each answers with the state. The first is a GET, the others are POSTs. */
export const CONTROLS = { state: '/try-it/state', nextDay: '/try-it/next-day', restart: '/try-it/restart' } as const;
export type Control = keyof typeof CONTROLS;

/** Two fictional colleagues, each with a workbook. */
export const USERS = { 'demo.a': 'admin', 'demo.b': 'sender' } as const;
export type User = keyof typeof USERS;

export const loopStateSchema = z.object({
  /** The gateway's key for each user. */
  keys: z.record(z.string(), z.string()),
  /** What the stand-in OMEGA has received, and how many requests it has created. */
  files: z.int(),
  calls: z.int(),
  requests: z.int(),
  /** The day of its last statuses, as `AAAAMMJJ`. */
  published: z.optional(z.string()),
});
export type LoopState = z.output<typeof loopStateSchema>;
