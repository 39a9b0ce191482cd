import type { Value } from '../read/live-cells';
import { rangeOf } from '../host/ranges';

/** What to put in a cell. Excel reads a written string as if it were typed, unless the cell has the Text format. */
export interface Content {
  readonly value: Value;
  /** The number format to set before the value. Default: the cell's own. */
  readonly enterAs?: string;
  /** The number format to set after it. */
  readonly format?: string;
}

export interface CellWrite extends Content {
  readonly row: number;
  readonly column: number;
}

export const TEXT_FORMAT = '@';

/**
 * Queues writes, one block a column, in which `null` leaves a cell alone.
 * Across filtered-out rows a block may land on the wrong cells, so there each cell is written by itself.
 */
export function queueWrites(sheet: Excel.Worksheet, writes: readonly CellWrite[], hasHiddenRows: boolean): void {
  if (hasHiddenRows) return writes.forEach((write) => queueColumn(sheet, write.column, [write]));
  for (const column of new Set(writes.map((write) => write.column))) {
    queueColumn(
      sheet,
      column,
      writes.filter((write) => write.column === column),
    );
  }
}

function queueColumn(sheet: Excel.Worksheet, column: number, writes: readonly CellWrite[]): void {
  const byRow = new Map(writes.map((write) => [write.row, write]));
  const top = Math.min(...byRow.keys());
  const bottom = Math.max(...byRow.keys());
  const range = rangeOf(sheet, { top, bottom, left: column, right: column });
  const cells = (part: keyof Content): (Value | null)[][] =>
    Array.from({ length: bottom - top + 1 }, (_, index) => [byRow.get(top + index)?.[part] ?? null]);

  if (writes.some((write) => write.enterAs !== undefined)) range.numberFormat = cells('enterAs');
  range.values = cells('value');
  if (writes.some((write) => write.format !== undefined)) range.numberFormat = cells('format');
}
