import type { RowFault } from '../../../tracking/rows/blames';
import type { Finding } from '../../../validation/finding';
import type { Language } from '../../../base/wording';
import { describeFinding } from '../../../validation/describe';

/** A finding of ours, or an error that OMEGA reported. */
export type Item = Finding | RowFault;

/** In the order in which they are listed. */
export const LEVELS = ['omega', 'error', 'warning'] as const;
export type Level = (typeof LEVELS)[number];

export function isFinding(item: Item): item is Finding {
  return 'severity' in item;
}

export function levelOf(item: Item): Level {
  return isFinding(item) ? item.severity : 'omega';
}

/** Its level, until OMEGA's error has been dealt with. */
export function statusOf(item: Item): Level | 'success' {
  return !isFinding(item) && item.dealtWith ? 'success' : levelOf(item);
}

export function messageOf(item: Item, language: Language): string {
  return isFinding(item) ? describeFinding(item, language) : item.message;
}

/** Both lists are in row order, and so is the result. */
export function itemsOf(
  findings: readonly Finding[],
  faults: readonly RowFault[],
  level: Level | 'all',
): readonly Item[] {
  if (level === 'omega') return faults;
  if (level !== 'all') return findings.filter(({ severity }) => severity === level);
  if (faults.length === 0) return findings;
  return [...faults, ...findings].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
}
