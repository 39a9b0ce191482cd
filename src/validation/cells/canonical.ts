import { isDate } from '../../base/calendar';
import type { Encoding } from '../encoding';
import type { Slot } from '../guide/layout';
import { causeOf, impossibleNumber, isOrdinaryText } from './causes';
import { isDummy } from './filler';
import { PCE_FORM } from './forms';
import { EMAIL, isSiret } from './plausible';

const DIGITS = /^\d+$/;
const MONTH = /^(?:19|2\d)\d\d(?:0[1-9]|1[0-2])$/;
const DAY = /^(?:0[1-9]|[12]\d|3[01])$/;
const AMOUNT = /^(?:0|[1-9]\d{0,7})(?:,\d\d)?$/;
const PERCENT = /^(?:0\d\d\.\d\d|100\.00)$/;
const FRENCH_PHONE = /^0[1-9]\d{8}$/;
const POSTAL_CODE = /^(?!00)\d{5}$/;
/** No separator, and past ASCII only letters. */
const LATIN = /^[ -:<-~À-ÿ]+$/;
const WRITTEN_AS_IS: Record<Encoding, RegExp> = { 'iso-8859-1': LATIN, 'utf-8': LATIN, ascii: /^[ -:<-~]+$/ };
/** Text that reading may trim or unwrap. */
const WRAPPED = /^[ '`"=]|^\+?\d+[.,]0+$/;

/**
 * True when reading would leave a value as it is, and no single-cell check has anything to say of it.
 * It is the quick way out for nearly every cell.
 */
export function isCanonical(slot: Slot, value: string, encoding: Encoding): boolean {
  if (value.length === 0 || value.length > slot.length) return false;
  switch (slot.kind) {
    case 'code':
      for (const allowed of slot.values ?? []) if (allowed === value) return true;
      return false;
    case 'text':
      if (value.charCodeAt(value.length - 1) === 0x20) return false;
      if (encoding !== 'ascii' && isOrdinaryText(slot, value)) return true;
      return WRITTEN_AS_IS[encoding].test(value) && !WRAPPED.test(value) && causeOf(slot, value) === undefined;
    case 'pce':
      return PCE_FORM.test(value) && impossibleNumber('pce', value) === undefined;
    case 'date':
      return isDate(value);
    case 'integer':
      return DIGITS.test(value);
    case 'phone':
      return FRENCH_PHONE.test(value) && !isDummy('phone', value);
    case 'email':
      return EMAIL.test(value) && !value.startsWith("'") && causeOf(slot, value) === undefined;
    case 'postalCode':
      return POSTAL_CODE.test(value) && !isDummy('postalCode', value);
    case 'amount':
      return AMOUNT.test(value);
    case 'month':
      return MONTH.test(value);
    case 'day':
      return DAY.test(value);
    case 'percent':
      return PERCENT.test(value);
    case 'siret':
      return isSiret(value) && impossibleNumber('siret', value) === undefined;
  }
}
