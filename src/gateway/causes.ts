/** Why the gateway cannot work, in a clerk's words. The failure's own words are for the administrator, in the log. */
import { wording, type Localised } from '../base/wording';
import { wsdlError } from '../omega/chf/soap/wsdl-errors';
import { omegaError } from '../omega/errors';
import { connectionError, ftpError, outcomeUnknown } from '../omega/ftp/errors';
import { setupError } from './errors';

const CAUSES = wording({
  unreachable: { fr: 'le serveur d’OMEGA ne répond pas', en: 'OMEGA’s server does not answer' },
  busy: { fr: 'le serveur d’OMEGA est saturé', en: 'OMEGA’s server is too busy' },
  login: { fr: 'OMEGA refuse le mot de passe de la passerelle', en: 'OMEGA turns down the gateway’s password' },
  security: {
    fr: 'la liaison sécurisée avec OMEGA ne s’établit pas',
    en: 'a secure connection with OMEGA cannot be made',
  },
  folder: {
    fr: 'OMEGA n’ouvre pas l’un de ses dossiers à la passerelle',
    en: 'OMEGA does not open one of its folders to the gateway',
  },
  refused: { fr: 'le serveur d’OMEGA n’accepte pas le fichier', en: 'OMEGA’s server does not take the file' },
  cut: { fr: 'un transfert vers OMEGA a été coupé', en: 'a transfer to OMEGA was cut off' },
  settings: { fr: 'un réglage de la passerelle est à corriger', en: 'one of the gateway’s settings needs correcting' },
  ledgerBusy: { fr: 'un autre programme occupe le registre', en: 'another program is using the ledger' },
  storage: {
    fr: 'la passerelle ne peut pas lire ou écrire ses données',
    en: 'the gateway cannot read or write its data',
  },
  other: { fr: 'la passerelle a rencontré un problème inattendu', en: 'the gateway met an unexpected problem' },
});

/** The ledger or the gateway's own folder cannot be used. */
export function isStorageFailure(failure: unknown): boolean {
  return (
    omegaError.is(failure, 'RECORD_UNUSABLE', 'RECORD_DAMAGED', 'RECORD_MISSING', 'RECORD_NEWER', 'RECORD_BUSY') ||
    setupError.is(failure, 'GATEWAY_FOLDER', 'USER_DAMAGED', 'USER_NEWER')
  );
}

export function causeInWords(failure: unknown): Localised {
  if (connectionError.is(failure, 'FTP_CONNECTION', 'FTP_TIMEOUT')) return CAUSES.unreachable;
  if (connectionError.is(failure, 'FTP_BUSY')) return CAUSES.busy;
  if (connectionError.is(failure, 'FTP_LOGIN')) return CAUSES.login;
  if (connectionError.is(failure, 'FTP_CERTIFICATE', 'FTP_NO_TLS', 'FTP_CLIENT_CERTIFICATE')) return CAUSES.security;
  if (connectionError.is(failure, 'FTP_UPLOAD_FAILED') || outcomeUnknown.is(failure)) return CAUSES.cut;
  if (ftpError.is(failure, 'FTP_FOLDER')) return CAUSES.folder;
  if (ftpError.is(failure, 'FTP_UPLOAD_REFUSED')) return CAUSES.refused;
  if (omegaError.is(failure, 'RECORD_BUSY', 'RECORD_LOCK_LOST')) return CAUSES.ledgerBusy;
  if (isStorageFailure(failure)) return CAUSES.storage;
  const isOfSettings = omegaError.is(failure) || wsdlError.is(failure) || ftpError.is(failure, 'FTP_CA_FILE');
  return isOfSettings ? CAUSES.settings : CAUSES.other;
}
