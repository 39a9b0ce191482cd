import { defineErrors } from '../base/error';

export const exportError = defineErrors({
  EXPORT_HAS_ERRORS: {
    fr: 'Rien n’a été exporté, car OMEGA refuserait le fichier entier. Erreurs à corriger : {errors}.',
    en: 'Nothing was exported, since OMEGA would refuse the whole file. Errors to correct: {errors}.',
  },
  EXPORT_EMPTY: {
    fr: 'Il n’y a aucune demande à exporter.',
    en: 'There is no request to export.',
  },
  EXPORT_TOO_MANY_FILES: {
    fr: 'Il faudrait plus de {most} fichiers. Vérifiez le quota et la limite du portail dans les réglages, ou exportez moins de lignes.',
    en: 'It would take more than {most} files. Check the quota and the portal limit in the settings, or export fewer rows.',
  },
  DEPOSIT_EMPTY: {
    fr: 'Ce fichier ne contient aucune demande entre son en-tête et son pied.',
    en: 'This file holds no request between its header and its footer.',
  },
  DEPOSIT_TOO_LARGE: {
    fr: 'Ce fichier dépasse {rows} lignes, ou ses lignes ont bien trop de champs. Découpez-le, ou vérifiez que c’est bien un fichier de demandes.',
    en: 'This file has more than {rows} lines, or far too many fields in its lines. Split it, or check that it is a file of requests.',
  },
});
