import { phase, type Steps } from '../../../base/steps';
import { checkContent } from '../../../sheet/check-sheet';
import { sheetError } from '../../../sheet/errors';
import type { Grid } from '../../../sheet/grid';
import { presetIn } from '../../../sheet/preset/apply';
import { readSheet } from '../../../sheet/read-sheet';
import type { SheetOptions, SheetReport } from '../../../sheet/reading';
import type { Finding } from '../../../validation/finding';
import type { Caller } from '../settings';
import { extraReader, type ServiceRequest } from './extra-columns';
import { serviceRules } from './rules';

/** Its requests are the CHF rows, and those of unknown type, which are errors: they may be meant as CHF. */
export interface ChfReport extends SheetReport {
  /** How many rows are of another type. Their errors are not reported. */
  readonly skipped: number;
  readonly columnOf: (row: number, field: number) => number | undefined;
}

/** Reads a sheet for the web service, and applies the shared rules and its own. */
export function* checkChfSheet(grid: Grid, caller: Caller, sheetOptions: SheetOptions = {}): Steps<ChfReport> {
  const options = { ...sheetOptions, encoding: 'utf-8', serviceRules: serviceRules(caller) } as const;
  const sheet = yield* phase(readSheet(grid, options), 0, 0.5);
  if (sheet.requests.length === 0) throw sheetError('SHEET_EMPTY');
  const { reading, read: readExtras } = extraReader(
    grid,
    sheet.reading,
    presetIn(options),
    sheet.requests[0]?.row ?? 1,
  );

  const requests = sheet.requests.flatMap((request): ServiceRequest[] => {
    if (request.layout.type === 'CHF') return [readExtras(request)];
    return request.layout.type === undefined ? [{ ...request, sources: new Map() }] : [];
  });
  const sources = new Map(requests.map(({ row, sources }) => [row, sources]));
  const columnOf = (row: number, field: number): number | undefined =>
    sources.get(row)?.get(field) ?? reading.columns.find((column) => column.field === field)?.column;
  const atSource = (finding: Finding): Finding => {
    const column = sources.get(finding.row ?? 0)?.get(finding.field ?? 0);
    return column === undefined ? finding : { ...finding, column, noColumn: undefined };
  };

  // Two columns may give one extra field if they agree, so the check is not told of those named for elements.
  const content = { ...sheet, requests, reading: { ...sheet.reading, fixed: reading.fixed } };
  const report = yield* phase(checkContent(content, options), 0.5, 1);
  const hidden = new Set(grid.hiddenRows);
  return {
    ...report,
    findings: report.findings.map(atSource),
    reading: { ...reading, hiddenRequests: requests.filter(({ row }) => hidden.has(row)).length },
    skipped: sheet.requests.length - requests.length,
    columnOf,
  };
}
