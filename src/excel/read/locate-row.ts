/** Finds a row of an earlier read in the sheet as it now stands. It goes by contents, since Excel's events can be lost. */
import { LIMITS } from '../../base/limits';
import { cellAt, textOf } from '../../sheet/grid';
import type { SheetContent } from '../../sheet/reading';
import { F } from '../../validation/guide/fields';
import { layoutOf } from '../../validation/guide/layouts';
import { inBlocks, rowsPerBlock } from '../host/blocks';
import { loaded, numbersFrom, onSheet, queueUsedArea, rangeOf } from '../host/ranges';
import type { Place } from '../host/selection';
import type { Value } from './live-cells';
import type { SheetSnapshot } from './read-worksheet';

/** The most rows with one PCE that are compared. */
const MOST_CANDIDATES = 100;
const LAST_COLUMN = 16_384;

/** How the snapshot was understood. */
export type Interpretation = Pick<SheetContent, 'flux' | 'reading'>;

/** A row's cells as text, from column A. */
type RowTexts = readonly string[];

/**
 * Where a cell of the snapshot now stands, or undefined if its row cannot be identified. The row is the one that
 * holds the same values; failing that, the only one that had and still has its PCE and type. Columns go by their titles.
 * It only reads, and takes one round trip if the row is unchanged.
 */
export async function locateRow(
  sheet: SheetSnapshot,
  how: Interpretation,
  row: number,
  column?: number,
): Promise<Place | undefined> {
  const { id, grid, used } = sheet;
  if (used === undefined) return undefined;
  const { headerRow } = how.reading;
  const textAt = (at: number, of: number): string => textOf(cellAt(grid, at, of));
  const [inPlace = [], titles = []] = await readRows(sheet, headerRow === undefined ? [row] : [row, headerRow]);
  const oldTitles = headerRow === undefined ? [] : numbersFrom(1, used.right).map((of) => textAt(headerRow, of));
  const columnNow = (old: number): number => columnTitledAlike(oldTitles, titles, old) ?? old;
  const placeAt = (at: number): Place => ({ sheetId: id, row: at, column: column ? columnNow(column) : 1 });
  const agrees = (texts: RowTexts, columns: readonly number[]): boolean =>
    columns.every((old) => (texts[columnNow(old) - 1] ?? '') === textAt(row, old));

  const dataColumns = numbersFrom(used.left, used.right).filter((old) => !sheet.resultColumns.includes(old));
  if (agrees(inPlace, dataColumns)) return placeAt(row);

  const pce = fieldColumn(how, 'pce');
  if (pce === undefined) return undefined;
  const rows = await rowsHolding(id, columnNow(pce), textAt(row, pce));
  const candidates = await readRows(sheet, rows.slice(0, MOST_CANDIDATES));
  const rowsAgreeing = (columns: readonly number[]): number[] =>
    rows.filter((_, index) => candidates[index] !== undefined && agrees(candidates[index], columns));
  const [identical] = rowsAgreeing(dataColumns);
  if (identical !== undefined) return placeAt(identical);

  if (textAt(row, pce) === '' || rows.length > MOST_CANDIDATES) return undefined;
  const identity = [pce, fieldColumn(how, 'type') ?? pce];
  const hadTwin = numbersFrom(used.top, used.bottom).some(
    (other) => other !== row && identity.every((of) => textAt(other, of) === textAt(row, of)),
  );
  const [edited, another] = rowsAgreeing(identity);
  return edited === undefined || another !== undefined || hadTwin ? undefined : placeAt(edited);
}

/** By number, since columns that are read by position have no name. Every type has these two in the same place. */
function fieldColumn({ flux, reading }: Interpretation, name: 'pce' | 'type'): number | undefined {
  const number = layoutOf(flux, 'MES').slotById[F[name].id]?.number;
  return reading.columns.find(({ use, field }) => use === 'field' && field === number)?.column;
}

/** The column that now has an old column's title: the second of that title, if it was the second. */
function columnTitledAlike(oldTitles: RowTexts, titles: RowTexts, old: number): number | undefined {
  const title = oldTitles[old - 1];
  if (!title) return undefined;
  const columnsIn = (texts: RowTexts): number[] => texts.flatMap((text, index) => (text === title ? [index + 1] : []));
  return columnsIn(titles)[columnsIn(oldTitles).indexOf(old)];
}

/** Reads past the old last column, since others may have been inserted. */
async function readRows({ id, used }: SheetSnapshot, rows: readonly number[]): Promise<RowTexts[]> {
  if (rows.length === 0) return [];
  const right = Math.min((used?.right ?? 0) + LIMITS.columns, LAST_COLUMN);
  return onSheet(id, {}, (sheet) => {
    const ranges = rows.map((row) => rangeOf(sheet, { top: row, bottom: row, left: 1, right }).load('values'));
    return () => ranges.map((range) => loaded<Value>(range.values).flat().map(String));
  });
}

async function rowsHolding(sheetId: string, column: number, text: string): Promise<number[]> {
  const used = await onSheet(sheetId, {}, queueUsedArea);
  if (used === undefined) return [];
  const rows: number[] = [];
  const searched = { top: used.top, bottom: Math.min(used.bottom, used.top + LIMITS.rows) };
  await inBlocks(searched, rowsPerBlock(1), {}, async (block) => {
    const values = await onSheet(sheetId, {}, (sheet) => {
      const range = rangeOf(sheet, { ...block, left: column, right: column }).load('values');
      return () => loaded<Value>(range.values);
    });
    for (const [index, [value]] of values.entries()) if (String(value) === text) rows.push(block.top + index);
  });
  return rows;
}
