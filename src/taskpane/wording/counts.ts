import type { Translate } from '../../base/wording';
import type { Report } from '../../validation/report';
import { FINDINGS } from './findings';

/** `3 errors, 1 warning`. */
export function describeCounts({ errors, warnings }: Report, t: Translate): string {
  const first = errors === 0 ? t(FINDINGS.clean) : t(FINDINGS.errors, { count: errors });
  return warnings === 0 ? first : `${first}, ${t(FINDINGS.warnings, { count: warnings })}`;
}

/** `12 requests in “January”`. */
export function describeScope({ requests }: Report, name: string, t: Translate): string {
  return t(FINDINGS.inSheet, { requests: t(FINDINGS.requests, { count: requests.length }), name });
}
