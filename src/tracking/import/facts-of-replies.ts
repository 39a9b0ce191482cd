/** What a history is to keep of OMEGA's replies. */
import { fromIsoDay } from '../../base/calendar';
import { withoutUndefined } from '../../base/without-undefined';
import type { ChfResult } from '../../replies/chf-results';
import type { Acceptance, Refusal } from '../../replies/reply';
import type { Attempt } from '../attempt';
import { attemptOfResult } from '../calls';
import type { FactOf } from '../history/facts';
import type { Candidate } from '../own-rows';

/** So that a fact always fits in one part of a workbook. */
const ERRORS_IN_A_FACT = 2_000;

/** OMEGA's own words are left out, as they may quote the file. */
export function factsOfReport(report: Acceptance | Refusal, stamp: string, name: string): FactOf<'report'>[] {
  const about = { kind: 'report', stamp, name, quota: report.quota } as const;
  if (report.kind === 'CROK')
    return [{ ...about, verdict: 'accepted', reference: report.reference, requests: report.requests }];
  const errors = report.errors.map(({ line, field, code }) =>
    withoutUndefined({ line, field, code: code.slice(0, 60) }),
  );
  return Array.from({ length: Math.ceil(errors.length / ERRORS_IN_A_FACT) || 1 }, (_, index) =>
    withoutUndefined({
      ...about,
      verdict: 'refused',
      errors: errors.slice(index * ERRORS_IN_A_FACT, (index + 1) * ERRORS_IN_A_FACT),
    }),
  );
}

/**
 * The call that a result of the web service is about. It has no `print` if several rows fit.
 * @param rows The sheet's CHF rows on its PCE.
 * @param calls The calls that are known on it.
 */
export function callOfResult(
  result: ChfResult,
  rows: readonly Candidate[],
  calls: readonly Attempt[],
): Attempt & { isAmbiguous: boolean } {
  const made = attemptOfResult(result);
  const prints = result.print ? [result.print] : printsFitting(result, rows);
  const isAmbiguous = prints.length > 1;
  return {
    ...made,
    ...sameCall(result, made, calls),
    pce: result.pce,
    print: isAmbiguous ? undefined : prints[0],
    isAmbiguous,
  };
}

/** A result of release 0.1 names its row by PCE and date alone. */
function printsFitting({ requestedDate, changed }: ChfResult, rows: readonly Candidate[]): string[] {
  const fitting = changed ? [] : rows.filter(({ requested }) => requested === fromIsoDay(requestedDate));
  return [...new Set(fitting.map(({ print }) => print))];
}

/** Nor does it say which call it settles; but none was made on a PCE while the outcome of the last was unknown. */
function sameCall({ left, settled }: ChfResult, made: Attempt, calls: readonly Attempt[]): Partial<Attempt> {
  const settles = settled === true || (made.stage !== 'new' && !made.unconfirmed);
  const open =
    left === undefined && settles
      ? calls.find(({ stage, time, line }) => stage === 'unknown' && line === 0 && time < made.time)
      : undefined;
  return open ? { stamp: open.stamp, line: open.line, time: open.time, day: open.day } : {};
}
