/** What the try-it page and its server say to each other. */
import * as z from 'zod/mini';

/** Each answers with the state. The first is a GET, the others are POSTs. */
export const CONTROLS = {
  state: '/try-it/state',
  /** Takes a ZIP as its body, and `?name=`. */
  deposit: '/try-it/deposit',
  nextDay: '/try-it/next-day',
  /** Starts again with no gateway, or with one if given `?gateway=true`. */
  restart: '/try-it/restart',
} as const;
export type Control = keyof typeof CONTROLS;

/** The folder from which each of the state's `answers` can be downloaded. */
export const ANSWERS_PATH = '/try-it/answers/';

/** Two fictional colleagues, each with a workbook. With no gateway, the visitor is the first. */
export const USERS = { 'demo.a': 'admin', 'demo.b': 'sender' } as const;
export type User = keyof typeof USERS;

export const loopStateSchema = z.object({
  /** Changes whenever the stand-in OMEGA is a new one. */
  run: z.string(),
  /** The gateway's key for each user. Absent if there is no gateway. */
  keys: z.optional(z.record(z.string(), z.string())),
  /** What the stand-in OMEGA has received, and how many requests it has created. */
  files: z.int(),
  calls: z.int(),
  requests: z.int(),
  /** The names of its SDEM files, and of its reports on what the page has deposited, oldest first. */
  answers: z.array(z.string()),
  /** The day of its last statuses, as `AAAAMMJJ`. */
  published: z.optional(z.string()),
});
export type LoopState = z.output<typeof loopStateSchema>;
