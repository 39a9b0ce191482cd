import { messages } from '../../validation/finding';
import type { Field } from '../../validation/guide/fields';
import { plainNumber, withoutFloatError, type NumberFormat } from './number-format';
import { unreadableCell, type Read } from './problem';

const MESSAGES = messages({
  ambiguousNumber: {
    fr: '« {value} » est ambigu : le signe peut séparer les milliers ou les décimales. Écrivez le nombre sans séparateur de milliers.',
    en: '“{value}” is ambiguous: the mark may separate thousands or decimals. Write the number with no thousands separator.',
  },
  otherUnit: {
    fr: '« {value} » n’est pas dans l’unité de ce champ, {unit}. Convertissez la valeur, ou changez le format de la cellule s’il affiche une unité fausse.',
    en: '“{value}” is not in this field’s unit, {unit}. Convert the value, or change the cell’s format if it shows the wrong unit.',
  },
  megawattHours: {
    fr: '« {value} » est en MWh, alors que ce champ est en kWh. Saisissez-le en kWh.',
    en: '“{value}” is in MWh, and this field is in kWh. Enter it in kWh.',
  },
});

/** `12.000` and `1,500`: thousands to some people, decimals to others. */
const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^(-?\d{1,3}([ .,'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const PLAIN = /^(-?\d*)(?:[.,](\d+))?$/;

const OTHER_UNIT = /^([\d .,]{1,20}?) ?((?:[kMG]?Wh|m[3³]|[kM]? ?EUR|k|USD|CHF|GBP|[$£%])(?: PCS)?(?: ?\/ ?\w+)?)$/i;

const isIndex = ({ name }: Field): boolean => name === 'readingIndex' || name === 'customerIndex';

function unitOf(field: Field): RegExp {
  const { kind } = field;
  if (kind === 'amount') return /^EUR ?| ?(?:EUROS?|EUR)(?: ?TTC)?$| ?TTC$/i;
  if (kind === 'percent') return / ?%$/;
  return isIndex(field) ? / ?m[3³]$/i : / ?\(?kW\.?h(?: PCS)?(?:(?: ?\/ ?| par )(?:an|j|jour))?\)?$/i;
}

function unitName(field: Field): string {
  if (field.kind === 'integer') return isIndex(field) ? 'm³' : 'kWh';
  return field.kind === 'amount' ? '€' : '%';
}

function parse(text: string): number | undefined {
  const plain = PLAIN.exec(text);
  const grouped = plain ? undefined : GROUPED.exec(text);
  const whole = plain?.[1] ?? grouped?.[1]?.replace(/[ .,']/g, '');
  const decimals = plain?.[2] ?? grouped?.[3];
  if (whole === undefined || (!/\d/.test(whole) && decimals === undefined)) return undefined;
  return Number(`${whole}.${decimals ?? '0'}`);
}

/** An integer, an amount or a percentage as the file writes it. One with too many decimals is never rounded. */
export function spellNumber(raw: number, { kind }: Field, keepDecimals = false): string {
  const value = withoutFloatError(raw) || 0;
  const hundredths = Math.round(value * 100);
  const fits = kind !== 'integer' && Math.abs(value) < 1e13 && hundredths / 100 === value;
  if (fits && kind === 'percent' && value >= 0 && value <= 100) return value.toFixed(2).padStart(6, '0');
  if (!fits || kind === 'percent' || (Number.isInteger(value) && !keepDecimals)) return plainNumber(value);
  const cents = plainNumber(Math.abs(hundredths)).padStart(3, '0');
  return `${value < 0 ? '-' : ''}${cents.slice(0, -2)},${cents.slice(-2)}`;
}

export function readNumber(text: string, field: Field): Read {
  // `12€50`, whose sign has been spelt out by now.
  const decimal = field.kind === 'amount' ? text.replace(/(?<=\d) ?EUR ?(?=\d\d$)/, ',') : text;
  const digits = decimal.replace(unitOf(field), '').replace(/^\+/, '');
  const code = field.kind === 'integer' ? 'MFP_CLT_NUMBER_N_E' : 'MFP_TYPE_E';
  // A percentage has no thousands, so its comma or point can only be decimal.
  if (field.kind !== 'percent' && AMBIGUOUS.test(digits)) {
    // `12.345` is thousands in a consumption, but is ambiguous in an index, since a meter shows three decimals.
    const meansThousands = field.kind === 'integer' && !isIndex(field);
    return unreadableCell(code, MESSAGES.ambiguousNumber, text, {
      fix: meansThousands ? digits.replace(/[.,]/, '') : undefined,
    });
  }
  const value = digits.length > 30 ? undefined : parse(digits);
  if (value !== undefined)
    return Math.abs(value) < 1e15 ? spellNumber(value, field, /[.,]\d\d?$/.test(digits)) : digits;
  const [, figure = '', unit] = OTHER_UNIT.exec(text) ?? [];
  if (unit === undefined || parse(figure) === undefined) return text;
  if (!/^MWh/i.test(unit) || unitName(field) !== 'kWh')
    return unreadableCell(code, MESSAGES.otherUnit, text, { params: { unit: unitName(field) } });
  const amount = AMBIGUOUS.test(figure) ? undefined : parse(figure);
  return unreadableCell(code, MESSAGES.megawattHours, text, {
    fix: amount === undefined ? undefined : spellNumber(amount * 1000, field),
  });
}

/** A number cell in a field for a quantity. A unit that its format shows counts as if it had been typed. */
export function readQuantity(value: number, { unit, sections }: NumberFormat, field: Field): Read {
  // `0," MWh"` shows in thousands a number that is in the field's own unit.
  const isOwnUnit = unit === '' || (sections[0]?.thousands === 1 && /^(?:MWh|k€|k$)/i.test(unit));
  if (isOwnUnit || unit.replace('€', 'EUR').replace(unitOf(field), '') === '') return spellNumber(value, field);
  return readNumber(`${plainNumber(value)} ${unit.replace('€', 'EUR')}`, field);
}
