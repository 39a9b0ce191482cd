import { respell, UNWRITABLE, withoutAccents } from '../encoding';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';
import { isCanonical } from './canonical';
import { checkForm } from './forms';
import { checkPlausible } from './plausible';

/** The checks that need one cell only: presence, characters, form, list of values and length (rules 17 to 19). */
export function checkCells(row: Row): void {
  const { suspects, values, layout } = row.request;
  if (suspects !== undefined) for (const number of suspects) checkCell(row, number);
  else for (let number = 1; number <= Math.max(layout.size, values.length); number++) checkCell(row, number);
}

function checkCell(row: Row, number: number): void {
  const { values, layout } = row.request;
  const value = number <= values.length ? values[number - 1] : '';
  const slot = number <= layout.size ? layout.slots[number - 1] : undefined;
  if (value) {
    if (slot === undefined) reportUnused(row, number, value);
    else if (!isCanonical(slot, value, row.file.encoding)) checkFilled(row, slot, value);
  } else if (slot?.presence === 'required') {
    const code = slot.code ?? 'MFP_CLT_ABSENT_E';
    if (slot.values === undefined) row.error(slot, code, 'required');
    else row.error(slot, code, 'requiredFromList', { params: { allowed: slot.values.join(', ') } });
  }
}

function checkFilled(row: Row, slot: Slot, value: string): void {
  checkCharacters(row, slot, value);
  checkForm(row, slot, value);
  if (value.length > slot.length) {
    const length = [...value].length;
    if (length > slot.length)
      row.error(slot, 'MFP_CLT_LONGUEUR_E', 'tooLong', { params: { length, max: slot.length } });
  }
  checkPlausible(row, slot, value);
}

function reportUnused(row: Row, field: number, value: string): void {
  const { type, flux, names } = row.layout;
  if (type === undefined) return;
  // A MES header invites an MCUF's landline and e-mail into 68 and 69, from where they should move, not be erased.
  const misplaced = type === 'MCUF' && field > names.length;
  row.push({
    code: 'CTRL_UNUSED_FIELD',
    severity: 'warning',
    message: misplaced ? 'misplacedContact' : 'unusedField',
    params: { type: flux === 'OPRE' ? flux : type },
    row: row.request.row,
    field,
    name: names[field - 1],
    value,
    fix: misplaced ? undefined : '',
  });
}

/** What cannot be written to the file: its separator (section 3.1), and what its encoding lacks. */
export function checkCharacters(row: Row, slot: Slot, value: string): void {
  if (value.includes(';')) {
    const fix = slot.kind === 'text' ? value.replaceAll(';', ',') : undefined;
    row.error(slot, 'CTRL_SEPARATOR', 'separator', { fix });
  }
  const { encoding } = row.file;
  const character = UNWRITABLE[encoding].exec(value)?.[0];
  if (character === undefined) return;
  const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const plain = respell(value, encoding, withoutAccents);
  row.error(slot, 'CTRL_CHARACTER', 'character', {
    params: {
      character: /\p{C}/u.test(character) ? `U+${codePoint}` : `${character} (U+${codePoint})`,
      encoding: encoding.toUpperCase(),
    },
    fix: UNWRITABLE[encoding].test(plain) ? undefined : plain,
  });
}
