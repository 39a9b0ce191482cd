import * as z from 'zod/mini';
import { fromIsoDay } from '../base/calendar';
import { defineErrors } from '../base/error';
import { LANGUAGES } from '../base/wording';
import { CHANNELS } from '../export/file-name';
import { GridBuilder } from '../files/grid-builder';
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

/** A `Date` is refused: which day it stands for depends on a time zone that we are not told. */
export function gridOf(rows: unknown): Grid {
  if (!Array.isArray(rows)) throw libraryError('BAD_ARGUMENT', { name: 'rows' });
  const grid = new GridBuilder();
  for (const [index, row] of (rows as unknown[]).entries()) {
    if (!Array.isArray(row)) throw libraryError('BAD_ARGUMENT', { name: `rows[${index}]` });
    const cells = Array.from(row as unknown[], (cell, column): Cell => {
      if (cell === null || cell === undefined) return '';
      if (typeof cell === 'string' || typeof cell === 'boolean' || Number.isFinite(cell)) return cell as Cell;
      throw libraryError('BAD_CELL', { cell: columnLetters(column + 1) + (index + 1) });
    });
    grid.add(index + 1, cells);
  }
  return grid.build();
}

export const libraryError = defineErrors({
  BAD_ARGUMENT: {
    fr: 'L’argument {name} ne convient pas. Voyez les types que déclare la bibliothèque.',
    en: 'The argument {name} will not do. See the types that the library declares.',
  },
  BAD_CELL: {
    fr: 'La cellule {cell} n’est ni un texte, ni un nombre fini, ni un booléen. Donnez une date sous forme de texte, comme 2027-01-31.',
    en: 'Cell {cell} is not text, a finite number or a boolean. Give a date as text, such as 2027-01-31.',
  },
});
