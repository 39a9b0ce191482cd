import type { Job } from '../../base/job';
import type { Area } from '../../sheet/grid';
import { inBlocks } from '../host/blocks';
import { isHostRefusal } from '../host/host-error';
import { areaOf, BOUNDS, onSheet, rangeOf } from '../host/ranges';
import { supports } from '../host/start';

/** The sheet rows that are the totals rows of Excel tables. */
export async function readTotalsRows(sheetId: string, job: Job): Promise<number[]> {
  const ids = await onSheet(sheetId, job, (sheet) => {
    const tables = sheet.tables.load('items/id,items/showTotals');
    return () => tables.items.filter((table) => table.showTotals).map((table) => table.id);
  });
  if (ids.length === 0) return [];
  return onSheet(sheetId, job, (sheet) => {
    const ranges = ids.map((id) => sheet.tables.getItem(id).getTotalRowRange().untrack().load('rowIndex'));
    return () => ranges.map((range) => range.rowIndex + 1);
  });
}

/** The merged areas, or undefined if this Excel cannot list them. A call fails past 512 of them, hence the blocks. */
export async function readMerges(sheetId: string, used: Area, job: Job): Promise<Area[] | undefined> {
  if (!supports('1.13')) return undefined;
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
    if (isHostRefusal(error)) return undefined;
    throw error;
  }
  return [...merges.values()];
}
