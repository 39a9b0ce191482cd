import type { Cell } from '../../sheet/grid';
import { columnRuns, loaded, rangeOf, type Rows } from '../host/ranges';

export type Value = string | number | boolean;

/** A cell as it stands now. */
export interface LiveCell {
  readonly value: Value;
  /** Set if the value is computed. Empty in a cell that another cell's formula spills into. */
  readonly formula?: string;
}

/** Some columns of some rows, as they stand now. */
export type LiveCells = (row: number, column: number) => LiveCell;

/** Queues a read of one property, in some columns of some rows. Its result is looked up by row and column. */
export function queueCells<Item>(
  sheet: Excel.Worksheet,
  spans: readonly Rows[],
  columns: readonly number[],
  property: 'values' | 'formulas' | 'numberFormat' | 'valueTypes',
): () => (row: number, column: number) => Item {
  const runs = columnRuns(columns).map((run) => ({
    ...run,
    ranges: spans.map(({ top, bottom }) => ({ top, range: rangeOf(sheet, { top, bottom, ...run }).load(property) })),
  }));
  return () => {
    const byColumn = new Map<number, { left: number; byRow: Map<number, Item[]> }>();
    for (const { left, right, ranges } of runs) {
      const byRow = new Map<number, Item[]>();
      for (const { top, range } of ranges)
        loaded(range[property] as Item[][]).forEach((cells, index) => byRow.set(top + index, cells));
      for (let column = left; column <= right; column++) byColumn.set(column, { left, byRow });
    }
    return (row, column) => {
      const run = byColumn.get(column);
      const item = run?.byRow.get(row)?.[column - run.left];
      if (item === undefined) throw new RangeError(`Row ${row}, column ${column} was not loaded.`);
      return item;
    };
  };
}

export function queueLiveCells(
  sheet: Excel.Worksheet,
  spans: readonly Rows[],
  columns: readonly number[],
): () => LiveCells {
  const values = queueCells<Value>(sheet, spans, columns, 'values');
  const entries = queueCells<Value>(sheet, spans, columns, 'formulas');
  return () => {
    const valueAt = values();
    const entryAt = entries();
    return (row, column) => {
      const value = valueAt(row, column);
      const entry = entryAt(row, column);
      const computed = entry !== value && typeof entry === 'string' && (entry === '' || entry[0] === '=');
      return computed ? { value, formula: entry } : { value };
    };
  };
}

export function plainValue(cell: Cell): Value {
  return typeof cell !== 'object' ? cell : 'error' in cell ? cell.error : cell.value;
}

/** Whether a cell still holds what was read. NOW() and RAND() move at every write, which is no one's edit. */
export function stillHolds({ value, formula }: LiveCell, read: Cell): boolean {
  const before = plainValue(read);
  return value === before || (formula !== undefined && isFraction(value) && isFraction(before));
}

export function isFraction(value: Value): boolean {
  return typeof value === 'number' && !Number.isInteger(value);
}
