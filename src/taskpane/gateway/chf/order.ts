/** Which CHF rows go to the web service, and the part of the sheet that the gateway needs to read them. */
import { chfSheetSchema, type ChfSheet } from '../../../protocol/chf';
import type { Cell } from '../../../sheet/grid';
import { unmerger } from '../../../sheet/merges';
import type { ColumnReading } from '../../../sheet/reading';
import { contentOf } from '../../../tracking/own-rows';
import type { Request } from '../../../validation/request';
import type { Choice } from '../../review/choice';
import type { Checked } from '../../state/state';

/** Errors of a flat file that are none on the web service. */
const FILE_ONLY: readonly string[] = ['RG_FE_FOU_A2_053', 'CTRL_CHARACTER'];

function isChf({ layout }: Request): boolean {
  return layout.type === 'CHF';
}

/** The same check, with the CHF rows alone to choose from. */
export function chfRowsOf(checked: Checked): Checked {
  const rows = checked.tracked.rows.filter(({ request }) => isChf(request));
  return { ...checked, tracked: { ...checked.tracked, rows } };
}

/** The chosen CHF rows. Our own check comes first: only the whole sheet shows that a date is ambiguous. */
export function chosenChfRows({ due }: Choice): { rows: number[]; invalid: number } {
  const errors = due.report.findings.filter(({ severity }) => severity === 'error');
  const spared = new Set(due.report.omitted > 0 ? [] : errors.map(({ row }) => row));
  for (const { row, code } of errors) if (!FILE_ONLY.includes(code)) spared.delete(row);
  const invalid = new Set(due.invalid.filter((row) => !spared.has(row)));
  const all = due.report.requests.filter(isChf).map(({ row }) => row);
  const rows = all.filter((row) => !invalid.has(row));
  return { rows, invalid: all.length - rows.length };
}

/** The rows that the web service refused, and that have not changed. Asking again would leave another trace. */
export function refusedAsTheyAre({ tracked }: Checked): Set<number> {
  const rows = tracked.rows.filter(
    ({ shown, candidate }) => shown?.service && shown.blames && contentOf(shown) === contentOf(candidate),
  );
  return new Set(rows.map(({ request }) => request.row));
}

/** The titles and these rows, each in its place, without the columns that no request reads. */
export function chfSheetOf({ sheet: { grid }, tracked, options }: Checked, rows: readonly number[]): ChfSheet {
  const { reading, requests } = tracked.survey.content;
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
