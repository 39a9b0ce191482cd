import { runSteps, subJob, type Job } from '../../base/job';
import { LIMITS } from '../../base/limits';
import { columnLetters } from '../../sheet/address';
import { sheetError } from '../../sheet/errors';
import type { Area, Grid } from '../../sheet/grid';
import { awaitedLater, sharedBatch } from '../host/batch';
import { inBlocks, rowsPerBlock } from '../host/blocks';
import { excelError } from '../host/errors';
import { numbersFrom, onSheet, queueUsedArea, type Rows } from '../host/ranges';
import { findResultColumns } from '../result-columns/result-cell';
import { askDateSystem, hasSerialNumbers, shownDateSystem } from './date-system';
import { findHiddenRows, findStruckCells } from './hidden-and-struck';
import { findKeyColumns, inPlace } from './key-columns';
import { queueLiveCells } from './live-cells';
import { addDetails, readBlock, type Block } from './read-block';
import { readMerges, readTables, type ExcelTable } from './sheet-structure';

/** A worksheet as it was read, with what later writes need to see that it has not moved since. */
export interface SheetSnapshot {
  /** Survives a rename or a move. */
  readonly id: string;
  readonly name: string;
  /** Has no row if the sheet is empty, and no `date1904` if no cell depends on it. */
  readonly grid: Grid;
  /** False if this Excel cannot list merged cells, as before ExcelApi 1.13. */
  readonly mergesKnown: boolean;
  /** The box around the cells that hold something. */
  readonly used: Area | undefined;
  readonly tables: readonly ExcelTable[];
  /** The check column, the State columns, and any other that holds a cell of ours. */
  readonly resultColumns: readonly number[];
  readonly keyColumns: readonly number[];
}

/**
 * Reads a whole sheet: the active one, unless `sheetId` is given. It writes nothing, and takes three round trips more
 * than it has blocks.
 * @throws DmasError `SHEET_TOO_LARGE` or `SHEET_TOO_WIDE` before reading, `EXCEL_SHEET_CHANGED` if rows moved
 * meanwhile, or a host error.
 */
export async function readWorksheet(job: Job = {}, sheetId?: string): Promise<SheetSnapshot> {
  const { id, name, used } = await findSheet(sheetId, job);
  if (used === undefined)
    return { id, name, used, grid: { rows: [] }, mergesKnown: true, tables: [], resultColumns: [], keyColumns: [] };
  refuseIfTooLarge(used);

  const tables = awaitedLater(readTables(id, job));
  const { blocks, details } = await readBlocks(id, used, subJob(job, 0, 0.9));
  const noProgress = { ...job, onProgress: undefined };
  const [hiddenRows, struck] = await Promise.all([
    findHiddenRows(id, blocks, noProgress),
    findStruckCells(id, blocks, noProgress),
    details,
  ]);
  const cells = { rows: blocks.flatMap(({ rows }) => rows), firstRow: used.top, firstColumn: used.left };
  const resultColumns = await runSteps(findResultColumns(cells.rows, used.left), subJob(job, 0.9, 0.93));
  const dataColumns = numbersFrom(used.left, used.right).filter((column) => !resultColumns.includes(column));
  const keyColumns = await runSteps(findKeyColumns(cells, dataColumns), subJob(job, 0.93, 0.95));

  const [shown, merges] = await Promise.all([
    shownDateSystem(id, cells, noProgress),
    readMerges(id, cells, used, dataColumns, noProgress),
    confirmUnmoved(id, { grid: cells, keyColumns }, used, subJob(job, 0.95, 1)),
  ]);
  const needed = shown === undefined && hasSerialNumbers(cells);
  const date1904 = needed ? await askDateSystem(cells, noProgress) : shown;
  const totalsRows = (await tables).filter(({ hasTotals }) => hasTotals).map(({ area }) => area.bottom);
  const grid = { ...cells, date1904, hiddenRows, totalsRows, merges: merges ?? [], struck };
  return { id, name, grid, used, mergesKnown: merges !== undefined, tables: await tables, resultColumns, keyColumns };
}

function findSheet(sheetId: string | undefined, job: Job): Promise<Pick<SheetSnapshot, 'id' | 'name' | 'used'>> {
  const queue = (sheet: Excel.Worksheet): (() => Pick<SheetSnapshot, 'id' | 'name' | 'used'>) => {
    sheet.load('id,name');
    const used = queueUsedArea(sheet);
    return () => ({ id: sheet.id, name: sheet.name, used: used() });
  };
  if (sheetId !== undefined) return onSheet(sheetId, job, queue);
  return sharedBatch(job, (context) => queue(context.workbook.worksheets.getActiveWorksheet()));
}

/**
 * A block's formats and error types are read with the next block's values. `details` resolves once the last has them.
 */
async function readBlocks(id: string, area: Area, job: Job): Promise<{ blocks: Block[]; details: Promise<unknown> }> {
  const blocks: Block[] = [];
  let details = Promise.resolve();
  await inBlocks(area, rowsPerBlock(area.right - area.left + 1), job, async (rows) => {
    const [block] = await Promise.all([readBlock(id, { ...area, ...rows }, job), details]);
    blocks.push(block);
    details = awaitedLater(addDetails(id, block, job));
  });
  return { blocks, details };
}

/**
 * Reads `count` rows from row `top`, or from the first row that holds something, across the sheet's used columns.
 * It is cheap and meant for help texts: it knows nothing of date systems, hidden rows, merged cells or totals.
 */
export async function peekRows(sheetId: string, count: number, top?: number, job: Job = {}): Promise<Grid> {
  const used = await onSheet(sheetId, job, queueUsedArea);
  const firstRow = top ?? used?.top ?? 1;
  if (used === undefined || firstRow > used.bottom) return { rows: [], firstRow };
  const bottom = Math.min(firstRow + count - 1, used.bottom);
  const right = Math.min(used.right, used.left + LIMITS.columns - 1);
  const block = await readBlock(sheetId, { top: firstRow, left: used.left, bottom, right }, job);
  await addDetails(sheetId, block, job);
  return { rows: block.rows, firstRow, firstColumn: used.left };
}

/** The widest sheet that we take on, for so many rows. */
export function mostColumns({ top, bottom }: Rows): number {
  return Math.min(LIMITS.columns, Math.floor(LIMITS.cells / (bottom - top + 1)));
}

function refuseIfTooLarge(used: Area): void {
  const rows = used.bottom - used.top + 1;
  const limit = mostColumns(used);
  if (rows > LIMITS.rows) throw sheetError('SHEET_TOO_LARGE', { rows, limit: LIMITS.rows });
  if (used.right - used.left >= limit) throw excelError('SHEET_TOO_WIDE', { column: columnLetters(used.right), limit });
}

/** Throws if rows moved during the read: a sort between two blocks would repeat some rows and lose others. */
async function confirmUnmoved(
  id: string,
  read: Pick<SheetSnapshot, 'grid' | 'keyColumns'>,
  used: Area,
  job: Job,
): Promise<void> {
  await inBlocks(used, rowsPerBlock(2 * read.keyColumns.length + 1), job, async (rows) => {
    const unmoved = await onSheet(id, job, (sheet) => {
      const live = queueLiveCells(sheet, [rows], read.keyColumns);
      const usedNow = queueUsedArea(sheet);
      return () => JSON.stringify(usedNow()) === JSON.stringify(used) && inPlace(read, rows, live());
    });
    if (!unmoved) throw excelError('EXCEL_SHEET_CHANGED');
  });
}
