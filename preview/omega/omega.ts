/**
 * A stand-in for OMEGA, on loopback: real FTPS and real SOAP with mutual TLS, and answers made up from the guides.
 * It proves our side of each exchange, and nothing about OMEGA. docs/reference/assumptions.md lists what it assumes.
 */
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sampleFileRefusal, zipped, type SampleAnswer } from '../sample-answers';
import { makeCertificates } from './certificates';
import { answerCall } from './chf';
import { answerDeposit, answerUpload } from './deposits';
import { startFtpServer, type FtpServer } from './ftp-server';
import { Requests, type HeldRequest } from './requests';
import { startSoapServer, WSDL, type SoapCall } from './soap-server';

const [DEPOT, REPORTS, STATUSES] = ['DMASSE/DEPOT', 'DMASSE/CR', 'SDEM'] as const;
const PORTAL_LOGIN = 'portail.essai';
const ignore = (): void => {};

/** A report or an SDEM file, as the ZIP that it publishes. */
export interface PublishedFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** The date is `AAAAMMJJ`. */
export type TypedRequest = Pick<HeldRequest, 'type' | 'pce'> & { readonly requestedDate?: string };

export interface OmegaOptions {
  /** Requests a day, in files. */
  readonly quota?: number;
  /** Awaited before a file that came over FTPS is taken from its folder and answered. */
  readonly beforeReport?: (name: string) => unknown;
  /** Awaited once a call has had its effect, before its answer leaves. `hangUp` loses that answer. */
  readonly beforeAnswer?: (call: SoapCall, hangUp: () => void) => unknown;
}

export interface Omega {
  /** The two sections of a delivery configuration that reach it. */
  readonly settings: { readonly ftp: object; readonly chf: object };
  readonly ftp: FtpServer;
  /** Every ZIP taken, every portal file and every call, in order, repeats included. */
  readonly received: { readonly deposits: string[]; readonly uploads: string[]; readonly calls: string[] };
  /** Every request that it has created, as `COUP 19990000000229`. */
  readonly created: () => string[];
  /** Takes a ZIP as from an FTP client, and gives its report, which it also publishes. */
  readonly deposit: (name: string, bytes: Uint8Array) => Promise<PublishedFile>;
  /** Takes a portal CSV, and gives the reference that the portal shows. There is no report: a refusal rejects. */
  readonly uploadToPortal: (name: string, bytes: Uint8Array) => Promise<string>;
  /** Creates a request as if it were typed on the portal, and gives its number. */
  readonly createOnPortal: (request: TypedRequest) => string;
  /** Resolves once the deposits so far have their reports. */
  readonly idle: () => Promise<void>;
  /** Publishes the next morning's SDEM file, and gives that day. */
  readonly publishNextDay: () => Promise<string>;
  /** The SDEM file that it published last. Throws if there is none. */
  readonly lastStatuses: () => PublishedFile;
  readonly stop: () => Promise<void>;
}

/** Keeps its files, and the supplier's certificate, in `folder`. */
export async function startOmega(folder: string, options: OmegaOptions = {}): Promise<Omega> {
  const { quota = 1000, beforeReport, beforeAnswer } = options;
  const root = join(folder, 'ftp');
  for (const name of [DEPOT, REPORTS, STATUSES]) mkdirSync(join(root, name), { recursive: true });
  const write = (name: string, content: string | Uint8Array): string => {
    writeFileSync(join(folder, name), content, { mode: 0o600 });
    return join(folder, name);
  };
  const publish = async (into: string, answer: SampleAnswer): Promise<PublishedFile> => {
    const file = await zipped(answer);
    renameSync(write(file.name, file.bytes), join(root, into, file.name));
    return file;
  };

  const requests = new Requests();
  const received: Omega['received'] = { deposits: [], uploads: [], calls: [] };
  let isStopped = false;
  let statuses: PublishedFile | undefined;
  let work = Promise.resolve();
  const inTurn = <T>(task: () => T | Promise<T>): Promise<T> => {
    const done = work.then(task);
    work = done.then(ignore, ignore);
    return done;
  };
  const report = async (name: string, bytes: Uint8Array): Promise<PublishedFile> => {
    received.deposits.push(name);
    const unreadable = (): SampleAnswer => sampleFileRefusal({ name }, 'RG_FE_FOU_A2_004');
    return publish(REPORTS, await answerDeposit(requests, quota, name, bytes).catch(unreadable));
  };
  const take = async (name: string): Promise<void> => {
    const path = join(root, DEPOT, name);
    if (isStopped || !existsSync(path)) return;
    const bytes = readFileSync(path);
    rmSync(path);
    await report(name, bytes);
  };
  const onFile = (path: string): void => {
    const name = basename(path);
    if (!/\.zip$/i.test(name)) return;
    void Promise.resolve(beforeReport?.(name)).then(() => inTurn(() => take(name)));
  };

  const certificates = await makeCertificates();
  const password = randomBytes(16).toString('hex');
  const ftp = await startFtpServer({ root, tls: certificates.server, password, onFile });
  const soap = await startSoapServer({
    certificates,
    async reply(call, response) {
      received.calls.push(`${call.step} ${call.pce}`);
      const answer = answerCall(requests, call);
      await beforeAnswer?.(call, () => response.destroy());
      return answer;
    },
  });

  const caFile = write('ca.pem', certificates.ca);
  return {
    settings: {
      ftp: { host: '127.0.0.1', port: ftp.port, user: ftp.user, password, caFile, sdemDir: STATUSES },
      chf: {
        endpoint: soap.endpoint,
        wsdl: WSDL,
        companyDn: 'CN=Test supplier',
        certFile: write('client.pem', certificates.client.cert),
        keyFile: write('client.key', certificates.client.key),
        caFile,
      },
    },
    ftp,
    received,
    created: () => requests.held.map(({ type, pce }) => `${type} ${pce}`),
    deposit: (name, bytes) => inTurn(() => report(basename(name), bytes)),
    uploadToPortal: (name, bytes) =>
      inTurn(() => {
        received.uploads.push(name);
        return answerUpload(requests, quota, name, bytes);
      }),
    createOnPortal: ({ type, pce, requestedDate = '' }) =>
      requests.add({ type, pce, requestedDate, login: PORTAL_LOGIN }),
    idle: () => work,
    publishNextDay: () =>
      inTurn(async () => {
        statuses = await publish(STATUSES, requests.nextDay());
        return requests.today;
      }),
    lastStatuses() {
      if (statuses === undefined) throw new Error('The stand-in has published no statuses yet.');
      return statuses;
    },
    async stop() {
      isStopped = true;
      await Promise.all([ftp.stop(), soap.stop(), work]);
    },
  };
}
