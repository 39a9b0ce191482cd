import { messages } from '../finding';
import { carRange } from '../guide/annex';
import { F } from '../guide/fields';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Rule } from '../row';

const MESSAGES = messages({
  carNegative: {
    fr: 'La CAR « {value} » est négative. Saisissez la consommation annuelle en kWh.',
    en: 'The CAR “{value}” is negative. Enter the yearly consumption in kWh.',
  },
  carHuge: {
    fr: 'La CAR « {value} » atteint 100 GWh, ce qu’un fichier en masse n’accepte pas. Vérifiez qu’elle est en kWh.',
    en: 'The CAR “{value}” reaches 100 GWh, which a bulk file cannot carry. Check that it is in kWh.',
  },
  carAboveBlocking: {
    fr: 'La CAR « {value} » dépasse le plafond du tarif {tariff}, {bound} kWh. Corrigez la CAR ou le tarif, ou passez par le portail.',
    en: 'The CAR “{value}” is above the ceiling of tariff {tariff}, {bound} kWh. Correct the CAR or the tariff, or use the portal.',
  },
  carAboveWarning: {
    fr: 'La CAR « {value} » dépasse {bound} kWh : le tarif {tariff} n’est plus le mieux adapté, et OMEGA clôturerait la demande en anomalie. Corrigez la CAR ou le tarif, ou passez par le portail.',
    en: 'The CAR “{value}” is above {bound} kWh: tariff {tariff} is no longer the best suited, and OMEGA would close the request in anomaly. Correct the CAR or the tariff, or use the portal.',
  },
  carBelowMinimum: {
    fr: 'La CAR « {value} » est sous le minimum du tarif {tariff}, {bound} kWh. Vérifiez le tarif, et que la CAR est en kWh et non en MWh.',
    en: 'The CAR “{value}” is below the minimum of tariff {tariff}, {bound} kWh. Check the tariff, and that the CAR is in kWh, not MWh.',
  },
});

const HUNDRED_GIGAWATT_HOURS = 100_000_000;

export const CAR_RULES: readonly Rule[] = [
  {
    source: 'rules 40 and 41',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const value = row.value(F.car);
      if (!/^-?\d+$/.test(value)) return;
      const car = Number(value);
      if (car < 0) row.overrule(F.car, 'RG_FE_FOU_A2_043', MESSAGES.carNegative);
      if (car >= HUNDRED_GIGAWATT_HOURS) row.overrule(F.car, 'RG_FE_FOU_A2_044', MESSAGES.carHuge);
    },
  },
  {
    source: 'rule 72, CHF condition 1 and annex A',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const tariff = row.valid(F.tariff) ?? '';
      const range = carRange(tariff, row.file.settings.t1Limit);
      const value = row.valid(F.car);
      if (range === undefined || !value) return;
      const car = Number(value);
      if (car > range.blockingMax) {
        row.error(F.car, 'RG_FE_FOU_A2_079', MESSAGES.carAboveBlocking, {
          params: { tariff, bound: range.blockingMax },
        });
      } else if (car > range.warningMax) {
        row.error(F.car, 'RG_FE_FOU_A2_079', MESSAGES.carAboveWarning, { params: { tariff, bound: range.warningMax } });
      } else if (car < range.min) {
        const details = { params: { tariff, bound: range.min } };
        if (row.layout.type === 'CHF') row.error(F.car, 'RG_FE_FOU_A2_079', MESSAGES.carBelowMinimum, details);
        else row.warn(F.car, 'RG_FE_FOU_A2_079', MESSAGES.carBelowMinimum, details);
      }
    },
  },
];
