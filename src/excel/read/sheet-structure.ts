import type { Job } from '../../base/job';
import type { Area, Grid } from '../../sheet/grid';
import { inBlocks } from '../host/blocks';
import { ignoreHostRefusal } from '../host/host-error';
import { areaOf, BOUNDS, onSheet, rangeOf } from '../host/ranges';
import { supports } from '../host/start';

/** An Excel table. */
export interface ExcelTable {
  readonly id: string;
  /** With its header and its totals. */
  readonly area: Area;
  readonly hasTotals: boolean;
}

export async function readTables(sheetId: string, job: Job): Promise<ExcelTable[]> {
  const listed = await onSheet(sheetId, job, (sheet) => {
    const tables = sheet.tables.load('items/id,items/showTotals');
    return () => tables.items.map(({ id, showTotals }) => ({ id, hasTotals: showTotals }));
  });
  if (listed.length === 0) return [];
  return onSheet(sheetId, job, (sheet) => {
    const read = listed.map((table) => ({
      table,
      range: sheet.tables.getItem(table.id).getRange().untrack().load(BOUNDS),
    }));
    return () => read.map(({ table, range }) => ({ ...table, area: areaOf(range) }));
  });
}

/**
 * The merged areas, or undefined if this Excel cannot list them. A call fails past 512 of them, hence the blocks.
 * Office.js counts it as a write, so it is made only if some cell could be covered by the one above it.
 */
export async function readMerges(
  sheetId: string,
  grid: Grid,
  used: Area,
  columns: readonly number[],
  job: Job,
): Promise<Area[] | undefined> {
  if (!supports('1.13')) return undefined;
  if (
    !mayBeMerged(
      grid,
      columns.map((column) => column - used.left),
    )
  )
    return [];
  const merges = new Map<string, Area>();
  try {
    await inBlocks(used, used.bottom, job, async (rows) => {
      const found = await onSheet(sheetId, job, (sheet) => {
        const merged = rangeOf(sheet, { ...used, ...rows }).getMergedAreasOrNullObject();
        merged.load(BOUNDS.replace(/\w+/g, 'areas/items/$&'));
        return () => (merged.isNullObject ? [] : merged.areas.items.map(areaOf));
      });
      for (const area of found) merges.set(`${area.top},${area.left}`, area);
    });
  } catch (error) {
    return ignoreHostRefusal(error);
  }
  return [...merges.values()];
}

/**
 * Whether a filled cell has an empty one below it. A first row with no PCE, amount or date is a header, and is skipped.
 */
function mayBeMerged({ rows }: Grid, indexes: readonly number[]): boolean {
  const hasTitles = rows[0]?.every((cell) => typeof cell === 'string' && !/\d{4}/.test(cell));
  return rows.some((cells, row) => {
    const above = row === 1 && hasTitles ? undefined : rows[row - 1];
    return above !== undefined && indexes.some((index) => cells[index] === '' && above[index] !== '');
  });
}
