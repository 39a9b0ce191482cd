import { isRealDay, parisStamp, toIsoDay } from '../../base/calendar';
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

/** From Sunday, as `Date` counts them. */
// prettier-ignore
const WEEKDAY_NAMES = [
  'dimanche dim di sunday sun su', 'lundi lun lu monday mon mo', 'mardi mar ma tuesday tues tue tu',
  'mercredi merc mer me wednesday wed we', 'jeudi jeu je thursday thurs thu th', 'vendredi vend ven ve friday fri fr',
  'samedi sam sa saturday sat',
];
const WEEKDAYS = new Map(
  WEEKDAY_NAMES.flatMap((names, index) => names.split(' ').map((name) => [name, index] as const)),
);
const WEEKDAY = `(${[...WEEKDAYS.keys()].join('|')})\\b\\.?`;
const WEEKDAY_AROUND = new RegExp(`^${WEEKDAY}[,-]? ?(?:le )?|(?:,? |-)\\(?${WEEKDAY}\\)?$`);

const ZONE = /(?<zone>z|utc|gmt|ces?t|europe\/paris|(?:utc|gmt)?(?<hours>[+-]\d\d?)(?::?(?<minutes>\d\d))?(?: utc)?)/;
const TIME = new RegExp(
  `(?:t|,? +(?:a |at |- )?)(?<hour>[01]?\\d|2[0-3]) ?(?:[:h]|(?=[ap]m)) ?(?<minute>[0-5]\\d)?(?::\\d\\d(?:[.,]\\d+)?)? ?(?<half>[ap]m)? ?${ZONE.source}?$`,
);
/** Spellings that are brought to a usual one first. */
const RESPELLINGS: readonly [RegExp, string][] = [
  [/^le |^#|#$|(?<=\d{4})\.$|\[[a-z]+\/\w+\]$|(?<=[+-]\d{4}) ces?t$/g, ''],
  [/ ([ap])\.m\.?$/, ' $1m'],
  [/\(((?:utc|gmt|ces?t)[\d:+-]*)\)$/, '$1'],
  [/(?<=\d)[_\\](?=\d)/g, '/'],
  // Java's `Mon Feb 15 00:00:00 CET 2027`.
  [/ (\d\d:\d\d:\d\d(?: [a-z]{3,4})?) (\d{4})$/, ' $2 $1'],
  // The times of DB2, Oracle and SAS: `2027-02-15-08.30.00.000000`, `15-FEB-27 08.30.00`, `15FEB2027:08:30:00`.
  [/(?<=^\S{8,11})[ :-](\d\d)[.:](\d\d)[.:](\d\d)/, ' $1:$2:$3'],
  [/(gmt[+-]\d{4}) \(.*\)$/, '$1'],
  [/^(20\d{6})t?([01]\d|2[0-3])([0-5]\d)(?:[0-5]\d)?(?!\d)/, '$1 $2:$3'],
  [/^(\d{4}-\d\d-\d\d)(?:z|[+-]\d\d:\d\d|\+\d\d)$/, '$1'],
  [/ {2,}/g, ' '],
];
/** `AAAAMMJJ` after a program has formatted it as a number: `20 270 215`, `20270215.0`. */
const AS_A_NUMBER = /^\d\d ?\d{3} ?\d{3}(?:[.,]0+)?$/;
const YEAR_FIRST = /^(\d{4})([-/. ]?)(\d{1,2})\2(\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d\d)$/;
const DAY_NAME_YEAR = /^(\d{1,2})(?:er|st|nd|rd|th)?[-/. ]*([a-z]+)\.?[-/ ,]*(\d{4}|\d\d)$/;
const NAME_DAY_YEAR = /^([a-z]+)\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/;
const YEAR_NAME_DAY = /^(\d{4})[-/ ]([a-z]+)\.?[-/ ](\d{1,2})$/;
const LONGEST_DATE = 90;

/** The days that a text can stand for, as `AAAAMMJJ`. */
export interface Candidates {
  /** The usual reading: day first, or the only one. */
  readonly date?: string;
  /** The American reading, if it is another real day. */
  readonly monthFirst?: string;
  /** The day in Paris, if the text has a time zone that makes it another. */
  readonly inParis?: string;
  /** The day of the week that the text names, from 0 for Sunday. */
  readonly weekday?: number;
  /** Its time has AM or PM. */
  readonly twelveHours?: boolean;
}

/** `AAAAMMJJ`, if the day exists. A two-digit year is of this century. */
export function dateOf(year = '', month: string | number = '', day: string | number = ''): string | undefined {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  if (!isRealDay(fullYear, Number(month), Number(day))) return undefined;
  return String(fullYear * 10_000 + Number(month) * 100 + Number(day));
}

const simplify = (text: string): string => (text.length > LONGEST_DATE ? '' : withoutAccents(text).toLowerCase());

export function parseDate(text: string): Candidates {
  if (YEAR_LAST.test(text)) return parseDay(text);
  const simple = RESPELLINGS.reduce((respelt, [from, to]) => respelt.replace(from, to), simplify(text));
  if (AS_A_NUMBER.test(simple)) return parseDay(simple.replace(/ |[.,]0+$/g, ''));
  const time = TIME.exec(simple);
  const day = simple.slice(0, time?.index).replace(/ ?([-/]) ?|(?<=\d) ?(\.) ?/g, '$1$2');
  // `Mar 16, 2027` is in March, and `mar 16/02/2027` on a Tuesday.
  const [, before, after] = NAME_DAY_YEAR.test(day) ? [] : (WEEKDAY_AROUND.exec(day) ?? []);
  const weekday = WEEKDAYS.get(before ?? after ?? '');
  const days = parseDay(weekday === undefined ? day : day.replace(WEEKDAY_AROUND, ''));
  const inParis = days.date && time?.groups && dayInParis(days.date, time.groups);
  return {
    ...days,
    weekday,
    twelveHours: time?.groups?.half !== undefined,
    inParis: inParis === days.date ? undefined : inParis,
  };
}

/** Midnight UTC on a day, in milliseconds. */
export function startOf(date: string): number {
  return Date.parse(toIsoDay(date));
}

function dayInParis(date: string, time: Partial<Record<string, string>>): string {
  const { zone, hour = '', minute = '0', half, hours = '0', minutes = '0' } = time;
  if (zone === undefined || /^(?:ce|europe)/.test(zone)) return date;
  const offset = Number(hours) * 60 + Number(minutes) * (hours.startsWith('-') ? -1 : 1);
  const fullHour = half === undefined ? Number(hour) : (Number(hour) % 12) + (half === 'pm' ? 12 : 0);
  return parisStamp(new Date(startOf(date) + (fullHour * 60 + Number(minute) - offset) * 60_000)).slice(0, 8);
}

function parseDay(bare: string): Candidates {
  let parts = YEAR_LAST.exec(bare);
  if (parts) {
    const date = dateOf(parts[4], parts[3], parts[1]);
    const monthFirst = dateOf(parts[4], parts[1], parts[3]);
    return monthFirst === date ? { date } : { date, monthFirst };
  }
  // Without separators, 2027111 could be in January or in November.
  if ((parts = YEAR_FIRST.exec(bare)))
    return parts[2] || bare.length === 8 ? { date: dateOf(parts[1], parts[3], parts[4]) } : {};
  if ((parts = YEAR_NAME_DAY.exec(bare))) return { date: dateOf(parts[1], MONTHS.get(parts[2] ?? ''), parts[3]) };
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
