import { createSecureContext } from 'node:tls';
import { readCertificates } from '../../certificate';
import type { Body, CallStep } from '../body';
import type { CallResult } from '../call-result';
import type { ChfSettings } from '../settings';
import { CallFailure } from './call-failure';
import { findOperation, type Operation } from './operation';
import { createPost } from './post';
import { readCallResult } from './reply';
import { loadWsdl } from './wsdl';

export interface Service {
  /** Throws a `DmasError` unless the WSDL has the operation, in a style that we serve, and takes each of the bodies. */
  verify(step: CallStep, bodies: Iterable<Body>): void;
  /** Makes one call, once. A failed call is a verdict too: `notSent` or `unknown`. */
  call(step: CallStep, body: Body): Promise<CallResult>;
}

/** Loads the certificate and the WSDL. It connects to nothing. */
export async function openService(settings: ChfSettings): Promise<Service> {
  const { endpoint, timeoutSeconds, proxy } = settings;
  const post = createPost(
    endpoint,
    createSecureContext(await readCertificates('chf', settings)),
    timeoutSeconds * 1000,
    proxy,
  );
  const wsdl = await loadWsdl(settings.wsdl);
  const operations: Partial<Record<CallStep, Operation>> = {};
  const operationOf = (step: CallStep): Operation => (operations[step] ??= findOperation(wsdl, step, endpoint));

  return {
    verify: (step, bodies) => operationOf(step).verify(bodies),
    async call(step, body) {
      const { xml, headers } = operationOf(step).request(body);
      try {
        return readCallResult(step, await post(xml, headers));
      } catch (error) {
        if (!(error instanceof CallFailure)) throw error;
        const { outcome, reason, detail } = error;
        return { outcome, cause: reason, ...(detail && { detail }), messages: [] };
      }
    },
  };
}
