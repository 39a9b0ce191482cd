import { isDate } from '../calendar';
import type { Encoding } from '../encoding';
import type { Slot } from '../layout';

const PCE = /^(?:\d{14}|GI\d{6})$/;
const DIGITS = /^\d+$/;
const MONTH = /^(?:19|2\d)\d\d(?:0[1-9]|1[0-2])$/;
const DAY = /^(?:0[1-9]|[12]\d|3[01])$/;
const AMOUNT = /^(?:0|[1-9]\d{0,7})(?:,\d\d)?$/;
const PERCENT = /^(?:0\d\d\.\d\d|100\.00)$/;
const FRENCH_PHONE = /^0[1-9]\d{8}$/;
const POSTAL_CODE = /^\d{5}$/;
const PLAIN_EMAIL = /^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$/;
/** No separator, and no space at either end. `Ã` (U+00C3) is left out, as the mark of garbled accents. */
const ASCII_TEXT = /^(?! )[ -:<-~]*[!-:<-~]$/;
const LATIN_TEXT = /^(?! )[ -:<-~À-ÂÄ-ÿ]*[!-:<-~À-ÂÄ-ÿ]$/;

/**
 * True when reading would leave a value as it is, and no single-cell check has anything to say of it.
 * It is the quick way out for nearly every cell.
 */
export function isFlawless(slot: Slot, value: string, encoding: Encoding): boolean {
  if (value.length > slot.length) return false;
  switch (slot.kind) {
    case 'code':
      for (const allowed of slot.values ?? []) if (allowed === value) return true;
      return false;
    case 'text':
      return (encoding === 'ascii' ? ASCII_TEXT : LATIN_TEXT).test(value);
    case 'pce':
      return PCE.test(value);
    case 'date':
      return isDate(value);
    case 'integer':
      return DIGITS.test(value);
    case 'phone':
      return FRENCH_PHONE.test(value);
    case 'email':
      return PLAIN_EMAIL.test(value);
    case 'postalCode':
      return POSTAL_CODE.test(value);
    case 'amount':
      return AMOUNT.test(value);
    case 'month':
      return MONTH.test(value);
    case 'day':
      return DAY.test(value);
    case 'percent':
      return PERCENT.test(value);
    case 'siret':
      return false;
  }
}
