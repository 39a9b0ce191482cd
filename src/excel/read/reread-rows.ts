import { runSteps, type Job } from '../../base/job';
import { columnRuns, numbersFrom, onSheet, queueUsedArea, rowsIn, type Rows } from '../host/ranges';
import { hasSerialNumbers, shownDateSystem } from './date-system';
import { findStruckCells } from './hidden-and-struck';
import { findKeyColumns } from './key-columns';
import { addDetails, readBlock } from './read-block';
import type { SheetSnapshot } from './read-worksheet';

/** Past these, the rows would not fit in one round trip. */
const MOST_ROWS = 500;
const MOST_SPANS = 20;

/**
 * The snapshot with some edited rows read again, new rows under the last included: one round trip, or two with numbers.
 * It sends nothing that counts as a write. Undefined if the edit is too large, or reaches too far, for anything but
 * a whole read. Hidden rows, merged cells and tables stay as they were read.
 */
export async function rereadRows(
  sheet: SheetSnapshot,
  spans: readonly Rows[],
  job: Job = {},
): Promise<SheetSnapshot | undefined> {
  const { id, used, grid } = sheet;
  if (used === undefined || spans.length > MOST_SPANS || spans.some(({ top }) => top < used.top)) return undefined;
  const height = spans.reduce((sum, { top, bottom }) => sum + bottom - top + 1, 0);
  if (height > MOST_ROWS || spans.some(({ bottom }) => bottom > used.bottom + MOST_ROWS)) return undefined;

  const edited = new Set(rowsIn(spans));
  const [usedNow, ...blocks] = await Promise.all([
    onSheet(id, job, queueUsedArea),
    ...columnRuns(edited).map(({ left: top, right: bottom }) => readBlock(id, { ...used, top, bottom }, job)),
  ]);
  if (usedNow?.top !== used.top || usedNow.left !== used.left || usedNow.right !== used.right) return undefined;
  if (usedNow.bottom > used.bottom && !edited.has(usedNow.bottom)) return undefined;
  const [found] = await Promise.all([
    findStruckCells(id, blocks, job),
    ...blocks.map((block) => addDetails(id, block, job)),
  ]);

  const rows = Array.from({ length: usedNow.bottom - used.top + 1 }, (_, index) => grid.rows[index] ?? []);
  for (const { area, rows: cells } of blocks) {
    for (const [index, row] of cells.entries())
      if (area.top + index <= usedNow.bottom) rows[area.top + index - used.top] = row;
  }
  const struck = [...(grid.struck ?? []).filter(({ row }) => !edited.has(row)), ...found];
  const next = { ...grid, rows, struck: struck.sort((a, b) => a.row - b.row || a.column - b.column) };
  const date1904 = grid.date1904 ?? (await shownDateSystem(id, next, job));
  if (date1904 === undefined && hasSerialNumbers(next)) return undefined;
  const dataColumns = numbersFrom(used.left, used.right).filter((column) => !sheet.resultColumns.includes(column));
  const keyColumns = await runSteps(findKeyColumns(next, dataColumns), job);
  return { ...sheet, used: usedNow, grid: { ...next, date1904 }, keyColumns };
}
