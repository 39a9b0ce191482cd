import { createSecureContext, type SecureContext } from 'node:tls';
import { readConfiguredFile } from '../../config';
import { systemCode } from '../../failure';
import { chfError } from '../errors';
import type { ChfSettings } from '../settings';

/** Loads the client certificate, so that a wrong key or passphrase shows before any call. */
export async function loadCredentials(settings: ChfSettings): Promise<SecureContext> {
  const { certFile, keyFile, pfxFile, passphrase } = settings;
  const complete = pfxFile ? !certFile && !keyFile : certFile && keyFile;
  if (!complete) throw chfError('CHF_CERTIFICATE_MISSING');

  const read = async (key: 'certFile' | 'keyFile' | 'pfxFile' | 'caFile'): Promise<Buffer | undefined> => {
    const path = settings[key];
    return path === undefined ? undefined : readConfiguredFile(`chf.${key}`, path);
  };
  const [cert, key, pfx, ca] = await Promise.all([read('certFile'), read('keyFile'), read('pfxFile'), read('caFile')]);
  try {
    return createSecureContext({ cert, key, pfx, ca, passphrase });
  } catch (error) {
    // OpenSSL gives no code for a PKCS #12 file's wrong passphrase, only a fixed phrase.
    throw chfError('CHF_CERTIFICATE_UNUSABLE', { reason: systemCode(error) ?? (error as Error).message });
  }
}
