import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'node:util';
import { makeCertificates } from './certificates';
import { dmas, useFolder } from './cli';
import { startFtpSrv } from './ftp-srv';
import { startVsftpd } from './vsftpd';

// Under jest, Node's own errors are not instances of the test's Error, and basic-ftp would never notice a lost socket.
Object.defineProperty(Error, Symbol.hasInstance, {
  value(value) {
    return (this === Error && types.isNativeError(value)) || Function[Symbol.hasInstance].call(this, value);
  },
});

export const PASSWORD = 'pa55-w0rd@example.org';
export const ON_VSFTPD = process.env.TEST_FTP_SERVER === 'vsftpd';

/** For the tests that reach into the server to cause a fault, which only ftp-srv allows. */
export const testOnFtpSrv = ON_VSFTPD ? test.skip : test;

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

  /** `denied` lists the commands that the account has no right to. */
  return async ({ certificates = trusted, protocol = 'ftps', denied = [] } = {}) => {
    const root = path('server');
    for (const folder of ['DMASSE/DEPOT', 'DMASSE/CR', 'SDEM', 'taken'])
      mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(path('ca.pem'), certificates.ca);
    const options = { root, scratch: path(), tls: certificates.server, protocol, denied, password: PASSWORD };
    const server = await (ON_VSFTPD ? startVsftpd : startFtpSrv)(options);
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
