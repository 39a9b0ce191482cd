import { cellOf } from '../host/cells';
import type { Sheet } from '../host/workbook';

const ROWS_MEASURED = 50;
const DATE_LENGTH = 10;
const POINTS = { character: 5.6, margin: 12, least: 40, most: 130 };

/** Makes each column about as wide as what its first rows hold. */
export function fitColumns(sheet: Sheet): void {
  const longest: number[] = [];
  sheet.rows.slice(0, ROWS_MEASURED).forEach((cells, row) =>
    cells?.forEach((_, column) => {
      const { value, format } = cellOf(sheet, row + 1, column + 1);
      longest[column] = Math.max(longest[column] ?? 0, String(value).length, format.includes('yy') ? DATE_LENGTH : 0);
    }),
  );
  longest.forEach((length, column) => {
    const width = Math.min(POINTS.most, Math.max(POINTS.least, POINTS.margin + POINTS.character * length));
    sheet.columns[column] = { ...sheet.columns[column], width };
  });
}
