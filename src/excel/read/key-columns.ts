import type { Steps } from '../../base/steps';
import { cellAt, textOf, type Grid } from '../../sheet/grid';
import type { Rows } from '../host/ranges';
import { stillHolds, type LiveCells } from './live-cells';

const SAMPLE_ROWS = 200;

/**
 * Picks a few of `columns` that tell the rows apart as well as all of them would: usually the PCE alone.
 * Reading these again shows a sort or an inserted row at a small part of the cost of reading the sheet.
 * The last column is always among them, to show an inserted or deleted column.
 */
export function* findKeyColumns(grid: Grid, columns: readonly number[]): Steps<number[]> {
  const rows = grid.rows.map((_, index) => (grid.firstRow ?? 1) + index);
  const stride = Math.ceil(rows.length / SAMPLE_ROWS);
  const sample = rows.filter((_, index) => index % stride === 0);
  const ranked = columns.map((column) => ({ column, variety: variety(grid, sample, column) }));
  ranked.sort((a, b) => b.variety - a.variety);

  const keyColumns = new Set(columns.slice(-1));
  let alike = [rows];
  for (const [index, { column }] of ranked.entries()) {
    const stillAlike: number[][] = [];
    for (const group of alike) {
      const parts = yield* splitBy(grid, group, column, index / ranked.length);
      if (parts.size > 1) keyColumns.add(column);
      for (const part of parts.values()) if (typeof part !== 'number') stillAlike.push(part);
    }
    alike = stillAlike;
  }
  return [...keyColumns];
}

/** Text ranks above numbers, and whole numbers above fractions, which may come from RAND(). */
function variety(grid: Grid, rows: readonly number[], column: number): number {
  const cells = new Set(rows.map((row) => cellAt(grid, row, column)));
  let score = 0;
  for (const cell of cells) score += typeof cell === 'string' ? 2 : Number(Number.isInteger(Number(textOf(cell))));
  return score;
}

/** Groups rows by their value in a column. A group of one is its bare row number, to spare an array for each row. */
function* splitBy(grid: Grid, rows: number[], column: number, share: number): Steps<Map<string, number | number[]>> {
  const parts = new Map<string, number | number[]>();
  for (const [index, row] of rows.entries()) {
    if (index % 5_000 === 0) yield share;
    const key = textOf(cellAt(grid, row, column));
    const part = parts.get(key);
    if (typeof part === 'object') part.push(row);
    else parts.set(key, part === undefined ? row : [part, row]);
  }
  return parts;
}

/** Whether these rows stand where they stood when the grid was read. */
export function inPlace(read: { grid: Grid; keyColumns: readonly number[] }, rows: Rows, live: LiveCells): boolean {
  for (let row = rows.top; row <= rows.bottom; row++) {
    if (!read.keyColumns.every((column) => stillHolds(live(row, column), cellAt(read.grid, row, column)))) return false;
  }
  return true;
}
