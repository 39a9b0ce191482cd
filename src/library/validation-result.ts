import { withoutUndefined } from '../base/without-undefined';
import type { Language } from '../base/wording';
import { cellAddress, columnLetters } from '../sheet/address';
import type { Reading } from '../sheet/reading';
import type { Finding } from '../validation/finding';
import type { CountedReport, Report } from '../validation/report';
import { describeFinding } from '../validation/describe';
import type { SheetReading, ValidationFinding, ValidationResult } from './types';

/** The report of a sheet, or of a finished deposit file, which has no reading. */
export type AnyReport = Report & { readonly reading?: Reading };

type Counted = CountedReport & { readonly reading?: Reading };

export function validationResult(report: Counted, language: Language): ValidationResult {
  return { ...summaryOf(report), findings: report.findings.map((finding) => plainFinding(finding, language)) };
}

export function summaryOf(report: Counted): Omit<ValidationResult, 'findings'> {
  const { flux, requests, errors, warnings, omitted, lowered } = report;
  const reading = report.reading && plainReading(report.reading);
  return withoutUndefined({ flux, requests: requests.length, errors, warnings, omitted, lowered, reading });
}

export function plainFinding(finding: Finding, language: Language): ValidationFinding {
  const { row, field, code, severity, value, fix } = finding;
  const message = describeFinding(finding, language);
  return withoutUndefined({ row, field, cell: cellAddress(finding), code, severity, message, value, fix });
}

function plainReading({ headerRow, columns, skipped, hiddenRequests, fixed }: Reading): SheetReading {
  const ignoredColumns = columns
    .filter(({ use }) => use === 'ignored')
    .map(({ column, title }) => ({ column: columnLetters(column), title }));
  return withoutUndefined({
    headerRow,
    ignoredColumns,
    skippedRows: skipped.map(({ row }) => row),
    hiddenRequests,
    fixed: fixed.length > 0 ? Object.fromEntries(fixed.map(({ name, value }) => [name, value])) : undefined,
  });
}
