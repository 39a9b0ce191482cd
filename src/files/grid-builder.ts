import { columnLetters } from '../sheet/address';
import { isEmpty, type Cell, type Grid } from '../sheet/grid';
import { LIMITS } from '../base/limits';
import { fileError } from './errors';

/** Excel's last row. */
export const LAST_ROW = 1_048_576;

const BLANK: readonly Cell[] = [];
const RECENT_PER_COLUMN = 64;

/** Gathers a file's rows into a grid, within the limits, and keeps nothing for blank rows around the data. */
export class GridBuilder {
  private readonly rows: (readonly Cell[])[] = [];
  private readonly recent = Array<string>(LIMITS.columns * RECENT_PER_COLUMN).fill('');
  private firstRow = 1;
  private cellCount = 0;

  /** Rows come in rising order. `cells` is the builder's to change. */
  add(row: number, cells: Cell[]): void {
    const width = this.admit(row, cells);
    for (let index = 0; index < width; index++) {
      const cell = cells[index];
      if (typeof cell !== 'string' || cell.length < 2) continue;
      checkCellLength(cell, row, index);
      cells[index] = this.shared(cell, index);
    }
    if (width > 0) this.rows.push(cells.slice(0, width));
  }

  /** Adds a row that is in memory already, and whose cells have been through `checkCellLength`, with no copy. */
  borrow(row: number, cells: readonly Cell[]): void {
    const width = this.admit(row, cells);
    if (width > 0) this.rows.push(cells.length > LIMITS.columns ? cells.slice(0, width) : cells);
  }

  build(): Grid {
    return { rows: this.rows, firstRow: this.firstRow };
  }

  /** Holds a row to the limits and makes its place. Gives its width, up to its last filled cell. */
  private admit(row: number, cells: readonly Cell[]): number {
    let width = cells.length;
    while (width > 0 && isEmpty(cells[width - 1])) width--;
    if (width === 0) return 0;
    if (this.rows.length === 0) this.firstRow = row;
    if (row - this.firstRow >= LIMITS.rows) throw fileError('TOO_MANY_ROWS', { limit: LIMITS.rows });
    if (width > LIMITS.columns) throw fileError('TOO_MANY_COLUMNS', { row: String(row), limit: LIMITS.columns });
    if ((this.cellCount += width) > LIMITS.cells) throw fileError('TOO_MANY_CELLS', { limit: LIMITS.cells });
    while (this.rows.length < row - this.firstRow) this.rows.push(BLANK);
    return width;
  }

  /** Most columns repeat a few values, and one copy of each is enough. A `Map` would hash every cell in full. */
  private shared(text: string, columnIndex: number): string {
    const hash = text.length * 7 + text.charCodeAt(0) * 3 + text.charCodeAt(text.length - 1);
    const slot = columnIndex * RECENT_PER_COLUMN + (hash % RECENT_PER_COLUMN);
    const seen = this.recent[slot];
    return seen === text ? seen : (this.recent[slot] = text);
  }
}

export function checkCellLength(text: string, row: number, columnIndex: number): void {
  if (text.length <= LIMITS.cellLength) return;
  throw fileError('CELL_TOO_LONG', { cell: columnLetters(columnIndex + 1) + row, limit: LIMITS.cellLength });
}
