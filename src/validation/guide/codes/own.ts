import { phrase } from '../../../base/wording';
import { lowerable, notLowerable, type CodeInfo } from './code-info';

/** Our own codes on a request, where the guide has none. */
export const OWN_CODES = {
  CTRL_SEPARATOR: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Une valeur contient un point-virgule, le séparateur du fichier.',
      en: 'A value holds a semicolon, the file’s separator.',
    }),
    nextStep: phrase({ fr: 'Retirez-le ou remplacez-le.', en: 'Remove or replace it.' }),
  },
  CTRL_CHARACTER: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un caractère n’existe pas dans l’encodage du fichier.',
      en: 'A character does not exist in the file’s encoding.',
    }),
    nextStep: phrase({ fr: 'Remplacez-le.', en: 'Replace it.' }),
  },
  CTRL_FIELD_COUNT: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Une ligne d’un fichier n’a pas le bon nombre de champs.',
      en: 'A line of a file has the wrong number of fields.',
    }),
    nextStep: phrase({
      fr: 'Cherchez un séparateur en trop ou en moins.',
      en: 'Look for an extra or missing separator.',
    }),
  },
  CTRL_MUST_BE_EMPTY: {
    ...lowerable(),
    meaning: phrase({
      fr: 'Un champ est renseigné, alors qu’un autre impose de le laisser vide.',
      en: 'A field is filled, although another one requires it to be empty.',
    }),
    nextStep: phrase({ fr: 'Videz-le, ou corrigez l’autre champ.', en: 'Empty it, or correct the other field.' }),
  },
  CTRL_SUPPLIER: {
    ...lowerable(),
    meaning: phrase({
      fr: 'Le code fournisseur de la ligne n’est pas celui du fichier.',
      en: 'The row’s supplier code is not the file’s.',
    }),
    nextStep: phrase({ fr: 'Corrigez la cellule ou les réglages.', en: 'Correct the cell or the settings.' }),
  },
  CTRL_OPRE_DATE: {
    ...lowerable('43'),
    meaning: phrase({
      fr: 'Les lignes d’un fichier OPRE n’ont pas toutes la même date.',
      en: 'The rows of an OPRE file do not all have the same date.',
    }),
    nextStep: phrase({
      fr: 'Corrigez la date, ou faites un fichier par date.',
      en: 'Correct the date, or make one file for each date.',
    }),
  },
  CTRL_WRONG_COLUMN: {
    ...lowerable(),
    meaning: phrase({
      fr: 'Le champ 67 d’une MCUF, son e-mail, contient autre chose.',
      en: 'Field 67 of an MCUF, its e-mail, holds something else.',
    }),
    nextStep: phrase({
      fr: 'Mettez le portable dans le champ 65 et le fixe dans le champ 66.',
      en: 'Put the mobile in field 65 and the landline in field 66.',
    }),
  },
  CTRL_WEB_SERVICE: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'La ligne enfreint une règle propre au web service CHF.',
      en: 'The row breaks a rule of the CHF web service.',
    }),
    nextStep: phrase({ fr: 'Corrigez-la comme le message l’indique.', en: 'Correct it as the message says.' }),
  },
  CTRL_INTERNAL: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un de nos contrôles a échoué : c’est un défaut du programme.',
      en: 'One of our checks failed: the fault is the program’s.',
    }),
    nextStep: phrase({ fr: 'Signalez-le à votre support.', en: 'Report it to your support team.' }),
  },
  CTRL_UNUSED_FIELD: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Un champ inutile à ce type de demande est renseigné ; il est exporté vide.',
      en: 'A field that this request type does not use is filled; it is exported blank.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez que la valeur est dans la bonne colonne.',
      en: 'Check that the value is in the right column.',
    }),
  },
  CTRL_DUPLICATE: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Une ligne précédente fait déjà la même demande.',
      en: 'An earlier row already makes the same request.',
    }),
    nextStep: phrase({
      fr: 'Supprimez l’une des deux si c’est un doublon.',
      en: 'Delete one of them if it is a duplicate.',
    }),
  },
  CTRL_ALREADY_EXPORTED: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Cette ligne renouvelle une demande déjà envoyée, qui a échoué ou qui est terminée.',
      en: 'This row asks again for a request that was sent before, and has failed or is done.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez qu’elle doit bien repartir ; sinon, supprimez la ligne.',
      en: 'Check that it should go again; if not, delete the row.',
    }),
  },
  CTRL_PAST_DATE: {
    ...notLowerable(),
    meaning: phrase({ fr: 'La date demandée est passée.', en: 'The requested date has passed.' }),
    nextStep: phrase({ fr: 'Vérifiez-la.', en: 'Check it.' }),
  },
  CTRL_TRUNCATED: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'OMEGA ne gardera que 38 caractères du nom courrier.',
      en: 'OMEGA will keep only 38 characters of the mailing name.',
    }),
    nextStep: phrase({ fr: 'Abrégez-le si cela gêne.', en: 'Shorten it if that matters.' }),
  },
  CTRL_CJA_DATE: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Une souscription de CJA est en double, ou hors de l’année qui suit le CHF.',
      en: 'A CJA subscription is repeated, or outside the year that follows the CHF.',
    }),
    nextStep: phrase({ fr: 'Vérifiez ses dates.', en: 'Check its dates.' }),
  },
  CTRL_MINIMUM_PAYMENT: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Le minimum à percevoir dépasse le montant dû.',
      en: 'The minimum payment is above the amount due.',
    }),
    nextStep: phrase({ fr: 'Vérifiez qu’ils ne sont pas inversés.', en: 'Check that they are not swapped.' }),
  },
  CTRL_OPRE_FREQUENCY: {
    ...notLowerable(),
    meaning: phrase({
      fr: 'Le PCE, le tarif ou la CAR d’une ligne OPRE ne va pas avec sa fréquence.',
      en: 'The PCE, tariff or CAR of an OPRE row does not suit its frequency.',
    }),
    nextStep: phrase({ fr: 'Vérifiez ces quatre champs.', en: 'Check those four fields.' }),
  },
  CTRL_FAR_DATE: {
    ...notLowerable(),
    meaning: phrase({ fr: 'Une date est dans plus d’un an.', en: 'A date is more than a year ahead.' }),
    nextStep: phrase({ fr: 'Vérifiez son année.', en: 'Check its year.' }),
  },
  CTRL_STRUCK_ROW: {
    ...notLowerable(),
    meaning: phrase({ fr: 'La ligne est barrée.', en: 'The row is struck through.' }),
    nextStep: phrase({
      fr: 'Supprimez-la, ou retirez le barré si elle doit partir.',
      en: 'Delete it, or remove the strike-through if it must go.',
    }),
  },
} satisfies Record<string, CodeInfo>;
