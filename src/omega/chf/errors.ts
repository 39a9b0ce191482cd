import { defineErrors } from '../../base/error';

export const chfError = defineErrors({
  CHF_CERTIFICATE_MISSING: {
    fr: 'Le web service exige un certificat client. Indiquez soit chf.certFile et chf.keyFile, soit chf.pfxFile seul. Rien n’a été envoyé.',
    en: 'The web service demands a client certificate. Set either chf.certFile and chf.keyFile, or chf.pfxFile alone. Nothing was sent.',
  },
  CHF_CERTIFICATE_UNUSABLE: {
    fr: 'Le certificat client est inutilisable ({reason}). Vérifiez chf.passphrase, et que la clé est bien celle du certificat. Rien n’a été envoyé.',
    en: 'The client certificate cannot be used ({reason}). Check chf.passphrase, and that the key belongs to the certificate. Nothing was sent.',
  },
  CHF_ROWS_FAULTY: {
    fr: 'Les lignes CHF comportent des erreurs : corrigez-les d’abord. Rien n’a été envoyé.',
    en: 'The CHF rows have errors: correct them first. Nothing was sent.',
  },
  CHF_NOTHING_TO_SETTLE: {
    fr: 'Le registre ne retient pas le PCE {pce} : aucune demande créée, aucune issue inconnue. Vérifiez le numéro.',
    en: 'The record does not hold the PCE {pce} back: no request created, no unknown outcome. Check the number.',
  },
  CHF_ALREADY_CREATED: {
    fr: 'Le registre indique déjà une demande créée pour le PCE {pce} (numéro {number}) ; il n’a pas été modifié.',
    en: 'The record already shows a request created for the PCE {pce} (number {number}); it was left as it is.',
  },
});
