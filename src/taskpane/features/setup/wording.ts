import { wording } from '../../../base/wording';

export const SETUP = wording({
  noTitles: {
    fr: 'Cette feuille n’a pas de ligne de titres suivie de données. Sans titres, les colonnes sont lues dans l’ordre du guide de GRDF ; pour un autre ordre, ajoutez un titre en haut de chaque colonne.',
    en: 'This sheet has no row of titles with data under it. Without titles, columns are read in the order of GRDF’s guide; for another order, add a title at the top of each column.',
  },
  step: { fr: 'Étape {number} sur {total} : {title}', en: 'Step {number} of {total}: {title}' },
  type: { fr: 'type de demande', en: 'request type' },
  columns: { fr: 'colonnes', en: 'columns' },
  missing: { fr: 'ce qui manque', en: 'what is missing' },
  words: { fr: 'vos mots', en: 'your words' },
  review: { fr: 'vérification', en: 'review' },
  back: { fr: 'Précédent', en: 'Previous' },
  next: { fr: 'Continuer', en: 'Continue' },
  confirmColumns: { fr: 'Confirmer les colonnes', en: 'Confirm the columns' },
  confirmValues: { fr: 'Confirmer les valeurs', en: 'Confirm the values' },
  confirmWords: { fr: 'Confirmer les mots', en: 'Confirm the words' },
  finish: { fr: 'Terminer et valider', en: 'Finish and validate' },
  choose: { fr: 'Choisir…', en: 'Choose…' },

  unknownSheet: {
    fr: 'La feuille « {name} » n’est pas au format de GRDF. Indiquez une fois comment la lire : aucune cellule ne sera modifiée.',
    en: 'The sheet “{name}” is not in GRDF’s layout. Say once how to read it: no cell will be changed.',
  },
  knownSheet: {
    fr: 'Indiquez comment lire la feuille « {name} ». Aucune cellule ne sera modifiée.',
    en: 'Say how to read the sheet “{name}”. No cell will be changed.',
  },
  noPceSeen: {
    fr: 'Aucune colonne ne semble contenir des PCE. Vérifiez que c’est la bonne feuille.',
    en: 'No column seems to hold PCE numbers. Check that this is the right sheet.',
  },
  kind: { fr: 'Que demandent ces lignes ?', en: 'What do these rows ask for?' },
  kindNeeded: { fr: 'Choisissez un type de demande.', en: 'Choose a request type.' },
  byColumn: { fr: 'Une colonne donne le type de chaque ligne', en: 'A column gives each row’s type' },
  havePreset: { fr: 'J’ai déjà un préréglage', en: 'I already have a preset' },

  columnsIntro: {
    fr: 'Vérifiez ce que contient chaque colonne. Une colonne ignorée n’est pas transmise à GRDF.',
    en: 'Check what each column holds. An ignored column does not go to GRDF.',
  },
  column: { fr: '{letters} · {title}', en: '{letters} · {title}' },
  alsoColumn: { fr: '{letters} · {title}, champ {number}', en: '{letters} · {title}, field {number}' },
  suggested: { fr: 'Proposé', en: 'Suggested' },
  ignore: { fr: 'Ignorer', en: 'Ignore' },
  dropField: { fr: 'Retirer ce champ', en: 'Remove this field' },
  addField: { fr: 'Alimenter un autre champ avec « {title} »', en: 'Feed another field from “{title}”' },
  emptyColumn: { fr: 'Colonne vide', en: 'Empty column' },
  freeText: { fr: 'Texte libre : GRDF le lira.', en: 'Free text: GRDF will read it.' },
  sameTitle: {
    fr: 'Ces colonnes ont le même titre. Pour en lire une, renommez-la dans la feuille.',
    en: 'These columns have the same title. To read one, rename it in the sheet.',
  },
  columnNeeded: {
    fr: 'Indiquez la colonne qui contient ce champ : {field}.',
    en: 'Say which column holds this field: {field}.',
  },

  missingIntro: {
    fr: 'GRDF demande aussi ces champs, qui n’ont pas de colonne. La valeur donnée ici vaut pour toutes les lignes, et chaque export la rappellera.',
    en: 'GRDF also asks for these fields, which have no column. The value given here holds for every row, and each export will show it.',
  },
  nothingMissing: { fr: 'Chaque champ obligatoire a sa colonne.', en: 'Every mandatory field has its column.' },
  valueNeeded: {
    fr: 'Donnez une valeur, ou revenez aux colonnes pour en choisir une.',
    en: 'Give a value, or go back to the columns and choose one.',
  },
  someRows: {
    fr: 'Certaines lignes en ont besoin. Si la valeur change d’une ligne à l’autre, laissez vide et ajoutez une colonne.',
    en: 'Some rows need it. If it differs from row to row, leave this empty and add a column.',
  },
  eachRow: {
    fr: 'Si la valeur change d’un client à l’autre, revenez plutôt aux colonnes pour choisir la bonne.',
    en: 'If it differs from one customer to the next, go back to the columns instead and choose the right one.',
  },
  ownColumn: {
    fr: '{field} : propre à chaque client, ce champ doit venir d’une colonne.',
    en: '{field}: this is each customer’s own, so it must come from a column.',
  },
  addFixed: { fr: 'Ajouter une valeur fixe', en: 'Add a fixed value' },

  wordsIntro: {
    fr: 'GRDF attend des codes. Indiquez ce que veut dire chaque mot de votre feuille.',
    en: 'GRDF expects codes. Say what each word of your sheet means.',
  },
  noWords: { fr: 'Tous les mots de la feuille sont reconnus.', en: 'Every word in the sheet is understood.' },
  wordsOf: { fr: '{field}, colonne « {title} »', en: '{field}, column “{title}”' },
  word: { fr: '« {word} » veut dire', en: '“{word}” means' },
  unknownWord: { fr: 'Je ne sais pas : signaler ces lignes', en: 'I do not know: flag these rows' },
  emptyWord: { fr: 'Rien : laisser le champ vide', en: 'Nothing: leave the field empty' },

  name: { fr: 'Nom du préréglage', en: 'Name of the preset' },
  nameHint: {
    fr: 'Conservé dans ce classeur, et proposé pour toute feuille qui a les mêmes titres.',
    en: 'Kept in this workbook, and offered for any sheet with the same titles.',
  },
  nameNeeded: { fr: 'Donnez-lui un nom.', en: 'Give it a name.' },
  nameTaken: {
    fr: 'Un autre préréglage de ce classeur a ce nom.',
    en: 'Another preset in this workbook has that name.',
  },
  sharedBy: {
    fr: [
      'Ce préréglage sert aussi à {count} autre feuille. Changez son nom pour ne modifier que celle-ci.',
      'Ce préréglage sert aussi à {count} autres feuilles. Changez son nom pour ne modifier que celle-ci.',
    ],
    en: [
      'This preset also serves {count} other sheet. Change its name to alter this sheet alone.',
      'This preset also serves {count} other sheets. Change its name to alter this sheet alone.',
    ],
  },
  noRequest: {
    fr: 'Aucune demande n’a pu être lue sous les titres.',
    en: 'No request could be read under the titles.',
  },
  kept: {
    fr: 'Le préréglage « {name} » est prêt. Pour le partager : Plus, puis Préréglages.',
    en: 'The preset “{name}” is ready. To share it: More, then Presets.',
  },

  rowAsSent: { fr: 'Ligne {row}, telle qu’OMEGA la recevra', en: 'Row {row}, as OMEGA will get it' },
  previousRow: { fr: 'Ligne précédente', en: 'Previous row' },
  nextRow: { fr: 'Ligne suivante', en: 'Next row' },
  field: { fr: 'Champ et origine', en: 'Field and source' },
  value: { fr: 'Valeur', en: 'Value' },
  fromColumn: { fr: 'colonne {letters}', en: 'column {letters}' },
  fromTitled: { fr: 'colonne {letters}, {title}', en: 'column {letters}, {title}' },
  fromFixed: { fr: 'valeur fixe', en: 'fixed value' },
  notSent: { fr: 'Colonnes non transmises : {titles}.', en: 'Not sent: {titles}.' },
  selectRow: {
    fr: 'Sélectionnez une cellule sur la ligne d’une demande.',
    en: 'Select a cell on the row of a request.',
  },

  offerIntro: {
    fr: [
      'La feuille « {name} » a les titres d’un préréglage connu.',
      'La feuille « {name} » a les titres de plusieurs préréglages connus.',
    ],
    en: [
      'The sheet “{name}” has the titles of a known preset.',
      'The sheet “{name}” has the titles of several known presets.',
    ],
  },
  use: { fr: 'Utiliser ce préréglage', en: 'Use this preset' },
  setUpAnew: { fr: 'Configurer autrement', en: 'Set up another way' },
  withoutPreset: { fr: 'Lire sans préréglage', en: 'Read without a preset' },
  workbook: { fr: 'Dans ce classeur', en: 'In this workbook' },
  site: { fr: 'Fourni à toute l’équipe', en: 'Shipped to the whole team' },
  browser: { fr: 'Mémorisé sur ce poste', en: 'Remembered on this computer' },
  inUse: { fr: 'Utilisé par cette feuille', en: 'Used by this sheet' },
  fixedValues: { fr: 'Valeurs fixes', en: 'Fixed values' },
  noPresets: {
    fr: 'Aucun préréglage pour l’instant. Configurez une feuille pour en créer un, ou ouvrez celui d’un collègue.',
    en: 'No preset yet. Set up a sheet to make one, or open a colleague’s.',
  },
  openHint: { fr: 'Un préréglage enregistré dans un fichier .json', en: 'A preset that was saved to a .json file' },
  open: { fr: 'Ouvrir un préréglage', en: 'Open a preset' },
  opened: { fr: 'Le préréglage « {name} » est dans ce classeur.', en: 'The preset “{name}” is in this workbook.' },
  save: { fr: 'Enregistrer dans un fichier', en: 'Save to a file' },
  remove: { fr: 'Supprimer', en: 'Delete' },
  confirmRemove: { fr: 'Confirmer la suppression', en: 'Delete for good' },

  needsSetup: {
    fr: 'Certaines erreurs viennent d’une colonne absente ou en double, ou d’une valeur fixe.',
    en: 'Some errors come from a missing or repeated column, or from a fixed value.',
  },
  newWords: {
    fr: ['Un mot est inconnu : « {word} ».', '{count} mots sont inconnus, dont « {word} ».'],
    en: ['One word is unknown: “{word}”.', '{count} words are unknown, such as “{word}”.'],
  },
  explainWords: { fr: 'Indiquer le sens', en: 'Give the meaning' },

  templateIntro: {
    fr: 'Ajoute au classeur une feuille avec les bons titres, des listes de choix et des formats qui gardent les zéros.',
    en: 'Adds a sheet to the workbook with the right titles, drop-down lists, and formats that keep leading zeros.',
  },
  templateKind: { fr: 'Demandes à saisir', en: 'Requests to enter' },
  mixed: { fr: 'Plusieurs types', en: 'Mixed types' },
  opre: { fr: 'OPRE – Offres de préchauffage', en: 'OPRE – Preheating offers' },
  sameOnEveryRow: { fr: 'Valeurs communes à toutes les lignes', en: 'Values that every row shares' },
  sameOnEveryRowHint: {
    fr: 'Chaque valeur donnée ici fait une colonne de moins à remplir. Laissez vide ce qui varie.',
    en: 'Each value given here is one column less to fill in. Leave empty what varies.',
  },
  templatePreset: { fr: 'Feuille type {name}', en: '{name} template' },
  usualColumns: {
    fr: 'Remplissez les colonnes marquées d’une étoile. Celles dont une demande courante n’a pas besoin sont masquées.',
    en: 'Fill in the columns that have a star. Those that a usual request does not need are hidden.',
  },
  showColumns: { fr: 'Afficher toutes les colonnes', en: 'Show all columns' },
  showColumnsHint: { fr: 'Celles qu’une feuille type masque', en: 'Those that a template hides' },
  columnsShown: { fr: 'Toutes les colonnes utiles sont affichées.', en: 'Every column that can be used is shown.' },
  noTemplate: { fr: 'Cette feuille n’est pas une feuille type.', en: 'This sheet is not a template.' },
  hiddenNeeded: {
    fr: 'Des champs à remplir sont dans des colonnes masquées.',
    en: 'Some fields to fill in are in hidden columns.',
  },
  showNeeded: { fr: 'Afficher ces colonnes', en: 'Show these columns' },
  create: { fr: 'Créer la feuille', en: 'Create the sheet' },
  creating: { fr: 'Création de la feuille…', en: 'Creating the sheet…' },
  created: {
    fr: 'La feuille « {name} » est prête. Saisissez une demande par ligne, puis cliquez sur Valider.',
    en: 'The sheet “{name}” is ready. Enter one request on each row, then click Validate.',
  },
});
