import { wording } from '../../../base/wording';

export const SETTINGS = wording({
  nameSection: { fr: 'Nom du fichier', en: 'File name' },
  previewHint: {
    fr: 'Nom du prochain ZIP. La date, l’heure et les codes lus dans les lignes s’y ajoutent à l’export.',
    en: 'The next ZIP’s name. The export fills in the date, the time and what comes from the rows.',
  },

  formatSection: { fr: 'Format du fichier', en: 'File format' },
  formatHint: { fr: 'À ne changer qu’à la demande de GRDF.', en: 'Change these only if GRDF asks you to.' },
  byDefault: { fr: '{choice} (par défaut)', en: '{choice} (default)' },

  limitsSection: { fr: 'Limites fixées par GRDF', en: 'Limits set by GRDF' },

  loweredSection: { fr: 'Erreurs ramenées à un avertissement', en: 'Errors lowered to warnings' },
  loweredHint: {
    fr: 'Seulement si vous savez qu’OMEGA accepte ce qu’une règle refuse ici. Chaque export le rappellera.',
    en: 'Only if you know that OMEGA accepts what a rule refuses here. Each export will say so.',
  },
  chooseCode: { fr: 'Choisir une erreur', en: 'Choose an error' },
  add: { fr: 'Ajouter', en: 'Add' },
  remove: { fr: 'Retirer {code}', en: 'Remove {code}' },

  apply: { fr: 'Appliquer', en: 'Apply' },
  unapplied: { fr: 'Modifications non appliquées', en: 'Not applied yet' },
  applied: {
    fr: 'Les réglages sont appliqués. Enregistrez le classeur pour les garder.',
    en: 'The settings are applied. Save the workbook to keep them.',
  },
});
