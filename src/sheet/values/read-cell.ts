import { showDate } from '../../base/calendar';
import { FORM_MESSAGES } from '../../validation/cells/forms';
import { fitToEncoding, type Encoding } from '../../validation/encoding';
import { messages } from '../../validation/finding';
import type { Field } from '../../validation/guide/fields';
import type { Cell } from '../grid';
import { readCode } from './code';
import { monthOf, readDate, readDateNumber, readMonth, serialToIso, type DateContext } from './date';
import { readLongNumber, readPhone, readPostalCode } from './identifier';
import { readNumber, spellNumber } from './number';
import { GENERAL, numberText, parseFormat, percentShown, type NumberFormat } from './number-format';
import { refusal, type Read } from './problem';
import { tidy } from './text';

const MESSAGES = messages({
  cellError: {
    fr: 'La cellule contient l’erreur Excel « {value} ». Corrigez sa formule, ou saisissez la valeur.',
    en: 'The cell holds the Excel error “{value}”. Correct its formula, or type the value.',
  },
  formattedAsDate: {
    fr: 'Excel tient cette cellule pour une date ou une heure, « {value} », ce que ce champ n’attend pas. Changez son format et ressaisissez la valeur.',
    en: 'Excel holds this cell as a date or a time, “{value}”, which this field does not expect. Change its format and enter the value again.',
  },
  dateAsText: {
    fr: 'Excel tient cette cellule pour une date ou une heure ; le fichier portera « {value} ». Si vous aviez saisi autre chose, mettez la cellule au format Texte et ressaisissez-la.',
    en: 'Excel holds this cell as a date or a time; the file will carry “{value}”. If you typed something else, format the cell as Text and enter it again.',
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
  if (typeof cell === 'string') return readText(tidy(cell), field, context);
  if (typeof cell === 'number') return readNumberCell(cell, GENERAL, field, context);
  if (typeof cell === 'boolean') return readText(cell ? 'VRAI' : 'FAUX', field, context);
  if ('error' in cell) return refusal('CTRL_CELL_ERROR', MESSAGES.cellError, cell.error);
  return readNumberCell(cell.value, parseFormat(cell.format), field, context);
}

function readText(tidied: string, field: Field, context: CellContext): Read {
  if (tidied === '') return '';
  // Codes, dates and numbers are written in ASCII whatever the encoding: one set of dashes and quotes reads them.
  const isFreeText = field.kind === 'text' || field.kind === 'email';
  const text = tidy(fitToEncoding(tidied, isFreeText ? context.encoding : 'iso-8859-1'));
  switch (field.kind) {
    case 'text':
    case 'email':
      return text;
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
      return /^[1-9]$/.test(text) ? `0${text}` : text;
    case 'integer':
    case 'amount':
    case 'percent':
      return readNumber(text, field);
  }
}

function readNumberCell(value: number, format: NumberFormat, field: Field, context: CellContext): Read {
  const { kind } = field;
  const { date1904 } = context;
  const isDateCell = format.shows === 'date';
  if (kind === 'date') return readDateNumber(value, isDateCell, date1904, 'MFP_CLT_DATE_8');
  if (kind === 'month') {
    // Without a date format, 42027 is more likely 04/2027 with its zero lost than a serial number.
    return isDateCell
      ? monthOf(readDateNumber(value, true, date1904, 'MFP_TYPE_E'))
      : readMonth(String(value), context);
  }
  // Excel gives this format to `2,14534E+13` when it opens a CSV, and makes zeros of the digits that were lost.
  if (format.shows === 'scientific' && (kind === 'pce' || kind === 'siret') && value % 1e8 === 0) {
    return value.toExponential().toUpperCase().replace('.', ',');
  }
  // A DPM's day shares its column with dates, and may well have their format.
  const shown = isDateCell && !(kind === 'day' && value <= 31) ? showSerial(value, date1904) : undefined;
  if (shown !== undefined) return misplacedDate(shown, field);
  if (kind === 'percent' && format.shows === 'percent') return spellNumber(percentShown(value, format), field);
  const isQuantity = kind === 'integer' || kind === 'amount' || kind === 'percent';
  if (isQuantity && format.shows !== 'percent') return spellNumber(value, field);
  const text = numberText(value, kind === 'day' ? GENERAL : format);
  if (Math.abs(value) >= LARGEST_EXACT && kind === 'text') return refusal('MFP_TYPE_E', FORM_MESSAGES.lostDigits, text);
  return readText(text, field, context);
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
  return refusal(kind === 'integer' ? 'MFP_CLT_NUMBER_N_E' : 'MFP_TYPE_E', MESSAGES.formattedAsDate, shown);
}
