import { wording } from '../../src/base/wording';

export const TEXTS = wording({
  title: { fr: 'DMAS : page d’essai', en: 'DMAS try-it page' },
  standIn: { fr: 'Simulateur, et non Excel', en: 'A stand-in, not Excel' },
  explanation: {
    fr: 'Le vrai volet, sur un tableur qui imite Excel. Rien n’est envoyé ni conservé.',
    en: 'The real pane, on a spreadsheet that imitates Excel. Nothing is sent or kept.',
  },
  open: { fr: 'Ouvrir un .xlsx ou un .csv…', en: 'Open an .xlsx or .csv…' },
  reset: { fr: 'Recharger l’exemple', en: 'Reload the sample' },
  language: { fr: 'Langue', en: 'Language' },
  sort: { fr: 'Trier selon la colonne sélectionnée', en: 'Sort by the selected column' },
  ascending: { fr: 'Trier A → Z', en: 'Sort A → Z' },
  descending: { fr: 'Trier Z → A', en: 'Sort Z → A' },
  strike: { fr: 'Barrer', en: 'Strike' },
  ribbon: { fr: 'Ruban d’Excel', en: 'Excel’s ribbon' },
  validate: { fr: 'Valider', en: 'Validate' },
  export: { fr: 'Exporter pour FTP', en: 'Export for FTP' },
  grid: { fr: 'Feuille de calcul', en: 'Spreadsheet' },
  pane: { fr: 'Volet DMAS', en: 'DMAS pane' },
  answers: { fr: 'Réponses inventées :', en: 'Made-up answers:' },
  refusal: { fr: 'Refus', en: 'Refusal' },
  acceptance: { fr: 'Acceptation', en: 'Acceptance' },
  tracking: { fr: 'Suivi', en: 'Statuses' },
  sample: {
    fr: 'Cet exemple fictif a quelques défauts. Cliquez sur « Valider », corrigez les cellules colorées, puis exportez.',
    en: 'This fictional sample has a few faults. Click Validate, correct the coloured cells, then export.',
  },
  opening: { fr: 'Lecture de {name}…', en: 'Reading {name}…' },
  opened: {
    fr: 'Voici une copie des valeurs de {name} : votre fichier ne sera pas modifié.',
    en: 'This is a copy of the values in {name}: your file will not be changed.',
  },
  exported: {
    fr: 'OMEGA répondrait maintenant. Téléchargez une réponse inventée à cet export, si vous voulez après avoir trié la feuille.',
    en: 'OMEGA would now answer. Download a made-up answer to this export, after sorting the sheet if you like.',
  },
  exportFirst: {
    fr: 'Exportez d’abord pour FTP, et enregistrez le ZIP.',
    en: 'First export for FTP, and save the ZIP.',
  },
  answered: {
    fr: 'Ce fichier est inventé et ne vient pas d’OMEGA. Déposez-le sur le volet pour le voir sur vos lignes.',
    en: 'That file is made up, and does not come from OMEGA. Drop it on the pane to see it on your rows.',
  },
  failed: { fr: 'La page d’essai a échoué : {reason}', en: 'The try-it page failed: {reason}' },
});
