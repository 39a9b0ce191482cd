import { withoutAccents } from '../encoding';
import { messages } from '../finding';
import { F } from '../guide/fields';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';
import { fillerIn } from './filler';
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
  siren: {
    fr: '« {value} » a 9 chiffres : c’est un SIREN. Le SIRET y ajoute les 5 chiffres de l’établissement.',
    en: '“{value}” has 9 digits, so it is a SIREN. The SIRET adds the 5 digits of the site to it.',
  },
});

export const EMAIL = /^[\w+'&%=-]+(?:\.[\w+'&%=-]+)*@(?:[a-z\d-]+\.)+[a-z]{2,}$/i;
/** A French number, a French short number such as 3949, or a foreign one with its country code. */
const PHONE = /^(?:0[1-9]\d{8}|[13]\d{3}|(?:\+|00)(?!33)[1-9]\d{7,})$/;

/** Warnings of our own, on values that OMEGA would take but that are probably mistakes. */
export function checkPlausible(row: Row, slot: Slot, value: string): void {
  if (slot.kind === 'email' && !EMAIL.test(value)) {
    row.warn(slot, 'CTRL_EMAIL', MESSAGES.badEmail);
  } else if (slot.kind === 'phone' && !PHONE.test(value)) {
    const lostPlus = /^33[1-9]\d{8}$/.test(value);
    row.warn(slot, 'CTRL_PHONE', MESSAGES.badPhone, { fix: lostPlus ? `0${value.slice(2)}` : undefined });
  } else if (slot.kind === 'siret' && !isSiret(value)) {
    const message = /^\d{9}$/.test(value) ? MESSAGES.siren : MESSAGES.badSiret;
    row.warn(slot, 'CTRL_SIRET', message, { fix: isSiret(`0${value}`) ? `0${value}` : undefined });
  } else if (slot.kind === 'postalCode' && (slot.name === 'postalCode' || isFrance(row.value(F.mailCountry)))) {
    row.warn(slot, 'CTRL_POSTAL_CODE', FORM_MESSAGES.badPostalCode);
  }
}

/** The words of `FR`, `250`, `France (métropole)`, `République française` and the like; 99100 is INSEE's code. */
const FRANCE =
  /^(?:f|fra?|fxx?|250|(?:99)?100|rf|franc(?:e|a|aise?|ia)?|french|frankreich|frankrijk|metro\w*|hexagone|corse|dom|tom)$/;
const BESIDE_FRANCE = /^(?:la|ile|de|rep|republique|republic|continentale|mainland|hors|outre|mer|cedex|ue|eu|europe)$/;

/** A mailing address is French unless it names another country. */
export function isFrance(country: string): boolean {
  const plain = withoutAccents(country).toLowerCase();
  const words = plain.match(/[\p{L}\d]+/gu) ?? [];
  const own = words.filter((word) => !BESIDE_FRANCE.test(word));
  if (own.length > 0 && own.every((word) => FRANCE.test(word))) return !plain.startsWith('hors');
  return words.length === 0 || fillerIn(F.mailCountry, country) !== undefined;
}

export function isSiret(value: string): boolean {
  if (!/^\d{14}$/.test(value)) return false;
  const digits = [...value].map(Number);
  const luhn = digits.reduce(
    (sum, digit, index) => sum + (index % 2 ? digit : ((digit * 2) % 10) + (digit > 4 ? 1 : 0)),
    0,
  );
  // La Poste has more sites than Luhn keys: the digits of its numbers add up to a multiple of 5.
  return luhn % 10 === 0 || (value.startsWith('356000000') && digits.reduce((sum, digit) => sum + digit) % 5 === 0);
}
