import type { Translate } from '../../../base/wording';
import { rowsThat } from '../../../tracking/rows/track-sheet';
import type { Report } from '../../../validation/report';
import type { Checked } from '../check';
import { EXPORT } from './export';
import { FINDINGS } from './findings';

/** `3 errors, 1 warning`. */
export function describeCounts({ errors, warnings }: Report, t: Translate, fromOmega = 0): string {
  const counts = [
    errors > 0 && t(FINDINGS.errors, { count: errors }),
    fromOmega > 0 && t(FINDINGS.omegaOpen, { count: fromOmega }),
  ];
  const first = counts.filter(Boolean).join(', ') || t(FINDINGS.clean);
  return warnings === 0 ? first : `${first}, ${t(FINDINGS.warnings, { count: warnings })}`;
}

/** `12 requests in “January”`. */
export function describeScope({ requests }: Report, name: string, t: Translate): string {
  return t(FINDINGS.inSheet, { requests: t(FINDINGS.requests, { count: requests.length }), name });
}

/** The same for a sheet, which says `to send` once it holds other rows too. */
export function describeDue({ report, tracked, sheet: { name } }: Checked, t: Translate): string {
  const count = report.requests.length;
  if (count === tracked.rows.length) return describeScope(report, name, t);
  return count === 0 ? t(FINDINGS.noneDue, { name }) : t(FINDINGS.due, { count, name });
}

/** A whole check, to be read out. */
export function describeCheck(checked: Checked, t: Translate): string {
  const others = (['held', 'stays'] as const).flatMap((decision) => {
    const count = rowsThat(decision, checked.tracked).length;
    return count > 0 ? t(EXPORT[decision], { count }) : [];
  });
  return `${[describeCounts(checked.report, t, openFaults(checked)), describeDue(checked, t), ...others].join('. ')}.`;
}

/** `12 requests, including 2 cut-offs`. */
export function describeLoad(requests: number, cutOffs: number, t: Translate): string {
  const all = { requests: t(FINDINGS.requests, { count: requests }) };
  return cutOffs === 0 ? t(EXPORT.noCutOff, all) : t(EXPORT.cutOffs, { ...all, count: cutOffs });
}

/** How many of OMEGA's errors are still to be dealt with. */
export function openFaults({ faults }: Checked): number {
  return faults.filter(({ dealtWith }) => !dealtWith).length;
}
