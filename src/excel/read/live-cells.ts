import type { Cell } from '../../sheet/grid';
import { columnRuns, loaded, rangeOf, type Rows } from '../host/ranges';

export type Value = string | number | boolean;

/** A cell as it stands now. */
export interface LiveCell {
  readonly value: Value;
  /** Set if the value is computed. Empty in a cell that another cell's formula spills into. */
  readonly formula?: string;
}

/** Some columns of a block of rows, as they stand now. */
export type LiveCells = (row: number, column: number) => LiveCell;

export function queueLiveCells(sheet: Excel.Worksheet, rows: Rows, columns: readonly number[]): () => LiveCells {
  const { top, bottom } = rows;
  const runs = columnRuns(columns).map((run) => ({
    ...run,
    range: rangeOf(sheet, { top, bottom, ...run }).load('values,formulas'),
  }));
  return () => {
    const byColumn = new Map<number, { left: number; values: Value[][]; formulas: Value[][] }>();
    for (const { left, right, range } of runs) {
      const run = { left, values: loaded<Value>(range.values), formulas: loaded<Value>(range.formulas) };
      for (let column = left; column <= right; column++) byColumn.set(column, run);
    }
    return (row, column) => {
      const run = byColumn.get(column);
      const value = run?.values[row - top]?.[column - run.left];
      const entry = run?.formulas[row - top]?.[column - run.left];
      if (value === undefined) throw new RangeError(`Row ${row}, column ${column} was not loaded.`);
      const computed = entry !== value && typeof entry === 'string' && (entry === '' || entry[0] === '=');
      return computed ? { value, formula: entry } : { value };
    };
  };
}

/** Whether a cell still holds what was read. NOW() and RAND() move at every write, which is no one's edit. */
export function stillHolds({ value, formula }: LiveCell, read: Cell): boolean {
  const before = typeof read !== 'object' ? read : 'error' in read ? read.error : read.value;
  return value === before || (formula !== undefined && isFraction(value) && isFraction(before));
}

function isFraction(value: Value): boolean {
  return typeof value === 'number' && !Number.isInteger(value);
}
