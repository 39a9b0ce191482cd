import { isDate } from '../../base/calendar';
import { messages, type Details } from '../finding';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';
import { nearMiss } from './near-miss';

export const FORM_MESSAGES = messages({
  badDate: {
    fr: '« {value} » n’est pas une date reconnue, ou ce jour n’existe pas. Saisissez le jour, le mois et l’année, comme 15/02/2027.',
    en: '“{value}” is not a recognised date, or that day does not exist. Enter the day, month and year, as in 15/02/2027.',
  },
  dateNotAsInFile: {
    fr: '« {value} » n’est pas écrit comme un fichier de dépôt l’exige : AAAAMMJJ, sans séparateur. Exportez de nouveau, sans retoucher le fichier.',
    en: '“{value}” is not written as a deposit file needs it: YYYYMMDD, with no separator. Export again, and do not edit the file.',
  },
  badMonth: {
    fr: '« {value} » n’est pas un mois. Saisissez le mois et l’année, comme 02/2027.',
    en: '“{value}” is not a month. Enter the month and year, as in 02/2027.',
  },
  lostDigits: {
    fr: '« {value} » a perdu ses derniers chiffres dans Excel, et ils sont irrécupérables. Mettez la cellule au format Texte et ressaisissez le numéro d’origine.',
    en: '“{value}” has lost its last digits in Excel, for good. Format the cell as Text and enter the original number again.',
  },
  notInList: {
    fr: '« {value} » n’est pas accepté ici. Saisissez une valeur admise : {allowed}.',
    en: '“{value}” is not accepted here. Enter an allowed value: {allowed}.',
  },
  badPostalCode: {
    fr: '« {value} » n’est pas un code postal français. Saisissez ses 5 chiffres.',
    en: '“{value}” is not a French postal code. Enter its 5 digits.',
  },
  contractNotSigned: {
    fr: 'OMEGA exige O (contrat signé) et la cellule contient « {value} ». Saisissez O si le client a bien signé ; sinon, retirez cette demande.',
    en: 'OMEGA needs O (contract signed) and the cell holds “{value}”. Enter O if the customer has signed; if not, take this request out.',
  },
  badPce: {
    fr: '« {value} » n’est pas un numéro de PCE. Saisissez 14 chiffres, ou GI suivi de 6 chiffres.',
    en: '“{value}” is not a PCE number. Enter 14 digits, or GI and 6 digits.',
  },
  pceLostZero: {
    fr: '« {value} » n’a que 13 chiffres sur 14. Excel a peut-être retiré un zéro initial : vérifiez sur le contrat, car un autre numéro désigne le compteur d’un autre client.',
    en: '“{value}” has only 13 digits out of 14. Excel may have dropped a leading zero: check the contract, since another number names another customer’s meter.',
  },
  badDay: {
    fr: '« {value} » n’est pas un jour du mois. Pour une DPM, saisissez seulement le jour, de 01 à 31.',
    en: '“{value}” is not a day of the month. For a DPM, enter the day alone, from 01 to 31.',
  },
  badInteger: {
    fr: '« {value} » n’est pas un nombre entier positif. Saisissez des chiffres, sans signe ni décimales.',
    en: '“{value}” is not a positive whole number. Enter digits, with no sign or decimals.',
  },
  badAmount: {
    fr: '« {value} » n’est pas un montant. Saisissez des euros avec deux décimales au plus, comme 152,30.',
    en: '“{value}” is not an amount. Enter euros with two decimals at most, as in 152,30.',
  },
  badPercent: {
    fr: '« {value} » n’est pas un pourcentage admis. Saisissez de 0 à 100, avec deux décimales au plus ; le fichier l’écrit sous la forme 012.50.',
    en: '“{value}” is not an allowed percentage. Enter 0 to 100, with two decimals at most; the file writes it as in 012.50.',
  },
});

/** What Excel shows for a long number, and saves to a CSV: the last digits are gone. */
export const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+?\d+$/i;

export const PCE_FORM = /^(?:\d{14}|GI\d{6})$/;
const DIGITS = /^\d+$/;
/** OMEGA takes a decimal point too. */
const AMOUNT = /^\d{1,8}(?:[.,]\d{1,2})?$/;

/** Says what is wrong with the form of a value that `isCanonical` turned down. */
export function checkForm(row: Row, slot: Slot, value: string): void {
  switch (slot.kind) {
    case 'code': {
      // Nobody should be told simply to type O when the customer may not have signed.
      const message = slot.name === 'contractSigned' ? FORM_MESSAGES.contractNotSigned : FORM_MESSAGES.notInList;
      if (!slot.listedByRule) row.error(slot, slot.code ?? 'MFP_CLT_ENU_E', message, listDetails(slot.values, value));
      return;
    }
    case 'pce':
      if (!PCE_FORM.test(value)) checkPce(row, slot, value);
      return;
    case 'date':
      return row.error(
        slot,
        'MFP_CLT_DATE_8',
        isRespeltDate(value) ? FORM_MESSAGES.dateNotAsInFile : FORM_MESSAGES.badDate,
      );
    case 'integer':
      if (!DIGITS.test(value)) row.error(slot, 'MFP_CLT_NUMBER_N_E', FORM_MESSAGES.badInteger);
      return;
    case 'postalCode':
      // Only the types that declare it NUMBER(5) give it a code.
      if (slot.code !== undefined && !DIGITS.test(value)) row.error(slot, slot.code, FORM_MESSAGES.badPostalCode);
      return;
    case 'month':
      return row.error(slot, 'MFP_TYPE_E', FORM_MESSAGES.badMonth);
    case 'day':
      return row.error(slot, 'MFP_TYPE_E', FORM_MESSAGES.badDay);
    case 'amount':
      if (!AMOUNT.test(value)) row.error(slot, 'MFP_TYPE_E', FORM_MESSAGES.badAmount);
      return;
    case 'percent':
      return row.error(slot, 'MFP_TYPE_E', FORM_MESSAGES.badPercent);
    case 'siret':
    case 'phone':
      if (SCIENTIFIC.test(value)) row.error(slot, 'MFP_TYPE_E', FORM_MESSAGES.lostDigits);
      return;
    case 'text':
    case 'email':
      return;
  }
}

/** The details of a `notInList` finding. */
export function listDetails(allowed: readonly string[] = [], value: string): Details<'allowed'>[0] {
  return { params: { allowed: allowed.join(', ') }, fix: nearMiss(value, allowed) };
}

function checkPce(row: Row, slot: Slot, value: string): void {
  const code = slot.code ?? 'RG_FE_FOU_A2_027';
  if (/^\d{13}$/.test(value)) row.error(slot, code, FORM_MESSAGES.pceLostZero, { fix: `0${value}` });
  else row.error(slot, code, SCIENTIFIC.test(value) ? FORM_MESSAGES.lostDigits : FORM_MESSAGES.badPce);
}

/** A real day as people write it. Only a finished file can still hold one, since a sheet's are read. */
function isRespeltDate(value: string): boolean {
  const parts = value.split(/[/.-]/).map((part) => part.padStart(2, '0'));
  return (
    new Set(value.match(/[/.-]/g)).size === 1 &&
    parts.length === 3 &&
    isDate((parts[0]?.length === 4 ? parts : parts.reverse()).join(''))
  );
}
