import { asUtc } from '../../base/calendar';
import type { Job } from '../../base/job';
import type { Cell, FormattedNumber, Grid } from '../../sheet/grid';
import { sharedBatch } from '../host/batch';
import { excelError } from '../host/errors';
import { ignoreHostRefusal } from '../host/host-error';
import { onSheet, rangeOf } from '../host/ranges';
import { plainValue } from './live-cells';

/** The serial number of 1 January 2000 in each date system. */
const Y2K = { 1900: 36_526, 1904: 35_064 };
const DAY_MS = 86_400_000;

/** The numbers that a date column takes for days of 2000 to 2099 even with no date format, in either system. */
const SERIALS = { first: Y2K[1904], last: Y2K[1900] + 36_525 };

/** Whether some cell would be read as another day in the other date system, if it stood in a date column. */
export function hasSerialNumbers(grid: Grid): boolean {
  const isSerial = (cell: Cell): boolean => {
    const value = typeof cell === 'string' ? cell : plainValue(cell);
    return typeof value === 'number' && ((value >= SERIALS.first && value <= SERIALS.last) || isDateCell(cell));
  };
  return grid.rows.some((cells) => cells.some(isSerial));
}

/**
 * Whether the workbook counts dates from 1904. No released API says so, but the result of DATE does. Office.js
 * counts that call as a write, so it is the last resort, and a read-only workbook may refuse it.
 */
export async function askDateSystem(grid: Grid, job: Job): Promise<boolean> {
  const serial = await sharedBatch(job, (context) => {
    const result = context.workbook.functions.date(2000, 1, 1).load('value');
    return () => result.value;
  }).catch(ignoreHostRefusal);
  const isKnown = serial === Y2K[1900] || serial === Y2K[1904];
  if (!isKnown && firstDates(grid).length > 0) throw excelError('EXCEL_DATE_SYSTEM');
  return serial === Y2K[1904];
}

/** The same, from the year that a date cell shows against the year that its number means in each system, if one does. */
export async function shownDateSystem(sheetId: string, grid: Grid, job: Job): Promise<boolean | undefined> {
  const dates = firstDates(grid);
  if (dates.length === 0) return undefined;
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
  return undefined;
}

function isDateCell(cell: Cell): cell is FormattedNumber {
  return typeof cell === 'object' && 'format' in cell && /yy|d.*m|m.*d/i.test(cell.format);
}

/** The first date of each of the first few rows that have one. */
function firstDates(grid: Grid): (FormattedNumber & { row: number; column: number })[] {
  const dates = [];
  for (const [index, cells] of grid.rows.entries()) {
    const date = cells.find(isDateCell);
    if (date === undefined) continue;
    const column = (grid.firstColumn ?? 1) + cells.indexOf(date);
    if (dates.push({ row: (grid.firstRow ?? 1) + index, column, ...date }) === 10) break;
  }
  return dates;
}

/** The number that a date cell holds for the day `AAAAMMJJ`. */
export function dateSerial(date: string, date1904: boolean): number {
  const day = asUtc(date).getTime();
  return Y2K[date1904 ? 1904 : 1900] + (day - Date.UTC(2000, 0, 1)) / DAY_MS;
}
