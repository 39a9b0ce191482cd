import { defineErrors } from '../base/error';

export const sheetError = defineErrors({
  SHEET_EMPTY: {
    fr: 'Cette feuille ne contient aucune demande. Saisissez ou collez une demande par ligne.',
    en: 'This sheet holds no request. Type or paste one request on each row.',
  },
  SHEET_NOT_DMAS: {
    fr: 'Cette feuille ne ressemble pas à des demandes en masse : elle n’a ni titres de colonnes connus (« Type de demande », « Numéro du PCE »…), ni lignes commençant par un type comme MES ou CHF. Vérifiez que c’est la bonne feuille. Une extraction qui a ses propres titres se lit avec un préréglage.',
    en: 'This sheet does not look like bulk requests: it has neither known column titles (“Request type”, “PCE number”…) nor rows that start with a type such as MES or CHF. Check that it is the right sheet. An extract that has titles of its own needs a preset.',
  },
  SHEET_ONE_COLUMN: {
    fr: 'Chaque ligne tient dans une seule cellule, avec « {delimiter} » entre ses valeurs : c’est un fichier CSV ouvert ou collé sans être découpé. Dans Excel, sélectionnez la colonne, puis Données > Convertir, avec ce séparateur et le format Texte.',
    en: 'Each row is in a single cell, with “{delimiter}” between its values: this is a CSV file that was opened or pasted without being split. In Excel, select the column, then Data > Text to Columns, with that separator and the Text format.',
  },
  SHEET_TOO_LARGE: {
    fr: 'Cette feuille a {rows} lignes, pour {limit} au plus. Répartissez les demandes sur plusieurs feuilles.',
    en: 'This sheet has {rows} rows, and {limit} is the most. Spread the requests over several sheets.',
  },
});
