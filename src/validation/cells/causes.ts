/** Why a cell holds what it should not. A cause is a warning, or else the message of the cell's error. */
import { messages, type Cause } from '../finding';
import type { Field } from '../guide/fields';
import type { Slot } from '../guide/layout';
import { fillerIn, mayHoldFiller } from './filler';
import { garblingIn } from './garbled';

const MESSAGES = messages({
  madeADate: {
    fr: '« {value} » ressemble à une date ou à une heure qu’Excel a faite de votre saisie (3-5 devient 3-mai). Mettez la cellule au format Texte et ressaisissez la valeur d’origine.',
    en: '“{value}” looks like a date or a time that Excel made of what was typed (3-5 becomes 3-May). Format the cell as Text and enter the original value again.',
  },
  madeScientific: {
    fr: '« {value} » est un nombre qu’Excel a fait de votre saisie (12E3 devient 1,20E+04). Mettez la cellule au format Texte et ressaisissez la valeur d’origine.',
    en: '“{value}” is a number that Excel made of what was typed (12E3 becomes 1.20E+04). Format the cell as Text and enter the original value again.',
  },
  formulaAsText: {
    fr: '« {value} » est le texte d’une formule, et non son résultat. Saisissez la valeur, ou faites calculer la formule.',
    en: '“{value}” is the text of a formula, not its result. Enter the value, or have the formula worked out.',
  },
  noLetter: {
    fr: '« {value} » ne contient aucune lettre, alors que ce champ attend un nom. Vérifiez que la valeur est dans la bonne colonne.',
    en: '“{value}” holds no letter, and this field expects a name. Check that the value is in the right column.',
  },
  paddedNumber: {
    fr: '« {value} » commence par plusieurs zéros : c’est sans doute un autre numéro, complété à la bonne longueur. Vérifiez-le sur le contrat.',
    en: '“{value}” starts with several zeros: it is probably some other number, padded to the right length. Check it against the contract.',
  },
  roundedNumber: {
    fr: '« {value} » finit par une longue suite de zéros, comme un numéro qu’Excel a arrondi en enregistrant un CSV. Reprenez-le à sa source.',
    en: '“{value}” ends in a long run of zeros, like a number that Excel rounded when it saved a CSV. Take it again from its source.',
  },
  repeatedDigit: {
    fr: '« {value} » répète un seul chiffre : ce n’est pas un vrai numéro. Reprenez-le sur le contrat.',
    en: '“{value}” repeats a single digit, so it is not a real number. Take it from the contract.',
  },
  twoPhones: {
    fr: '« {value} » contient plusieurs numéros de téléphone, et ce champ n’en prend qu’un. Gardez celui qu’il faut appeler.',
    en: '“{value}” holds more than one phone number, and this field takes one. Keep the one to call.',
  },
  phoneWithWords: {
    fr: '« {value} » contient du texte en plus du numéro. Ne gardez que le numéro ; le reste peut aller dans le commentaire.',
    en: '“{value}” holds text besides the number. Keep the number alone; the rest can go in the comment.',
  },
  twoEmails: {
    fr: '« {value} » contient plusieurs adresses e-mail, et ce champ n’en prend qu’une. Gardez celle qui sert.',
    en: '“{value}” holds more than one e-mail address, and this field takes one. Keep the one in use.',
  },
  postalCodeWithWords: {
    fr: '« {value} » contient une commune ou une mention CEDEX en plus du code postal. Ne gardez ici que les 5 chiffres ; dans une adresse courrier, le reste va avec la commune.',
    en: '“{value}” holds a town or a CEDEX mention besides the postal code. Keep the 5 digits alone here; in a mailing address, the rest goes with the town.',
  },
  numberWithStreet: {
    fr: '« {value} » contient la voie en plus du numéro. Ne gardez ici que le numéro, et mettez le reste dans la rue.',
    en: '“{value}” holds the street besides the number. Keep the number alone here, and put the rest in the street.',
  },
});

const MONTH = '(?:janv?|f[ée]vr?|feb|mars?|avr|apr|ma[iy]|juin|jun|juil|jul|ao[uû]t?|aug|sept?|oct|nov|d[ée]c)\\.?';
const DAY_AND_MONTH = new RegExp(`^\\d\\d?-${MONTH}(?:-\\d\\d)?$`, 'i');
const OTHER_DATE = new RegExp(
  `^(?:${MONTH}-\\d\\d|\\d\\d?[ ./]?${MONTH}|\\d\\d?/\\d\\d?/(?:19|20)\\d\\d|[0-3]\\d/[01]\\d/\\d\\d|\\d\\d?:\\d\\d [AP]M|(?:19|20)\\d\\d-\\d\\d-\\d\\d|\\d\\d?:\\d\\d:00)(?:[ T]0?0:00.*)?$`,
  'i',
);
/** `12E3` is a door code; only a program adds the sign. */
const EXPONENT = /^\d(?:[.,]\d+)?E[+-]\d+$/i;
const FORMULA = /^=(?:[A-Z][A-Z.]+\(|(?:[^!]+!)?\$?[A-Z]{1,2}\$?\d+(?:$|[&+]))/i;

const isShortKey = ({ name }: Field): boolean => name === 'mailStreetNumber' || name === 'accessCode';

function madeByExcel(field: Field, value: string): Cause['message'] | undefined {
  const { name, role } = field;
  // Elsewhere, all that Excel makes starts with a digit or an equals sign, and so sorts before the letters.
  if (!isShortKey(field) && value.charCodeAt(0) > 0x3d) return undefined;
  if (FORMULA.test(value)) return MESSAGES.formulaAsText;
  if (EXPONENT.test(value)) return MESSAGES.madeScientific;
  // A reference or a remark may well be a date. No street number is, nor the serial number of one.
  const isDate =
    (role !== 'remark' && DAY_AND_MONTH.test(value)) ||
    (isShortKey(field) && OTHER_DATE.test(value)) ||
    (name === 'mailStreetNumber' && /^4[3-9]\d{3}$/.test(value));
  return isDate ? MESSAGES.madeADate : undefined;
}

function causeInText(field: Field, value: string): Cause | undefined {
  const message = madeByExcel(field, value);
  if (message !== undefined) return { code: 'CTRL_MADE_BY_EXCEL', message };
  if ((field.role === 'person' || field.role === 'place') && !/\p{L}/u.test(value))
    return { code: 'CTRL_FILLER', message: MESSAGES.noLetter };
  if (field.name === 'mailStreetNumber' && value.length > field.length && /^\d+\D.*\p{L}{3} \S/u.test(value))
    return { code: 'MFP_CLT_LONGUEUR_E', message: MESSAGES.numberWithStreet };
  return undefined;
}

/** A PCE may start with one zero and a SIRET with two. A SIRET's last five digits count its sites from 1. */
const UNLIKELY = {
  pce: { padded: /^00/, rounded: /0{6}$/ },
  siret: { padded: /^000/, rounded: /0{5}$/ },
};

/** A PCE or a SIRET that is well formed, yet cannot be anybody's. */
export function impossibleNumber(kind: 'pce' | 'siret', value: string): Cause | undefined {
  const code = 'CTRL_IDENTIFIER';
  // Each kind below starts with two zeros or ends in a repeated digit.
  if (!value.startsWith('00') && value.charCodeAt(value.length - 1) !== value.charCodeAt(value.length - 2))
    return undefined;
  if (/^(?:GI0{6}|GI9{6}|(\d)\1{13})$/.test(value)) return { code, message: MESSAGES.repeatedDigit };
  if (!/^\d{14}$/.test(value)) return undefined;
  if (UNLIKELY[kind].padded.test(value)) return { code, message: MESSAGES.paddedNumber };
  return UNLIKELY[kind].rounded.test(value) ? { code, message: MESSAGES.roundedNumber } : undefined;
}

function causeInPhone(value: string): Cause | undefined {
  const digits = value.replace(/\D/g, '').length;
  if (digits >= 18) return { code: 'CTRL_PHONE', message: MESSAGES.twoPhones };
  const hasWords = digits >= 10 && /\p{L}{2}/u.test(value);
  return hasWords ? { code: 'CTRL_PHONE', message: MESSAGES.phoneWithWords } : undefined;
}

function causeByKind(slot: Slot, value: string): Cause | undefined {
  switch (slot.kind) {
    case 'text':
      return causeInText(slot, value);
    case 'pce':
    case 'siret':
      return impossibleNumber(slot.kind, value);
    case 'phone':
      return causeInPhone(value);
    case 'email':
      return /@[^@]*[ ,;/][^@]*@/.test(value) ? { code: 'CTRL_EMAIL', message: MESSAGES.twoEmails } : undefined;
    case 'postalCode':
      return /^\d\d ?\d{3}[ ,-]*\p{L}{2}/u.test(value)
        ? { code: 'CTRL_POSTAL_CODE', message: MESSAGES.postalCodeWithWords }
        : undefined;
    default:
      return undefined;
  }
}

/** It starts with a letter, and has no sign that a wrapping, Excel or a wrong encoding leaves. */
const PLAIN_WORDS = /^[A-Za-zÉ][A-Za-z\dà-öø-ýÉÇ '(),./:@-]*$/;

/** True of most names, streets and remarks, in which `causeOf` would find nothing. */
export function isOrdinaryText(field: Field, value: string): boolean {
  return PLAIN_WORDS.test(value) && !isShortKey(field) && !mayHoldFiller(value);
}

export function causeOf(slot: Slot, value: string): Cause | undefined {
  // The list of allowed values is the best advice on a mandatory code, and on a cross, which may mean yes.
  const filler =
    slot.kind === 'code' && (slot.presence === 'required' || /^x$/i.test(value)) ? undefined : fillerIn(slot, value);
  return filler ?? garblingIn(slot, value) ?? causeByKind(slot, value);
}
