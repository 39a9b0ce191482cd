import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeCertificates } from '../../preview/omega/certificates';
import { dmas, useFolder } from './cli';
import { startProftpd, startVsftpd } from './ftp-daemons';
import { startFtpSrv } from './ftp-srv';
import './native-errors';

export const PASSWORD = 'pa55-w0rd@example.org';
const SERVERS = { 'ftp-srv': startFtpSrv, vsftpd: startVsftpd, proftpd: startProftpd };
const SERVER = process.env.TEST_FTP_SERVER ?? 'ftp-srv';

export const testOn = (...servers) => (servers.includes(SERVER) ? test : test.skip);

/** For the tests that reach into the server to cause a fault, which only ftp-srv allows. */
export const testOnFtpSrv = testOn('ftp-srv');

/**
 * Gives each test the means to start a real FTPS server on loopback, with OMEGA's folders. It knows nothing of
 * OMEGA's processing: the test takes the deposits and publishes the reports.
 */
export function useFtpServer() {
  const running = [];
  afterEach(() => Promise.all(running.splice(0).map((server) => server.stop())));
  const path = useFolder();
  let trusted;
  beforeAll(async () => {
    trusted = await makeCertificates();
  });

  /**
   * `denied` lists the commands that the account has no right to. `mutual` demands a client certificate, `refusesZips`
   * turns down a deposit by its name, and `directives` go into ProFTPD's configuration.
   */
  return async ({
    certificates = trusted,
    protocol = 'ftps',
    denied = [],
    mutual = false,
    refusesZips = false,
    directives = [],
  } = {}) => {
    const root = path('server');
    for (const folder of ['DMASSE/DEPOT', 'DMASSE/CR', 'SDEM', 'taken'])
      mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(path('ca.pem'), certificates.ca);
    const tls = {
      ...certificates.server,
      ...(mutual && { ca: certificates.ca, requestCert: true, rejectUnauthorized: true }),
    };
    const options = { root, scratch: path(), tls, protocol, denied, password: PASSWORD, refusesZips, directives };
    const server = await SERVERS[SERVER](options);
    running.push(server);
    const env = {
      DMAS_CONFIG: path('config.json'),
      DMAS_FTP_PASSWORD: PASSWORD,
    };
    const ftp = { host: '127.0.0.1', port: server.port, user: server.user, protocol, caFile: 'ca.pem' };
    writeFileSync(env.DMAS_CONFIG, JSON.stringify({ version: 1, recordDir: 'records', ftp }));
    const depot = (name = '') => join(root, 'DMASSE/DEPOT', name);
    return {
      ...server,
      certificates,
      env,
      path,
      depot,
      deposited: () => readdirSync(depot()).sort(),
      taken: () => readdirSync(join(root, 'taken')).sort(),
      take: (name) => renameSync(depot(name), join(root, 'taken', name)),
      publish: (name, bytes, folder = 'DMASSE/CR') => writeFileSync(join(root, folder, name), bytes),
      dmas: (argv, more = {}) => dmas(argv, { env: { ...env, ...more } }),
    };
  };
}
