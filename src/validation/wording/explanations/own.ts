import type { Explanation } from './explanation';

/** Our own codes. */
export const OWN_EXPLANATIONS = {
  CTRL_SEPARATOR: {
    fr: ['Une valeur contient un point-virgule, le séparateur du fichier.', 'Retirez-le ou remplacez-le.'],
    en: ['A value holds a semicolon, the file’s separator.', 'Remove or replace it.'],
  },
  CTRL_CHARACTER: {
    fr: ['Un caractère n’existe pas dans l’encodage du fichier.', 'Remplacez-le.'],
    en: ['A character does not exist in the file’s encoding.', 'Replace it.'],
  },
  CTRL_FIELD_COUNT: {
    fr: [
      'Une ligne d’un fichier déjà produit n’a pas le nombre de champs de son type.',
      'Cherchez un point-virgule en trop ou en moins, ou exportez de nouveau.',
    ],
    en: [
      'A line of a finished file does not have its type’s number of fields.',
      'Look for an extra or missing semicolon, or export again.',
    ],
  },
  CTRL_MUST_BE_EMPTY: {
    fr: [
      'Un champ est renseigné, alors qu’un autre impose de le laisser vide.',
      'Videz-le, ou corrigez l’autre champ.',
    ],
    en: ['A field is filled, although another one requires it to be empty.', 'Empty it, or correct the other field.'],
  },
  CTRL_SUPPLIER: {
    fr: ['Le code fournisseur de la ligne n’est pas celui du fichier.', 'Corrigez la cellule ou les réglages.'],
    en: ['The row’s supplier code is not the file’s.', 'Correct the cell or the settings.'],
  },
  CTRL_OPRE_DATE: {
    fr: [
      'Les lignes d’un fichier OPRE n’ont pas toutes la même date.',
      'Corrigez la date, ou faites un fichier par date.',
    ],
    en: [
      'The rows of an OPRE file do not all have the same date.',
      'Correct the date, or make one file for each date.',
    ],
  },
  CTRL_WRONG_COLUMN: {
    fr: [
      'Le champ 67 d’une MCUF, son e-mail, contient autre chose.',
      'Mettez le portable dans le champ 65 et le fixe dans le champ 66.',
    ],
    en: [
      'Field 67 of an MCUF, its e-mail, holds something else.',
      'Put the mobile in field 65 and the landline in field 66.',
    ],
  },
  CTRL_WEB_SERVICE: {
    fr: ['La ligne enfreint une règle propre au web service CHF.', 'Corrigez-la comme le message l’indique.'],
    en: ['The row breaks a rule of the CHF web service.', 'Correct it as the message says.'],
  },
  CTRL_INTERNAL: {
    fr: ['Un de nos contrôles a échoué : c’est un défaut du programme.', 'Signalez-le à votre support.'],
    en: ['One of our checks failed: the fault is the program’s.', 'Report it to your support team.'],
  },
  CTRL_UNUSED_FIELD: {
    fr: [
      'Un champ inutile à ce type de demande est renseigné ; il est exporté vide.',
      'Vérifiez que la valeur est dans la bonne colonne.',
    ],
    en: [
      'A field that this request type does not use is filled; it is exported blank.',
      'Check that the value is in the right column.',
    ],
  },
  CTRL_DUPLICATE: {
    fr: ['Une ligne précédente a le même type et le même PCE.', 'Supprimez l’une des deux si c’est un doublon.'],
    en: ['An earlier row has the same type and PCE.', 'Delete one of them if it is a duplicate.'],
  },
  CTRL_ALREADY_EXPORTED: {
    fr: [
      'Cette demande figure déjà dans un envoi accepté ou sans réponse.',
      'N’exportez que les autres, ou marquez l’ancien export comme jamais envoyé.',
    ],
    en: [
      'This request is already in a delivery that is accepted or has no answer yet.',
      'Export only the others, or mark the earlier export as never sent.',
    ],
  },
  CTRL_PAST_DATE: {
    fr: ['La date demandée est passée.', 'Vérifiez-la.'],
    en: ['The requested date has passed.', 'Check it.'],
  },
  CTRL_TRUNCATED: {
    fr: ['OMEGA ne gardera que 38 caractères du nom courrier.', 'Abrégez-le si cela gêne.'],
    en: ['OMEGA will keep only 38 characters of the mailing name.', 'Shorten it if that matters.'],
  },
  CTRL_CJA_DATE: {
    fr: ['Une souscription de CJA est en double, ou hors de l’année qui suit le CHF.', 'Vérifiez ses dates.'],
    en: ['A CJA subscription is repeated, or outside the year that follows the CHF.', 'Check its dates.'],
  },
  CTRL_SIRET: {
    fr: ['Le SIRET n’a pas 14 chiffres, ou sa clé est fausse.', 'Vérifiez-le.'],
    en: ['The SIRET does not have 14 digits, or its check digit is wrong.', 'Check it.'],
  },
  CTRL_EMAIL: {
    fr: ['L’adresse e-mail est mal formée.', 'Vérifiez-la.'],
    en: ['The e-mail address is malformed.', 'Check it.'],
  },
  CTRL_PHONE: {
    fr: ['Le numéro de téléphone a une forme inhabituelle.', 'Vérifiez-le.'],
    en: ['The phone number has an unusual form.', 'Check it.'],
  },
  CTRL_POSTAL_CODE: {
    fr: ['Un code postal français n’a pas 5 chiffres.', 'Vérifiez-le.'],
    en: ['A French postal code does not have 5 digits.', 'Check it.'],
  },
  CTRL_MINIMUM_PAYMENT: {
    fr: ['Le minimum à percevoir dépasse le montant dû.', 'Vérifiez qu’ils ne sont pas inversés.'],
    en: ['The minimum payment is above the amount due.', 'Check that they are not swapped.'],
  },
  CTRL_OPRE_FREQUENCY: {
    fr: ['Le PCE, le tarif ou la CAR d’une ligne OPRE ne va pas avec sa fréquence.', 'Vérifiez ces quatre champs.'],
    en: ['The PCE, tariff or CAR of an OPRE row does not suit its frequency.', 'Check those four fields.'],
  },
  CTRL_GARBLED_TEXT: {
    fr: ['Des accents semblent abîmés par un import.', 'Ressaisissez-les.'],
    en: ['Accents seem to have been damaged by an import.', 'Type them again.'],
  },
  CTRL_CELL_ERROR: {
    fr: ['La cellule contient une erreur Excel, comme #N/A.', 'Corrigez sa formule, ou saisissez la valeur.'],
    en: ['The cell holds an Excel error, such as #N/A.', 'Correct its formula, or type the value.'],
  },
  CTRL_MERGED_CELL: {
    fr: [
      'Un PCE, une quantité ou un montant est fusionné sur plusieurs demandes.',
      'Annulez la fusion et remplissez chaque ligne.',
    ],
    en: ['A PCE, quantity or amount is merged across several requests.', 'Unmerge the cells and fill in each row.'],
  },
  CTRL_COLUMN_TWICE: {
    fr: ['Deux colonnes correspondent au même champ.', 'Renommez, supprimez ou ignorez l’une des deux.'],
    en: ['Two columns stand for the same field.', 'Rename, delete or ignore one of them.'],
  },
  CTRL_LEADING_ZERO: {
    fr: ['Un zéro initial perdu a été rétabli dans un code postal ou un téléphone.', 'Vérifiez le numéro.'],
    en: ['A lost leading zero was put back in a postal code or a phone number.', 'Check the number.'],
  },
  CTRL_DATE_AS_TEXT: {
    fr: [
      'Un champ de texte contient une date ou une heure Excel.',
      'Vérifiez qu’Excel n’a pas transformé votre saisie.',
    ],
    en: ['A text field holds an Excel date or time.', 'Check that Excel has not changed what you typed.'],
  },
} satisfies Record<string, Explanation>;
