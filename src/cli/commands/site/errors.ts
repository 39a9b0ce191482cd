import { defineErrors } from '../../../base/error';

export const siteError = defineErrors({
  SITE_NOT_BUILT: {
    fr: 'Le complément n’est pas construit : {path} manque. Lancez « npm run build », ou réinstallez dmas.',
    en: 'The add-in is not built: {path} is missing. Run "npm run build", or install dmas again.',
  },
  SITE_FOREIGN_FILE: {
    fr: '{path} existe déjà, dans un dossier qui n’a pas le manifest.xml de ce complément. Choisissez un autre dossier. Rien n’a été écrit.',
    en: '{path} already exists, in a folder that does not have this add-in’s manifest.xml. Choose another folder. Nothing was written.',
  },
  SITE_INCOMPLETE: {
    fr: 'Impossible de remplacer {path} ({reason}). La mise à jour est incomplète : corrigez la cause, puis relancez la commande.',
    en: 'Cannot replace {path} ({reason}). The update is incomplete: mend the cause, then run the command again.',
  },
});
