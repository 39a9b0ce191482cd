import type { Layout, RequestType } from '../guide/layout';
import type { Row } from '../row';

/** A request type of the DMAS flux, or the OPRE flux, whose one type has rules of its own. */
export type Scope = RequestType | 'OPRE';

/** A check that looks at more than one cell, or at the file around the row. */
export interface Rule {
  /** Where the guide states it, or why we check it. */
  readonly source: string;
  readonly appliesTo: readonly Scope[] | 'all';
  readonly check: (row: Row) => void;
}

export function scopeOf(layout: Layout): Scope | undefined {
  return layout.flux === 'OPRE' ? 'OPRE' : layout.type;
}

/** The types that set a tariff, a frequency and a reading. */
export const CONTRACT_TYPES: readonly Scope[] = ['MES', 'CHF', 'CHT'];
