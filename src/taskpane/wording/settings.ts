import { wording } from '../../base/wording';

export const SETTINGS = wording({
  nameSection: { fr: 'Nom du fichier', en: 'File name' },
  previewHint: {
    fr: 'Nom du prochain ZIP. L’export y mettra la date, l’heure et ce qui vient des lignes.',
    en: 'The next ZIP’s name. The export fills in the date, the time and what comes from the rows.',
  },
  supplier: { fr: 'Code fournisseur', en: 'Supplier code' },
  cad: { fr: 'CAD (contrat d’acheminement)', en: 'CAD (distribution contract)' },
  fromRows: { fr: 'Vide : celui des lignes.', en: 'If empty, it comes from the rows.' },
  source: { fr: 'Code source', en: 'Source code' },
  sourceHint: { fr: '2 lettres ou chiffres, à votre choix.', en: '2 letters or digits of your choice.' },
  batch: { fr: 'Prochain lot', en: 'Next batch' },
  batchHint: { fr: 'Augmente à chaque export.', en: 'Counts up at each export.' },

  formatSection: { fr: 'Format du fichier', en: 'File format' },
  formatHint: { fr: 'À ne changer qu’à la demande de GRDF.', en: 'Change these only if GRDF asks you to.' },
  encoding: { fr: 'Encodage', en: 'Encoding' },
  'iso-8859-1': { fr: 'ISO-8859-1 (par défaut)', en: 'ISO-8859-1 (default)' },
  'utf-8': { fr: 'UTF-8', en: 'UTF-8' },
  ascii: { fr: 'ASCII, sans accents', en: 'ASCII, accents dropped' },
  lineEnd: { fr: 'Fin de ligne', en: 'Line end' },
  crlf: { fr: 'CRLF, Windows (par défaut)', en: 'CRLF, Windows (default)' },
  lf: { fr: 'LF, Unix', en: 'LF, Unix' },
  headerVersion: { fr: 'Version de l’en-tête', en: 'Header version' },

  limitsSection: { fr: 'Limites fixées par GRDF', en: 'Limits set by GRDF' },
  quota: { fr: 'Quota de demandes par jour', en: 'Daily quota of requests' },
  portalLimit: { fr: 'Demandes par fichier du portail', en: 'Requests in one portal file' },
  unchecked: { fr: 'Vide : non contrôlé.', en: 'If empty, it is not checked.' },

  loweredSection: { fr: 'Erreurs ramenées à un avertissement', en: 'Errors lowered to warnings' },
  loweredHint: {
    fr: 'Seulement si vous savez qu’OMEGA accepte ce qu’une règle refuse ici. Chaque export le rappellera.',
    en: 'Only if you know that OMEGA accepts what a rule refuses here. Each export will say so.',
  },
  code: { fr: 'Code à ramener à un avertissement', en: 'Code to lower' },
  chooseCode: { fr: 'Choisir un code', en: 'Choose a code' },
  add: { fr: 'Ajouter', en: 'Add' },
  remove: { fr: 'Retirer {code}', en: 'Remove {code}' },

  apply: { fr: 'Appliquer', en: 'Apply' },
  unapplied: { fr: 'Pas encore appliqué', en: 'Not applied yet' },
  applied: {
    fr: 'Les réglages sont appliqués. Enregistrez le classeur pour les garder.',
    en: 'The settings are applied. Save the workbook to keep them.',
  },
});
