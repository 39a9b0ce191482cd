import { checkSheet, locator } from '../../../sheet/check-sheet';
import type { Grid } from '../../../sheet/grid';
import type { SheetOptions, SheetReport } from '../../../sheet/reading';
import type { Finding } from '../../../validation/finding';
import { withFindings } from '../../../validation/report';
import { phase, type Steps } from '../../../base/steps';
import { checkRows } from './check-rows';
import { extraReader, withExtraColumns, type ServiceRequest } from './extra-columns';
import type { Caller } from '../settings';

/** Its requests are the CHF rows, and those of unknown type, which are errors: they may be meant as CHF. */
export interface ChfReport extends SheetReport {
  /** How many rows are of another type. Their errors are not reported. */
  readonly skipped: number;
  readonly columnOf: (row: number, field: number) => number | undefined;
}

/** Reads a sheet for the web service, and applies the shared rules and its own. */
export function* checkChfSheet(grid: Grid, caller: Caller, sheetOptions: SheetOptions = {}): Steps<ChfReport> {
  const options = { ...sheetOptions, encoding: 'utf-8' } as const;
  const sheet = yield* phase(checkSheet(grid, options), 0, 0.6);
  const reading = withExtraColumns(sheet.reading);
  const readExtras = extraReader(grid, reading, sheet.requests[0]?.row ?? 1);

  const requests = sheet.requests.flatMap((request): ServiceRequest[] => {
    if (request.layout.type === 'CHF') return [readExtras(request)];
    return request.layout.type === undefined ? [{ ...request, sources: new Map() }] : [];
  });
  const sources = new Map(requests.map(({ row, sources }) => [row, sources]));
  const columnOf = (row: number, field: number): number | undefined =>
    sources.get(row)?.get(field) ?? reading.columns.find((column) => column.field === field)?.column;
  const usual = locator(reading);
  const locate = (finding: Finding): Finding => {
    const column = finding.column ?? sources.get(finding.row ?? 0)?.get(finding.field ?? 0);
    return column === undefined ? usual(finding) : { ...finding, column };
  };

  const report = yield* phase(checkRows(requests, caller, options), 0.6, 1);
  const hidden = new Set(grid.hiddenRows);
  return withFindings(
    {
      ...report,
      findings: report.findings.map(locate),
      reading: { ...reading, hiddenRequests: requests.filter(({ row }) => hidden.has(row)).length },
      skipped: sheet.requests.length - requests.length,
      columnOf,
    },
    sheet.findings.filter(({ row }) => row === undefined),
  );
}
