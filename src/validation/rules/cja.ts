import { showDate } from '../../base/calendar';
import { messages, type Details, type Message } from '../finding';
import { F, type Field } from '../guide/fields';
import { CJA_FIELDS, CONTRACT_TYPES } from '../guide/layouts';
import type { Row, Rule } from '../row';
import { yearAfter } from './dates';
import { pointOf } from './pce';

const MESSAGES = messages({
  cjaOnDisco: {
    fr: '« {value} » est une donnée de CJA, or un PCE à 14 chiffres n’en a pas. Videz la cellule.',
    en: '“{value}” is CJA data, and a 14-digit point has none. Empty the cell.',
  },
  cjaOnTariff: {
    fr: '« {value} » est une donnée de CJA, réservée aux tarifs T4 et TP, or le tarif est {tariff}. Videz la cellule, ou corrigez le tarif.',
    en: '“{value}” is CJA data, which is only for tariffs T4 and TP, and the tariff is {tariff}. Empty the cell, or correct the tariff.',
  },
  cjaRequired: {
    fr: 'La CJA de référence est vide, alors que le tarif {tariff} l’exige. Saisissez-la en kWh par jour.',
    en: 'The reference CJA is empty, and tariff {tariff} needs it. Enter it in kWh a day.',
  },
  halfMonthlyCja: {
    fr: 'Ce champ est vide, alors qu’une souscription mensuelle a un mois et une valeur. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and a monthly subscription has a month and a value. Give both, or neither.',
  },
  halfDailyCja: {
    fr: 'Ce champ est vide, alors qu’une souscription journalière a un jour et une valeur. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and a daily subscription has a day and a value. Give both, or neither.',
  },
  cjaDayOutside: {
    fr: 'Le jour « {value} » n’est pas dans l’année qui commence à la date demandée, le {start}. Vérifiez les deux dates.',
    en: 'The day “{value}” is not within the year that starts on the requested date, {start}. Check both dates.',
  },
  cjaDayTwice: {
    fr: 'Le jour « {value} » a déjà une souscription sur cette ligne. N’en gardez qu’une par jour.',
    en: 'The day “{value}” already has a subscription on this row. Keep one for each day.',
  },
  cjaMonthOutside: {
    fr: 'Le mois « {value} » n’est ni celui de la date demandée, le {start}, ni l’un des douze suivants. Vérifiez-le.',
    en: 'The month “{value}” is neither that of the requested date, {start}, nor one of the next twelve. Check it.',
  },
});

const ALL = CJA_FIELDS.map((name) => F[name]);
const DAILY = [
  { day: F.cjaDay1, value: F.cjaValue1 },
  { day: F.cjaDay2, value: F.cjaValue2 },
  { day: F.cjaDay3, value: F.cjaValue3 },
  { day: F.cjaDay4, value: F.cjaValue4 },
  { day: F.cjaDay5, value: F.cjaValue5 },
];

function checkPairs(row: Row): void {
  const missing = row.missingHalf(F.cjaMonth, F.cjaMonthValue);
  if (missing) row.error(missing, 'RG_FE_FOU_A2_061', MESSAGES.halfMonthlyCja);
  for (const { day, value } of DAILY) {
    const missing = row.missingHalf(day, value);
    if (missing) row.error(missing, 'RG_FE_FOU_A2_060', MESSAGES.halfDailyCja);
  }
}

/** These are the web service's own rules, which it enforces. The flat file's guide does not state them. */
function reportDate<Name extends string = never>(
  row: Row,
  field: Field,
  message: Message<Name>,
  ...details: Details<Name>
): void {
  if (row.file.byWebService) row.error(field, 'CTRL_WEB_SERVICE', message, ...details);
  else row.warn(field, 'CTRL_CJA_DATE', message, ...details);
}

export const CJA_RULES: readonly Rule[] = [
  {
    source: 'rules 52 to 56',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const point = pointOf(row);
      if (point === 'DISCO') for (const field of ALL) row.forbid(field, 'RG_FE_FOU_A2_057', MESSAGES.cjaOnDisco);
      const tariff = row.valid(F.tariff);
      if (point !== 'SAM' || tariff === undefined) return;
      // A CHF without a tariff keeps the previous one, which only OMEGA knows.
      if (tariff === 'T4' || tariff === 'TP') row.demand(F.cja, 'RG_FE_FOU_A2_059', MESSAGES.cjaRequired, { tariff });
      else if (tariff) for (const field of ALL) row.forbid(field, 'RG_FE_FOU_A2_058', MESSAGES.cjaOnTariff, { tariff });
      checkPairs(row);
    },
  },
  {
    source: 'RG1, RG2, RG3 and RG6 of the web-service guide',
    appliesTo: ['CHF'],
    check(row) {
      if (pointOf(row) !== 'SAM') return;
      const start = row.valid(F.requestedDate);
      const seen: string[] = [];
      for (const field of DAILY.map(({ day }) => day)) {
        const day = row.valid(field);
        if (!day) continue;
        if (start && (day < start || day >= yearAfter(start))) {
          reportDate(row, field, MESSAGES.cjaDayOutside, { params: { start: showDate(start) } });
        } else if (seen.includes(day)) reportDate(row, field, MESSAGES.cjaDayTwice);
        seen.push(day);
      }
      const month = row.valid(F.cjaMonth);
      if (start && month && (month < start.slice(0, 6) || month > yearAfter(start.slice(0, 6)))) {
        reportDate(row, F.cjaMonth, MESSAGES.cjaMonthOutside, { params: { start: showDate(start) } });
      }
    },
  },
];
