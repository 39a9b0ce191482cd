import { DISCO_FREQUENCIES, SAM_FREQUENCIES } from '../guide/annex';
import { F } from '../guide/fields';
import type { Row } from '../row';
import { CONTRACT_TYPES, type Rule } from './rule';

/** SAM: a large site, numbered `GI` and 6 digits. DISCO: any other, numbered on 14 digits. */
export type Point = 'SAM' | 'DISCO';

/** The kind of point, or undefined when the PCE has failed, which silences every rule that depends on it. */
export function pointOf(row: Row): Point | undefined {
  const pce = row.valid(F.pce);
  if (pce?.length === 14) return 'DISCO';
  return pce?.startsWith('GI') ? 'SAM' : undefined;
}

/** The kind of point, if the row's frequency belongs to the other kind. */
export function pointAgainstFrequency(row: Row): Point | undefined {
  const point = pointOf(row);
  const others = point === 'SAM' ? DISCO_FREQUENCIES : SAM_FREQUENCIES;
  return others.includes(row.valid(F.frequency) ?? '') ? point : undefined;
}

export const PCE_RULES: readonly Rule[] = [
  {
    source: 'rules 29 and 30',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const point = pointAgainstFrequency(row);
      if (point === undefined) return;
      const params = { frequency: row.value(F.frequency) };
      if (point === 'SAM') row.error(F.pce, 'RG_FE_FOU_A2_028', 'samPceFrequency', { params });
      else row.error(F.pce, 'RG_FE_FOU_A2_027', 'discoPceFrequency', { params });
    },
  },
  {
    source: 'rule 30, sections 1.2.7 and 1.2.8',
    appliesTo: ['RAD', 'DPM'],
    check(row) {
      if (pointOf(row) === 'SAM') row.error(F.pce, 'RG_FE_FOU_A2_028', 'samPceType');
    },
  },
  {
    source: 'rule 59, on the postal code',
    appliesTo: [...CONTRACT_TYPES, 'MCUF', 'COUP'],
    check(row) {
      if (pointOf(row) === 'SAM') row.demand(F.postalCode, 'RG_FE_FOU_A2_065', 'requiredForSam');
    },
  },
];
