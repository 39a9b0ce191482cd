import { isRealDay, parisStamp } from '../../base/calendar';
import { withoutAccents } from '../../validation/encoding';

// prettier-ignore
const MONTH_NAMES = [
  'janvier janv january jan', 'fevrier fevr fev february feb', 'mars march mar', 'avril avr april apr', 'mai may',
  'juin june jun', 'juillet juil july jul', 'aout august aug', 'septembre sept september sep', 'octobre october oct',
  'novembre november nov', 'decembre december dec',
];
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(' ').map((name) => [name, index + 1] as const)),
);

const WEEKDAY =
  /^(?:le )?(?:(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|(?:lun|mar|mer|jeu|ven|sam|dim)\.|(?:mon|tues|wednes|thurs|fri|satur|sun)day)?,? ?/;
const TIME = /(?:t|,? +(?:a |at )?)\d{1,2} ?[:h] ?(?:\d\d)?(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)?$/;
const ZONED = /^(\d{4})-(\d\d)-(\d\d)[t ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:z|[+-]\d\d:?\d\d)$/;
/** `AAAAMMJJ` after a program has formatted it as a number: `20 270 215`, `20270215.0`. */
const AS_A_NUMBER = /^\d\d ?\d{3} ?\d{3}(?:[.,]0+)?$/;
const YEAR_FIRST = /^(\d{4})([-/. ]?)(\d{1,2})\2(\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_NAME_YEAR = /^(\d{1,2})(?:er|st|nd|rd|th)?[-/ ]*([a-z]+)\.?[-/ ,]+(\d{4}|\d\d)$/;
const NAME_DAY_YEAR = /^([a-z]+)\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/;
const LONGEST_DATE = 60;

/** The days that a text can stand for, as `AAAAMMJJ`. */
export interface Candidates {
  /** The usual reading: day first, or the only one. */
  readonly date?: string;
  /** The American reading, if it is another real day. */
  readonly monthFirst?: string;
  /** The day in Paris, if the text has a time zone that makes it another. */
  readonly inParis?: string;
}

/** `AAAAMMJJ`, if the day exists. A two-digit year is of this century. */
export function dateOf(year = '', month: string | number = '', day: string | number = ''): string | undefined {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  if (!isRealDay(fullYear, Number(month), Number(day))) return undefined;
  return String(fullYear * 10_000 + Number(month) * 100 + Number(day));
}

const simplify = (text: string): string => (text.length > LONGEST_DATE ? '' : withoutAccents(text).toLowerCase());

export function parseDate(text: string): Candidates {
  const simple = simplify(text);
  const zoned = ZONED.exec(simple);
  if (zoned) {
    const date = dateOf(zoned[1], zoned[2], zoned[3]);
    const instant = new Date(simple.toUpperCase().replace(' ', 'T'));
    if (date === undefined || Number.isNaN(instant.getTime())) return {};
    const inParis = parisStamp(instant).slice(0, 8);
    return inParis === date ? { date } : { date, inParis };
  }
  const bare = AS_A_NUMBER.test(simple)
    ? simple.replace(/ |[.,]0+$/g, '')
    : simple.replace(WEEKDAY, '').replace(TIME, '');
  let parts = YEAR_LAST.exec(bare);
  if (parts) {
    const date = dateOf(parts[4], parts[3], parts[1]);
    const monthFirst = dateOf(parts[4], parts[1], parts[3]);
    return monthFirst === date ? { date } : { date, monthFirst };
  }
  // Without separators, 2027111 could be in January or in November.
  if ((parts = YEAR_FIRST.exec(bare)))
    return parts[2] || bare.length === 8 ? { date: dateOf(parts[1], parts[3], parts[4]) } : {};
  if ((parts = DAY_NAME_YEAR.exec(bare))) return { date: dateOf(parts[3], MONTHS.get(parts[2] ?? ''), parts[1]) };
  if ((parts = NAME_DAY_YEAR.exec(bare))) return { date: dateOf(parts[3], MONTHS.get(parts[1] ?? ''), parts[2]) };
  return {};
}

/** `AAAAMM` for `02/2027`, `2027-02`, `février 2027` or Excel's `févr-27`. */
export function parseMonth(text: string): string | undefined {
  const simple = simplify(text);
  const { year, month, name } =
    (
      /^(?<month>\d{1,2})[-/. ](?<year>\d{4})$/.exec(simple) ??
      /^(?<year>\d{4})[-/. ](?<month>\d{1,2})$/.exec(simple) ??
      /^(?<name>[a-z]+)\.?[-/ ](?<year>\d{4}|\d\d)$/.exec(simple)
    )?.groups ?? {};
  return dateOf(year, month ?? MONTHS.get(name ?? ''), 1)?.slice(0, 6);
}
