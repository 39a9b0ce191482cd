import type { Value } from '../read/live-cells';
import { columnRuns, rangeOf } from '../host/ranges';

/** What to put in a cell. Excel reads a written string as if it were typed, unless the cell has the Text format. */
export interface CellContent {
  readonly value: Value;
  /** The number format to set before the value. Default: the cell's own. */
  readonly enterAs?: string;
  /** The number format to set after it. */
  readonly format?: string;
}

export interface CellWrite extends CellContent {
  readonly row: number;
  readonly column: number;
}

export const TEXT_FORMAT = '@';

/**
 * Queues writes from left to right, one block a column, in which `null` leaves a cell alone.
 * Across filtered-out rows a block may land on the wrong cells, so there each row is written by itself.
 */
export function queueWrites(sheet: Excel.Worksheet, writes: readonly CellWrite[], hasHiddenRows: boolean): void {
  for (const line of new Set(writes.map((write) => (hasHiddenRows ? write.row : write.column)).sort((a, b) => a - b))) {
    const ofLine = writes.filter((write) => (hasHiddenRows ? write.row : write.column) === line);
    for (const { left, right } of columnRuns(ofLine.map(({ column }) => column))) {
      const ofRun = ofLine.filter(({ column }) => column >= left && column <= right);
      queueBlock(sheet, left, right, ofRun);
    }
  }
}

function queueBlock(sheet: Excel.Worksheet, left: number, right: number, writes: readonly CellWrite[]): void {
  const rows = writes.map(({ row }) => row);
  const top = Math.min(...rows);
  const bottom = Math.max(...rows);
  const range = rangeOf(sheet, { top, bottom, left, right });
  const cells = (part: keyof CellContent): (Value | null)[][] => {
    const block = Array.from({ length: bottom - top + 1 }, () => Array<Value | null>(right - left + 1).fill(null));
    for (const write of writes) block[write.row - top]?.splice(write.column - left, 1, write[part] ?? null);
    return block;
  };

  if (writes.some((write) => write.enterAs !== undefined)) range.numberFormat = cells('enterAs');
  range.values = cells('value');
  if (writes.some((write) => write.format !== undefined)) range.numberFormat = cells('format');
}
