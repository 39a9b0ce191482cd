import type { Encoding } from './encoding';
import type { Finding } from './finding';
import type { Flux } from './guide/layout';
import type { Request } from './request';
import type { Rule } from './row';
import type { RuleSettings } from './rule-settings';

export interface CheckOptions extends RuleSettings {
  /** The file's supplier code. Default: the most frequent one in the rows. */
  readonly supplier?: string;
  /** The file's CAD. Default: the most frequent one in the rows. */
  readonly cad?: string;
  /** Default: ISO-8859-1. */
  readonly encoding?: Encoding;
  /** `AAAAMMJJ`. Default: today in Paris. */
  readonly today?: string;
  /** Given when the requests go through the web service: its own rules, which run after the shared ones. */
  readonly serviceRules?: readonly Rule[];
}

export interface Report {
  readonly flux: Flux;
  /** As given or as found in the rows; empty if there is none. */
  readonly supplier: string;
  readonly cad: string;
  readonly encoding: Encoding;
  readonly requests: readonly Request[];
  /** Those about the whole file first, then by row and by field. */
  readonly findings: readonly Finding[];
  /** Exact, even when `findings` is capped. */
  readonly errors: number;
  readonly warnings: number;
  /** How many findings the cap left out of the list. */
  readonly omitted: number;
  /** The codes that were treated as warnings, for each export to repeat. */
  readonly lowered: readonly string[];
}

/** A report that need not have kept its requests. */
export type CountedReport = Omit<Report, 'requests'> & { readonly requests: { readonly length: number } };

/** Adds the findings of a further check, such as the quota. */
export function withFindings<R extends CountedReport>(report: R, more: readonly Finding[]): R {
  if (more.length === 0) return report;
  const errors = more.filter((finding) => finding.severity === 'error').length;
  return {
    ...report,
    findings: [...report.findings, ...more].sort(inSheetOrder),
    errors: report.errors + errors,
    warnings: report.warnings + more.length - errors,
  };
}

export function inSheetOrder(a: Finding, b: Finding): number {
  return (a.row ?? 0) - (b.row ?? 0) || (a.field ?? 0) - (b.field ?? 0);
}

/** The number of requests of each type, in order of first appearance. Unknown types count under `?`. */
export function countByType(requests: readonly Request[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { layout } of requests) {
    const type = layout.type ?? '?';
    counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  return counts;
}
