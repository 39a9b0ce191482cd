import type { Area } from '../../../src/sheet/grid';
import { LIMITS } from '../../../src/base/limits';
import { cellOf, mapCells, putCell } from '../cells';
import { enter } from '../entry';
import { fitTables } from '../restructure';
import type { Session } from '../session';
import { WHOLE_SHEET, type Sheet, type Value } from '../workbook';
import { checkArgument, checkWritable } from './object';
import { styleColumns } from './range-format';

/** One item for every cell, or a single one for them all. `null` leaves a cell alone. */
export type Matrix<Item> = (Item | null)[][];

export function checkSize({ top, left, bottom, right }: Area, rows: number, columns: number): void {
  checkArgument(rows === bottom - top + 1 && columns === right - left + 1, 'The array and the range differ in size.');
}

export function writeValues(session: Session, sheet: Sheet, area: Area, values: Matrix<Value>): void {
  const conventions = { french: false, date1904: session.workbook.date1904 };
  writeEach(session, sheet, area, values, (row, column, value) => {
    checkArgument(String(value).length <= LIMITS.cellLength, 'The text is too long for a cell.');
    enter(sheet, row, column, value, conventions);
  });
  session.edited('addIn', sheet, fitTables(sheet, area, session.conventions.french));
}

export function writeFormats(session: Session, sheet: Sheet, area: Area, formats: Matrix<string>): void {
  const apply = (row: number, column: number, format: string): void =>
    putCell(sheet, row, column, { ...cellOf(sheet, row, column), format });
  if (area.bottom - area.top + 1 < WHOLE_SHEET.bottom) {
    writeEach(session, sheet, area, formats, apply);
    return session.formatted('addIn', sheet, area);
  }
  const format = formats[0]?.[0];
  checkArgument(formats.length === 1 && typeof format === 'string', 'Whole columns take one format.');
  styleColumns(session, sheet, area, { format });
  mapCells({ ...area, bottom: sheet.rows.length }, (row, column) => apply(row, column, format));
}

/** Like Excel, it skips filtered-out rows without skipping their items, which then land on the wrong rows. */
function writeEach<Item>(
  session: Session,
  sheet: Sheet,
  area: Area,
  items: Matrix<Item>,
  write: (row: number, column: number, item: Item) => void,
): void {
  checkWritable(session, sheet);
  checkArgument(Array.isArray(items) && items.every(Array.isArray), 'A range takes an array of rows.');
  const single = items.length === 1 && items[0]?.length === 1;
  if (!single) for (const cells of items) checkSize(area, items.length, cells.length);
  const skipped = new Set(area.top === area.bottom ? [] : sheet.filteredRows);
  for (let row = area.top, index = 0; row <= area.bottom; row++) {
    if (skipped.has(row)) continue;
    for (let column = area.left; column <= area.right; column++) {
      const item = single ? items[0]?.[0] : items[index]?.[column - area.left];
      if (item !== null && item !== undefined) write(row, column, item);
    }
    index++;
  }
}
