import type { Finding } from './finding';
import { UNUSED, type Layout } from './guide/layout';

/** One request, spelt as the file will spell it. */
export interface Request {
  /** The sheet's row number, or the line number in a deposit file. */
  readonly row: number;
  /** `layout.type` is undefined when field 1 names no known type. */
  readonly layout: Layout;
  /**
   * By field number, minus one. It may be shorter or longer than the layout, and hold unused fields:
   * read it through `valueOf` and `recordOf`.
   */
  readonly values: readonly string[];
  /** What reading the cells had to say, such as an ambiguous date or a zero put back. */
  readonly notes?: readonly Finding[];
  /** Its row is struck through. */
  readonly struck?: boolean;
  /** The field numbers that still need the single-cell checks: the reader found the others sound. Default: all. */
  readonly fieldsToCheck?: readonly number[];
  /** Absent when the values are the cells themselves, as in a deposit file. */
  readonly typed?: TypedValues;
}

export interface TypedValues {
  /** What the user put in the cell that gave this value to this field number, if that is spelt otherwise. */
  of(field: number, value: string): Finding['typed'];
}

/** The value of a field; empty if the request's type does not use it. */
export function valueOf(request: Request, field: { readonly id: number }): string {
  const { layout, values } = request;
  const index = layout.indexById[field.id] ?? UNUSED;
  return index < values.length ? (values[index] ?? '') : '';
}

/** The request's line in the file, without its line end: the type's number of fields, the unused ones blank. */
export function recordOf({ layout, values }: Request): string {
  let record = values[0] ?? '';
  for (let index = 1; index < layout.size; index++) {
    record += layout.slots[index] === undefined ? ';' : ';' + (values[index] ?? '');
  }
  return record;
}
