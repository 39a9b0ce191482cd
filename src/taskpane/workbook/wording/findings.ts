import { wording } from '../../../base/wording';

export const FINDINGS = wording({
  reading: { fr: 'Lecture de la feuille…', en: 'Reading the sheet…' },
  understanding: { fr: 'Lecture des demandes…', en: 'Reading the requests…' },
  recognising: { fr: 'Lecture des états…', en: 'Reading the States…' },
  recalling: { fr: 'Recherche des demandes déjà faites…', en: 'Looking for earlier requests…' },
  checking: { fr: 'Contrôle des demandes…', en: 'Checking the requests…' },
  marking: { fr: 'Mise à jour de la feuille…', en: 'Marking the sheet…' },
  clearing: { fr: 'Effacement des marques…', en: 'Clearing the marks…' },
  requests: { fr: ['{count} demande', '{count} demandes'], en: ['{count} request', '{count} requests'] },
  errors: { fr: ['{count} erreur', '{count} erreurs'], en: ['{count} error', '{count} errors'] },
  warnings: { fr: ['{count} avertissement', '{count} avertissements'], en: ['{count} warning', '{count} warnings'] },
  clean: { fr: 'Aucune erreur', en: 'No errors' },
  inSheet: { fr: '{requests} dans « {name} »', en: '{requests} in “{name}”' },
  due: {
    fr: ['{count} demande à envoyer dans « {name} »', '{count} demandes à envoyer dans « {name} »'],
    en: ['{count} request to send in “{name}”', '{count} requests to send in “{name}”'],
  },
  noneDue: { fr: 'Rien à envoyer dans « {name} »', en: 'Nothing to send in “{name}”' },
  byType: { fr: 'Demandes par type', en: 'Requests by type' },
  typeCount: { fr: '{type} : {count}', en: '{type}: {count}' },
  unknownType: { fr: 'Type inconnu', en: 'Unknown type' },
  canExport: {
    fr: 'Vous pouvez exporter. OMEGA fera ensuite ses propres contrôles.',
    en: 'You can export. OMEGA will then run checks of its own.',
  },
  canSend: {
    fr: 'Vous pouvez envoyer. OMEGA fera ensuite ses propres contrôles.',
    en: 'You can send. OMEGA will then run checks of its own.',
  },
  omegaOpen: {
    fr: ['{count} erreur signalée par OMEGA à traiter', '{count} erreurs signalées par OMEGA à traiter'],
    en: ['{count} error from OMEGA to deal with', '{count} errors from OMEGA to deal with'],
  },
  otherSheet: {
    fr: 'Ces résultats sont ceux de « {name} », et non de la feuille affichée.',
    en: 'These results are for “{name}”, not for the sheet on screen.',
  },
  capped: {
    fr: [
      '{count} autre constat n’est ni listé ni marqué. Les totaux sont exacts : corrigez ceux-ci, puis validez de nouveau.',
      '{count} autres constats ne sont ni listés ni marqués. Les totaux sont exacts : corrigez ceux-ci, puis validez de nouveau.',
    ],
    en: [
      '{count} more finding is neither listed nor marked. The totals are exact: correct these, then validate again.',
      '{count} more findings are neither listed nor marked. The totals are exact: correct these, then validate again.',
    ],
  },
  howRead: { fr: 'Comment la feuille a été lue', en: 'How the sheet was read' },
  ignoredColumns: {
    fr: ['{count} colonne ignorée', '{count} colonnes ignorées'],
    en: ['{count} column ignored', '{count} columns ignored'],
  },
  mergesUnknown: {
    fr: 'Cette version d’Excel ne signale pas les cellules fusionnées : leur valeur ne compte que pour leur première ligne.',
    en: 'This version of Excel does not report merged cells: their value counts for their first row only.',
  },
  notMarked: {
    fr: 'Les couleurs et les états de la feuille n’ont pas été mis à jour',
    en: 'The sheet’s marks and States were not updated',
  },
  partlyMarked: {
    fr: 'Les couleurs et les états de la feuille ne sont qu’en partie à jour',
    en: 'The sheet’s marks and States are only partly up to date',
  },
  notColoured: {
    fr: 'Excel a refusé de colorer les cellules. Leurs codes sont dans la colonne {column}.',
    en: 'Excel would not colour the cells. Their codes are in column {column}.',
  },
  markAgain: { fr: 'Cliquez sur Valider pour les mettre à jour.', en: 'Click Validate to bring them up to date.' },
  partlyCleared: { fr: 'Une partie seulement des marques est effacée', en: 'Only some of the marks were cleared' },
  cleared: { fr: 'Les marques sont effacées.', en: 'The marks are cleared.' },
  notCleared: { fr: 'Les marques n’ont pas été effacées', en: 'The marks were not cleared' },
  coloursLeft: {
    fr: 'Les codes sont effacés, mais certaines couleurs n’ont pas pu être retirées. Supprimez celles qui restent dans Accueil > Mise en forme conditionnelle.',
    en: 'The codes are cleared, but Excel would not let every colour go. Remove those that remain under Home > Conditional Formatting.',
  },
  blocked: {
    fr: [
      'Le suivi de la ligne {rows} n’est pas à jour : une de ses cellules DMAS contient votre propre texte. Déplacez-le, puis cliquez sur Valider.',
      'Le suivi de {count} lignes ({rows}) n’est pas à jour : leurs cellules DMAS contiennent votre propre texte. Déplacez-le, puis cliquez sur Valider.',
    ],
    en: [
      'Row {rows} is not up to date: one of its DMAS cells holds your own text. Move that text, then click Validate.',
      '{count} rows ({rows}) are not up to date: their DMAS cells hold your own text. Move that text, then click Validate.',
    ],
  },

  list: { fr: 'Constats', en: 'Findings' },
  level: { fr: 'Niveau affiché', en: 'Level shown' },
  showAll: { fr: 'Tout ({count})', en: 'All ({count})' },
  showErrors: { fr: 'Erreurs ({count})', en: 'Errors ({count})' },
  showWarnings: { fr: 'Avertissements ({count})', en: 'Warnings ({count})' },
  showOmega: { fr: 'OMEGA ({count})', en: 'OMEGA ({count})' },
  grouping: { fr: 'Regroupement', en: 'Grouping' },
  byCode: { fr: 'Par code', en: 'By code' },
  byRow: { fr: 'Par ligne', en: 'By row' },
  previous: { fr: 'Constat précédent', en: 'Previous finding' },
  next: { fr: 'Constat suivant', en: 'Next finding' },
  error: { fr: 'Erreur', en: 'Error' },
  warning: { fr: 'Avertissement', en: 'Warning' },
  omega: { fr: 'Erreur signalée par OMEGA', en: 'Error reported by OMEGA' },
  fromOmega: {
    fr: ['{count} signalée par OMEGA', '{count} signalées par OMEGA'],
    en: ['{count} error from OMEGA', '{count} errors from OMEGA'],
  },
  seeOmega: { fr: 'Voir les erreurs signalées par OMEGA', en: 'See OMEGA’s errors' },
  toDealWith: { fr: 'OMEGA : à traiter', en: 'OMEGA: to deal with' },
  dealtWith: { fr: 'OMEGA : traitée', en: 'OMEGA: dealt with' },
  line: { fr: 'Ligne {row}', en: 'Line {row}' },
  field: { fr: 'Champ {field}', en: 'Field {field}' },
  whole: { fr: 'Tout le fichier', en: 'Whole file' },

  reportName: { fr: 'constats-dmas-{stamp}.csv', en: 'dmas-findings-{stamp}.csv' },
  answering: { fr: 'Prise en compte des réponses…', en: 'Taking in the answers…' },
});
