import { messages } from '../finding';
import { DISCO_FREQUENCIES, SAM_FREQUENCIES } from '../guide/annex';
import { F } from '../guide/fields';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Row, Rule } from '../row';

export const PCE_MESSAGES = messages({
  samPceFrequency: {
    fr: '« {value} » est un PCE en GI, relevé en JJ, JM ou MM, mais la fréquence est {frequency}. Corrigez le PCE ou la fréquence.',
    en: '“{value}” is a GI point, read at JJ, JM or MM, but the frequency is {frequency}. Correct the PCE or the frequency.',
  },
  discoPceFrequency: {
    fr: '« {value} » est un PCE à 14 chiffres, relevé en 6M ou 1M, mais la fréquence est {frequency}. Corrigez le PCE ou la fréquence.',
    en: '“{value}” is a 14-digit point, read at 6M or 1M, but the frequency is {frequency}. Correct the PCE or the frequency.',
  },
  samPceType: {
    fr: '« {value} » est un PCE en GI, alors que cette demande est réservée aux PCE à 14 chiffres. Corrigez le PCE ou retirez la demande.',
    en: '“{value}” is a GI point, and this request is only for 14-digit points. Correct the PCE or take the request out.',
  },
  requiredForSam: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un PCE en GI. Renseignez-le.',
    en: 'This field is empty, and a GI point needs it. Fill it in.',
  },
});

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
      if (point === 'SAM') row.error(F.pce, 'RG_FE_FOU_A2_028', PCE_MESSAGES.samPceFrequency, { params });
      else row.error(F.pce, 'RG_FE_FOU_A2_027', PCE_MESSAGES.discoPceFrequency, { params });
    },
  },
  {
    source: 'rule 30, sections 1.2.7 and 1.2.8',
    appliesTo: ['RAD', 'DPM'],
    check(row) {
      if (pointOf(row) === 'SAM') row.error(F.pce, 'RG_FE_FOU_A2_028', PCE_MESSAGES.samPceType);
    },
  },
  {
    source: 'rule 59, on the postal code',
    appliesTo: [...CONTRACT_TYPES, 'MCUF', 'COUP'],
    check(row) {
      if (pointOf(row) === 'SAM') row.demand(F.postalCode, 'RG_FE_FOU_A2_065', PCE_MESSAGES.requiredForSam);
    },
  },
];
