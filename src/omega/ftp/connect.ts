import { FTPError, type Client } from 'basic-ftp';
import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import type { DmasError } from '../../base/error';
import { readCertificates } from '../certificate';
import { systemCode } from '../failure';
import { FtpClient } from './client';
import { connectionError, ftpError } from './errors';
import type { FtpSettings } from './settings';

const CERTIFICATE_FAULT = /CERT|ISSUER|UNABLE_TO_VERIFY|INVALID_CA|INVALID_PURPOSE/;
/** A TLS alert comes from the server, so a certificate alert is about the client's certificate. */
const CLIENT_CERTIFICATE_FAULT = /_ALERT_(CERTIFICATE_|(BAD|UNSUPPORTED)_CERTIFICATE|UNKNOWN_CA)/;
/** Servers have no code of their own for a limit on connections: they answer 530, as for a wrong password. */
const CONNECTION_LIMIT =
  /(too many|maximum|limit|trop de).*(client|connect|connexion|user|session|host)|already connected/i;

/** A client that is logged in, and encrypted on both channels unless the settings name plain FTP. */
export async function connectFtp(settings: FtpSettings): Promise<FtpClient> {
  const tls = await tlsOptions(settings);
  const timeout = settings.timeoutSeconds * 1000;
  const client = new FtpClient(timeout);
  try {
    await withDeadline(greet(client, settings, tls), timeout);
    await logIn(client, settings);
    return client;
  } catch (error) {
    client.close();
    throw error;
  }
}

/** The server is there, and did not do it: any 5xx reply, or the 450 that some servers give for a missing file. */
export function isServerRefusal(error: unknown): error is FTPError {
  return error instanceof FTPError && (error.code >= 500 || error.code === 450);
}

/** The first line of what the server or the network said. A server may repeat what it was sent, password included. */
export function reasonOf(error: unknown, { password }: FtpSettings): string {
  const message = (error instanceof Error && error.message) || (systemCode(error) ?? String(error));
  return message
    .replaceAll(password, '***')
    .trim()
    .replace(/[\r\n].*/s, '')
    .slice(0, 300);
}

/** Turns a failure of basic-ftp into a `DmasError`. The original is not kept as its cause: it may quote the password. */
export function connectionFailure(error: unknown, settings: FtpSettings): DmasError {
  const params = { server: serverOf(settings), reason: reasonOf(error, settings), seconds: settings.timeoutSeconds };
  if (CLIENT_CERTIFICATE_FAULT.test(systemCode(error) ?? '')) return connectionError('FTP_CLIENT_CERTIFICATE', params);
  if (CERTIFICATE_FAULT.test(systemCode(error) ?? '')) return connectionError('FTP_CERTIFICATE', params);
  const timedOut = !(error instanceof FTPError) && /\bTimeout\b/.test(String(error));
  return connectionError(timedOut ? 'FTP_TIMEOUT' : 'FTP_CONNECTION', params);
}

function portOf({ port, protocol }: FtpSettings): number {
  return port ?? (protocol === 'ftps-implicit' ? 990 : 21);
}

function serverOf(settings: FtpSettings): string {
  return `${settings.host}:${portOf(settings)}`;
}

async function tlsOptions(settings: FtpSettings): Promise<ConnectionOptions> {
  const { host } = settings;
  const certificates = await readCertificates('ftp', settings);
  if (certificates.ca?.includes('BEGIN CERTIFICATE') === false) throw ftpError('FTP_CA_FILE');
  // Spelled out, so that NODE_TLS_REJECT_UNAUTHORIZED=0, set for some other program, does not switch the check off.
  return { host, ...certificates, rejectUnauthorized: true, ...(isIP(host) ? {} : { servername: host }) };
}

async function greet(client: Client, settings: FtpSettings, tls: ConnectionOptions): Promise<void> {
  if (settings.protocol === 'ftps-implicit') await client.connectImplicitTLS(settings.host, portOf(settings), tls);
  else await client.connect(settings.host, portOf(settings));
  if (settings.protocol === 'ftps') await demandTls(client.useTLS(tls), settings);
}

async function logIn(client: Client, settings: FtpSettings): Promise<void> {
  await client.sendIgnoringError('OPTS UTF8 ON');
  await client.login(settings.user, settings.password).catch((error: unknown) => {
    if (!isServerRefusal(error)) throw error;
    const params = { server: serverOf(settings), reason: reasonOf(error, settings) };
    throw connectionError(CONNECTION_LIMIT.test(error.message) ? 'FTP_BUSY' : 'FTP_LOGIN', params);
  });
  await client.useDefaultSettings();
  // The library has just asked for this too, but would go on if the server declined.
  if (settings.protocol !== 'plain-ftp') await demandTls(client.send('PROT P'), settings);
}

async function demandTls(request: Promise<unknown>, settings: FtpSettings): Promise<void> {
  await request.catch((error: unknown) => {
    if (!isServerRefusal(error)) throw error;
    throw connectionError('FTP_NO_TLS', { server: serverOf(settings), reason: reasonOf(error, settings) });
  });
}

/** The library's own time-out does not cover the TLS handshake. */
function withDeadline(work: Promise<void>, milliseconds: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Timeout (greeting)')), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
