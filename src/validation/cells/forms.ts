import { isDate } from '../calendar';
import type { Slot } from '../layout';
import { nearMiss } from '../near-miss';
import type { Details, Row } from '../row';

export const PCE = /^(?:\d{14}|GI\d{6})$/;
/** What Excel shows for a long number, and saves to a CSV: the last digits are gone. */
export const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+?\d+$/i;

const DIGITS = /^\d+$/;
const MONTH = /^(?:19|2\d)\d\d(?:0[1-9]|1[0-2])$/;
const DAY = /^(?:0[1-9]|[12]\d|3[01])$/;
const AMOUNT = /^\d{1,8}(?:[.,]\d{1,2})?$/;
const PERCENT = /^(?:0\d\d\.\d\d|100\.00)$/;
const FRENCH_PHONE = /^0[1-9]\d{8}$/;
const POSTAL_CODE = /^\d{5}$/;
/** Printable ASCII without the separator, which every encoding can write. */
const PLAIN_TEXT = /^[ -:<-~]+$/;

/** True when no single-cell check has anything to say. It is the quick way out for nearly every cell. */
export function isWellFormed(slot: Slot, value: string): boolean {
  if (value.length > slot.length) return false;
  switch (slot.kind) {
    case 'code':
      return slot.values?.includes(value) ?? false;
    case 'text':
      return PLAIN_TEXT.test(value);
    case 'pce':
      return PCE.test(value);
    case 'date':
      return isDate(value);
    case 'integer':
      return DIGITS.test(value);
    case 'phone':
      return FRENCH_PHONE.test(value);
    case 'postalCode':
      return POSTAL_CODE.test(value);
    case 'month':
      return MONTH.test(value);
    case 'day':
      return DAY.test(value);
    case 'amount':
      return AMOUNT.test(value);
    case 'percent':
      return PERCENT.test(value);
    case 'siret':
    case 'email':
      return false;
  }
}

/** Says what is wrong with the form of a value that `isWellFormed` turned down. */
export function checkForm(row: Row, slot: Slot, value: string): void {
  switch (slot.kind) {
    case 'code': {
      // Nobody should be told simply to type O when the customer may not have signed.
      const message = slot.name === 'contractSigned' ? 'contractNotSigned' : 'notInList';
      if (!slot.listedByRule) row.error(slot, slot.code ?? 'MFP_CLT_ENU_E', message, listDetails(slot.values, value));
      return;
    }
    case 'pce':
      return checkPce(row, slot, value);
    case 'date':
      return row.error(slot, 'MFP_CLT_DATE_8', 'badDate');
    case 'integer':
      if (!DIGITS.test(value)) row.error(slot, 'MFP_CLT_NUMBER_N_E', 'badInteger');
      return;
    case 'postalCode':
      // Only the types that declare it NUMBER(5) give it a code.
      if (slot.code !== undefined && !DIGITS.test(value)) row.error(slot, slot.code, 'badPostalCode');
      return;
    case 'month':
      return row.error(slot, 'MFP_TYPE_E', 'badMonth');
    case 'day':
      return row.error(slot, 'MFP_TYPE_E', 'badDay');
    case 'amount':
      return row.error(slot, 'MFP_TYPE_E', 'badAmount');
    case 'percent':
      return row.error(slot, 'MFP_TYPE_E', 'badPercent');
    case 'siret':
    case 'phone':
      if (SCIENTIFIC.test(value)) row.error(slot, 'MFP_TYPE_E', 'lostDigits');
      return;
    case 'text':
    case 'email':
      return;
  }
}

/** The details of a `notInList` finding. */
export function listDetails(allowed: readonly string[] = [], value: string): Details {
  return { params: { allowed: allowed.join(', ') }, fix: nearMiss(value, allowed) };
}

function checkPce(row: Row, slot: Slot, value: string): void {
  const code = slot.code ?? 'RG_FE_FOU_A2_027';
  if (/^\d{13}$/.test(value)) row.error(slot, code, 'pceLostZero', { fix: `0${value}` });
  else row.error(slot, code, SCIENTIFIC.test(value) ? 'lostDigits' : 'badPce');
}
