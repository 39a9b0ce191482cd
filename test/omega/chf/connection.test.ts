import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { createSecureContext } from 'node:tls';
import { inspect } from 'node:util';
import { createPost } from '../../../src/omega/chf/soap/post';
import { runChf } from '../../../src/omega/chf/run';
import { readChfSettings } from '../../../src/omega/chf/settings';
import { makeCertificates } from '../../../preview/omega/certificates';
import { useChfServer } from '../../support/chf-server';
import { pce, reportOf } from './rows';

const { start, inFolder } = useChfServer();

const outcomes = async (settings, count = 1) =>
  (await runChf('create', reportOf(count), settings)).results.map(({ outcome, cause }) =>
    [outcome, cause].join(' ').trim(),
  );

/** Nothing arrived, and nothing holds the row back: with the right settings it is then created, once. */
async function expectNothingSent(omega, changes, cause) {
  expect(await outcomes({ ...omega.settings, ...changes }, 2)).toEqual([`notSent ${cause}`, 'notSent stopped']);
  expect(omega.calls).toEqual([]);
  expect(await outcomes(omega.settings)).toEqual(['created']);
  expect(omega.received()).toEqual([`check ${pce(1)}`, `create ${pce(1)}`]);
}

test('a server whose certificate is not trusted gets nothing', async () => {
  const omega = await start();
  const caFile = omega.write('other.pem', (await makeCertificates()).ca);
  await expectNothingSent(omega, { caFile }, 'serverCertificate');
});

test('a server whose certificate is for another name gets nothing', async () => {
  const other = await makeCertificates({ serverName: 'example.org' });
  const omega = await start({ tls: other.server });
  const caFile = omega.write('other.pem', other.ca);
  expect(await outcomes({ ...omega.settings, caFile })).toEqual(['notSent serverCertificate']);
  expect(omega.calls).toEqual([]);
});

// Over TLS 1.2 the server hangs up within the handshake, and gives no reason.
test.each([
  ['TLSv1.2', 'connection'],
  ['TLSv1.3', 'clientCertificate'],
])('a client certificate turned down over %s is not sent', async (maxVersion, cause) => {
  const omega = await start({ tls: { maxVersion } });
  const { cert, key } = (await makeCertificates()).client;
  const stranger = { certFile: omega.write('other.pem', cert), keyFile: omega.write('other.key', key) };
  await expectNothingSent(omega, stranger, cause);
});

test.each(['TLSv1.2', 'TLSv1.3'])('without a client certificate, a post over %s is not sent', async (maxVersion) => {
  const { settings, certificates, calls } = await start({ tls: { maxVersion } });
  const post = createPost(settings.endpoint, createSecureContext({ ca: certificates.ca }), 30_000);
  await expect(post('<x/>', {})).rejects.toMatchObject({ outcome: 'notSent', reason: 'clientCertificate' });
  expect(calls).toEqual([]);
});

test('a certificate demanded by an alert that comes after the request was written is still not sent', async () => {
  const { settings, certificates, server } = await start({ tls: { requestCert: false } });
  const post = createPost(settings.endpoint, createSecureContext({ ca: certificates.ca }), 30_000);
  await post('', {});
  server.requestCert = true;
  await expect(post('', {})).rejects.toMatchObject({ outcome: 'notSent', reason: 'clientCertificate' });
});

test.each([{ certFile: undefined, keyFile: undefined }, { keyFile: undefined }, { pfxFile: 'both.p12' }])(
  'settings without exactly one client certificate are refused: %j',
  async (changes) => {
    const { settings } = await start();
    await expect(outcomes({ ...settings, ...changes })).rejects.toMatchObject({ code: 'CHF_CERTIFICATE_MISSING' });
  },
);

test('a wrong passphrase is refused without being shown, and the right one opens the key', async () => {
  const { settings, certificates, write } = await start();
  const locked = { type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'right-secret' };
  const keyFile = write('locked.key', createPrivateKey(certificates.client.key).export(locked));
  const error = await outcomes({ ...settings, keyFile, passphrase: 'wrong-secret' }).catch((thrown) => thrown);
  expect(error.code).toBe('CHF_CERTIFICATE_UNUSABLE');
  expect(inspect(error, { depth: null })).not.toMatch(/secret|PRIVATE KEY/);
  expect(await outcomes({ ...settings, keyFile, passphrase: 'right-secret' })).toEqual(['created']);
});

test('a failed call leaves the client’s key in neither the results nor the ledger', async () => {
  const { settings, certificates } = await start({ reply: (_call, response) => (response.socket.destroy(), null) });
  const run = await runChf('create', reportOf(1), settings);
  expect(run.results).toMatchObject([{ outcome: 'notSent', cause: 'cut' }]);
  const kept = inspect(run, { depth: null, showHidden: true }) + readFileSync(inFolder('record', 'ledger.sqlite'));
  expect(kept).not.toContain(certificates.client.key.split('\n')[1]);
  expect(kept).not.toMatch(/Buffer|PRIVATE KEY/);
});

test('a server that never finishes the handshake got nothing', async () => {
  const omega = await start();
  const silent = createServer((socket) => socket.resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  try {
    const endpoint = `https://127.0.0.1:${silent.address().port}/chf`;
    await expectNothingSent(omega, { endpoint, timeoutSeconds: 0.2 }, 'connection');
  } finally {
    silent.close();
  }
});

test('a server that never answers a creation makes the outcome unknown, and is not asked again', async () => {
  const timers = jest.spyOn(globalThis, 'setTimeout');
  const runOutOfTime = () => (timers.mock.calls.findLast(([, delay]) => delay === 299_000)[0](), null);
  const omega = await start({ reply: ({ step }) => (step === 'create' ? runOutOfTime() : undefined) });
  const run = outcomes({ ...omega.settings, timeoutSeconds: 299, retries: 2 });
  expect(await run.finally(() => timers.mockRestore())).toEqual(['unknown timeout']);
  expect(omega.received()).toEqual([`check ${pce(1)}`, `create ${pce(1)}`]);
});

test('a connection that fails before the request is retried, as often as the settings say', async () => {
  const omega = await start();
  let connections = 0;
  omega.server.prependListener('connection', (socket) => [1, 2, 4].includes(++connections) && socket.destroy());
  expect(await outcomes({ ...omega.settings, retries: 1 })).toEqual(['notSent connection']);
  expect(connections).toBe(2);
  expect(await outcomes({ ...omega.settings, retries: 1 })).toEqual(['created']);
  expect(omega.received()).toEqual([`check ${pce(1)}`, `create ${pce(1)}`]);
});

test.each(['http://127.0.0.1/chf', 'https://user:secret@127.0.0.1/chf', '127.0.0.1', undefined])(
  'the endpoint %s is refused',
  async (endpoint) => {
    const file = (await start()).config({ endpoint });
    await expect(readChfSettings({ file, env: {} })).rejects.toThrow('chf.endpoint');
  },
);
