import * as z from 'zod/mini';

const localisedSchema = z.object({ fr: z.string(), en: z.string() });

/** A `DmasError` on the wire. `message` is its `wording` in the language of `Accept-Language`. */
export const problemSchema = z.object({
  code: z.string(),
  message: z.string(),
  wording: localisedSchema,
  /** For support: the code of the failure behind it, such as `FTP_LOGIN`. */
  cause: z.optional(z.string()),
});

export const wordedFindingSchema = z.object({
  code: z.string(),
  severity: z.enum(['error', 'warning']),
  /** A line of the deposit, or a row of the grid. */
  row: z.optional(z.int()),
  field: z.optional(z.int()),
  column: z.optional(z.int()),
  message: z.string(),
});

/** The body of every answer that is not 2xx. It quotes no cell, so its `findings` only explain their codes or name a repeat. */
export const errorBodySchema = z.extend(problemSchema, { findings: z.optional(z.array(wordedFindingSchema)) });

export type WireProblem = z.output<typeof problemSchema>;
export type WordedFinding = z.output<typeof wordedFindingSchema>;
export type ErrorBody = z.output<typeof errorBodySchema>;
