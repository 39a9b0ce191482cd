import { isDate, showDate } from '../../base/calendar';
import { FORM_MESSAGES } from '../../validation/cells/forms';
import { messages, type Details, type Message } from '../../validation/finding';
import type { Code } from '../../validation/guide/codes';
import type { Cell } from '../grid';
import { dateOf, parseDate, parseMonth, startOf } from './date-text';
import { parseFormat, type NumberFormat } from './number-format';
import { unreadableCell, type Read } from './problem';
import { tidy, unwrap } from './text';

const MESSAGES = messages({
  monthFirst: {
    fr: '« {value} » semble écrit à l’américaine, le mois en premier. Vérifiez toutes les dates de la colonne, et saisissez-les le jour en premier, comme 15/02/2027.',
    en: '“{value}” seems to be written month first, the American way. Check every date in the column, and enter them day first, as in 15/02/2027.',
  },
  ambiguousDate: {
    fr: '« {value} » est ambigu, car la même colonne contient « {witness} », écrit le mois en premier. Corrigez ces dates, ou écrivez le mois en lettres.',
    en: '“{value}” is ambiguous, because the same column holds “{witness}”, which is month first. Correct those dates, or write the month in words.',
  },
  zonedDate: {
    fr: '« {value} » porte un fuseau horaire, et tombe un autre jour à l’heure de Paris. Saisissez seulement le jour voulu.',
    en: '“{value}” has a time zone, and falls on another day in Paris time. Enter the intended day alone.',
  },
  otherWeekday: {
    fr: 'Dans « {value} », le jour de la semaine ne correspond pas à la date. Le fichier portera le {date} : vérifiez le jour, le mois et l’année.',
    en: 'In “{value}”, the day of the week does not match the date. The file will carry {date}: check the day, the month and the year.',
  },
  americanTime: {
    fr: '« {value} » a une heure à l’américaine, et peut donc désigner le {other}. Le fichier portera le {date} : vérifiez le jour et le mois.',
    en: '“{value}” has an American time, and so may mean {other}. The file will carry {date}: check the day and the month.',
  },
  swappedDate: {
    fr: 'Excel a lu cette date comme le {value}, mais a laissé « {witness} » en texte dans la même colonne : il a pu inverser le jour et le mois. Vérifiez que ce n’est pas le {other}.',
    en: 'Excel read this date as {value}, but left “{witness}” as text in the same column, so it may have swapped the day and the month. Check that it is not {other}.',
  },
  dayNotShown: {
    fr: 'Cette cellule n’affiche qu’un mois, et Excel y a mis le {value}. Saisissez la date entière, avec son jour.',
    en: 'This cell shows a month alone, and Excel has made it {value}. Enter the whole date, with its day.',
  },
  serialDate: {
    fr: '« {value} » ressemble à une date qu’Excel a changée en nombre, sans certitude sur le jour. Ressaisissez-la, comme 15/02/2027.',
    en: '“{value}” looks like a date that Excel turned into a number, and the day is not certain. Enter it again, as in 15/02/2027.',
  },
});

/** What the dates of one column say about the order of their days and months. */
export interface DateOrder {
  /** A date of the column that can only be month first. */
  readonly witness?: string;
  /** Whether any could be read both ways. */
  readonly anyAmbiguous: boolean;
  /** A date that Excel seems to have left as text because it took its day for a month, or its month for a day. */
  readonly leftAsText?: string;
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
  const instant = new Date(Math.round((serial - UNIX_EPOCH[date1904 ? 1904 : 1900]) * SECONDS_A_DAY) * 1000);
  const year = instant.getUTCFullYear();
  // A small number in a column formatted for dates is a day or a count, not a date before 1950.
  if (!(year >= 1950 && year < 2100)) return undefined;
  return String(year * 10_000 + (instant.getUTCMonth() + 1) * 100 + instant.getUTCDate());
}

/** The other real day that a date gives when its day and month change places. */
function swapped(date: string): string | undefined {
  const other = dateOf(date.slice(0, 4), date.slice(6), date.slice(4, 6));
  return other === date ? undefined : other;
}

/** A date that is read, and that the user should look at. */
function dateWarning<Name extends string = never>(
  message: Message<Name>,
  value: string,
  written: string,
  ...[details]: Details<Name>
): Read {
  return { code: 'CTRL_DOUBTFUL_DATE', severity: 'warning', message: message as Message, value, written, ...details };
}

function readDateCell(date: string, context: DateContext): Read {
  const other = swapped(date);
  const witness = other && context.dateOrder().leftAsText;
  if (!other || !witness) return date;
  return dateWarning(MESSAGES.swappedDate, showDate(date), date, { params: { witness, other: showDate(other) } });
}

/** A number in a date column: `AAAAMMJJ`, or Excel's serial number. */
export function readDateNumber(value: number, format: NumberFormat, context: DateContext, code: Code): Read {
  const text = String(value);
  const date = serialToDate(value, context.date1904);
  if (date === undefined) return isDate(text) ? text : unreadDate(text, code);
  if (format.monthOnly && date.endsWith('01')) return dateWarning(MESSAGES.dayNotShown, showDate(date), date);
  if (format.shows === 'date') return readDateCell(date, context);
  if (date < '2000') return text;
  // Without a date format, 50327 could as well be 05/03/27 with its zero lost.
  const [, day, month, year] = /^(\d)(\d\d)([2-4]\d)$/.exec(text) ?? [];
  return dateOf(year, month, day) === undefined ? date : unreadableCell(code, MESSAGES.serialDate, text);
}

export function readDate(text: string, context: DateContext, code: Code): Read {
  const { date, monthFirst, inParis, weekday, twelveHours } = parseDate(text);
  if (inParis !== undefined) return unreadableCell(code, MESSAGES.zonedDate, text, { fix: showDate(inParis) });
  if (date === undefined) {
    if (monthFirst === undefined) return unreadDate(text, code);
    // Fixing this one in a click would hide the evidence that the ambiguous ones are month first too.
    return unreadableCell(code, MESSAGES.monthFirst, text, {
      fix: context.dateOrder().anyAmbiguous ? undefined : showDate(monthFirst),
    });
  }
  const witness = monthFirst && context.dateOrder().witness;
  if (witness) return unreadableCell(code, MESSAGES.ambiguousDate, text, { params: { witness } });
  if (weekday !== undefined && weekday !== new Date(startOf(date)).getUTCDay())
    return dateWarning(MESSAGES.otherWeekday, text, date, { params: { date: showDate(date) } });
  if (twelveHours && monthFirst !== undefined)
    return dateWarning(MESSAGES.americanTime, text, date, {
      params: { date: showDate(date), other: showDate(monthFirst) },
    });
  return date;
}

function unreadDate(text: string, code: Code): Read {
  // Text has no date system, so a serial number could be four years out.
  if (/^[45]\d{4}$/.test(text)) return unreadableCell(code, MESSAGES.serialDate, text);
  const reversed = text.replace(/^(\d\d)(\d\d)(20\d\d)$/, '$3$2$1');
  return reversed !== text && isDate(reversed)
    ? unreadableCell(code, FORM_MESSAGES.badDate, text, { fix: showDate(reversed) })
    : text;
}

/** The month of a date that was read, or its problem. */
function monthOf(read: Read): Read {
  if (typeof read === 'string') return isDate(read) ? read.slice(0, 6) : read;
  return {
    ...read,
    message: read.message === FORM_MESSAGES.badDate ? FORM_MESSAGES.badMonth : read.message,
    fix: read.fix?.slice('15/'.length),
    written: read.written?.slice(0, 6),
  };
}

export function readMonth(text: string, context: DateContext): Read {
  return parseMonth(text) ?? monthOf(readDate(text, context, 'MFP_TYPE_E'));
}

export function readMonthCell(serial: number, { date1904 }: DateContext): string {
  return serialToDate(serial, date1904)?.slice(0, 6) ?? String(serial);
}

/**
 * An Excel that expects the other order makes wrong dates of the days up to 12, and leaves the later ones as text.
 * Suspect that, unless most of the column's days after the 12th are date cells.
 */
export function findDateOrder(cells: Iterable<Cell>, date1904 = false): DateOrder {
  let witness: string | undefined;
  let laterText: string | undefined;
  let anyAmbiguous = false;
  let textLead = 0;
  for (const cell of cells) {
    if (typeof cell === 'object' && 'format' in cell && parseFormat(cell.format).shows === 'date') {
      if (Number(serialToDate(cell.value, date1904)) % 100 > 12) textLead--;
    } else if (typeof cell === 'string') {
      const text = unwrap(tidy(cell), false);
      const { date, monthFirst } = parseDate(text);
      if (monthFirst !== undefined && date === undefined) witness ??= text;
      else if (monthFirst !== undefined) anyAmbiguous = true;
      else if (date !== undefined && /^(?:1[3-9]|[23]\d)[-/]\d\d?[-/]/.test(text)) {
        laterText ??= text;
        textLead++;
      }
    }
  }
  return { witness, anyAmbiguous, leftAsText: witness ?? (textLead >= 0 ? laterText : undefined) };
}
