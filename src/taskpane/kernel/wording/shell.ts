import { wording } from '../../../base/wording';

/** What is on screen in every view, and the first screen. */
export const SHELL = wording({
  title: { fr: 'Demandes en masse DMAS', en: 'DMAS bulk requests' },
  validate: { fr: 'Valider', en: 'Validate' },
  exportFtp: { fr: 'Exporter pour FTP', en: 'Export for FTP' },
  send: { fr: 'Envoyer à OMEGA', en: 'Send to OMEGA' },
  findings: { fr: 'Contrôle', en: 'Findings' },
  exports: { fr: 'Exports', en: 'Exports' },
  answers: { fr: 'Réponses', en: 'Answers' },
  followUp: { fr: 'Suivi', en: 'Follow-up' },
  more: { fr: 'Plus', en: 'More' },
  views: { fr: 'Rubriques', en: 'Sections' },
  back: { fr: 'Retour', en: 'Back' },
  cancel: { fr: 'Annuler', en: 'Cancel' },
  dismiss: { fr: 'Fermer ce message', en: 'Dismiss this message' },
  retry: { fr: 'Réessayer', en: 'Try again' },
  reload: { fr: 'Recharger le volet', en: 'Reload the pane' },
  working: { fr: 'Un instant…', en: 'One moment…' },
  guide: { fr: 'Guide d’utilisation', en: 'User guide' },
  showMore: { fr: 'Afficher {count} de plus', en: 'Show {count} more' },
  showSomeMore: { fr: 'Afficher {count} de plus, sur {left}', en: 'Show {count} more of {left}' },
  outOfDate: { fr: 'Résultats à actualiser : cliquez sur Valider.', en: 'Results out of date: click Validate.' },
  welcome: { fr: 'Préparez vos demandes en masse pour GRDF', en: 'Get your bulk requests ready for GRDF' },
  stepValidate: {
    fr: 'Affichez la feuille des demandes, puis cliquez sur Valider. Les cellules à revoir se colorent ; vos valeurs ne changent pas.',
    en: 'Show the sheet of requests, then click Validate. Cells that need a look are coloured; your values stay as they are.',
  },
  stepCorrect: {
    fr: 'Corrigez-les. Chaque message indique la marche à suivre, et un clic suffit souvent.',
    en: 'Correct them. Each finding says what to do, and many take one click.',
  },
  stepExport: {
    fr: 'Cliquez sur Exporter pour FTP pour obtenir le ZIP à déposer sur OMEGA.',
    en: 'Click Export for FTP to get the ZIP to deposit on OMEGA.',
  },
  stepSend: {
    fr: 'Cliquez sur Envoyer à OMEGA et confirmez. La réponse revient sur vos lignes.',
    en: 'Click Send to OMEGA and confirm. The answer comes back on your rows.',
  },
  startTemplate: { fr: 'Partir d’une feuille type', en: 'Start from a template' },
  privacyServed: {
    fr: 'Ce volet ne communique vos données qu’à la passerelle de votre société, qui transmet à OMEGA ce que vous envoyez.',
    en: 'This pane gives your data only to your company’s gateway, which passes on to OMEGA what you send.',
  },
  privacy: { fr: 'Ce volet n’envoie vos données nulle part.', en: 'This pane sends your data nowhere.' },
  row: { fr: 'Ligne {row}', en: 'Row {row}' },
  makeReport: { fr: 'Rapport', en: 'Report' },
  reporting: { fr: 'Préparation du rapport…', en: 'Preparing the report…' },
  reportReady: {
    fr: 'Le rapport est prêt. Il contient des données de vos clients.',
    en: 'The report is ready. It holds your customers’ data.',
  },
  saveReport: { fr: 'Enregistrer le rapport', en: 'Save the report' },
  reportRoute: {
    fr: 'Si rien ne s’enregistre, ouvrez ce classeur dans Excel pour le web.',
    en: 'If nothing is saved, open this workbook in Excel on the web.',
  },
  see: { fr: 'Voir', en: 'See' },
  confirm: { fr: 'Confirmer', en: 'Confirm' },
  opening: { fr: 'Lecture de {name}…', en: 'Reading {name}…' },
});
