import type { Area } from '../../sheet/grid';
import { batch, sharedBatch } from './batch';
import { excelError } from './errors';
import { hostCode } from './host-error';
import type { Job } from '../../base/job';

/** Sheet rows, from 1, both ends included. */
export type Rows = Pick<Area, 'top' | 'bottom'>;

export const WHOLE_COLUMN: Rows = { top: 1, bottom: 1_048_576 };

/** What `areaOf` needs loaded. */
export const BOUNDS = 'rowIndex,columnIndex,rowCount,columnCount';

/** By numbers rather than by address, which depends on the user's regional settings. */
export function rangeOf(sheet: Excel.Worksheet, { top, left, bottom, right }: Area): Excel.Range {
  return sheet.getRangeByIndexes(top - 1, left - 1, bottom - top + 1, right - left + 1).untrack();
}

export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { top: rowIndex + 1, left: columnIndex + 1, bottom: rowIndex + rowCount, right: columnIndex + columnCount };
}

/** Queues a read of the box around the cells that hold something, whatever is merely formatted. */
export function queueUsedArea(sheet: Excel.Worksheet): () => Area | undefined {
  const used = sheet.getUsedRangeOrNullObject(true).untrack().load(BOUNDS);
  return () => (used.isNullObject ? undefined : areaOf(used));
}

/** Columns gathered into runs of neighbours, so that each run is one range. */
export function columnRuns(columns: Iterable<number>): Pick<Area, 'left' | 'right'>[] {
  const runs: { left: number; right: number }[] = [];
  for (const column of [...new Set(columns)].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.right === column - 1) last.right = column;
    else runs.push({ left: column, right: column });
  }
  return runs;
}

/** Past its cell limit, Excel may give `null` and no error. That is never an empty block. */
export function loaded<Value>(cells: Value[][] | null): Value[][] {
  if (cells === null) throw excelError('EXCEL_TOO_MUCH_DATA');
  return cells;
}

/**
 * One round trip about a sheet, which is pinned by its id: the user may show another one at any time.
 * It must only read, unless `run` is `batch` or `batchWithoutEvents`, which share no round trip.
 */
export async function onSheet<Result>(
  sheetId: string,
  job: Job,
  queue: (sheet: Excel.Worksheet) => () => Result,
  run = sharedBatch,
): Promise<Result> {
  try {
    return await run(job, (context) => queue(context.workbook.worksheets.getItem(sheetId)));
  } catch (error) {
    if (hostCode(error) !== 'ItemNotFound') throw error;
    const gone = await batch(job, (context) => {
      const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId);
      return () => sheet.isNullObject;
    });
    throw gone ? excelError('EXCEL_SHEET_GONE') : error;
  }
}

/** A round trip that changes a sheet, and has no result. */
export function sendToSheet(
  sheetId: string,
  job: Job,
  queue: (sheet: Excel.Worksheet) => void,
  run = batch,
): Promise<void> {
  const withNoResult = (sheet: Excel.Worksheet): (() => void) => {
    queue(sheet);
    return () => undefined;
  };
  return onSheet(sheetId, job, withNoResult, run);
}

/** The whole numbers from `first` to `last`, both included. */
export function numbersFrom(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function rowsIn(spans: readonly Rows[]): number[] {
  return spans.flatMap(({ top, bottom }) => numbersFrom(top, bottom));
}
