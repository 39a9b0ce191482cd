import type { Area, Cell } from '../../sheet/grid';
import type { Job } from '../../base/job';
import { columnRuns, loaded, onSheet, rangeOf } from '../host/ranges';

export interface Block {
  readonly rows: Cell[][];
  /** Sheet row numbers. */
  readonly hiddenRows: number[];
}

/** Reads an area in two round trips at most: its values, then only the details that those values call for. */
export async function readBlock(sheetId: string, area: Area, job: Job): Promise<Block> {
  const { rows, hidden } = await onSheet(sheetId, job, (sheet) => {
    const range = rangeOf(sheet, area).load('values,rowHidden');
    // `rowHidden` is null when only some of the rows are hidden.
    return (): { rows: Cell[][]; hidden: boolean | null } => ({
      rows: loaded<Cell>(range.values),
      hidden: range.rowHidden,
    });
  });
  const numbers = columnRuns(columnsWith(rows, area, (cell) => typeof cell === 'number'));
  const errors = columnRuns(columnsWith(rows, area, (cell) => typeof cell === 'string' && cell[0] === '#'));
  const rowNumbers = rows.map((_, index) => area.top + index);
  if (numbers.length + errors.length === 0 && hidden !== null) return { rows, hiddenRows: hidden ? rowNumbers : [] };

  return onSheet(sheetId, job, (sheet) => {
    const formats = numbers.map((run) => ({ run, range: rangeOf(sheet, { ...area, ...run }).load('numberFormat') }));
    const types = errors.map((run) => ({ run, range: rangeOf(sheet, { ...area, ...run }).load('valueTypes') }));
    const each = hidden === null ? rangeOf(sheet, area).getRowProperties({ rowHidden: true }) : undefined;
    return () => {
      for (const { run, range } of formats)
        refine(rows, run.left - area.left, loaded<string>(range.numberFormat), withFormat);
      for (const { run, range } of types) refine(rows, run.left - area.left, loaded(range.valueTypes), withType);
      return { rows, hiddenRows: rowNumbers.filter((_, index) => hidden ?? each?.value[index]?.rowHidden) };
    };
  });
}

function columnsWith(rows: readonly Cell[][], area: Area, test: (cell: Cell | undefined) => boolean): number[] {
  const columns: number[] = [];
  for (let column = area.left; column <= area.right; column++) {
    if (rows.some((row) => test(row[column - area.left]))) columns.push(column);
  }
  return columns;
}

function refine(
  rows: Cell[][],
  offset: number,
  details: string[][],
  merge: (cell: Cell, detail: string) => Cell,
): void {
  rows.forEach((row, index) => {
    details[index]?.forEach((detail, column) => (row[offset + column] = merge(row[offset + column] ?? '', detail)));
  });
}

function withFormat(cell: Cell, format: string): Cell {
  return typeof cell === 'number' && format !== 'General' ? { value: cell, format } : cell;
}

function withType(cell: Cell, type: string): Cell {
  return typeof cell === 'string' && type === 'Error' ? { error: cell } : cell;
}
