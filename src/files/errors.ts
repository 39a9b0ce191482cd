import { defineErrors } from '../base/error';

export const fileError = defineErrors({
  FILE_EMPTY: {
    fr: 'Ce fichier est vide. Enregistrez-le ou téléchargez-le de nouveau.',
    en: 'This file is empty. Save it or download it again.',
  },
  FILE_TOO_LARGE: {
    fr: 'Ce fichier dépasse {megabytes} Mo. Répartissez les demandes sur plusieurs fichiers.',
    en: 'This file is larger than {megabytes} MB. Spread the requests over several files.',
  },
  FILE_NOT_TEXT: {
    fr: 'Ce fichier n’est pas du texte, ou il est endommagé. Vérifiez que c’est le bon fichier.',
    en: 'This file is not text, or it is damaged. Check that it is the right file.',
  },
  FILE_WRONG_KIND: {
    fr: 'Ce fichier est {kind}, que nous ne lisons pas. Choisissez un classeur .xlsx ou un fichier CSV.',
    en: 'This file is {kind}, which we do not read. Choose an .xlsx workbook or a CSV file.',
  },
  FILE_OTHER_SPREADSHEET: {
    fr: 'Ce fichier est {kind}, que nous ne lisons pas. Ouvrez-le dans votre tableur et enregistrez-le au format .xlsx.',
    en: 'This file is {kind}, which we do not read. Open it in your spreadsheet program and save it as .xlsx.',
  },
  FILE_LOCK: {
    fr: 'Ce fichier n’est pas le classeur, mais le petit fichier de verrouillage qu’un tableur crée à côté tant qu’il est ouvert. Choisissez celui dont le nom ne commence pas par « ~$ » ou « .~lock ».',
    en: 'This file is not the workbook, but the small lock file that a spreadsheet program keeps beside it while it is open. Choose the one whose name does not start with “~$” or “.~lock”.',
  },
  FILE_PASSWORD: {
    fr: 'Ce fichier est chiffré, par un mot de passe ou une étiquette de confidentialité. Enregistrez-en une copie sans cette protection.',
    en: 'This file is encrypted, by a password or a sensitivity label. Save a copy without that protection.',
  },
  TEXT_MIXED_ENCODINGS: {
    fr: 'Ce fichier mélange deux encodages : UTF-8 à la ligne {utf8Line}, un autre à la ligne {otherLine}. Des accents seraient faussés. Corrigez ces lignes, puis enregistrez-le en « CSV UTF-8 ».',
    en: 'This file mixes two encodings: UTF-8 on line {utf8Line}, another on line {otherLine}. Some accents would be misread. Correct those lines, then save it as “CSV UTF-8”.',
  },
  TEXT_UNKNOWN_ENCODING: {
    fr: 'Les accents de la ligne {line} ne sont ni en UTF-8 ni en Windows-1252 (CSV pour MS-DOS ou Macintosh ?). Enregistrez le fichier en « CSV UTF-8 ».',
    en: 'The accents on line {line} are in neither UTF-8 nor Windows-1252 (a CSV for MS-DOS or Macintosh?). Save the file as “CSV UTF-8”.',
  },
  TEXT_DAMAGED: {
    fr: 'Ce fichier UTF-16 est tronqué ou endommagé. Enregistrez-le ou téléchargez-le de nouveau.',
    en: 'This UTF-16 file is cut off or damaged. Save it or download it again.',
  },
  CSV_QUOTE: {
    fr: 'À la ligne {row}, une valeur commence par un guillemet (") qui n’est pas refermé à sa fin : des lignes pourraient être perdues. Retirez ou refermez ce guillemet, et vérifiez que le fichier n’est pas tronqué.',
    en: 'On row {row}, a value starts with a quote (") that is not closed at its end, so rows could be lost. Remove or close that quote, and check that the file is not cut off.',
  },
  CSV_ROW_TOO_LONG: {
    fr: 'La ligne {row} est bien trop longue pour une ligne de tableau. Vérifiez que c’est le bon fichier.',
    en: 'Row {row} is far too long for a row of a table. Check that this is the right file.',
  },
  ARCHIVE_DAMAGED: {
    fr: 'Cette archive ZIP ou ce classeur est tronqué ou endommagé. Enregistrez ou téléchargez le fichier de nouveau.',
    en: 'This ZIP archive or workbook is cut off or damaged. Save the file or download it again.',
  },
  ARCHIVE_METHOD: {
    fr: 'Cette archive emploie une compression que nous ne lisons pas. Refaites-la avec la compression ZIP ordinaire (Deflate).',
    en: 'This archive uses a compression that we do not read. Make it again with ordinary ZIP compression (Deflate).',
  },
  ARCHIVE_TOO_MANY_ENTRIES: {
    fr: 'Cette archive contient plus de {limit} fichiers. Vérifiez que c’est le bon fichier.',
    en: 'This archive holds more than {limit} files. Check that it is the right file.',
  },
  ARCHIVE_TOO_LARGE: {
    fr: 'Une fois décompressé, ce fichier dépasse {megabytes} Mo. Répartissez les demandes sur plusieurs fichiers.',
    en: 'Once unpacked, this file is larger than {megabytes} MB. Spread the requests over several files.',
  },
  WORKBOOK_DAMAGED: {
    fr: 'Ce classeur est endommagé ({part}). Ouvrez-le dans Excel et enregistrez-le de nouveau.',
    en: 'This workbook is damaged ({part}). Open it in Excel and save it again.',
  },
  WORKBOOK_NOT_CALCULATED: {
    fr: 'La formule de la cellule {cell} n’a pas de résultat enregistré. Ouvrez le classeur dans Excel et enregistrez-le de nouveau.',
    en: 'The formula in cell {cell} has no saved result. Open the workbook in Excel and save it again.',
  },
  WORKBOOK_NO_SUCH_SHEET: {
    fr: 'Ce classeur n’a pas de feuille « {sheet} ». Ses feuilles sont : {sheets}.',
    en: 'This workbook has no sheet “{sheet}”. Its sheets are: {sheets}.',
  },
  WORKBOOK_SEVERAL_SHEETS: {
    fr: 'Plusieurs feuilles contiennent des demandes : {sheets}. Indiquez laquelle lire (--sheet en ligne de commande).',
    en: 'Several sheets hold requests: {sheets}. Say which one to read (--sheet on the command line).',
  },
  WORKBOOK_NO_REQUESTS: {
    fr: 'Aucune feuille de ce classeur ne contient de demandes : {sheets}. Vérifiez que c’est le bon fichier.',
    en: 'No sheet of this workbook holds requests: {sheets}. Check that it is the right file.',
  },
  TOO_MANY_ROWS: {
    fr: 'Les données s’étendent sur plus de {limit} lignes. Répartissez les demandes sur plusieurs fichiers.',
    en: 'The data spans more than {limit} rows. Spread the requests over several files.',
  },
  TOO_MANY_COLUMNS: {
    fr: 'La ligne {row} est remplie au-delà de la colonne {limit}. Supprimez les colonnes inutiles.',
    en: 'Row {row} is filled beyond column {limit}. Delete the columns that are not needed.',
  },
  TOO_MANY_CELLS: {
    fr: 'Les données couvrent plus de {limit} cellules. Supprimez les colonnes inutiles, ou répartissez les demandes sur plusieurs fichiers.',
    en: 'The data covers more than {limit} cells. Delete the columns that are not needed, or spread the requests over several files.',
  },
  CELL_TOO_LONG: {
    fr: 'La cellule {cell} dépasse {limit} caractères. Raccourcissez-la, ou vérifiez que c’est le bon fichier.',
    en: 'Cell {cell} holds more than {limit} characters. Shorten it, or check that this is the right file.',
  },
});
