import { messages } from '../finding';
import { F, type Field } from '../guide/fields';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Row, Rule } from '../row';
import { pointOf } from './pce';

const MESSAGES = messages({
  pastDate: {
    fr: 'La date demandée, le {value}, est déjà passée. Vérifiez-la.',
    en: 'The requested date, {value}, has already passed. Check it.',
  },
  farDate: {
    fr: '« {value} » est dans plus d’un an. Vérifiez l’année.',
    en: '“{value}” is more than a year ahead. Check the year.',
  },
  ancientDate: {
    fr: '« {value} » est trop ancien pour être vrai : un logiciel met une telle date quand il n’en a pas. Saisissez la vraie date.',
    en: '“{value}” is too old to be true: a program gives such a date when it has none. Enter the real date.',
  },
});

const READING_DATES = [F.readingDate, F.customerIndexDate];
const CJA_DATES = [F.cjaMonth, F.cjaDay1, F.cjaDay2, F.cjaDay3, F.cjaDay4, F.cjaDay5];
const LAST_PLACEHOLDER = '20000101';

/** The same day or month, a year on. It only serves as a bound, so 29 February needs no care. */
export const yearAfter = (date: string): string => `${Number(date.slice(0, 4)) + 1}${date.slice(4)}`;

function checkYear(row: Row, field: Field, latest: string): void {
  const date = row.valid(field);
  if (!date) return;
  if (date > latest) row.warn(field, 'CTRL_FAR_DATE', MESSAGES.farDate);
  else if (date <= LAST_PLACEHOLDER) row.warn(field, 'CTRL_FILLER', MESSAGES.ancientDate);
}

/** Rules that compare a row's dates with today. */
export const DATE_RULES: readonly Rule[] = [
  {
    source: 'ours: a date already gone, or a slip in its year',
    appliesTo: 'all',
    check(row) {
      const date = row.valid(F.requestedDate);
      if (date && date < row.file.today) row.warn(F.requestedDate, 'CTRL_PAST_DATE', MESSAGES.pastDate);
      else checkYear(row, F.requestedDate, row.file.inAYear);
    },
  },
  {
    source: 'ours: a slip in the year of a reading',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      for (const field of READING_DATES) checkYear(row, field, row.file.inAYear);
    },
  },
  {
    source: 'ours: a slip in the year of a CJA, which runs from the requested date. A CHF has a stricter rule',
    appliesTo: ['MES', 'CHT'],
    check(row) {
      if (pointOf(row) !== 'SAM') return;
      const start = row.valid(F.requestedDate) ?? '';
      for (const field of CJA_DATES)
        checkYear(row, field, start > row.file.today ? yearAfter(start) : row.file.inAYear);
    },
  },
];
