import type { Field } from '../validation/guide/fields';
import type { TypedValues } from '../validation/request';
import type { Cells } from './columns/clues';
import type { Feed } from './columns/type-plan';
import type { Cell } from './grid';
import { GENERAL, parseFormat } from './values/number-format';
import { identifierText } from './values/read-cell';
import { tidy } from './values/text';

/** A row's cells beside the values that were read from them. Nothing is worked out until a finding needs it. */
export class TypedCells implements TypedValues {
  constructor(
    private readonly cells: Cells,
    private readonly feeds: readonly Feed[],
    private readonly values: readonly string[],
  ) {}

  of(field: number, value: string): string | boolean | undefined {
    // The web service may take a field from another column, and then gives another value.
    if (value === '' || value !== this.values[field - 1]) return undefined;
    const feed = this.feeds.find((feed) => feed.field === field);
    const cell = feed && this.cells[feed.index];
    const typed = cell === undefined ? undefined : shownIn(cell, feed?.slot);
    return typed === value || typed === '' ? undefined : typed;
  }
}

/** Undefined where the value read is the best account of the cell: a date, an Excel error, a number in a text field. */
function shownIn(cell: Cell, field: Field | undefined): string | boolean | undefined {
  if (typeof cell === 'string') return tidy(cell);
  if (typeof cell === 'boolean') return cell;
  if (field === undefined || ['text', 'date', 'month'].includes(field.kind)) return undefined;
  if (typeof cell === 'number') return identifierText(cell, GENERAL, field);
  if ('error' in cell) return undefined;
  const format = parseFormat(cell.format);
  return format.shows === 'date' ? undefined : tidy(identifierText(cell.value, format, field));
}
