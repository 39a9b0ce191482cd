import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { readConfiguredFile } from './config';
import { omegaError } from './errors';
import { systemCode } from './failure';

const FILES = ['certFile', 'keyFile', 'pfxFile', 'caFile'] as const;

type TlsSettings = { readonly [Key in (typeof FILES)[number] | 'passphrase']?: string | undefined };

/** Reads a section's certificates, and tries them, so that a wrong key or passphrase shows before any connection. */
export async function readCertificates(section: 'ftp' | 'chf', settings: TlsSettings): Promise<SecureContextOptions> {
  const { certFile, keyFile, pfxFile, passphrase } = settings;
  const prefix = section === 'ftp' ? 'FTP' : 'CHF';
  const isOptional = section === 'ftp' && !certFile && !keyFile;
  const isComplete = pfxFile ? !certFile && !keyFile : isOptional || (certFile && keyFile);
  if (!isComplete) throw omegaError(`${prefix}_CERTIFICATE_MISSING`);

  const [cert, key, pfx, ca] = await Promise.all(
    FILES.map(async (name) => settings[name] && readConfiguredFile(`${section}.${name}`, settings[name])),
  );
  try {
    createSecureContext({ cert, key, pfx, ca, passphrase });
    return { cert, key, pfx, ca, passphrase };
  } catch (error) {
    // OpenSSL gives no code for a PKCS #12 file's wrong passphrase, only a fixed phrase.
    const reason = systemCode(error) ?? (error as Error).message;
    throw omegaError(`${prefix}_CERTIFICATE_UNUSABLE`, { reason });
  }
}
