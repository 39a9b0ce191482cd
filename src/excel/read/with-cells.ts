import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import type { Area, Cell } from '../../sheet/grid';
import type { SheetSnapshot } from './read-worksheet';

export interface PlacedCell {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
}

/** The snapshot as a new read would give it, once these cells have been written. The other rows are shared with it. */
export function* withCells(sheet: SheetSnapshot, placed: Iterable<PlacedCell>): Steps<SheetSnapshot> {
  const { firstRow = 1, firstColumn = 1 } = sheet.grid;
  const rows = [...sheet.grid.rows];
  const copies = new Map<number, Cell[]>();
  let count = 0;
  let right = sheet.used?.right ?? 0;
  for (const { row, column, cell } of placed) {
    if (count++ % ROWS_PER_STEP === 0) yield 0;
    const cells = copies.get(row) ?? [...(rows[row - firstRow] ?? [])];
    while (cells.length < column - firstColumn) cells.push('');
    cells[column - firstColumn] = cell;
    copies.set(row, (rows[row - firstRow] = cells));
    right = Math.max(right, column);
  }
  const isEmpty = (column: number): boolean => rows.every((cells) => (cells[column - firstColumn] ?? '') === '');
  while (right > firstColumn && isEmpty(right)) right--;
  const used: Area | undefined = sheet.used && { ...sheet.used, right };
  return { ...sheet, used, grid: { ...sheet.grid, rows } };
}
