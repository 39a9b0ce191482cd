import type { Job } from '../../base/job';
import { onSheet, rangeOf, sendToSheet } from '../host/ranges';

/** In points: room for two findings. Excel rounds a width to whole pixels. */
const WIDTH = 300;
const ROUNDING = 3;

/** Widens our column and narrows those that we have left, unless the user has set their width. */
export async function fitColumns(
  sheetId: string,
  inUse: number | undefined,
  emptied: readonly number[],
  job: Job,
): Promise<void> {
  const columns = inUse === undefined ? emptied : [inUse, ...emptied];
  if (columns.length === 0) return;
  const formatOf = (sheet: Excel.Worksheet, left: number): Excel.RangeFormat =>
    rangeOf(sheet, { top: 1, bottom: 1, left, right: left }).format;

  const toChange = await onSheet(sheetId, job, (sheet) => {
    const read = columns.map((column) => ({
      column,
      format: formatOf(sheet, column).load('columnWidth,useStandardWidth'),
    }));
    return () =>
      read
        .filter(({ column, format }) =>
          column === inUse ? format.useStandardWidth : Math.abs(format.columnWidth - WIDTH) < ROUNDING,
        )
        .map(({ column }) => column);
  });
  await sendToSheet(sheetId, job, (sheet) => {
    for (const column of toChange) {
      if (column === inUse) formatOf(sheet, column).columnWidth = WIDTH;
      else formatOf(sheet, column).useStandardWidth = true;
    }
  });
}
