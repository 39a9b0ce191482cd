import type { Localised } from '../../base/wording';

/** Messages of the checks that only the CHF web service asks for. */
export const WEB_SERVICE_MESSAGES = {
  phoneDigitsOnly: {
    fr: 'Le web service n’accepte que des chiffres dans ce numéro, et « {value} » contient autre chose. Ne gardez que les chiffres.',
    en: 'The web service takes digits only in this number, and “{value}” holds something else. Keep the digits alone.',
  },
  pceTwice: {
    fr: 'La ligne {first} demande déjà un changement de fournisseur pour le PCE « {value} ». Supprimez l’une des deux lignes.',
    en: 'Row {first} already asks for a change of supplier on PCE “{value}”. Delete one of the two rows.',
  },
  notXml: {
    fr: '« {value} » contient un caractère invisible que XML ne peut pas transporter. Ressaisissez la cellule.',
    en: '“{value}” holds an invisible character that XML cannot carry. Type the cell again.',
  },
  slotNeeded: {
    fr: 'Une relève spéciale demande une visite, et OMEGA ne peut pas fixer de rendez-vous sans plage horaire. Indiquez-en une.',
    en: 'A special reading needs a visit, and OMEGA cannot book one without a time slot. Give one.',
  },
  accessCodeCut: {
    fr: 'Le bon du technicien ne reprend que les {max} premiers caractères du code « {value} ». Répétez-le dans le complément d’adresse.',
    en: 'The technician’s work order shows only the first {max} characters of the code “{value}”. Repeat it in the address details.',
  },
  twoValues: {
    fr: '« {value} » contredit « {other} », que la colonne {column} donne pour le même champ. Videz l’une des deux cellules.',
    en: '“{value}” contradicts “{other}”, which column {column} gives for the same field. Empty one of the two cells.',
  },
} satisfies Record<string, Localised>;
