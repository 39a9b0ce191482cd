import { phrase } from '../../../base/wording';
import { notLowerable, sheetWide, type CodeInfo } from './code-info';

/** Our own codes on reading a sheet, and on values that were damaged on their way to it. */
export const SHEET_CODES = {
  CTRL_SIRET: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Le SIRET n’a pas 14 chiffres, ou sa clé est fausse.',
      en: 'The SIRET does not have 14 digits, or its check digit is wrong.',
    }),
    nextStep: phrase({ fr: 'Vérifiez-le.', en: 'Check it.' }),
  },
  CTRL_EMAIL: {
    ...notLowerable(),
    meaning: phrase({ fr: 'L’adresse e-mail est mal formée.', en: 'The e-mail address is malformed.' }),
    nextStep: phrase({ fr: 'Vérifiez-la.', en: 'Check it.' }),
  },
  CTRL_PHONE: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Le numéro de téléphone a une forme inhabituelle.',
      en: 'The phone number has an unusual form.',
    }),
    nextStep: phrase({ fr: 'Vérifiez-le.', en: 'Check it.' }),
  },
  CTRL_POSTAL_CODE: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un code postal français n’a pas 5 chiffres.',
      en: 'A French postal code does not have 5 digits.',
    }),
    nextStep: phrase({ fr: 'Vérifiez-le.', en: 'Check it.' }),
  },
  CTRL_GARBLED_TEXT: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Des accents semblent abîmés par un import.',
      en: 'Accents seem to have been damaged by an import.',
    }),
    nextStep: phrase({ fr: 'Ressaisissez-les.', en: 'Type them again.' }),
  },
  CTRL_CELL_ERROR: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'La cellule contient une erreur Excel, comme #N/A.',
      en: 'The cell holds an Excel error, such as #N/A.',
    }),
    nextStep: phrase({
      fr: 'Corrigez sa formule, ou saisissez la valeur.',
      en: 'Correct its formula, or type the value.',
    }),
  },
  CTRL_MERGED_CELL: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Un PCE, une quantité ou un montant est fusionné sur plusieurs demandes.',
      en: 'A PCE, quantity or amount is merged across several requests.',
    }),
    nextStep: phrase({
      fr: 'Annulez la fusion et remplissez chaque ligne.',
      en: 'Unmerge the cells and fill in each row.',
    }),
  },
  CTRL_LEADING_ZERO: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Un zéro initial perdu a été rétabli dans un code postal ou un téléphone.',
      en: 'A lost leading zero was put back in a postal code or a phone number.',
    }),
    nextStep: phrase({ fr: 'Vérifiez le numéro.', en: 'Check the number.' }),
  },
  CTRL_DATE_AS_TEXT: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Un champ de texte contient une date ou une heure Excel.',
      en: 'A text field holds an Excel date or time.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez qu’Excel n’a pas transformé votre saisie.',
      en: 'Check that Excel has not changed what you typed.',
    }),
  },
  CTRL_FILLER: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un bouche-trou, comme N/A ou 0, tient lieu de valeur.',
      en: 'Filler, such as N/A or 0, stands in for a value.',
    }),
    nextStep: phrase({
      fr: 'Saisissez la vraie valeur, ou videz une cellule facultative.',
      en: 'Enter the real value, or empty an optional cell.',
    }),
  },
  CTRL_IDENTIFIER: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un PCE ou un SIRET semble arrondi, complété par des zéros ou inventé.',
      en: 'A PCE or a SIRET seems rounded, padded with zeros or made up.',
    }),
    nextStep: phrase({ fr: 'Reprenez-le sur le contrat.', en: 'Take it from the contract.' }),
  },
  CTRL_MADE_BY_EXCEL: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Excel semble avoir changé un texte en date ou en nombre.',
      en: 'Excel seems to have turned a text into a date or a number.',
    }),
    nextStep: phrase({
      fr: 'Mettez la cellule au format Texte et ressaisissez-la.',
      en: 'Format the cell as Text and enter it again.',
    }),
  },
  CTRL_DOUBTFUL_DATE: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Une date désigne peut-être un autre jour que celui qui est lu.',
      en: 'A date may mean another day than the one that is read.',
    }),
    nextStep: phrase({ fr: 'Vérifiez le jour et le mois.', en: 'Check the day and the month.' }),
  },
  CTRL_STRUCK_TEXT: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Une cellule contient du texte barré, qui partirait avec le reste.',
      en: 'A cell holds struck-through text, which would leave with the rest.',
    }),
    nextStep: phrase({
      fr: 'Effacez ce texte, ou retirez le barré.',
      en: 'Delete that text, or remove the strike-through.',
    }),
  },
} satisfies Record<string, CodeInfo>;
