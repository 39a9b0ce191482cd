import { PCE_FORM } from '../../validation/cells/forms';
import { messages, saying } from '../../validation/finding';
import type { Field } from '../../validation/guide/fields';
import type { CellProblem, Read } from './problem';

const MESSAGES = messages({
  leadingZero: {
    fr: 'Il manquait un zéro initial à « {value} » ; le fichier portera {restored}. Vérifiez que c’est bien ce numéro.',
    en: '“{value}” lacked a leading zero; the file will carry {restored}. Check that this is the right number.',
  },
});

function zeroPutBack(value: string, restored: string): CellProblem {
  const params = { restored };
  return {
    code: 'CTRL_LEADING_ZERO',
    severity: 'warning',
    ...saying(MESSAGES.leadingZero, params),
    value,
    written: restored,
    fix: restored,
  };
}

/** Takes off the `.0` or `,00` of an identifier that a program took for a number. */
export function withoutDecimals(text: string): string {
  return /^(?:\d+[.,]00?|\+?\d{9,}[.,]0+)$/.test(text) ? text.replace(/[.,]0+$/, '') : text;
}

/** Longer texts are not unwrapped, which keeps the regular expressions fast. */
const LONGEST_WRAPPED = 300;

/** Takes off the brackets around a whole value, and the separator of a list that holds nothing else. */
function withoutBrackets(text: string): string {
  if (text.length > LONGEST_WRAPPED) return text;
  return text.replace(/^[ ,;]+|[ ,;]+$/g, '').replace(/^[<[(«] ?([^<[(]*?) ?[>\])»]$/, '$1');
}

/** A login, a reference, a door code and the like. */
export function readKey(text: string, { name, length }: Field): string {
  if (name === 'naf') return withoutDecimals(text).replace(/^(\d\d)[. ]?(\d\d) ?([A-Z])$/i, '$1$2$3');
  // `12 bis` has one character too many, and loses nothing without its space.
  if (name === 'mailStreetNumber' && text.length === length + 1 && /^\d+ (?:bis|ter)$/i.test(text))
    return text.replace(' ', '');
  return withoutDecimals(text);
}

/** A PCE or a SIRET. Neither is ever padded: with a digit missing elsewhere, it would name somebody else. */
export function readLongNumber(text: string): string {
  const bare = withoutBrackets(text)
    .toUpperCase()
    .replace(/^(?:N° ?|#)?(?:PCE|SIRET)? ?(?:N°)? ?:?| |[.']$/g, '');
  const compact = withoutDecimals(bare);
  if (/^(?:GI)?\d+$/.test(compact)) return compact;
  // A number in scientific notation is complete if all fourteen digits stand before the exponent.
  if (/^[1-9][.,]\d{13}E\+?13$/.test(compact)) return compact.charAt(0) + compact.slice(2, 15);
  const joined = compact.replace(/(?<=\w)[.,_/-](?=\d)/g, '');
  const isFraction = /^\d+[.,]\d+$/.test(compact);
  return PCE_FORM.test(joined) && !isFraction ? joined : text;
}

const IN_PAIRS = /^0[1-9](?:[ .-]\d\d){4}$/;
const LABEL = /^(?:t[ée]l(?:[ée]phone)?|port(?:able)?|mob(?:ile)?|fixe|gsm|callto)\.? ?:? ?/i;
/** The zero that is only dialled within the country, as in `+32 (0)470`. */
const TRUNK_ZERO = /^(\(?(?:\+|00) ?\d{1,3}\)?)[ .-]?\(0\)/;
const LONGEST_PHONE = 17;

/** A French number in five pairs, as nearly all are typed. */
export function usualPhone(text: string): string | undefined {
  if (!IN_PAIRS.test(text)) return undefined;
  const at = (index: number): number => text.charCodeAt(index);
  return String.fromCharCode(at(0), at(1), at(3), at(4), at(6), at(7), at(9), at(10), at(12), at(13));
}

export function readPhone(text: string): Read {
  const bare = withoutBrackets(text).replace(LABEL, '').replace(TRUNK_ZERO, '$1').replaceAll(' ', '');
  const compact = (bare.length > 10 ? withoutDecimals(bare) : bare)
    .replace(/(?!^-)[._/()·-]/g, '')
    .replace(/^(?:\+|00)330?(?=[1-9]\d{8}$)/, '0');
  // A slash may also stand between two numbers, or before the other ending of one.
  const isOneNumber = compact.length <= (text.includes('/') && /^0[1-9]/.test(compact) ? 10 : LONGEST_PHONE);
  if (!/^\+?\d+$/.test(compact) || !isOneNumber || /^\d\d?\/\d\d?\/\d{4}$/.test(text)) return text;
  return /^[1-9]\d{8}$/.test(compact) ? zeroPutBack(text, `0${compact}`) : compact;
}

export function readPostalCode(text: string, french: boolean): Read {
  if (!french) return withoutDecimals(text);
  const compact = withoutDecimals(text.replace(/^(?:FR?|CP)[ :-]*(?=\d{5}$)|(?<=^\d\d)[.,](?=\d{3}$)| /gi, ''));
  if (!/^\d+$/.test(compact)) return text;
  return /^[1-9]\d{3}$/.test(compact) ? zeroPutBack(text, `0${compact}`) : compact;
}

const ADDRESS = /[^\s<>()[\]«»#?@,;:/]+@[^\s<>()[\]«»#?@,;:/]+/g;
/** What may stand around an address, itself reduced to `@`: a label, a name before brackets, or a link to the same. */
const AROUND_ADDRESS = /^(?:(?:e-?mail|mail|m[ée]l|courriel) ?: ?@|[^@]*[<[] ?@ ?[>\]]|[@#<>()[\] ]+)$/i;

/** The one address in `mailto:lea@example.org`, `Léa <lea@example.org>;` or `lea@example.org#mailto:lea@example.org#`. */
export function readEmail(text: string): string {
  if (text.length > LONGEST_WRAPPED) return text;
  const bare = withoutBrackets(text).replace(/(?:mailto|smtp):[ /]*|\?(?:subject|body)=[^@>]*/gi, '');
  const [address, ...others] = new Set(bare.match(ADDRESS));
  const isWrapped = address !== undefined && others.length === 0 && AROUND_ADDRESS.test(bare.replace(ADDRESS, '@'));
  return isWrapped ? address : text;
}
