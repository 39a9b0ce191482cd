import { CAR_BY_TARIFF } from '../guide/annex';
import { F } from '../guide/fields';
import { CONTRACT_TYPES, type Rule } from './rule';

const HUNDRED_GIGAWATT_HOURS = 100_000_000;

export const CAR_RULES: readonly Rule[] = [
  {
    source: 'rules 40 and 41',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const value = row.value(F.car);
      if (!/^-?\d+$/.test(value)) return;
      const car = Number(value);
      if (car < 0) row.overrule(F.car, 'RG_FE_FOU_A2_043', 'carNegative');
      if (car >= HUNDRED_GIGAWATT_HOURS) row.overrule(F.car, 'RG_FE_FOU_A2_044', 'carHuge');
    },
  },
  {
    source: 'rule 72, CHF condition 1 and annex A',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const tariff = row.valid(F.tariff) ?? '';
      const range = CAR_BY_TARIFF.get(tariff);
      const value = row.valid(F.car);
      if (range === undefined || !value) return;
      const car = Number(value);
      if (car > range.blockingMax) {
        row.error(F.car, 'RG_FE_FOU_A2_079', 'carAboveBlocking', { params: { tariff, bound: range.blockingMax } });
      } else if (car > range.warningMax) {
        row.warn(F.car, 'RG_FE_FOU_A2_079', 'carAboveWarning', { params: { tariff, bound: range.warningMax } });
      } else if (car < range.min) {
        const details = { params: { tariff, bound: range.min } };
        if (row.layout.type === 'CHF') row.error(F.car, 'RG_FE_FOU_A2_079', 'carBelowMinimum', details);
        else row.warn(F.car, 'RG_FE_FOU_A2_079', 'carBelowMinimum', details);
      }
    },
  },
];
