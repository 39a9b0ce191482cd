import { columnLetters } from '../../src/sheet/address';
import type { Value } from './workbook';

/** An Excel error, such as `#VALUE!`, as the result of a formula. */
export interface Failure {
  readonly error: string;
}
export type Result = Value | Failure;

/** The cell for which a formula is being computed. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

type Formula = (args: readonly Result[], at: Position) => Result;

const BAD_VALUE: Failure = { error: '#VALUE!' };

function text(value: Value | undefined): string {
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
}

/** Most functions give back the first error among their arguments. */
function strict(compute: (args: readonly Value[], at: Position) => Result): Formula {
  return (args, at) => args.find((arg) => typeof arg === 'object') ?? compute(args as Value[], at);
}

function arithmetic(compute: (a: number, b: number) => number): Formula {
  return strict(([a, b]) => {
    const result = compute(Number(a), Number(b));
    if (Number.isNaN(Number(a) + Number(b))) return BAD_VALUE;
    return Number.isFinite(result) ? result : { error: '#DIV/0!' };
  });
}

/** Excel's order: numbers, then text whatever its case, then booleans. */
export function compare(a: Value, b: Value): number {
  const rank = (value: Value): number => ['number', 'string', 'boolean'].indexOf(typeof value);
  if (typeof a === 'string' && typeof b === 'string') return a.localeCompare(b, 'en', { sensitivity: 'accent' });
  return rank(a) - rank(b) || Number(a) - Number(b);
}

function comparison(holds: (order: number) => boolean): Formula {
  return strict(([a = '', b = '']) => holds(compare(a, b)));
}

function finder(fold: (text: string) => string): Formula {
  return strict(
    ([needle, haystack, start = 1]) =>
      fold(text(haystack)).indexOf(fold(text(needle)), Number(start) - 1) + 1 || BAD_VALUE,
  );
}

/** The operators and functions that the stand-in can compute. */
export const FUNCTIONS: Readonly<Record<string, Formula>> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '&': strict((args) => args.map(text).join('')),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  ADDRESS: strict(([row, column, kind = 1]) => {
    const columnSign = Number(kind) % 2 === 1 ? '$' : '';
    const rowSign = Number(kind) <= 2 ? '$' : '';
    return `${columnSign}${columnLetters(Number(column))}${rowSign}${text(row)}`;
  }),
  AND: strict((args) => args.every(Boolean)),
  COLUMN: strict((args, at) => (args.length === 0 ? at.column : BAD_VALUE)),
  FIND: finder((same) => same),
  IF: ([test, yes = true, no = false]) => (typeof test === 'object' ? test : test ? yes : no),
  ISNUMBER: ([value]) => typeof value === 'number',
  LEFT: strict(([value, count = 1]) => text(value).slice(0, Number(count))),
  LEN: strict(([value]) => text(value).length),
  NOT: strict(([value]) => !value),
  OR: strict((args) => args.some(Boolean)),
  ROW: (args, at) => (args.length === 0 ? at.row : BAD_VALUE),
  SEARCH: finder((any) => any.toLowerCase()),
  SUBSTITUTE: strict(([value, old, by]) => (old === '' ? text(value) : text(value).split(text(old)).join(text(by)))),
};
