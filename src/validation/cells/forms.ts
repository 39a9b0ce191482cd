import type { Slot } from '../guide/layout';
import type { Details, Row } from '../row';
import { nearMiss } from './near-miss';

/** What Excel shows for a long number, and saves to a CSV: the last digits are gone. */
export const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+?\d+$/i;

const DIGITS = /^\d+$/;
/** OMEGA takes a decimal point too. */
const AMOUNT = /^\d{1,8}(?:[.,]\d{1,2})?$/;

/** Says what is wrong with the form of a value that `isCanonical` turned down. */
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
      if (!AMOUNT.test(value)) row.error(slot, 'MFP_TYPE_E', 'badAmount');
      return;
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
