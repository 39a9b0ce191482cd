import * as z from 'zod/mini';
import { fromIsoDay } from '../base/calendar';
import { defineErrors } from '../base/error';
import { LANGUAGES } from '../base/wording';
import { CHANNELS } from '../export/file-name';
import { checkCellLength, GridBuilder } from '../files/grid-builder';
import { columnLetters } from '../sheet/address';
import type { Cell, Grid } from '../sheet/grid';

const language = z._default(z.enum(LANGUAGES), 'en');

/** Every other key is a setting, which `parseSettings` judges. */
export const rowOptions = z.looseObject({
  language,
  today: z.optional(z.pipe(z.pipe(z.string(), z.transform(fromIsoDay)), z.string())),
  channel: z.optional(z.enum(CHANNELS)),
  split: z.optional(z.boolean()),
  onlyNew: z.optional(z.boolean()),
  skipInvalid: z.optional(z.boolean()),
  resend: z.optional(z.array(z.int().check(z.positive()))),
});

export type RowOptions = Pick<z.output<typeof rowOptions>, keyof typeof rowOptions.shape>;

/** Not `instanceof`, which fails on bytes made in another realm, as under a test runner. */
const bytes = z.custom<Uint8Array>((value) => Object.prototype.toString.call(value) === '[object Uint8Array]');

export const namedFile = z.object({ name: z.string(), bytes });
export const replyOptions = z.strictObject({ language, deposit: z.optional(namedFile) });

export function parseArgument<Schema extends z.ZodMiniType>(
  name: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const path = [name, ...(issue?.path ?? []), ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  throw libraryError('BAD_ARGUMENT', { name: path.join('.') }, parsed.error);
}

/** `borrow` spares a copy of the rows, for work that ends before their owner can change them. */
export function gridOf(rows: unknown, { borrow = false } = {}): Grid {
  if (!Array.isArray(rows)) throw libraryError('BAD_ARGUMENT', { name: 'rows' });
  const grid = new GridBuilder();
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!Array.isArray(row)) throw libraryError('BAD_ARGUMENT', { name: `rows[${index}]` });
    grid.borrow(index + 1, cellsOf(borrow ? row : row.slice(), index + 1));
  }
  return grid.build();
}

/** A `Date` is refused: which day it stands for depends on a time zone that we are not told. */
function cellsOf(given: readonly unknown[], row: number): readonly Cell[] {
  let filledIn: unknown[] | undefined;
  for (let index = 0; index < given.length; index++) {
    const cell = given[index];
    if (typeof cell === 'string') checkCellLength(cell, row, index);
    else if (cell === null || cell === undefined) (filledIn ??= given.slice())[index] = '';
    else if (typeof cell !== 'boolean' && !Number.isFinite(cell))
      throw libraryError('BAD_CELL', { cell: columnLetters(index + 1) + row });
  }
  return (filledIn ?? given) as readonly Cell[];
}

const libraryError = defineErrors({
  BAD_ARGUMENT: {
    fr: 'L’argument {name} ne convient pas. Voyez les types que déclare la bibliothèque.',
    en: 'The argument {name} will not do. See the types that the library declares.',
  },
  BAD_CELL: {
    fr: 'La cellule {cell} n’est ni un texte, ni un nombre fini, ni un booléen. Donnez une date sous forme de texte, comme 2027-01-31.',
    en: 'Cell {cell} is not text, a finite number or a boolean. Give a date as text, such as 2027-01-31.',
  },
});
