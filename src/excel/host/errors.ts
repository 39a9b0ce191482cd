import { defineErrors } from '../../base/error';

export const excelError = defineErrors({
  EXCEL_EDIT_MODE: {
    fr: 'Une cellule est en cours de saisie. Appuyez sur Entrée ou Échap dans la feuille, puis réessayez.',
    en: 'A cell is being edited. Press Enter or Escape in the sheet, then try again.',
  },
  EXCEL_PROTECTED: {
    fr: 'La feuille est protégée : rien ne peut y être écrit. Pour le permettre, choisissez Révision > Ôter la protection de la feuille.',
    en: 'The sheet is protected, so nothing can be written in it. To allow that, choose Review > Unprotect Sheet.',
  },
  EXCEL_READ_ONLY: {
    fr: 'Le classeur est en lecture seule : rien ne peut y être écrit. Activez la modification ou enregistrez-en une copie.',
    en: 'The workbook is read-only, so nothing can be written in it. Enable editing, or save a copy.',
  },
  EXCEL_DENIED: {
    fr: 'Excel refuse cette opération. Vérifiez que le classeur n’est ni protégé ni en lecture seule.',
    en: 'Excel does not allow this. Check that the workbook is neither protected nor read-only.',
  },
  EXCEL_SHEET_CHANGED: {
    fr: 'La feuille a été triée ou modifiée pendant l’opération. Recommencez, sans y toucher avant la fin.',
    en: 'The sheet was sorted or edited while the work was under way. Start again, and leave it alone until the end.',
  },
  EXCEL_SHEET_GONE: {
    fr: 'La feuille n’existe plus. Affichez celle qui contient les demandes, puis validez à nouveau.',
    en: 'The sheet no longer exists. Show the one that holds the requests, then validate again.',
  },
  EXCEL_NOT_A_WORKSHEET: {
    fr: 'La feuille affichée ne contient pas de cellules. Affichez celle qui contient les demandes.',
    en: 'The sheet on screen has no cells. Show the one that holds the requests.',
  },
  EXCEL_INACTIVE: {
    fr: 'Un autre classeur est au premier plan. Cliquez dans celui-ci, puis réessayez.',
    en: 'Another workbook is in front. Click in this one, then try again.',
  },
  EXCEL_NO_ANSWER: {
    fr: 'Excel ne répond pas. Fermez ses boîtes de dialogue, vérifiez votre connexion, puis réessayez.',
    en: 'Excel is not answering. Close any of its dialog boxes, check your connection, then try again.',
  },
  EXCEL_BUSY: {
    fr: 'Excel reçoit trop de requêtes. Patientez une minute, puis réessayez.',
    en: 'Excel is getting too many calls. Wait a minute, then try again.',
  },
  EXCEL_SESSION_ENDED: {
    fr: 'La session Excel a expiré. Rechargez le classeur, puis réessayez.',
    en: 'The Excel session has expired. Reload the workbook, then try again.',
  },
  EXCEL_TOO_MUCH_DATA: {
    fr: 'Excel ne peut pas transmettre autant de données à la fois. Cherchez des cellules anormalement longues, ou utilisez Excel sur ordinateur.',
    en: 'Excel cannot pass this much data at once. Look for unusually long cells, or use desktop Excel.',
  },
  EXCEL_DATE_SYSTEM: {
    fr: 'Excel n’indique pas si ce classeur compte les dates depuis 1900 ou 1904. Enregistrez-en une copie modifiable, puis réessayez.',
    en: 'Excel does not say whether this workbook counts dates from 1900 or 1904. Save an editable copy, then try again.',
  },
  EXCEL_FAILED: {
    fr: 'Excel a signalé une erreur ({code}). Réessayez ; si elle persiste, enregistrez le classeur et rouvrez-le.',
    en: 'Excel reported an error ({code}). Try again; if it persists, save the workbook and reopen it.',
  },
  SHEET_TOO_WIDE: {
    fr: 'Cette feuille est remplie jusqu’à la colonne {column} ; avec ce nombre de lignes, {limit} colonnes au plus sont lues. Supprimez les colonnes inutiles.',
    en: 'This sheet is filled as far as column {column}; with this many rows, {limit} columns is the most. Delete the columns you do not need.',
  },
  RESULT_COLUMN_NEWER: {
    fr: 'La colonne {column} a été écrite par une version plus récente du complément et reste intacte. Mettez le complément à jour, ou supprimez cette colonne.',
    en: 'Column {column} was written by a newer version of the add-in and is left as it is. Update the add-in, or delete that column.',
  },
  RESULT_COLUMN_NO_ROOM: {
    fr: 'Il n’y a plus de colonne libre à droite des données. Supprimez les colonnes inutiles, puis réessayez.',
    en: 'There is no free column to the right of the data. Delete the columns you do not need, then try again.',
  },
  SCRATCH_SHEET_LEFT: {
    fr: 'Le test a été interrompu, et sa feuille « {name} » n’a pas pu être supprimée. Terminez toute saisie en cours, supprimez cette feuille, puis réessayez.',
    en: 'The check was interrupted, and its sheet “{name}” could not be deleted. Finish editing any cell, delete that sheet, then try again.',
  },
  SETTINGS_STORE_NEWER: {
    fr: 'Les paramètres de ce classeur ont été enregistrés par une version plus récente du complément et restent intacts. Mettez le complément à jour.',
    en: 'This workbook’s settings were saved by a newer version of the add-in and are left as they are. Update the add-in.',
  },
  SETTINGS_STORE_DAMAGED: {
    fr: 'Les paramètres de ce classeur sont endommagés et restent tels quels. Revenez à une version antérieure du classeur, ou copiez la feuille dans un nouveau classeur.',
    en: 'This workbook’s settings are damaged and are left as they are. Go back to an earlier version of the workbook, or copy the sheet into a new workbook.',
  },
});
