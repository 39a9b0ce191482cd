/**
 * A real SOAP server with mutual TLS, on loopback. It stands in for OMEGA with a WSDL of our own and answers
 * scripted from annex A of the guide: it proves our side of the exchange, and nothing about OMEGA.
 */
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { listen } from 'soap';
import { makeCertificates } from './certificates';
import { useFolder } from './cli';

const FIXTURES = join(__dirname, '../fixtures/chf');

export const answer = (status, code, messages, more = {}) => ({
  TypeRetourDialogue: status,
  Retour: { CodeRetour: code, MessageRetour: messages },
  ...more,
});

export const admissible = (site = {}) =>
  answer('P', 'Message', ['Demande recevable'], {
    RetourRecupererDonneesObjet: { ListePrestationsAutorisees: ['3', '12'], ...site },
  });

export const created = (number) =>
  answer('T', 'DmdOkDD', ['Enregistrée.'], { ReponseCreerDemandeObjet: { NumeroDemande: number } });

export const refused = (...messages) => answer('A', 'DmdKo', messages);

/** Copies our WSDL and its schema into a folder, through `edit`, and gives the WSDL's path. */
export function writeWsdl(folder, edit = (text) => text) {
  mkdirSync(folder, { recursive: true });
  for (const name of ['service.wsdl', 'dictionary.xsd']) {
    writeFileSync(join(folder, name), edit(readFileSync(join(FIXTURES, name), 'utf8')));
  }
  return join(folder, 'service.wsdl');
}

/**
 * Gives each test `start()`, which resolves to a server and the settings that reach it.
 * `reply(call, response)` may return an answer, undefined for the usual one, or null once it has dealt with
 * `response` itself. `calls` lists what the service received: `{ step, pce, args, xml }`.
 */
export function useChfServer() {
  const inFolder = useFolder();
  const servers = [];
  let certificates;
  beforeAll(async () => (certificates = await makeCertificates()));
  afterEach(() => Promise.all(servers.splice(0).map((stop) => stop())));

  async function start({ reply = () => undefined, editWsdl = undefined, tls = {} } = {}) {
    const { ca, client } = certificates;
    const wsdl = writeWsdl(inFolder('wsdl'), editWsdl);
    const calls = [];
    const method = (step) => (args, done, _headers, request, response) => {
      const call = { step, pce: /NumeroPCE[^>]*>(\w+)/.exec(request.xml)[1], args, xml: request.xml };
      calls.push(call);
      const usual = step === 'check' ? admissible() : created(`000${call.pce.slice(-4)}`);
      Promise.resolve(reply(call, response)).then((given) => given === null || done(given ?? usual));
    };

    const server = createServer({ ...certificates.server, ca, requestCert: true, rejectUnauthorized: true, ...tls });
    const ChfPort = { VerifierRecevabiliteCHF: method('check'), CreerDemandeCHF: method('create') };
    await new Promise((callback) => {
      const xml = readFileSync(wsdl, 'utf8');
      const soap = listen(server, { path: '/chf', services: { ChfService: { ChfPort } }, xml, uri: wsdl, callback });
      soap.log = (type, data, request) => type === 'received' && (request.xml = data);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
    servers.push(stop);

    const write = (name, content) => (writeFileSync(inFolder(name), content), inFolder(name));
    const chf = {
      endpoint: `https://127.0.0.1:${server.address().port}/chf`,
      wsdl,
      companyDn: 'CN=Test supplier',
      certFile: write('client.pem', client.cert),
      keyFile: write('client.key', client.key),
      caFile: write('ca.pem', ca),
      serviceVersion: 'V9',
      timeoutSeconds: 30,
      concurrency: 1,
      retries: 0,
    };
    const recordDir = inFolder('record');
    return {
      server,
      stop,
      calls,
      write,
      certificates,
      /** The calls so far, as `check 19990000000001`. */
      received: () => calls.map(({ step, pce }) => `${step} ${pce}`),
      settings: { ...chf, recordDir },
      config: (changes = {}) =>
        write('config.json', JSON.stringify({ version: 1, recordDir, chf: { ...chf, ...changes } })),
    };
  }
  return { start, inFolder };
}
