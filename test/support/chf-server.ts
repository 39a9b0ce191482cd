/** The stand-in's SOAP server, with answers that each test scripts. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeCertificates } from '../../preview/omega/certificates';
import { admissible, created } from '../../preview/omega/chf';
import { startSoapServer, WSDL } from '../../preview/omega/soap-server';
import { useFolder } from './cli';

export { admissible, answer, created, refused } from '../../preview/omega/chf';

/** Copies our WSDL and its schema into a folder, through `edit`, and gives the WSDL's path. */
export function writeWsdl(folder, edit = (text) => text) {
  mkdirSync(folder, { recursive: true });
  for (const name of ['service.wsdl', 'dictionary.xsd']) {
    writeFileSync(join(folder, name), edit(readFileSync(join(dirname(WSDL), name), 'utf8')));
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
    const scripted = async (call, response) => {
      calls.push(call);
      const given = await reply(call, response);
      if (given !== undefined) return given;
      return call.step === 'check' ? admissible() : created(`000${call.pce.slice(-4)}`);
    };
    const { server, endpoint, stop } = await startSoapServer({ certificates, wsdl, tls, reply: scripted });
    servers.push(stop);

    const write = (name, content) => (writeFileSync(inFolder(name), content), inFolder(name));
    const chf = {
      endpoint,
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
