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
  const kept = new Set(reading.columns.filter(mayBeRead).map(({ column }) => column - firstColumn));
  const unmerge = unmerger(grid, (requests[0]?.row ?? firstRow) - firstRow);
  const cells = grid.rows.slice(0, (rows.at(-1) ?? 0) - firstRow + 1).map((own, index): readonly Cell[] => {
    if (firstRow + index === reading.headerRow) return own;
    if (!wanted.has(firstRow + index)) return [];
    return (unmerge?.(index)?.cells ?? own).map((cell, at) => (kept.has(at) ? cell : ''));
  });
  return chfSheetSchema.parse({ grid: { rows: cells, firstRow, firstColumn, date1904 }, options });
}

/** A title with a dot may name an element of the web service, which only the gateway can tell. */
function mayBeRead({ use, mapped, title }: ColumnReading): boolean {
  return use === 'field' || (use === 'ignored' && !mapped && title.includes('.'));
}
