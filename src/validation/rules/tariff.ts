import type { Params } from '../../base/wording';
import { messages } from '../finding';
import { FREQUENCIES_BY_TARIFF } from '../guide/annex';
import { F } from '../guide/fields';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Row, Rule } from '../row';

export const TARIFF_MESSAGES = messages({
  tariffFrequency: {
    fr: 'Le tarif {tariff} ne va pas avec la fréquence {frequency}, seulement avec {allowed}. Corrigez l’un ou l’autre.',
    en: 'Tariff {tariff} does not go with frequency {frequency}, only with {allowed}. Correct one or the other.',
  },
  flatTariff: {
    fr: 'Un changement vers le tarif « {value} » ne se demande pas en masse. Choisissez un autre tarif, ou passez par le portail.',
    en: 'A change to tariff “{value}” cannot be asked for in bulk. Choose another tariff, or use the portal.',
  },
  tariffWithoutCar: {
    fr: 'La CAR est vide alors que le tarif est renseigné. Saisissez-la, ou videz le tarif pour garder les valeurs actuelles du PCE.',
    en: 'The CAR is empty although a tariff is given. Enter it, or empty the tariff to keep the point’s present values.',
  },
  carKept: {
    fr: 'La CAR est vide : OMEGA reprendra celle du PCE si le tarif ne change pas, et refusera la demande s’il change. Dans ce cas, saisissez-la.',
    en: 'The CAR is empty: OMEGA will keep the point’s own if the tariff stays the same, and refuse the request if it changes. In that case, enter it.',
  },
  carWithoutTariff: {
    fr: 'Le tarif est vide alors que la CAR est renseignée. Saisissez-le, ou videz la CAR pour garder les valeurs actuelles du PCE.',
    en: 'The tariff is empty although a CAR is given. Enter it, or empty the CAR to keep the point’s present values.',
  },
  remoteReadingTariff: {
    fr: 'Au tarif « {value} », OMEGA ne se contente pas d’un télé-relevé (type 12) et crée la demande avec intervention. Vérifiez que c’est voulu.',
    en: 'At tariff “{value}”, OMEGA does not settle for a remote reading (type 12) and creates the request with a site visit. Check that this is meant.',
  },
});

/** The parameters of a `tariffFrequency` message, if the row's tariff and frequency do not go together. */
export function tariffAgainstFrequency(row: Row): Params<'tariff' | 'frequency' | 'allowed'> | undefined {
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
      if (row.value(F.tariff) === 'TF') row.overrule(F.tariff, 'RG_FE_FOU_A2_039', TARIFF_MESSAGES.flatTariff);
    },
  },
  {
    source: 'rules 48 and 49, and section 3.3.1.2.1 of the web-service guide',
    appliesTo: ['CHF'],
    check(row) {
      const missing = row.missingHalf(F.tariff, F.car);
      if (missing === F.car && row.file.byWebService) row.warn(F.car, 'RG_FE_FOU_A2_053', TARIFF_MESSAGES.carKept);
      else if (missing === F.car) row.error(F.car, 'RG_FE_FOU_A2_053', TARIFF_MESSAGES.tariffWithoutCar);
      if (missing === F.tariff) row.error(F.tariff, 'RG_FE_FOU_A2_054', TARIFF_MESSAGES.carWithoutTariff);
    },
  },
  {
    source: 'rule 71, with annex B of the web-service guide',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const params = tariffAgainstFrequency(row);
      if (params) row.error(F.frequency, 'RG_FE_FOU_A2_078', TARIFF_MESSAGES.tariffFrequency, { params });
    },
  },
  {
    source: 'rule 66',
    appliesTo: ['CHT'],
    check(row) {
      const tariff = row.valid(F.tariff);
      if (row.valid(F.readingType) === '12' && (tariff === 'T3' || tariff === 'T4')) {
        row.warn(F.tariff, 'RG_FE_FOU_A2_075', TARIFF_MESSAGES.remoteReadingTariff);
      }
    },
  },
];
