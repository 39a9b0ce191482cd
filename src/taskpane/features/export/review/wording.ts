import { wording } from '../../../../base/wording';

/** The review before an export. */
export const REVIEW = wording({
  title: { fr: 'Avant d’exporter', en: 'Before exporting' },
  nothingDue: { fr: 'Rien de nouveau à exporter', en: 'Nothing new to export' },
  sendTitle: { fr: 'Avant d’envoyer', en: 'Before sending' },
  nothingToSend: { fr: 'Rien de nouveau à envoyer', en: 'Nothing new to send' },
  changed: {
    fr: 'La feuille ou ses exports ont changé entre-temps. Vérifiez vos choix, puis confirmez de nouveau.',
    en: 'The sheet or its exports have changed in the meantime. Check your choices, then confirm again.',
  },
  invalid: {
    fr: [
      'Elle ne partira pas. Vous pourrez l’envoyer une fois corrigée.',
      'Elles ne partiront pas. Vous pourrez les envoyer une fois corrigées.',
    ],
    en: [
      'It will not leave. It can follow once it is corrected.',
      'They will not leave. They can follow once they are corrected.',
    ],
  },
  seeErrors: { fr: 'Voir les erreurs', en: 'See the errors' },

  scope: { fr: 'Lignes à exporter', en: 'Rows to export' },
  selected: { fr: 'Lignes sélectionnées seulement ({count})', en: 'Selected rows only ({count})' },
  visible: { fr: 'Lignes visibles seulement ({count})', en: 'Visible rows only ({count})' },
  all: { fr: 'Toutes les lignes à envoyer ({count})', en: 'All the rows to send ({count})' },

  contractTitle: {
    fr: ['{count} ligne porte sur un autre contrat', '{count} lignes portent sur un autre contrat'],
    en: ['{count} row is for another contract', '{count} rows are for another contract'],
  },
  contract: {
    fr: [
      'Fournisseur {supplier}, CAD {cad} : ligne {rows}. Un fichier ne couvre qu’un contrat.',
      'Fournisseur {supplier}, CAD {cad} : lignes {rows}. Un fichier ne couvre qu’un contrat.',
    ],
    en: [
      'Supplier {supplier}, CAD {cad}: row {rows}. A file is for one contract only.',
      'Supplier {supplier}, CAD {cad}: rows {rows}. A file is for one contract only.',
    ],
  },
  confirmContract: {
    fr: 'Ce n’est pas une faute de frappe : exporter ce contrat maintenant',
    en: 'It is no typing mistake: export this contract now',
  },

  held: { fr: 'Lignes retenues ({count})', en: 'Held rows ({count})' },
  heldHint: { fr: 'Elles ne partent que si vous les cochez.', en: 'They leave only if you tick them.' },
  staysHint: {
    fr: 'Une ligne cochée repart telle quelle. Si OMEGA l’a déjà, la demande sera créée en double.',
    en: 'A ticked row leaves again as it is. If OMEGA already has it, the request is doubled.',
  },
  ticked: { fr: ['{title} : {count} cochée', '{title} : {count} cochées'], en: '{title}: {count} ticked' },
  send: { fr: 'Envoyer la ligne {row}', en: 'Send row {row}' },
  tickSelected: {
    fr: ['Cocher la ligne sélectionnée', 'Cocher les {count} lignes sélectionnées'],
    en: ['Tick the selected row', 'Tick the {count} selected rows'],
  },
  untick: { fr: 'Tout décocher', en: 'Untick all' },
  cannotLeave: { fr: 'À corriger d’abord : {error}', en: 'Correct it first: {error}' },

  splitTitle: { fr: 'Trop de demandes pour un seul envoi', en: 'Too many requests to send at once' },
  parts: { fr: 'Fichiers prévus ({count})', en: 'Files to be made ({count})' },
  split: {
    fr: ['Préparer le fichier pour le {day}', 'Découper en {count} fichiers'],
    en: ['Make the file for {day}', 'Split into {count} files'],
  },

  noneChosen: { fr: 'Aucune demande choisie.', en: 'No request is chosen.' },
  export: { fr: 'Exporter', en: 'Export' },
  exportFtp: {
    fr: ['Exporter {count} demande', 'Exporter {count} demandes'],
    en: ['Export {count} request', 'Export {count} requests'],
  },
  exportPortal: { fr: 'Exporter pour le portail ({count})', en: 'Export for the portal ({count})' },
  close: { fr: 'Fermer', en: 'Close' },
  allGone: {
    fr: 'Toutes les lignes de « {name} » sont déjà demandées ou retenues.',
    en: 'Every row of “{name}” is already requested or is held.',
  },
  stays: { fr: 'Refaire des demandes déjà faites ({count})', en: 'Make requests again ({count})' },
  lostTicks: {
    fr: [
      '{count} coche a été retirée, car sa ligne a bougé ou changé. Cochez-la de nouveau si besoin.',
      '{count} coches ont été retirées, car leurs lignes ont bougé ou changé. Cochez-les de nouveau si besoin.',
    ],
    en: [
      '{count} tick was cleared, because its row has moved or changed. Tick it again if need be.',
      '{count} ticks were cleared, because their rows have moved or changed. Tick them again if need be.',
    ],
  },
});
