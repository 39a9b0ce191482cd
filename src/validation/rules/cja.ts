import { showDate } from '../../base/calendar';
import { F } from '../guide/fields';
import { CJA_FIELDS } from '../guide/layouts';
import type { Row } from '../row';
import { pointOf } from './pce';
import { CONTRACT_TYPES, type Rule } from './rule';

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
  if (missing) row.error(missing, 'RG_FE_FOU_A2_061', 'halfMonthlyCja');
  for (const { day, value } of DAILY) {
    const missing = row.missingHalf(day, value);
    if (missing) row.error(missing, 'RG_FE_FOU_A2_060', 'halfDailyCja');
  }
}

/** The same day or month, a year on. It only serves as a bound, so 29 February needs no care. */
const yearAfter = (date: string): string => `${Number(date.slice(0, 4)) + 1}${date.slice(4)}`;

export const CJA_RULES: readonly Rule[] = [
  {
    source: 'rules 52 to 56',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const point = pointOf(row);
      if (point === 'DISCO') for (const field of ALL) row.forbid(field, 'RG_FE_FOU_A2_057', 'cjaOnDisco');
      const tariff = row.valid(F.tariff);
      if (point !== 'SAM' || tariff === undefined) return;
      // A CHF without a tariff keeps the previous one, which only OMEGA knows.
      if (tariff === 'T4' || tariff === 'TP') row.demand(F.cja, 'RG_FE_FOU_A2_059', 'cjaRequired', { tariff });
      else if (tariff) for (const field of ALL) row.forbid(field, 'RG_FE_FOU_A2_058', 'cjaOnTariff', { tariff });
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
          row.warn(field, 'CTRL_CJA_DATE', 'cjaDayOutside', { params: { start: showDate(start) } });
        } else if (seen.includes(day)) row.warn(field, 'CTRL_CJA_DATE', 'cjaDayTwice');
        seen.push(day);
      }
      const month = row.valid(F.cjaMonth);
      if (start && month && (month < start.slice(0, 6) || month > yearAfter(start.slice(0, 6)))) {
        row.warn(F.cjaMonth, 'CTRL_CJA_DATE', 'cjaMonthOutside', { params: { start: showDate(start) } });
      }
    },
  },
];
