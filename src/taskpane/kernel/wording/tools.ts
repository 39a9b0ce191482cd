import { wording } from '../../../base/wording';

/** The More view, and the small views that it leads to. */
export const TOOLS = wording({
  newSheet: { fr: 'Nouvelle feuille', en: 'New sheet' },
  newSheetHint: { fr: 'Une feuille type, prête à remplir', en: 'A template, ready to fill in' },
  clearMarks: { fr: 'Effacer les marques', en: 'Clear marks' },
  clearMarksHint: { fr: 'Retire les couleurs et les codes de contrôle', en: 'Removes Validate’s colours and codes' },
  setup: { fr: 'Configurer la feuille', en: 'Set up this sheet' },
  setupHint: { fr: 'Vos colonnes, vos valeurs fixes, vos mots', en: 'Your columns, fixed values and words' },
  presets: { fr: 'Préréglages', en: 'Presets' },
  presetsHint: { fr: 'Réutiliser ou partager une configuration', en: 'Reuse or share a set-up' },
  preview: { fr: 'Aperçu d’une ligne', en: 'Preview a row' },
  previewHint: { fr: 'Ce qu’OMEGA recevra, champ par champ', en: 'What OMEGA will get, field by field' },
  deposit: { fr: 'Contrôler un ZIP', en: 'Check a ZIP' },
  depositHint: { fr: 'Un fichier produit par un autre logiciel', en: 'A file made by another program' },
  settings: { fr: 'Réglages', en: 'Settings' },
  settingsHint: { fr: 'Nom du fichier, format, quota, règles', en: 'File name, format, quota, rules' },
  gateway: { fr: 'Passerelle', en: 'Gateway' },
  gatewayHint: { fr: 'Votre clé, le quota, les envois en suspens', en: 'Your key, the quota, what is overdue' },
  guideHint: { fr: 'S’ouvre dans votre navigateur', en: 'Opens in your browser' },
  excelCheck: { fr: 'Tester cet Excel', en: 'Check this Excel' },
  excelCheckHint: {
    fr: 'Vérifie qu’Excel se comporte comme prévu',
    en: 'Sees that Excel behaves as the add-in expects',
  },
  diagnostics: { fr: 'Diagnostic', en: 'Diagnostics' },
  diagnosticsHint: { fr: 'À transmettre à votre support', en: 'To pass on to your support team' },

  depositIntro: {
    fr: 'Faites glisser ici un ZIP prêt à déposer. Il est contrôlé tel quel, sans aucune retouche, et votre classeur n’est pas modifié.',
    en: 'Drop a finished ZIP here. It is judged as it stands, with nothing tidied, and your workbook is not changed.',
  },
  chooseZip: { fr: 'Choisir un ZIP', en: 'Choose a ZIP' },
  oneZip: { fr: 'Choisissez un seul ZIP à la fois.', en: 'Drop one ZIP at a time.' },

  diagnosticsIntro: {
    fr: 'Ce texte décrit votre version d’Excel et le dernier problème rencontré. Il ne contient aucune donnée client.',
    en: 'This text describes your Excel and the last problem met. It holds no customer data.',
  },
  copy: { fr: 'Copier', en: 'Copy' },
  copied: { fr: 'Le diagnostic est copié.', en: 'The diagnostics are copied.' },
  copyByHand: {
    fr: 'Le texte est sélectionné : copiez-le avec Ctrl+C, ou Cmd+C sur Mac.',
    en: 'The text is selected: copy it with Ctrl+C, or Cmd+C on a Mac.',
  },
  memory: { fr: 'Mémoire de cet ordinateur', en: 'This computer’s memory' },
  memoryHint: { fr: 'Depuis quand il se souvient ; oublier un PCE', en: 'How far back it goes; forget a PCE' },
  support: { fr: 'Pour votre support', en: 'For your support team' },
  unapplied: {
    fr: 'Des réglages saisis ne sont pas encore appliqués.',
    en: 'Settings that you typed are not applied yet.',
  },
});
