import { runSteps, subJob, type Job } from '../../base/job';
import { LIMITS } from '../../base/limits';
import { columnLetters } from '../../sheet/address';
import { sheetError } from '../../sheet/errors';
import type { Area, Cell, Grid } from '../../sheet/grid';
import { batch } from '../host/batch';
import { inBlocks, rowsPerBlock } from '../host/blocks';
import { excelError } from '../host/errors';
import { numbersFrom, onSheet, queueUsedArea, type Rows } from '../host/ranges';
import { findResultColumns } from '../result-columns/result-cell';
import { usesDate1904 } from './date-system';
import { findKeyColumns, inPlace } from './key-columns';
import { queueLiveCells } from './live-cells';
import { readBlock } from './read-block';
import { readMerges, readTables, type Table } from './sheet-structure';

/** A worksheet as it was read, with what later writes need to see that it has not moved since. */
export interface SheetSnapshot {
  /** Survives a rename or a move. */
  readonly id: string;
  readonly name: string;
  /** Has no row if the sheet is empty. */
  readonly grid: Grid;
  /** False if this Excel cannot list merged cells, as before ExcelApi 1.13. */
  readonly mergesKnown: boolean;
  /** The box around the cells that hold something. */
  readonly used: Area | undefined;
  readonly tables: readonly Table[];
  /** The check column, the State columns, and any other that holds a cell of ours. */
  readonly resultColumns: readonly number[];
  readonly keyColumns: readonly number[];
}

/**
 * Reads a whole sheet: the active one, unless `sheetId` is given. It writes nothing.
 * @throws DmasError `SHEET_TOO_LARGE` or `SHEET_TOO_WIDE` before reading, `EXCEL_SHEET_CHANGED` if rows moved
 * meanwhile, or a host error.
 */
export async function readWorksheet(job: Job = {}, sheetId?: string): Promise<SheetSnapshot> {
  const id = sheetId ?? (await activeSheetId(job));
  const { name, used } = await onSheet(id, job, (sheet) => {
    sheet.load('name');
    const usedArea = queueUsedArea(sheet);
    return () => ({ name: sheet.name, used: usedArea() });
  });
  if (used === undefined)
    return { id, name, used, grid: { rows: [] }, mergesKnown: true, tables: [], resultColumns: [], keyColumns: [] };
  refuseIfTooLarge(used);

  const rows: Cell[][] = [];
  const hiddenRows: number[] = [];
  await inBlocks(used, rowsPerBlock(used.right - used.left + 1), subJob(job, 0, 0.9), async (block) => {
    const read = await readBlock(id, { ...used, ...block }, job);
    for (const row of read.rows) rows.push(row);
    for (const row of read.hiddenRows) hiddenRows.push(row);
  });
  const cells = { rows, firstRow: used.top, firstColumn: used.left };
  const date1904 = await usesDate1904(id, cells, job);
  const tables = await readTables(id, job);
  const totalsRows = tables.filter(({ hasTotals }) => hasTotals).map(({ area }) => area.bottom);
  const merges = await readMerges(id, used, subJob(job, 0.9, 0.91));
  const grid = { ...cells, date1904, hiddenRows, totalsRows, merges: merges ?? [] };

  const resultColumns = await runSteps(findResultColumns(rows, used.left), subJob(job, 0.91, 0.93));
  const dataColumns = numbersFrom(used.left, used.right).filter((column) => !resultColumns.includes(column));
  const keyColumns = await runSteps(findKeyColumns(grid, dataColumns), subJob(job, 0.93, 0.95));
  const sheet = { id, name, grid, used, mergesKnown: merges !== undefined, tables, resultColumns, keyColumns };
  await confirmUnmoved(sheet, used, subJob(job, 0.95, 1));
  return sheet;
}

/**
 * Reads `count` rows from row `top`, or from the first row that holds something, across the sheet's used columns.
 * It is cheap and meant for help texts: it knows nothing of date systems, merged cells or totals.
 */
export async function peekRows(sheetId: string, count: number, top?: number, job: Job = {}): Promise<Grid> {
  const used = await onSheet(sheetId, job, queueUsedArea);
  const firstRow = top ?? used?.top ?? 1;
  if (used === undefined || firstRow > used.bottom) return { rows: [], firstRow };
  const bottom = Math.min(firstRow + count - 1, used.bottom);
  const right = Math.min(used.right, used.left + LIMITS.columns - 1);
  const { rows } = await readBlock(sheetId, { top: firstRow, left: used.left, bottom, right }, job);
  return { rows, firstRow, firstColumn: used.left };
}

function activeSheetId(job: Job): Promise<string> {
  return batch(job, (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load('id');
    return () => sheet.id;
  });
}

/** The widest sheet that we take on, for so many rows. */
export function mostColumns({ top, bottom }: Rows): number {
  return Math.min(LIMITS.columns, Math.floor(LIMITS.cells / (bottom - top + 1)));
}

function refuseIfTooLarge(used: Area): void {
  const [rows, limit] = [used.bottom - used.top + 1, mostColumns(used)];
  if (rows > LIMITS.rows) throw sheetError('SHEET_TOO_LARGE', { rows, limit: LIMITS.rows });
  if (used.right - used.left >= limit) throw excelError('SHEET_TOO_WIDE', { column: columnLetters(used.right), limit });
}

/** A read in blocks is no snapshot: a sort between two of them would repeat some rows and lose others. */
async function confirmUnmoved(read: SheetSnapshot, used: Area, job: Job): Promise<void> {
  await inBlocks(used, rowsPerBlock(2 * read.keyColumns.length + 1), job, async (rows) => {
    const unmoved = await onSheet(read.id, job, (sheet) => {
      const live = queueLiveCells(sheet, [rows], read.keyColumns);
      const usedNow = queueUsedArea(sheet);
      return () => JSON.stringify(usedNow()) === JSON.stringify(used) && inPlace(read, rows, live());
    });
    if (!unmoved) throw excelError('EXCEL_SHEET_CHANGED');
  });
}
