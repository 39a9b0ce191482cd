import { DEFAULT_ENCODING } from '../validation/encoding';
import { FIELD_NAMES, REQUEST_TYPES } from '../validation/guide/fields';
import type { Flux } from '../validation/guide/layout';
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
import type { Reading, SheetContent, SheetOptions, SkippedRow } from './reading';
import { refuseOneColumn, rowInspector } from './row-damage';
import { RowReader } from './row-reader';
import { isStrayRequest, lastOfTable, reasonToSkip } from './skip-row';

const TYPES: ReadonlySet<string | undefined> = new Set(REQUEST_TYPES);

/** Finds the requests of a sheet. */
export function* readSheet(grid: Grid, options: SheetOptions = {}): Steps<SheetContent> {
  const sheet = openSheet(grid, options);
  const requests: Request[] = [];
  yield* eachInSteps(grid.rows, (cells, index) => {
    const request = sheet.read(cells, index);
    if (request !== undefined) requests.push(request);
  });
  return { flux: sheet.flux, requests, reading: sheet.reading() };
}

/** A sheet whose columns are known, and the fixed values that its rows have taken so far. */
interface OpenSheet extends Pick<Reading, 'columns' | 'fixed'> {
  readonly flux: Flux;
  /** Call it on each row in turn. Every row that holds something is the header, a request, or listed as skipped. */
  readonly read: (cells: Cells, index: number) => Request | undefined;
  readonly reading: () => Reading;
}

export function openSheet(grid: Grid, options: SheetOptions): OpenSheet {
  const { rows, firstRow = 1, firstColumn = 1 } = grid;
  if (rows.length > LIMITS.rows) throw sheetError('SHEET_TOO_LARGE', { rows: rows.length, limit: LIMITS.rows });
  refuseOneColumn(rows);
  const preset = presetIn(options);
  const plan = planSheet(rows, preset);
  const reader = new RowReader(grid, plan, options.encoding ?? DEFAULT_ENCODING, preset);
  const unmerge = unmerger(grid, plan.firstDataRow);
  const fieldColumns = columnsUsedAs('field', plan);
  const ignoredColumns = columnsUsedAs('ignored', plan);
  const header = plan.header === undefined ? [] : (rows[plan.header] ?? []);
  // A fixed type applies to a line of totals too, so only a type read from a column shows that a row is a request.
  const hasTypes = plan.columns.some(({ field }) => field === 1);
  const inspect = rowInspector(grid, plan);
  const last = lastOfTable(rows, plan);
  const totalsRows = new Set(grid.totalsRows);
  const hidden = new Set(grid.hiddenRows);
  const columns = plan.columns.map(({ index, ...column }) => ({ column: firstColumn + index, ...column }));
  const skipped: SkippedRow[] = [];
  let hiddenRequests = 0;

  function read(cells: Cells, index: number): Request | undefined {
    const row = firstRow + index;
    let reason: SkippedRow['reason'] | undefined;
    if (index < plan.firstDataRow && (index === plan.header || !isStrayRequest(cells, plan))) {
      if (index === plan.header || !cells.some(isFilled)) return undefined;
      reason = reasonToSkip(cells, plan, []) === 'envelope' ? 'envelope' : 'title';
    } else if (anyFilled(cells, fieldColumns) || looksLikeRequest(cells)) {
      const unmerged = unmerge?.(index);
      const request = reader.read(unmerged?.cells ?? cells, row, unmerged?.sources);
      if (request.fieldsToCheck?.length !== 0 && !(hasTypes && TYPES.has(request.values[0])))
        reason = reasonToSkip(cells, plan, header, { isTableTotals: totalsRows.has(row), isUnderTable: index > last });
      if (reason === undefined) {
        if (hidden.size > 0 && hidden.has(row)) hiddenRequests++;
        return inspect(request, index);
      }
    } else if (anyFilled(cells, ignoredColumns)) reason = 'noField';
    if (reason !== undefined) skipped.push({ row, reason });
    return undefined;
  }

  const reading = (): Reading => ({
    headerRow: plan.header === undefined ? undefined : firstRow + plan.header,
    columns,
    preset: preset.name,
    fixed: [...reader.fixed].sort((a, b) => a.field - b.field),
    notFixed: FIELD_NAMES.filter(
      (name) =>
        (options.fixed?.[name] ?? options.preset?.fixed?.[name]) !== undefined &&
        !reader.fixed.some((fixed) => fixed.name === name) &&
        sourceOf(plan.columns, fieldNumber(plan.flux, name) ?? 0, name, true) !== undefined,
    ),
    skipped,
    hiddenRequests,
  });
  return { flux: plan.flux, columns, fixed: reader.fixed, read, reading };
}

function columnsUsedAs(use: PlannedColumn['use'], plan: Plan): number[] {
  return plan.columns.filter((column) => column.use === use).map(({ index }) => index);
}

function anyFilled(cells: Cells, indexes: readonly number[]): boolean {
  for (const index of indexes) if (isFilled(cells[index])) return true;
  return false;
}
