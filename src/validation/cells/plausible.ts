import { messages } from '../finding';
import { F } from '../guide/fields';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';
import { FORM_MESSAGES } from './forms';

const MESSAGES = messages({
  badEmail: {
    fr: '« {value} » ne ressemble pas à une adresse e-mail. Saisissez-en une seule, de la forme nom@example.org.',
    en: '“{value}” does not look like an e-mail address. Enter a single one, of the form name@example.org.',
  },
  badPhone: {
    fr: '« {value} » ne ressemble pas à un numéro de téléphone. Vérifiez-le : un numéro français a 10 chiffres et commence par 0.',
    en: '“{value}” does not look like a phone number. Check it: a French one has 10 digits and starts with 0.',
  },
  badSiret: {
    fr: '« {value} » n’est pas un SIRET de 14 chiffres à clé de contrôle correcte. Vérifiez-le.',
    en: '“{value}” is not a 14-digit SIRET with a correct check digit. Check it.',
  },
  garbledText: {
    fr: 'Les accents de « {value} » semblent abîmés par un import. Ressaisissez-les.',
    en: 'The accents in “{value}” seem to have been damaged by an import. Type them again.',
  },
});

const EMAIL = /^[^\s@,]+@[^\s@,.]+(?:\.[^\s@,.]+)+$/;
/** A French number, a French short number such as 3949, or a foreign one with its country code. */
const PHONE = /^(?:0[1-9]\d{8}|[13]\d{3}|(?:\+|00)(?!33)[1-9]\d{6,})$/;
/** UTF-8 that was read as Latin-1 on its way to the sheet: `Ã©` for `é`. */
const GARBLED = /\u00c3[\u00a0-\u00bf]/g;

/** Warnings of our own, on values that OMEGA would take but that are probably mistakes. */
export function checkPlausible(row: Row, slot: Slot, value: string): void {
  if (slot.kind === 'text') {
    const repaired = value.replace(GARBLED, (pair) => String.fromCharCode(pair.charCodeAt(1) + 0x40));
    if (repaired !== value) row.warn(slot, 'CTRL_GARBLED_TEXT', MESSAGES.garbledText, { fix: repaired });
  } else if (slot.kind === 'email' && !EMAIL.test(value)) {
    row.warn(slot, 'CTRL_EMAIL', MESSAGES.badEmail);
  } else if (slot.kind === 'phone' && !PHONE.test(value)) {
    const lostPlus = /^33[1-9]\d{8}$/.test(value);
    row.warn(slot, 'CTRL_PHONE', MESSAGES.badPhone, { fix: lostPlus ? `0${value.slice(2)}` : undefined });
  } else if (slot.kind === 'siret' && !isSiret(value)) {
    row.warn(slot, 'CTRL_SIRET', MESSAGES.badSiret, { fix: isSiret(`0${value}`) ? `0${value}` : undefined });
  } else if (slot.kind === 'postalCode' && (slot.name === 'postalCode' || isFrance(row.value(F.mailCountry)))) {
    row.warn(slot, 'CTRL_POSTAL_CODE', FORM_MESSAGES.badPostalCode);
  }
}

/** A mailing address is French unless it names another country. */
export function isFrance(country: string): boolean {
  return /^(?:|fra?|france(?: m[ée]tropolitaine)?)$/i.test(country);
}

function isSiret(value: string): boolean {
  if (!/^\d{14}$/.test(value)) return false;
  const digits = [...value].map(Number);
  const luhn = digits.reduce(
    (sum, digit, index) => sum + (index % 2 ? digit : ((digit * 2) % 10) + (digit > 4 ? 1 : 0)),
    0,
  );
  // La Poste has more sites than Luhn keys: the digits of its numbers add up to a multiple of 5.
  return luhn % 10 === 0 || (value.startsWith('356000000') && digits.reduce((sum, digit) => sum + digit) % 5 === 0);
}
