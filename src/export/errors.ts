import { defineErrors } from '../base/error';

export const exportError = defineErrors({
  SETTINGS_INVALID: {
    fr: 'Réglage « {key} » incorrect. {problem}',
    en: 'The “{key}” setting is wrong. {problem}',
  },
  SETTINGS_DAMAGED: {
    fr: 'Les réglages gardés dans ce classeur sont illisibles. Ils sont laissés tels quels ; reprenez une copie antérieure du classeur, ou copiez vos lignes dans un nouveau.',
    en: 'The settings kept in this workbook cannot be read. They are left as they are; go back to an earlier copy of the workbook, or copy your rows into a new one.',
  },
  SETTINGS_NEWER: {
    fr: 'Les réglages de ce classeur viennent d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s settings come from a newer version (format {version}). Update the add-in.',
  },
  JOURNAL_DAMAGED: {
    fr: 'Le journal des exports de ce classeur est illisible. Il est laissé tel quel ; reprenez une copie antérieure du classeur pour le retrouver.',
    en: 'This workbook’s journal of exports cannot be read. It is left as it is; go back to an earlier copy of the workbook to get it back.',
  },
  JOURNAL_NEWER: {
    fr: 'Le journal des exports de ce classeur vient d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s journal of exports comes from a newer version (format {version}). Update the add-in.',
  },
  JOURNAL_CANNOT_MARK: {
    fr: 'L’état de {name} ne peut pas être changé : OMEGA a accepté ce fichier, ou il n’est plus dans le journal.',
    en: 'The state of {name} cannot be changed: OMEGA accepted that file, or it is no longer in the journal.',
  },
  JOURNAL_BAD_REFERENCE: {
    fr: '« {reference} » n’est pas une référence OMEGA, qui s’écrit comme 20270104-0042. Corrigez-la ou laissez-la vide.',
    en: '“{reference}” is not an OMEGA reference, which looks like 20270104-0042. Correct it or leave it empty.',
  },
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
