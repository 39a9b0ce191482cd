import { showDate } from '../../base/calendar';
import { FORM_MESSAGES } from '../../validation/cells/forms';
import { garblingIn } from '../../validation/cells/garbled';
import { fitToEncoding, type Encoding } from '../../validation/encoding';
import { messages } from '../../validation/finding';
import type { Field } from '../../validation/guide/fields';
import type { Cell } from '../grid';
import { readCode } from './code';
import { readDate, readDateNumber, readMonth, readMonthCell, serialToIso, type DateContext } from './date';
import {
  readEmail,
  readKey,
  readLongNumber,
  readPhone,
  readPostalCode,
  usualPhone,
  withoutDecimals,
} from './identifier';
import { readNumber, readQuantity, spellNumber } from './number';
import {
  GENERAL,
  parseFormat,
  percentShown,
  plainNumber,
  shownNumber,
  showsNothingForZero,
  type NumberFormat,
} from './number-format';
import { unreadableCell, type Read } from './problem';
import { tidy, unwrap } from './text';

const MESSAGES = messages({
  cellError: {
    fr: 'La cellule contient l’erreur Excel « {value} ». Corrigez sa formule, ou saisissez la valeur.',
    en: 'The cell holds the Excel error “{value}”. Correct its formula, or type the value.',
  },
  formattedAsDate: {
    fr: 'Excel tient cette cellule pour une date ou une heure, « {value} », ce que ce champ n’attend pas. Changez son format et ressaisissez la valeur.',
    en: 'Excel holds this cell as a date or a time, “{value}”, which this field does not expect. Change its format and enter the value again.',
  },
  fractionAsText: {
    fr: 'Excel tient cette cellule pour une fraction, qui vaut {value}. Mettez la cellule au format Texte et ressaisissez la valeur d’origine.',
    en: 'Excel holds this cell as a fraction, worth {value}. Format the cell as Text and enter the original value again.',
  },
  dateAsText: {
    fr: 'Excel tient cette cellule pour une date ou une heure, « {value} ». Si vous aviez saisi autre chose (3-5 devient le 3 mai), mettez la cellule au format Texte et ressaisissez-la.',
    en: 'Excel holds this cell as a date or a time, “{value}”. If you typed something else (3-5 becomes 3 May), format the cell as Text and enter it again.',
  },
});

export interface CellContext extends DateContext {
  readonly encoding: Encoding;
  /** Whether the row's mailing address is in France. */
  readonly frenchAddress: () => boolean;
}

/** Excel keeps 15 digits of a number, and turns the rest to zeros. */
const LARGEST_EXACT = 1e15;

/** What a cell means for a field, spelt as the file will spell it. */
export function readCell(cell: Cell, field: Field, context: CellContext): Read {
  if (typeof cell === 'string')
    return (field.kind === 'phone' && usualPhone(cell)) || readTextCell(cell, field, context);
  if (typeof cell === 'number') {
    // The usual number cells need no reading.
    if ((field.kind === 'pce' || field.kind === 'integer') && Number.isSafeInteger(cell)) return plainNumber(cell);
    return readNumberCell(cell, GENERAL, field, context);
  }
  if (typeof cell === 'boolean') return readText(cell ? 'VRAI' : 'FAUX', field, context);
  if ('error' in cell) return unreadableCell('CTRL_CELL_ERROR', MESSAGES.cellError, cell.error);
  return readNumberCell(cell.value, parseFormat(cell.format), field, context);
}

function readTextCell(cell: string, field: Field, context: CellContext): Read {
  const read = readText(tidy(cell), field, context);
  const garbling = typeof read === 'string' ? garblingIn(field, cell) : undefined;
  if (garbling === undefined || typeof read !== 'string') return read;
  return { ...garbling, severity: 'warning', value: tidy(cell), written: read };
}

function readText(tidied: string, field: Field, context: CellContext): Read {
  if (tidied === '') return '';
  // Codes, dates and numbers are written in ASCII whatever the encoding: one set of dashes and quotes reads them.
  const isFreeText = field.kind === 'text' || field.kind === 'email';
  const fitted = fitToEncoding(tidied, isFreeText ? context.encoding : 'iso-8859-1');
  const text = unwrap(fitted === tidied ? fitted : tidy(fitted), field.kind === 'text' && field.role !== 'key');
  switch (field.kind) {
    case 'text':
      return field.role === 'key' ? readKey(text, field) : text;
    case 'email':
      return readEmail(text);
    case 'code':
      return readCode(text, field);
    case 'pce':
    case 'siret':
      return readLongNumber(text);
    case 'phone':
      return readPhone(text);
    case 'postalCode':
      return readPostalCode(text, field.name === 'postalCode' || context.frenchAddress());
    case 'date':
      return readDate(text, context, 'MFP_CLT_DATE_8');
    case 'month':
      return readMonth(text, context);
    case 'day':
      return withoutDecimals(text).replace(/^[1-9]$/, '0$&');
    case 'integer':
    case 'amount':
    case 'percent':
      return readNumber(text, field);
  }
}

function readNumberCell(value: number, format: NumberFormat, field: Field, context: CellContext): Read {
  const { kind } = field;
  const isDateCell = format.shows === 'date';
  // Such a format is there to hide the 0 that a lookup gives for an empty cell.
  if (value === 0 && showsNothingForZero(format)) return '';
  if (kind === 'date') return readDateNumber(value, format, context, 'MFP_CLT_DATE_8');
  if (kind === 'month') {
    // Without a date format, 42027 is more likely 04/2027 with its zero lost than a serial number.
    return isDateCell ? readMonthCell(value, context) : readMonth(String(value), context);
  }
  // A DPM's day shares its column with dates, and may well have their format.
  const asDate = isDateCell && !(kind === 'day' && value <= 31) ? showSerial(value, context.date1904) : undefined;
  if (asDate !== undefined) return misplacedDate(asDate, field);
  if (kind === 'percent' && format.shows === 'percent') return spellNumber(percentShown(value, format), field);
  const isQuantity = kind === 'integer' || kind === 'amount' || kind === 'percent';
  if (isQuantity && format.shows !== 'percent') return readQuantity(value, format, field);
  if (kind !== 'text') return readText(tidy(identifierText(value, format, field)), field, context);

  const shown = tidy(shownNumber(value, format));
  if (Math.abs(value) >= LARGEST_EXACT) return unreadableCell('MFP_TYPE_E', FORM_MESSAGES.lostDigits, shown);
  if (format.shows === 'fraction' && !Number.isInteger(value))
    return { code: 'CTRL_MADE_BY_EXCEL', severity: 'warning', message: MESSAGES.fractionAsText, value: shown };
  return readText(shown, field, context);
}

/** What the cell shows, unless its format rounds, shortens or hides the number. */
export function identifierText(value: number, format: NumberFormat, { kind }: Field): string {
  if (format.shows === 'scientific') {
    // Excel gives this format to `2,14534E+13` when it opens a CSV, and makes zeros of the digits that were lost.
    const isCut = value >= 1e8 && value % (kind === 'phone' ? 1e5 : 1e8) === 0;
    return isCut ? value.toExponential().toUpperCase().replace('.', ',') : plainNumber(value);
  }
  const isWhole = Number.isInteger(value) && !format.sections[0]?.thousands;
  return ((isWhole || format.shows === 'percent') && shownNumber(value, format).trim()) || plainNumber(value);
}

function showSerial(serial: number, date1904: boolean): string | undefined {
  const iso = serialToIso(serial, date1904);
  if (iso === undefined) return undefined;
  const day = showDate(iso.slice(0, 10).replaceAll('-', ''));
  const time = iso.slice(11, 16);
  if (serial < 1) return time;
  return time === '00:00' ? day : `${day} ${time}`;
}

/** Excel makes a date of much that is typed, such as the street number `3-5`; its serial number would be nonsense. */
function misplacedDate(shown: string, { kind }: Field): Read {
  if (kind === 'text')
    return { code: 'CTRL_DATE_AS_TEXT', severity: 'warning', message: MESSAGES.dateAsText, value: shown };
  // No code, PCE or day looks like a date, so the field's own rule refuses it.
  if (kind === 'code' || kind === 'pce' || kind === 'day') return shown;
  return unreadableCell(kind === 'integer' ? 'MFP_CLT_NUMBER_N_E' : 'MFP_TYPE_E', MESSAGES.formattedAsDate, shown);
}
