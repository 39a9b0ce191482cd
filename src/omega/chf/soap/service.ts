import { createSecureContext, type SecureContext } from 'node:tls';
import { readConfiguredFile } from '../../config';
import { systemCode } from '../../failure';
import type { Body, Step } from '../body';
import type { CallResult } from '../call-result';
import { chfError } from '../errors';
import type { ChfSettings } from '../settings';
import { CallFailure } from './call-failure';
import { findOperation, type Operation } from './operation';
import { poster } from './post';
import { readReply } from './reply';
import { loadWsdl } from './wsdl';

export interface Service {
  /** Throws a `DmasError` unless the WSDL has the operation, in a style that we serve, and takes each of the bodies. */
  verify(step: Step, bodies: Iterable<Body>): void;
  /** Makes one call, once. A failed call is a verdict too: `notSent` or `unknown`. */
  call(step: Step, body: Body): Promise<CallResult>;
}

/** Loads the certificate and the WSDL. It connects to nothing. */
export async function openService(settings: ChfSettings): Promise<Service> {
  const { endpoint, timeoutSeconds, proxy } = settings;
  const post = poster(endpoint, await loadCredentials(settings), timeoutSeconds * 1000, proxy);
  const wsdl = await loadWsdl(settings.wsdl);
  const operations: Partial<Record<Step, Operation>> = {};
  const operationOf = (step: Step): Operation => (operations[step] ??= findOperation(wsdl, step, endpoint));

  return {
    verify: (step, bodies) => operationOf(step).verify(bodies),
    async call(step, body) {
      const { xml, headers } = operationOf(step).request(body);
      try {
        return readReply(step, await post(xml, headers));
      } catch (error) {
        if (!(error instanceof CallFailure)) throw error;
        const { outcome, reason, detail } = error;
        return { outcome, cause: reason, ...(detail && { detail }), messages: [] };
      }
    },
  };
}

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
