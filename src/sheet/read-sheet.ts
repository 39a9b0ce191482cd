import { DEFAULT_ENCODING } from '../validation/encoding';
import { FIELD_NAMES, REQUEST_TYPES } from '../validation/guide/fields';
import { fieldNumber } from '../validation/guide/layouts';
import { LIMITS } from '../base/limits';
import type { Request } from '../validation/request';
import { eachInSteps, type Steps } from '../base/steps';
import { isFilled, looksLikeRequest, type Cells } from './columns/clues';
import type { Plan, PlannedColumn } from './columns/plan';
import { planSheet } from './columns/plan-sheet';
import { sourceOf } from './columns/sources';
import { sheetError } from './errors';
import type { Grid } from './grid';
import { unmerger } from './merges';
import { presetIn } from './preset/apply';
import type { SheetContent, SheetOptions, SkippedRow } from './reading';
import { refuseOneColumn, rowInspector } from './row-damage';
import { RowReader } from './row-reader';
import { isStrayRequest, lastOfTable, reasonToSkip } from './skip-row';

const TYPES: ReadonlySet<string | undefined> = new Set(REQUEST_TYPES);

/** Finds the requests of a sheet. Every row that holds something is the header, a request, or listed as skipped. */
export function* readSheet(grid: Grid, options: SheetOptions = {}): Steps<SheetContent> {
  const { rows, firstRow = 1, firstColumn = 1 } = grid;
  if (rows.length > LIMITS.rows) throw sheetError('SHEET_TOO_LARGE', { rows: rows.length, limit: LIMITS.rows });
  refuseOneColumn(rows);
  const preset = presetIn(options);
  const plan = planSheet(rows, preset);
  const reader = new RowReader(grid, plan, options.encoding ?? DEFAULT_ENCODING, preset);
  const unmerge = unmerger(grid, plan.firstDataRow);
  const [fieldColumns, ignoredColumns] = [columnsUsedAs('field', plan), columnsUsedAs('ignored', plan)];
  const header = plan.header === undefined ? [] : (rows[plan.header] ?? []);
  // A fixed type is on every row, a line of totals included, so it proves nothing.
  const hasTypes = plan.columns.some(({ field }) => field === 1);
  const inspect = rowInspector(grid, plan);
  const last = lastOfTable(rows, plan);
  const totalsRows = new Set(grid.totalsRows);

  const requests: Request[] = [];
  const skipped: SkippedRow[] = [];
  yield* eachInSteps(rows, (cells, index) => {
    const row = firstRow + index;
    if (index < plan.firstDataRow && (index === plan.header || !isStrayRequest(cells, plan))) {
      if (index === plan.header || !cells.some(isFilled)) return;
      skipped.push({ row, reason: reasonToSkip(cells, plan, []) === 'envelope' ? 'envelope' : 'title' });
    } else if (anyFilled(cells, fieldColumns) || looksLikeRequest(cells)) {
      const unmerged = unmerge?.(index);
      const request = reader.read(unmerged?.cells ?? cells, row, unmerged?.sources);
      const reason =
        request.suspects?.length === 0 || (hasTypes && TYPES.has(request.values[0]))
          ? undefined
          : reasonToSkip(cells, plan, header, { isTableTotals: totalsRows.has(row), isUnderTable: index > last });
      if (reason === undefined) requests.push(inspect(request, index));
      else skipped.push({ row, reason });
    } else if (anyFilled(cells, ignoredColumns)) skipped.push({ row, reason: 'noField' });
  });

  const hidden = new Set(grid.hiddenRows);
  const reading = {
    headerRow: plan.header === undefined ? undefined : firstRow + plan.header,
    columns: plan.columns.map(({ index, ...column }) => ({ column: firstColumn + index, ...column })),
    preset: preset.name,
    fixed: [...reader.fixed.values()].sort((a, b) => a.field - b.field),
    notFixed: FIELD_NAMES.filter(
      (name) =>
        (options.fixed?.[name] ?? options.preset?.fixed?.[name]) !== undefined &&
        !reader.fixed.has(name) &&
        sourceOf(plan.columns, fieldNumber(plan.flux, name) ?? 0, name, true) !== undefined,
    ),
    skipped,
    hiddenRequests: hidden.size === 0 ? 0 : requests.filter(({ row }) => hidden.has(row)).length,
  };
  return { flux: plan.flux, requests, reading };
}

function columnsUsedAs(use: PlannedColumn['use'], plan: Plan): number[] {
  return plan.columns.filter((column) => column.use === use).map(({ index }) => index);
}

function anyFilled(cells: Cells, indexes: readonly number[]): boolean {
  for (const index of indexes) if (isFilled(cells[index])) return true;
  return false;
}
