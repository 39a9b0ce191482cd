import type { Job } from '../../base/job';
import type { FormattedNumber, Grid } from '../../sheet/grid';
import { sharedBatch } from '../host/batch';
import { excelError } from '../host/errors';
import { isHostRefusal } from '../host/host-error';
import { onSheet, rangeOf } from '../host/ranges';

/** The serial number of 1 January 2000 in each date system. */
const Y2K = { 1900: 36_526, 1904: 35_064 };
const DAY_MS = 86_400_000;

/** Whether the workbook counts dates from 1904. No released API says so, but its DATE function gives it away. */
export async function usesDate1904(sheetId: string, grid: Grid, job: Job): Promise<boolean> {
  const serial = await sharedBatch(job, (context) => {
    const result = context.workbook.functions.date(2000, 1, 1).load('value');
    return () => result.value;
  }).catch((error: unknown) => {
    // Office.js counts a function call as a write, which a read-only workbook may refuse.
    if (!isHostRefusal(error)) throw error;
  });
  return serial === Y2K[1900] || serial === Y2K[1904] ? serial === Y2K[1904] : showsDate1904(sheetId, grid, job);
}

/** Compares the year that a date cell shows with the year that its number means in each system. */
async function showsDate1904(sheetId: string, grid: Grid, job: Job): Promise<boolean> {
  const dates = firstDates(grid);
  if (dates.length === 0) return false;
  const texts = await onSheet(sheetId, job, (sheet) => {
    const cells = dates.map(({ row, column }) => ({ top: row, bottom: row, left: column, right: column }));
    const ranges = cells.map((cell) => rangeOf(sheet, cell).load('text'));
    return () => ranges.map((range) => range.text[0]?.[0] ?? '');
  });
  for (const [index, { value, format }] of dates.entries()) {
    if (!/yy/i.test(format)) continue;
    const shown = (texts[index]?.match(/\d+/g) ?? []).map(Number);
    const [in1900, in1904] = [Y2K[1900], Y2K[1904]].map((y2k) => {
      const year = new Date(Date.UTC(2000, 0, 1) + (value - y2k) * DAY_MS).getUTCFullYear();
      return shown.includes(shown.some((number) => number > 999) ? year : year % 100);
    });
    if (in1900 !== in1904) return in1904 === true;
  }
  throw excelError('EXCEL_DATE_SYSTEM');
}

/** The first date of each of the first few rows that have one. */
function firstDates(grid: Grid): (FormattedNumber & { row: number; column: number })[] {
  const dates = [];
  for (const [index, cells] of grid.rows.entries()) {
    const date = cells.find(
      (cell): cell is FormattedNumber =>
        typeof cell === 'object' && 'format' in cell && /yy|d.*m|m.*d/i.test(cell.format),
    );
    if (date === undefined) continue;
    const column = (grid.firstColumn ?? 1) + cells.indexOf(date);
    if (dates.push({ row: (grid.firstRow ?? 1) + index, column, ...date }) === 10) break;
  }
  return dates;
}

/** The number that a date cell holds for the day `AAAAMMJJ`. */
export function dateSerial(date: string, date1904: boolean): number {
  const day = Date.UTC(Number(date.slice(0, 4)), Number(date.slice(4, 6)) - 1, Number(date.slice(6, 8)));
  return Y2K[date1904 ? 1904 : 1900] + (day - Date.UTC(2000, 0, 1)) / DAY_MS;
}
