import { defineErrors } from '../../base/error';

export const chfError = defineErrors({
  CHF_UNAUTHORISED: {
    fr: 'OMEGA répond « Habilitation incorrecte », et le traitement s’est arrêté. Vérifiez chf.companyDn, le certificat client et le login des lignes, puis relancez la commande.',
    en: 'OMEGA answers “Habilitation incorrecte” (not authorised), so the run stopped. Check chf.companyDn, the client certificate and the rows’ login, then run the command again.',
  },
  CHF_UNDER_WAY: {
    fr: 'Une autre exécution attend la réponse d’OMEGA pour le PCE {pce}. Attendez qu’elle ait fini ; le registre n’a pas été modifié.',
    en: 'Another run is waiting for OMEGA’s answer on the PCE {pce}. Wait until it has finished; the ledger was left as it is.',
  },
  CHF_RESEND_NO_REQUEST: {
    fr: 'La ligne {row}, à renvoyer, ne porte aucune demande CHF. Donnez les numéros de ligne de la feuille. Rien n’a été envoyé.',
    en: 'Row {row}, which is to be sent again, holds no CHF request. Give the row numbers of the sheet. Nothing was sent.',
  },
  CHF_ROWS_FAULTY: {
    fr: 'Les lignes CHF comportent des erreurs : corrigez-les d’abord. Rien n’a été envoyé.',
    en: 'The CHF rows have errors: correct them first. Nothing was sent.',
  },
  CHF_NOTHING_TO_SETTLE: {
    fr: 'Le registre n’a pour le PCE {pce} ni demande créée par le web service, ni issue inconnue ; il n’a pas été modifié. Vérifiez le numéro.',
    en: 'For the PCE {pce} the ledger has no request created by the web service and no unknown outcome; it was left as it is. Check the number.',
  },
  CHF_ALREADY_CREATED: {
    fr: 'Le registre indique déjà une demande créée pour le PCE {pce} (numéro {number}) ; il n’a pas été modifié.',
    en: 'The ledger already shows a request created for the PCE {pce} (number {number}); it was left as it is.',
  },
});
