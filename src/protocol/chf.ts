import * as z from 'zod/mini';
import { LIMITS } from '../base/limits';
import { chfResultSchema } from '../replies/chf-results';
import { fixedSchema, presetSchema } from '../settings/preset-format';
import type { Grid } from '../sheet/grid';
import type { SheetOptions } from '../sheet/reading';
import { FIELD_NAMES } from '../validation/guide/fields';
import { attemptSchema } from './attempts';
import { problemSchema, wordedFindingSchema } from './problem';

const row = z.int().check(z.gte(1), z.lte(1_048_576));
const column = z.int().check(z.gte(1), z.lte(16_384));
const cell = z.union([
  z.string().check(z.maxLength(LIMITS.cellLength)),
  z.number(),
  z.boolean(),
  z.object({ value: z.number(), format: z.string().check(z.maxLength(255)) }),
  z.object({ error: z.string() }),
]);

/** No merges: the sender fills merged cells in, with `unmerger`. */
const gridSchema: z.ZodMiniType<Omit<Grid, 'merges'>> = z.object({
  rows: z.array(z.array(cell).check(z.maxLength(LIMITS.columns))).check(z.maxLength(LIMITS.rows)),
  firstRow: z.optional(row),
  firstColumn: z.optional(column),
  date1904: z.optional(z.boolean()),
});

/** The rest of a workbook's settings is dropped: the gateway has its own date and rule settings. */
const optionsSchema: z.ZodMiniType<SheetOptions> = z.object({
  supplier: z.optional(z.string()),
  cad: z.optional(z.string()),
  preset: z.optional(presetSchema),
  mapping: z.optional(z.record(z.string(), z.enum([...FIELD_NAMES, 'ignore']))),
  fixed: z.optional(fixedSchema),
});

/** The header and the rows to send, each in its place: the other rows are `[]`. */
export const chfSheetSchema = z.object({ grid: gridSchema, options: optionsSchema });

/** What the web service's own rules say of those rows, in full words. Nothing is sent. */
export const chfValidationSchema = z.object({
  rows: z.array(z.int()),
  errors: z.int(),
  findings: z.array(wordedFindingSchema),
});

export const chfOrderSchema = z.extend(chfSheetSchema, {
  goal: z.enum(['check', 'create']),
  /** Checks again the rows that OMEGA refused and that have not changed. */
  recheck: z.optional(z.boolean()),
  /** For an admin: the rows that go whatever the ledger says. */
  resend: z.optional(z.array(row)),
  /** The rows that go again if their earlier attempts are all closed or expired. */
  again: z.optional(z.array(row)),
  /** With this key, a row whose check warns of its reading type is created only if it is listed. */
  warned: z.optional(z.array(row)),
});

export const chfRunViewSchema = z.object({
  /** Rows that the ledger holds back are not counted. */
  done: z.int(),
  total: z.int(),
  finished: z.boolean(),
  /** One for each CHF row, once it has finished. OMEGA has said nothing of a row that is `held`. */
  results: z.array(
    z.extend(chfResultSchema, {
      row: z.int(),
      held: z.optional(z.enum(['file', 'sheet', 'busy'])),
      /** With `held: 'file'`: the file that `detail` names is only exported or queued. */
      waiting: z.optional(z.boolean()),
      /** With `held: 'file'`: only an SDEM file tells of the request, and `detail` is OMEGA's number for it. */
      elsewhere: z.optional(z.boolean()),
    }),
  ),
  /** What cut it short. The results are still true. */
  failure: z.optional(problemSchema),
});

export const chfClosureSchema = z.object({
  /** No run of that id is at work, whoever started it, and none will ever start. */
  ended: z.boolean(),
  /** Its calls, as `POST /attempts` gives them. Once it has ended, a row with no attempt here created nothing. */
  attempts: z.optional(z.array(attemptSchema)),
});

export const callWordSchema = z.object({
  pce: z.string().check(z.maxLength(20)),
  /** The request exists under this number. Without one it does not exist, and its row may go again. */
  created: z.optional(z.string().check(z.regex(/^[\w-]{1,30}$/))),
});

export type ChfSheet = z.output<typeof chfSheetSchema>;
export type ChfOrder = z.output<typeof chfOrderSchema>;
export type ChfRunView = z.output<typeof chfRunViewSchema>;
