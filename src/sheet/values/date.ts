import { isDate } from '../../base/calendar';
import { FORM_MESSAGES } from '../../validation/cells/forms';
import { messages } from '../../validation/finding';
import type { Code } from '../../validation/guide/codes';
import { dateOf, parseDate, parseMonth } from './date-text';
import { refusal, type Read } from './problem';

const MESSAGES = messages({
  monthFirst: {
    fr: '« {value} » semble écrit à l’américaine, le mois en premier. Vérifiez toutes les dates de la colonne, et saisissez-les sous la forme 20270215.',
    en: '“{value}” seems to be written month first, the American way. Check every date in the column, and enter them in the form 20270215.',
  },
  ambiguousDate: {
    fr: '« {value} » est ambigu, car la même colonne contient « {witness} », écrit le mois en premier. Corrigez ces dates, ou utilisez la forme 20270215.',
    en: '“{value}” is ambiguous, because the same column holds “{witness}”, which is month first. Correct those dates, or use the form 20270215.',
  },
  zonedDate: {
    fr: '« {value} » porte un fuseau horaire, et tombe un autre jour à l’heure de Paris. Saisissez seulement le jour voulu.',
    en: '“{value}” has a time zone, and falls on another day in Paris time. Enter the intended day alone.',
  },
  serialDate: {
    fr: '« {value} » ressemble à une date qu’Excel a changée en nombre, sans certitude sur le jour. Ressaisissez-la, comme 15/02/2027.',
    en: '“{value}” looks like a date that Excel turned into a number, and the day is not certain. Enter it again, as in 15/02/2027.',
  },
});

/** What the text dates of one column say about the order of their days and months. */
export interface DateOrder {
  /** A date of the column that can only be month first. */
  readonly witness?: string;
  /** Whether any could be read both ways. */
  readonly anyAmbiguous: boolean;
}

export interface DateContext {
  readonly date1904: boolean;
  /** Only asked when it matters, since it reads the whole column. */
  readonly dateOrder: () => DateOrder;
}

const SECONDS_A_DAY = 86_400;
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };

/** The instant that Excel's serial number stands for, as UTC, so that no time zone can move the day. */
export function serialToIso(serial: number, date1904: boolean): string | undefined {
  const seconds = Math.round((serial - UNIX_EPOCH[date1904 ? 1904 : 1900]) * SECONDS_A_DAY);
  return serial >= 0 && serial < 400_000 ? new Date(seconds * 1000).toISOString() : undefined;
}

function serialToDate(serial: number, date1904: boolean): string | undefined {
  const date = serialToIso(serial, date1904)?.slice(0, 10).replaceAll('-', '');
  // A small number in a column formatted for dates is a day or a count, not a date before 1950.
  return date !== undefined && date >= '1950' && date < '2100' ? date : undefined;
}

/** A number in a date column: `AAAAMMJJ`, or Excel's serial number. */
export function readDateNumber(value: number, formattedAsDate: boolean, date1904: boolean, code: Code): Read {
  const text = String(value);
  const date = serialToDate(value, date1904);
  if (date === undefined) return text;
  if (formattedAsDate) return date;
  if (date < '2000') return text;
  // Without a date format, 50327 could as well be 05/03/27 with its zero lost.
  const [, day, month, year] = /^(\d)(\d\d)([2-4]\d)$/.exec(text) ?? [];
  return dateOf(year, month, day) === undefined ? date : refusal(code, MESSAGES.serialDate, text);
}

export function readDate(text: string, context: DateContext, code: Code): Read {
  const { date, monthFirst, inParis } = parseDate(text);
  if (inParis !== undefined) return refusal(code, MESSAGES.zonedDate, text, { fix: inParis });
  if (monthFirst === undefined) return date ?? unreadDate(text, code);
  const { witness, anyAmbiguous } = context.dateOrder();
  if (date !== undefined)
    return witness === undefined ? date : refusal(code, MESSAGES.ambiguousDate, text, { params: { witness } });
  // Fixing this one in a click would hide the evidence that the ambiguous ones are month first too.
  return refusal(code, MESSAGES.monthFirst, text, { fix: anyAmbiguous ? undefined : monthFirst });
}

function unreadDate(text: string, code: Code): Read {
  // Text has no date system, so a serial number could be four years out.
  if (/^[45]\d{4}$/.test(text)) return refusal(code, MESSAGES.serialDate, text);
  const reversed = text.replace(/^(\d\d)(\d\d)(20\d\d)$/, '$3$2$1');
  return reversed !== text && isDate(reversed) ? refusal(code, FORM_MESSAGES.badDate, text, { fix: reversed }) : text;
}

/** The month of a date that was read, or its problem. */
export function monthOf(read: Read): Read {
  if (typeof read === 'string') return isDate(read) ? read.slice(0, 6) : read;
  return {
    ...read,
    message: read.message === FORM_MESSAGES.badDate ? FORM_MESSAGES.badMonth : read.message,
    fix: read.fix?.slice(0, 6),
  };
}

export function readMonth(text: string, context: DateContext): Read {
  return parseMonth(text) ?? monthOf(readDate(text, context, 'MFP_TYPE_E'));
}

export function surveyDates(texts: Iterable<string>): DateOrder {
  let witness: string | undefined;
  let anyAmbiguous = false;
  for (const text of texts) {
    const { date, monthFirst } = parseDate(text);
    if (monthFirst === undefined) continue;
    if (date === undefined) witness ??= text;
    else anyAmbiguous = true;
  }
  return { witness, anyAmbiguous };
}
