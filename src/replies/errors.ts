import { defineErrors } from '../base/error';

export const replyError = defineErrors({
  REPLY_UNKNOWN: {
    fr: 'Ce fichier n’est pas une réponse d’OMEGA. Choisissez un fichier CRKO, CROK ou SDEM, en ZIP ou en CSV, ou un fichier de résultats CHF.',
    en: 'This file is not an answer from OMEGA. Choose a CRKO, CROK or SDEM file, as a ZIP or a CSV, or a CHF result file.',
  },
  REPLY_NOT_ONE_FILE: {
    fr: 'Cette archive devrait contenir un seul fichier de réponse, et en contient {files}. Décompressez-la et choisissez les fichiers CRKO, CROK ou SDEM eux-mêmes.',
    en: 'This archive should hold one answer file, and holds {files}. Unpack it and choose the CRKO, CROK or SDEM files themselves.',
  },
  REPLY_BAD_LINE: {
    fr: 'La ligne {line} de ce fichier {kind} est illisible à son champ {field}. Il est tronqué ou a été modifié : téléchargez-le de nouveau, sans l’enregistrer depuis un tableur.',
    en: 'Line {line} of this {kind} file cannot be read at its field {field}. It is cut off or was edited: download it again, and do not save it from a spreadsheet.',
  },
  REPLY_SEPARATOR: {
    fr: 'Ce fichier {kind} ne sépare pas ses champs par « ; » dès sa première ligne, comme le fait OMEGA : il a sans doute été enregistré depuis un tableur. Reprenez le fichier d’origine.',
    en: 'This {kind} file does not separate its fields with “;” from its first line, as OMEGA does: it was probably saved from a spreadsheet. Use the original file.',
  },
  REPLY_CUT_OFF: {
    fr: 'Ce fichier {kind} est tronqué : il lui manque sa fin. Téléchargez-le de nouveau.',
    en: 'This {kind} file is cut off: its end is missing. Download it again.',
  },
  REPLY_WRONG_COUNT: {
    fr: 'Ce fichier {kind} annonce {announced} demandes et en contient {found} : il est tronqué ou a été modifié. Téléchargez-le de nouveau.',
    en: 'This {kind} file announces {announced} requests and holds {found}: it is cut off or was edited. Download it again.',
  },
  REPLY_TOO_LARGE: {
    fr: 'Cette réponse dépasse {lines} lignes. Consultez-la sur le portail OMEGA.',
    en: 'This answer has more than {lines} lines. Look it up on the OMEGA portal.',
  },
  REPLY_OTHER_FILE: {
    fr: 'Cette réponse porte sur {answered}, et non sur {name}. Indiquez le fichier qui a été déposé.',
    en: 'This answer is about {answered}, not {name}. Give the file that was deposited.',
  },
  REPLY_DEPOSIT_UNREADABLE: {
    fr: 'Aucune demande ne peut être lue dans {name}. Indiquez le ZIP qui a été déposé.',
    en: 'No request can be read from {name}. Give the ZIP that was deposited.',
  },
});
