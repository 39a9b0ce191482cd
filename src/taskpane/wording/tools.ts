import { wording } from '../../base/wording';

/** The More view, and the small views that it leads to. */
export const TOOLS = wording({
  newSheet: { fr: 'Nouvelle feuille', en: 'New sheet' },
  newSheetHint: { fr: 'Une feuille type, prête à remplir', en: 'A template, ready to fill in' },
  clearMarks: { fr: 'Effacer les marques', en: 'Clear marks' },
  clearMarksHint: { fr: 'Retire les couleurs et codes de Valider', en: 'Removes Validate’s colours and codes' },
  columns: { fr: 'Colonnes', en: 'Columns' },
  columnsHint: { fr: 'Associez vos titres aux champs de GRDF', en: 'Match your own titles to GRDF’s fields' },
  deposit: { fr: 'Contrôler un ZIP', en: 'Check a ZIP' },
  depositHint: { fr: 'Un fichier de demandes fait ailleurs', en: 'A file of requests made elsewhere' },
  settings: { fr: 'Réglages', en: 'Settings' },
  settingsHint: { fr: 'Nom du fichier, format, quota, règles', en: 'File name, format, quota, rules' },
  guideHint: { fr: 'S’ouvre dans votre navigateur', en: 'Opens in your browser' },
  diagnostics: { fr: 'Diagnostic', en: 'Diagnostics' },
  diagnosticsHint: { fr: 'À transmettre à votre support', en: 'To pass on to your support team' },

  templateIntro: {
    fr: 'Ajoute au classeur une feuille avec les bons titres, des listes de choix et des formats qui gardent les zéros.',
    en: 'Adds a sheet to the workbook with the right titles, drop-down lists, and formats that keep leading zeros.',
  },
  templateKind: { fr: 'Demandes à saisir', en: 'Requests to enter' },
  mixed: { fr: 'Plusieurs types', en: 'Mixed types' },
  opre: { fr: 'OPRE – Offres de préchauffage', en: 'OPRE – Preheating offers' },
  create: { fr: 'Créer la feuille', en: 'Create the sheet' },
  creating: { fr: 'Création de la feuille…', en: 'Creating the sheet…' },
  created: {
    fr: 'La feuille « {name} » est prête. Saisissez une demande par ligne, puis cliquez sur Valider.',
    en: 'The sheet “{name}” is ready. Enter one request on each row, then click Validate.',
  },

  columnsIntro: {
    fr: 'Indiquez le champ que contient chaque colonne non reconnue. Le classeur s’en souviendra.',
    en: 'Say which field each unknown column holds. The workbook will remember.',
  },
  noHeader: {
    fr: 'Aucune ligne de titres n’a été trouvée : les colonnes sont lues dans l’ordre du guide de GRDF.',
    en: 'No row of titles was found, so the columns are read in the order of GRDF’s guide.',
  },
  allKnown: { fr: 'Tous les titres de cette feuille sont reconnus.', en: 'Every title in this sheet is recognised.' },
  column: { fr: 'Colonne {column} : {title}', en: 'Column {column}: {title}' },
  elsewhere: {
    fr: 'Titres retenus pour d’autres feuilles ({count})',
    en: 'Titles remembered for other sheets ({count})',
  },
  recognisedAs: { fr: 'Reconnue : champ {field}', en: 'Recognised: field {field}' },
  automatic: { fr: 'Selon son titre', en: 'Go by its title' },
  unknownTitle: { fr: 'Non reconnue : ignorée', en: 'Not recognised: ignored' },
  ignore: { fr: 'Toujours l’ignorer', en: 'Always ignore it' },
  recognised: { fr: 'Colonnes reconnues ({count})', en: 'Recognised columns ({count})' },
  applyMapping: { fr: 'Appliquer et valider', en: 'Apply and validate' },
  mapColumns: { fr: 'Associer les colonnes', en: 'Map columns' },

  depositIntro: {
    fr: 'Glissez ici un ZIP prêt à déposer. Il est jugé tel quel, sans rien arranger, et votre classeur n’est pas modifié.',
    en: 'Drop a finished ZIP here. It is judged as it stands, with nothing tidied, and your workbook is not changed.',
  },
  chooseZip: { fr: 'Choisir un ZIP', en: 'Choose a ZIP' },
  oneZip: { fr: 'Déposez un seul ZIP à la fois.', en: 'Drop one ZIP at a time.' },

  diagnosticsIntro: {
    fr: 'Ce texte décrit votre Excel et le dernier problème rencontré. Il ne contient aucune donnée client.',
    en: 'This text describes your Excel and the last problem met. It holds no customer data.',
  },
  copy: { fr: 'Copier', en: 'Copy' },
  copied: { fr: 'Le diagnostic est copié.', en: 'The diagnostics are copied.' },
  copyByHand: {
    fr: 'Le texte est sélectionné : copiez-le avec Ctrl+C, ou Cmd+C sur Mac.',
    en: 'The text is selected: copy it with Ctrl+C, or Cmd+C on a Mac.',
  },
});
