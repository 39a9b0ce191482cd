import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { ConnectionError } from '../../../src/omega/failure';
import { connectFtp } from '../../../src/omega/ftp/connect';
import { withSession } from '../../../src/omega/ftp/session';
import { readFtpSettings } from '../../../src/omega/ftp/settings';
import { makeCertificates } from '../../../preview/omega/certificates';
import { cutOff, writeDeposit } from '../../support/deposits';
import { PASSWORD, testOn, testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const start = useFtpServer();
const listeners = [];
afterEach(() => listeners.splice(0).forEach((listener) => listener.close()));

async function listen(host, onConnection) {
  const listener = createServer((socket) => onConnection(socket.on('error', () => {}).resume())).listen(0, host);
  listeners.push(listener);
  await once(listener, 'listening');
  return listener.address().port;
}

async function list(server, env = {}) {
  return withSession(await readFtpSettings({ env: { ...server.env, ...env } }), (session) => session.list('reportDir'));
}

async function failureOf(server, env = {}) {
  const error = await list(server, env).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConnectionError);
  expect(inspect(error, { depth: null })).not.toContain(env.DMAS_FTP_PASSWORD ?? PASSWORD);
  return error.code;
}

test.each(['ftps', 'ftps-implicit', 'plain-ftp'])('%s works when the settings name it', async (protocol) => {
  const server = await start({ protocol });
  server.publish('a.zip', 'abc');
  expect(await list(server)).toEqual([{ folder: 'reportDir', name: 'a.zip', size: 3 }]);
});

test('a wrong password is refused, and not repeated even if the server repeats it', async () => {
  expect(await failureOf(await start(), { DMAS_FTP_PASSWORD: 'wr0ng-one' })).toBe('FTP_LOGIN');
});

testOnFtpSrv.each([
  ['Sorry, the maximum number of clients (1) for this user are already connected.', 'FTP_BUSY'],
  ['Too many connections from this address', 'FTP_BUSY'],
  ['Too many failed logins', 'FTP_LOGIN'],
])('530 %s is %s', async (text, code) => {
  const server = await start();
  server.on(/^PASS/, ({ connection }) => connection.reply(530, text));
  await expect(list(server)).rejects.toMatchObject({ code, message: expect.stringContaining(text) });
});

testOn('proftpd')('ProFTPD’s limit on connections is not called a wrong password', async () => {
  const server = await start({ directives: ['MaxClientsPerUser 1'] });
  const other = await connectFtp(await readFtpSettings({ env: server.env }));
  expect(await failureOf(server).finally(() => other.close())).toBe('FTP_BUSY');
});

describe('a client certificate', () => {
  function clientOf(server) {
    writeFileSync(server.path('client.pem'), server.certificates.client.cert);
    const encrypted = { type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'open-sesame' };
    writeFileSync(server.path('client.key'), createPrivateKey(server.certificates.client.key).export(encrypted));
    const files = { DMAS_FTP_CERT_FILE: server.path('client.pem'), DMAS_FTP_KEY_FILE: server.path('client.key') };
    return { ...files, DMAS_FTP_PASSPHRASE: 'open-sesame' };
  }

  test.each(['ftps', 'ftps-implicit'])('%s: opens a server that demands one', async (protocol) => {
    const server = await start({ protocol, mutual: true });
    const { name, path } = await writeDeposit(server, 1, [cutOff(1)]);
    expect([(await server.dmas(['send', path])).code, server.deposited()]).toEqual([3, []]);
    expect([(await server.dmas(['send', path], clientOf(server))).code, server.deposited()]).toEqual([0, [name]]);
  });

  test.each([
    [{ DMAS_FTP_PASSPHRASE: 'wrong' }, 'FTP_CERTIFICATE_UNUSABLE'],
    [{ DMAS_FTP_KEY_FILE: '' }, 'FTP_CERTIFICATE_MISSING'],
  ])('with %j is a fault in the settings', async (changes, code) => {
    const server = await start();
    await expect(list(server, { ...clientOf(server), ...changes })).rejects.toMatchObject({ code });
  });
});

testOnFtpSrv('the password is blanked in any other reply', async () => {
  const server = await start();
  server.on(/^PASS/, ({ connection, argument }) => connection.reply(421, `Too busy for ${argument}`));
  await expect(list(server)).rejects.toThrow('(421 Too busy for ***)');
});

test.each(['ftps', 'ftps-implicit'])('%s: a certificate from another authority is refused', async (protocol) => {
  const server = await start({ protocol });
  writeFileSync(server.path('ca.pem'), (await makeCertificates()).ca);
  expect(await failureOf(server)).toBe('FTP_CERTIFICATE');
});

test('a certificate for another host is refused', async () => {
  const certificates = await makeCertificates({ serverName: 'ftp.example.org' });
  expect(await failureOf(await start({ certificates }))).toBe('FTP_CERTIFICATE');
});

test.each([
  ['none.pem', 'CONFIG_PATH_UNREADABLE'],
  ['config.json', 'FTP_CA_FILE'],
])('%s as the authority is a fault in the settings', async (name, code) => {
  const server = await start();
  await expect(list(server, { DMAS_FTP_CA_FILE: server.path(name) })).rejects.toMatchObject({ code });
});

testOnFtpSrv('a server without TLS never gets the account', async () => {
  const server = await start({ protocol: 'plain-ftp' });
  expect(await failureOf(server, { DMAS_FTP_PROTOCOL: 'ftps' })).toBe('FTP_NO_TLS');
  expect(server.commands.filter((line) => line !== 'QUIT')).toEqual(['AUTH TLS']);
});

test('a server that will not encrypt the data is refused', async () => {
  expect(await failureOf(await start({ denied: ['PROT'] }))).toBe('FTP_NO_TLS');
});

testOnFtpSrv.each([
  ['never answers', () => {}],
  [
    'stalls in the TLS handshake',
    (socket) => socket.once('data', () => socket.write('234 Go\r\n')).write('220 Hi\r\n'),
  ],
])('gives up on a server that %s', async (_name, behave) => {
  const env = { DMAS_FTP_PORT: String(await listen('127.0.0.1', behave)), DMAS_FTP_TIMEOUT_SECONDS: '1' };
  expect(await failureOf(await start(), env)).toBe('FTP_TIMEOUT');
});

test('a missing folder names its setting', async () => {
  await expect(list(await start(), { DMAS_FTP_REPORT_DIR: 'CR' })).rejects.toThrow(
    /^The server does not open the folder CR \(550 .*\)\. Check the setting ftp\.reportDir\.$/,
  );
});

testOn('ftp-srv', 'proftpd')('a passive-mode reply with another address is answered at the server’s own', async () => {
  const server = await start({ denied: ['EPSV'], directives: ['MasqueradeAddress 127.0.0.3'] });
  if (server.passive) server.passive.host = '0.0.0.0';
  const { name, path } = await writeDeposit(server, 1, [cutOff(1)]);
  expect([(await server.dmas(['send', path])).code, server.deposited()]).toEqual([0, [name]]);
});

// macOS has only one loopback address.
(process.platform === 'darwin' ? test.skip : testOnFtpSrv)('a passive-mode reply cannot redirect us', async () => {
  const server = await start({ denied: ['EPSV'] });
  const decoy = jest.fn((socket) => socket.destroy());
  server.passive.port = await listen('127.0.0.2', decoy);
  server.passive.host = '127.0.0.2';
  server.publish('a.zip', 'abc');
  expect(await list(server)).toEqual([{ folder: 'reportDir', name: 'a.zip', size: 3 }]);
  expect(decoy).not.toHaveBeenCalled();
});

testOn('vsftpd')('vsftpd does demand session reuse, so the other tests show that we do it', async () => {
  const client = await connectFtp(await readFtpSettings({ env: (await start()).env }));
  client.ftp.tlsSessionStore = undefined;
  client.ftp.socket.getSession = () => undefined;
  client.availableListCommands = ['LIST'];
  await expect(client.list().finally(() => client.close())).rejects.toThrow(/^522 .*session reuse required/);
});
