/** Which CHF rows go to the web service, and the part of the sheet that the gateway needs to read them. */
import { chfSheetSchema, type ChfSheet } from './chf';
import type { Cell } from '../sheet/grid';
import { unmerger } from '../sheet/merges';
import type { ColumnReading, SheetOptions } from '../sheet/reading';
import type { Request } from '../validation/request';
import type { Choice } from '../tracking/rows/choice';
import type { ReadSheet } from '../tracking/rows/track-sheet';

/** Errors of a flat file that are none on the web service. */
const FILE_ONLY: readonly string[] = ['RG_FE_FOU_A2_053', 'CTRL_CHARACTER'];

/** Those of the chosen rows that pass our own check, which comes first: only the whole sheet shows an ambiguous date. */
export function chosenChfRequests({ due }: Choice): Request[] {
  const errors = due.report.findings.filter(({ severity }) => severity === 'error');
  const spared = new Set(due.report.omitted > 0 ? [] : errors.map(({ row }) => row));
  for (const { row, code } of errors) if (!FILE_ONLY.includes(code)) spared.delete(row);
  const invalid = new Set(due.invalid.filter((row) => !spared.has(row)));
  return due.report.requests.filter(({ row }) => !invalid.has(row));
}

/** The titles and these rows, each in its place, without the columns that no request reads. */
export function chfSheetOf({ grid, content }: ReadSheet, options: SheetOptions, chosen: readonly Request[]): ChfSheet {
  const rows = chosen.map(({ row }) => row);
  const { reading, requests } = content;
  const { firstRow = 1, firstColumn = 1, date1904 } = grid;
  const wanted = new Set(rows);
  const indexesOf = (columns: readonly ColumnReading[]): Set<number> =>
    new Set(columns.map(({ column }) => column - firstColumn));
  const titled = indexesOf(reading.columns.filter(({ use }) => use === 'field' || use === 'ignored'));
  const read = indexesOf(reading.columns.filter(mayBeRead));
  const unmerge = unmerger(grid, (requests[0]?.row ?? firstRow) - firstRow);
  const cells = grid.rows.slice(0, (rows.at(-1) ?? 0) - firstRow + 1).map((own, index) => {
    if (firstRow + index === reading.headerRow) return keeping(own, titled);
    return wanted.has(firstRow + index) ? keeping(unmerge?.(index)?.cells ?? own, read) : [];
  });
  return chfSheetSchema.parse({ grid: { rows: cells, firstRow, firstColumn, date1904 }, options });
}

/** A title with a dot may name an element of the web service, which only the gateway can tell. */
function mayBeRead({ use, mapped, title }: ColumnReading): boolean {
  return use === 'field' || (use === 'ignored' && !mapped && title.includes('.'));
}

/** It ends at its last filled cell, so that it stays the same when the pane adds its own columns. */
function keeping(cells: readonly Cell[], indexes: ReadonlySet<number>): Cell[] {
  const kept = cells.map((cell, index) => (indexes.has(index) ? cell : ''));
  while (kept.at(-1) === '') kept.pop();
  return kept;
}
