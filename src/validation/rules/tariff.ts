import type { Params } from '../../base/wording';
import { FREQUENCIES_BY_TARIFF } from '../guide/annex';
import { F } from '../guide/fields';
import type { Row } from '../row';
import { CONTRACT_TYPES, type Rule } from './rule';

/** The parameters of a `tariffFrequency` message, if the row's tariff and frequency do not go together. */
export function tariffAgainstFrequency(row: Row): Params | undefined {
  const tariff = row.valid(F.tariff) ?? '';
  const frequency = row.valid(F.frequency);
  const allowed = FREQUENCIES_BY_TARIFF.get(tariff);
  if (!frequency || allowed === undefined || allowed.includes(frequency)) return undefined;
  return { tariff, frequency, allowed: allowed.join(', ') };
}

export const TARIFF_RULES: readonly Rule[] = [
  {
    source: 'rule 38',
    appliesTo: ['CHT'],
    check(row) {
      if (row.value(F.tariff) === 'TF') row.overrule(F.tariff, 'RG_FE_FOU_A2_039', 'flatTariff');
    },
  },
  {
    source: 'rules 48 and 49',
    appliesTo: ['CHF'],
    check(row) {
      const missing = row.missingHalf(F.tariff, F.car);
      if (missing === F.car) row.error(F.car, 'RG_FE_FOU_A2_053', 'tariffWithoutCar');
      if (missing === F.tariff) row.error(F.tariff, 'RG_FE_FOU_A2_054', 'carWithoutTariff');
    },
  },
  {
    source: 'rule 71, with annex B of the web-service guide',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const params = tariffAgainstFrequency(row);
      if (params) row.error(F.frequency, 'RG_FE_FOU_A2_078', 'tariffFrequency', { params });
    },
  },
  {
    source: 'rule 66',
    appliesTo: ['CHT'],
    check(row) {
      const tariff = row.valid(F.tariff);
      if (row.valid(F.readingType) === '12' && (tariff === 'T3' || tariff === 'T4')) {
        row.warn(F.tariff, 'RG_FE_FOU_A2_075', 'remoteReadingTariff');
      }
    },
  },
];
