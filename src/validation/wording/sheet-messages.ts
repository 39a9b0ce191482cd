import type { Localised } from '../../base/wording';

/** Messages about what could not be read from a sheet without guessing. */
export const SHEET_MESSAGES = {
  cellError: {
    fr: 'La cellule contient l’erreur Excel « {value} ». Corrigez sa formule, ou saisissez la valeur.',
    en: 'The cell holds the Excel error “{value}”. Correct its formula, or type the value.',
  },
  mergedCell: {
    fr: 'Cette cellule est fusionnée avec celle de la ligne {first} : on ne sait pas si « {value} » vaut pour chaque demande. Annulez la fusion et remplissez chaque ligne.',
    en: 'This cell is merged with that of row {first}, so “{value}” may or may not hold for each request. Unmerge the cells and fill in each row.',
  },
  columnTwice: {
    fr: 'Les colonnes {first} et {second} correspondent toutes deux au champ {number}. Renommez, supprimez ou ignorez l’une des deux.',
    en: 'Columns {first} and {second} both stand for field {number}. Rename, delete or ignore one of them.',
  },
  leadingZero: {
    fr: 'Il manquait un zéro initial à « {value} » ; le fichier portera {restored}. Vérifiez que c’est bien ce numéro.',
    en: '“{value}” lacked a leading zero; the file will carry {restored}. Check that this is the right number.',
  },
  monthFirst: {
    fr: '« {value} » semble écrit à l’américaine, le mois en premier. Vérifiez toutes les dates de la colonne, et saisissez-les sous la forme 20270215.',
    en: '“{value}” seems to be written month first, the American way. Check every date in the column, and enter them in the form 20270215.',
  },
  ambiguousDate: {
    fr: '« {value} » est ambigu, car la même colonne contient « {witness} », écrit le mois en premier. Corrigez ces dates, ou utilisez la forme 20270215.',
    en: '“{value}” is ambiguous, because the same column holds “{witness}”, which is month first. Correct those dates, or use the form 20270215.',
  },
  zonedDate: {
    fr: '« {value} » porte un fuseau horaire, et tombe un autre jour à l’heure de Paris. Saisissez seulement le jour voulu.',
    en: '“{value}” has a time zone, and falls on another day in Paris time. Enter the intended day alone.',
  },
  serialDate: {
    fr: '« {value} » ressemble à une date qu’Excel a changée en nombre, sans certitude sur le jour. Ressaisissez-la, comme 15/02/2027.',
    en: '“{value}” looks like a date that Excel turned into a number, and the day is not certain. Enter it again, as in 15/02/2027.',
  },
  ambiguousNumber: {
    fr: '« {value} » est ambigu : le signe peut séparer les milliers ou les décimales. Écrivez le nombre sans séparateur de milliers.',
    en: '“{value}” is ambiguous: the mark may separate thousands or decimals. Write the number with no thousands separator.',
  },
  megawattHours: {
    fr: '« {value} » est en MWh, alors que ce champ est en kWh. Saisissez-le en kWh.',
    en: '“{value}” is in MWh, and this field is in kWh. Enter it in kWh.',
  },
  formattedAsDate: {
    fr: 'Excel tient cette cellule pour une date ou une heure, « {value} », ce que ce champ n’attend pas. Changez son format et ressaisissez la valeur.',
    en: 'Excel holds this cell as a date or a time, “{value}”, which this field does not expect. Change its format and enter the value again.',
  },
  dateAsText: {
    fr: 'Excel tient cette cellule pour une date ou une heure ; le fichier portera « {value} ». Si vous aviez saisi autre chose, mettez la cellule au format Texte et ressaisissez-la.',
    en: 'Excel holds this cell as a date or a time; the file will carry “{value}”. If you typed something else, format the cell as Text and enter it again.',
  },
} satisfies Record<string, Localised>;
