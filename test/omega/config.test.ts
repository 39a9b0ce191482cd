import { writeFileSync } from 'node:fs';
import os from 'node:os';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { readFtpSettings } from '../../src/omega/ftp/settings';
import { useFolder } from '../support/cli';

const FIXTURES = join(__dirname, '../fixtures/formats');
const SECRET = 'hunter2-é';
const ACCOUNT = { host: 'ftp.example.org', user: 'supplier', password: SECRET };

const path = useFolder();
beforeEach(() => jest.spyOn(os, 'homedir').mockReturnValue(path('home')));
afterEach(() => jest.restoreAllMocks());

function read(content, env = {}) {
  writeFileSync(path('config.json'), typeof content === 'string' ? content : JSON.stringify(content));
  return readFtpSettings({ file: path('config.json'), env });
}

test('opens format 1, with paths taken from the file’s folder', async () => {
  expect(await readFtpSettings({ env: { DMAS_CONFIG: join(FIXTURES, 'config-v1.json') } })).toEqual({
    host: 'ftp.example.org',
    port: 2121,
    protocol: 'ftps',
    user: 'supplier',
    password: 'not-a-real-password',
    caFile: join(FIXTURES, 'certificates/authority.pem'),
    depositDir: 'DMASSE/DEPOT',
    reportDir: 'DMASSE/CR',
    sdemDir: 'SDEM',
    upload: 'direct',
    timeoutSeconds: 45,
    recordDir: join(FIXTURES, 'records'),
  });
});

test('variables alone will do; TLS is on, and the record is in the home folder', async () => {
  const env = { DMAS_FTP_HOST: 'ftp.example.org', DMAS_FTP_USER: 'supplier', DMAS_FTP_PASSWORD: '0042' };
  expect(await readFtpSettings({ env })).toEqual({
    ...ACCOUNT,
    password: '0042',
    protocol: 'ftps',
    depositDir: 'DMASSE/DEPOT',
    reportDir: 'DMASSE/CR',
    upload: 'direct',
    timeoutSeconds: 30,
    recordDir: path('home', '.dmas'),
  });
});

test('a variable overrides the file unless it is empty, and its paths start from the working directory', async () => {
  const env = { DMAS_FTP_PORT: '990', DMAS_FTP_USER: '', DMAS_FTP_CA_FILE: 'ca.pem', DMAS_RECORD_DIR: 'kept' };
  expect(await read({ version: 1, recordDir: 'other', ftp: { ...ACCOUNT, port: 21 } }, env)).toMatchObject({
    port: 990,
    user: 'supplier',
    caFile: resolve('ca.pem'),
    recordDir: resolve('kept'),
  });
});

test.each([
  ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16, as Windows PowerShell writes', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('reads a file in %s', async (_name, encode) => {
  writeFileSync(path('config.json'), encode(JSON.stringify({ version: 1, ftp: ACCOUNT })));
  expect(await readFtpSettings({ file: path('config.json'), env: {} })).toMatchObject(ACCOUNT);
});

test('there is no default host or account', async () => {
  await expect(readFtpSettings({ env: {} })).rejects.toThrow(
    'ftp.host (DMAS_FTP_HOST) is missing; ftp.user (DMAS_FTP_USER) is missing; ftp.password (DMAS_FTP_PASSWORD) is missing.',
  );
});

test('a file that was named must exist', async () => {
  await expect(readFtpSettings({ file: path('none.json'), env: {} })).rejects.toMatchObject({
    code: 'CONFIG_UNREADABLE',
  });
});

const withFtp = (changes) => ({ version: 1, ftp: { ...ACCOUNT, ...changes } });

test.each([
  [withFtp({ protocol: 'ftp' }), 'ftp.protocol (DMAS_FTP_PROTOCOL) must be ftps | ftps-implicit | plain-ftp'],
  [withFtp({ port: 70_000 }), 'ftp.port (DMAS_FTP_PORT) is too long or too large (maximum 65535)'],
  [withFtp({ port: SECRET }), 'ftp.port (DMAS_FTP_PORT) does not have the expected form'],
  [withFtp({ host: `ftp://u:${SECRET}@example.org` }), 'ftp.host (DMAS_FTP_HOST) does not have the expected form'],
  [withFtp({ password: `${SECRET}\r\nNOOP` }), 'ftp.password (DMAS_FTP_PASSWORD) does not have the expected form'],
  [withFtp({ user: 42 }), 'ftp.user (DMAS_FTP_USER) must be text in quotes'],
  [withFtp({ pasword: SECRET }), 'ftp.pasword is not a known setting'],
  [{ ftp: ACCOUNT }, 'version is missing'],
  [{ ...withFtp({}), recordDirectory: 'x' }, 'recordDirectory is not a known setting'],
  [{ version: 2, ftp: ACCOUNT }, 'is written for a newer dmas (format 2)'],
  [`{ "version": 1, "ftp": { "password": ${SECRET} } }`, 'is not a valid JSON object'],
  ['[]', 'is not a valid JSON object'],
  ['', 'is not a valid JSON object'],
])('names the fault and never the secret: %j', async (content, message) => {
  const error = await read(content).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(inspect(error, { depth: null })).not.toContain('hunter2');
});

test('a misspelt variable is refused, not passed over', async () => {
  await expect(read(withFtp({}), { DMAS_FTP_SDEMDIR: 'SDEM' })).rejects.toThrow(
    'DMAS_FTP_SDEMDIR is not a known setting',
  );
});
