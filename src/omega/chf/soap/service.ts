import type { OutgoingHttpHeaders } from 'node:http';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { IHttpClient, SoapMethod } from 'soap';
import { decodeUtf8, decodeWindows1252 } from '../../../files/text';
import { readConfiguredFile } from '../../config';
import { systemCode } from '../../failure';
import type { Body, Step } from '../body';
import { resultOf, type CallResult } from '../call-result';
import { chfError } from '../errors';
import { answerSchema, faultSchema } from '../response-schema';
import type { ChfSettings } from '../settings';
import { CallFailure } from './call-failure';
import { findOperation, type Description, type Operation } from './operation';
import { poster, type HttpReply } from './post';
import { loadWsdl, unreadableWsdl } from './wsdl';

export interface Service {
  /** Throws a `DmasError` unless the WSDL has the operation, and a place for all that the bodies hold. */
  verify(step: Step, bodies: Iterable<Body>): void;
  /** Makes one call, once. A failed call is a verdict too: `notSent` or `unknown`. */
  call(step: Step, body: Body): Promise<CallResult>;
}

type Parse = (error: null, response: { status: number }, text: string) => void;
/** Given to the soap package with each call, and given back with the envelope that it has written. */
interface Relay {
  readonly relay: (xml: string, headers: OutgoingHttpHeaders, parse: Parse) => void;
}

/**
 * The soap package writes and parses the envelopes but never sends one: it would post again after a redirect,
 * could not say whether a request had left, and would put the client's key in its errors.
 */
const httpClient = {
  request: (_url: string, xml: string, parse: Parse, headers: OutgoingHttpHeaders, { relay }: Relay) =>
    relay(xml, headers, parse),
} as unknown as IHttpClient;

/** Loads the certificate and the WSDL. It connects to nothing. */
export async function openService(settings: ChfSettings): Promise<Service> {
  const post = poster(settings.endpoint, await loadCredentials(settings), settings.timeoutSeconds * 1000);
  const client = await loadWsdl(settings.wsdl, httpClient);
  let description: Description;
  try {
    description = client.describe() as Description;
  } catch (error) {
    throw unreadableWsdl(settings.wsdl, error);
  }

  const invoke = (operation: Operation, body: Body): Promise<{ status: number; error: unknown; result: unknown }> =>
    new Promise((resolve, reject) => {
      let status = 0;
      const relay: Relay['relay'] = (xml, headers, parse) => {
        post(xml, headers)
          .then((reply) => parse(null, { status: (status = reply.status) }, envelopeOf(reply)))
          .catch(reject);
      };
      const done = (error: unknown, result: unknown): void => resolve({ status, error, result });
      (client[operation.name] as SoapMethod)(operation.wrap(body), done, { relay });
    });

  return {
    verify: (step, bodies) => findOperation(description, step).verify(bodies),
    async call(step, body) {
      const operation = findOperation(description, step);
      try {
        const { status, error, result } = await invoke(operation, body);
        const answer = answerSchema.safeParse(error ? undefined : operation.unwrap(result));
        if (answer.success) return resultOf(step, answer.data);
        const fault = faultSchema.safeParse(error).data?.root.Envelope.Body.Fault;
        const messages = fault?.faultstring ? [{ text: fault.faultstring }] : [];
        return { outcome: 'unknown', cause: fault ? 'fault' : 'unreadable', detail: `HTTP ${status}`, messages };
      } catch (error) {
        if (!(error instanceof CallFailure)) throw error;
        const { outcome, reason, detail } = error;
        return { outcome, cause: reason, ...(detail && { detail }), messages: [] };
      }
    },
  };
}

/** Some servers send the envelope as the one part of a MIME message. */
function envelopeOf({ status, bytes }: HttpReply): string {
  const text = decodeUtf8(bytes) ?? decodeWindows1252(bytes);
  const start = text.search(/<([\w.-]+:)?Envelope[\s>]/);
  const end = text.lastIndexOf('Envelope>');
  if (start < 0 || end < start) throw new CallFailure('unknown', 'unreadable', `HTTP ${status}`);
  return text.slice(start, end + 'Envelope>'.length);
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
