import { columnLetters, columnNumber } from '../../src/sheet/address';
import type { Area } from '../../src/sheet/grid';
import { WHOLE_SHEET, type FullCell, type Sheet, type StoredCell, type Value } from './workbook';

export function valueAt(sheet: Sheet, row: number, column: number): Value {
  const cell = sheet.rows[row - 1]?.[column - 1] ?? '';
  return typeof cell === 'object' ? cell.value : cell;
}

/** A cell with all that it has, its column's number format included. */
export function cellOf(sheet: Sheet, row: number, column: number): FullCell & { format: string } {
  const cell = sheet.rows[row - 1]?.[column - 1] ?? '';
  const format = sheet.columns[column - 1]?.format ?? 'General';
  return typeof cell === 'object' ? { ...cell, format: cell.format ?? format } : { value: cell, format };
}

export function putCell(sheet: Sheet, row: number, column: number, cell: FullCell): void {
  const inherited = sheet.columns[column - 1]?.format ?? 'General';
  const bare = (cell.format ?? inherited) === inherited && !cell.formula && !cell.error && !cell.look && !cell.type;
  (sheet.rows[row - 1] ??= [])[column - 1] = bare ? cell.value : cell;
}

/** The smallest box around the cells that hold something or, without `valuesOnly`, that are merely formatted. */
export function usedArea(sheet: Sheet, valuesOnly: boolean): Area | undefined {
  const counts = (cell: StoredCell | undefined): boolean =>
    typeof cell === 'object' && cell !== null
      ? !valuesOnly || cell.value !== '' || cell.formula !== undefined
      : (cell ?? '') !== '';
  let top = Infinity;
  let left = Infinity;
  let bottom = 0;
  let right = 0;
  sheet.rows.forEach((cells, index) => {
    const first = cells?.findIndex(counts) ?? -1;
    if (!cells || first < 0) return;
    let last = cells.length;
    while (last > right && !counts(cells[last - 1])) last--;
    top = Math.min(top, index + 1);
    left = Math.min(left, first + 1);
    bottom = index + 1;
    right = Math.max(right, last);
  });
  sheet.columns.forEach((style, index) => {
    if (valuesOnly || style?.format === undefined) return;
    top = 1;
    left = Math.min(left, index + 1);
    bottom = WHOLE_SHEET.bottom;
    right = Math.max(right, index + 1);
  });
  return bottom === 0 ? undefined : { top, left, bottom, right };
}

export function mapCells<Result>(area: Area, visit: (row: number, column: number) => Result): Result[][] {
  const rows: Result[][] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const cells: Result[] = [];
    for (let column = area.left; column <= area.right; column++) cells.push(visit(row, column));
    rows.push(cells);
  }
  return rows;
}

export function overlaps(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function oneCell(row: number, column: number): Area {
  return { top: row, left: column, bottom: row, right: column };
}

/** `B2`, `B2:C9`, `B:C` or `2:9`. */
export function addressOf({ top, left, bottom, right }: Area): string {
  if (right - left + 1 === WHOLE_SHEET.right) return `${top}:${bottom}`;
  if (bottom - top + 1 === WHOLE_SHEET.bottom) return `${columnLetters(left)}:${columnLetters(right)}`;
  const first = `${columnLetters(left)}${top}`;
  return top === bottom && left === right ? first : `${first}:${columnLetters(right)}${bottom}`;
}

/** Takes `B2` or `B2:C9`. */
export function parseAddress(address: string): Area {
  const match = /^([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?$/.exec(address);
  if (match === null) throw new RangeError(`Not an address: ${address}`);
  const [, left = '', top, right = left, bottom = top] = match;
  return { top: Number(top), left: columnNumber(left), bottom: Number(bottom), right: columnNumber(right) };
}
