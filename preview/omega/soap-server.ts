import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer, type Server, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { listen, type ISoapServiceMethod } from 'soap';
import type { CallStep } from '../../src/omega/chf/body';
import type { Certificates } from './certificates';

/** Ours, written from the guide's tables. */
export const WSDL = join(__dirname, 'wsdl/service.wsdl');

export interface SoapCall {
  readonly step: CallStep;
  readonly pce: string;
  /** The request's elements, parsed. */
  readonly args: unknown;
  readonly xml: string;
}

export interface SoapServerOptions {
  readonly certificates: Certificates;
  /** Gives the answer's elements, or null once it has dealt with `response` itself. */
  readonly reply: (call: SoapCall, response: ServerResponse) => object | null | Promise<object | null>;
  readonly wsdl?: string;
  readonly tls?: ServerOptions;
}

export interface SoapServer {
  readonly server: Server;
  readonly endpoint: string;
  readonly stop: () => Promise<void>;
}

/** A real SOAP server on loopback, for the two CHF methods. It demands a client certificate. */
export async function startSoapServer(options: SoapServerOptions): Promise<SoapServer> {
  const { certificates, reply, wsdl = WSDL, tls } = options;
  const bodies = new WeakMap<object, string>();
  const method =
    (step: CallStep): ISoapServiceMethod =>
    (args: unknown, done, _headers, request: IncomingMessage, response: ServerResponse) => {
      const xml = bodies.get(request) ?? '';
      const pce = /NumeroPCE[^>]*>(\w+)/.exec(xml)?.[1] ?? '';
      void Promise.resolve(reply({ step, pce, args, xml }, response)).then((answer) => answer && done?.(answer));
    };
  const ChfPort = { VerifierRecevabiliteCHF: method('check'), CreerDemandeCHF: method('create') };

  const mutual = { ca: certificates.ca, requestCert: true, rejectUnauthorized: true };
  const server = createServer({ ...certificates.server, ...mutual, ...tls });
  await new Promise((callback) => {
    const xml = readFileSync(wsdl, 'utf8');
    const soap = listen(server, { path: '/chf', services: { ChfService: { ChfPort } }, xml, uri: wsdl, callback });
    soap.log = (type, data: string, request) => type === 'received' && bodies.set(request, data);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    server,
    endpoint: `https://127.0.0.1:${(server.address() as AddressInfo).port}/chf`,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
