import type { Localised } from '../../base/wording';

/** Messages of the checks on one cell. In every message, `{value}` is the value found. */
export const CELL_MESSAGES = {
  required: {
    fr: 'Ce champ est obligatoire et il est vide. Renseignez-le.',
    en: 'This field is mandatory and it is empty. Fill it in.',
  },
  requiredFromList: {
    fr: 'Ce champ est obligatoire et il est vide. Saisissez une valeur admise : {allowed}.',
    en: 'This field is mandatory and it is empty. Enter an allowed value: {allowed}.',
  },
  notInList: {
    fr: '« {value} » n’est pas accepté ici. Saisissez une valeur admise : {allowed}.',
    en: '“{value}” is not accepted here. Enter an allowed value: {allowed}.',
  },
  contractNotSigned: {
    fr: 'OMEGA exige O (contrat signé) et la cellule contient « {value} ». Saisissez O si le client a bien signé ; sinon, retirez cette demande.',
    en: 'OMEGA needs O (contract signed) and the cell holds “{value}”. Enter O if the customer has signed; if not, take this request out.',
  },
  tooLong: {
    fr: '« {value} » fait {length} caractères, pour {max} au plus. Raccourcissez cette valeur.',
    en: '“{value}” has {length} characters, and {max} is the most. Shorten it.',
  },
  separator: {
    fr: '« {value} » contient un point-virgule, qu’OMEGA prendrait pour un changement de colonne. Retirez-le ou remplacez-le.',
    en: '“{value}” holds a semicolon, which OMEGA would take for the start of another column. Remove or replace it.',
  },
  character: {
    fr: '« {value} » contient le caractère {character}, impossible à écrire dans un fichier {encoding}. Remplacez-le.',
    en: '“{value}” holds the character {character}, which cannot be written to a file in {encoding}. Replace it.',
  },
  badPce: {
    fr: '« {value} » n’est pas un numéro de PCE. Saisissez 14 chiffres, ou GI suivi de 6 chiffres.',
    en: '“{value}” is not a PCE number. Enter 14 digits, or GI and 6 digits.',
  },
  pceLostZero: {
    fr: '« {value} » n’a que 13 chiffres sur 14. Excel a peut-être retiré un zéro initial : vérifiez sur le contrat, car un autre numéro désigne le compteur d’un autre client.',
    en: '“{value}” has only 13 digits out of 14. Excel may have dropped a leading zero: check the contract, since another number names another customer’s meter.',
  },
  lostDigits: {
    fr: '« {value} » a perdu ses derniers chiffres dans Excel, et ils sont irrécupérables. Mettez la cellule au format Texte et ressaisissez le numéro d’origine.',
    en: '“{value}” has lost its last digits in Excel, for good. Format the cell as Text and enter the original number again.',
  },
  badDate: {
    fr: '« {value} » n’est pas une date reconnue, ou ce jour n’existe pas. Saisissez le jour, le mois et l’année, comme 15/02/2027 ou 20270215.',
    en: '“{value}” is not a recognised date, or that day does not exist. Enter the day, month and year, as in 15/02/2027 or 20270215.',
  },
  badMonth: {
    fr: '« {value} » n’est pas un mois. Saisissez le mois et l’année, comme 02/2027 ou 202702.',
    en: '“{value}” is not a month. Enter the month and year, as in 02/2027 or 202702.',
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
  badPostalCode: {
    fr: '« {value} » n’est pas un code postal français. Saisissez ses 5 chiffres.',
    en: '“{value}” is not a French postal code. Enter its 5 digits.',
  },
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
  unusedField: {
    fr: 'Une demande {type} n’utilise pas ce champ : il sera exporté vide, sans « {value} ». Vérifiez que cette valeur est dans la bonne colonne.',
    en: 'This field is not used in {type} requests: it will be exported blank, without “{value}”. Check that the value is in the right column.',
  },
  misplacedContact: {
    fr: 'Une MCUF s’arrête au champ 67 : « {value} » ne sera pas exporté. Mettez le portable dans le champ 65, le fixe dans le champ 66 et l’e-mail dans le champ 67.',
    en: 'An MCUF ends at field 67, so “{value}” will not be exported. Put the mobile in field 65, the landline in field 66 and the e-mail in field 67.',
  },
  internal: {
    fr: 'Notre contrôle a échoué sur cette ligne ({source}, {cause}). C’est un défaut du programme et non de vos données ; la ligne reste non vérifiée. Signalez-le à votre support.',
    en: 'Our check failed on this row ({source}, {cause}). The fault is the program’s, not your data’s; the row is left unchecked. Report it to your support team.',
  },
} satisfies Record<string, Localised>;
