import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { inspect } from 'node:util';
import { runChf } from '../../../src/omega/chf/run';
import { readChfSettings } from '../../../src/omega/chf/settings';
import { proxyFor } from '../../../src/omega/chf/soap/proxy';
import { makeCertificates } from '../../../preview/omega/certificates';
import { useChfServer } from '../../support/chf-server';
import { dmas, saveRows } from '../../support/cli';
import { cells, pce, reportOf } from './rows';

const { start, inFolder } = useChfServer();

const CREDENTIALS = 'agent:s%40cret%23mot';
const BOTH_CALLS = [`check ${pce(1)}`, `create ${pce(1)}`];
const stops = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

/** Whatever it is asked for, it leads to `omega` alone. `refuse(socket)` takes the tunnel's place. */
async function startProxy(omega, { refuse = undefined, server = createServer() } = {}) {
  const proxy = { asked: [], carried: '', sockets: [], host: '' };
  server.on('connect', ({ url, headers }, socket) => {
    proxy.asked.push({ url, authorization: headers['proxy-authorization'] });
    proxy.sockets.push(socket.on('error', () => undefined));
    if (refuse) return refuse(socket);
    const onward = connect(omega.server.address().port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
      socket.on('data', (chunk) => (proxy.carried += chunk.toString('latin1')));
      socket.pipe(onward).pipe(socket);
    });
    proxy.sockets.push(onward.on('error', () => socket.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => (server.close(), proxy.sockets.forEach((socket) => socket.destroy()));
  stops.push(stop);
  return Object.assign(proxy, { host: `127.0.0.1:${server.address().port}`, stop });
}

async function create(omega, env, changes = {}) {
  const settings = await readChfSettings({ file: omega.config(), env });
  const run = await runChf('create', reportOf(1), { ...settings, ...changes });
  expect(inspect([settings, run], { depth: null })).not.toMatch(/cret|YWdlbnQ/);
  return run.results[0];
}

test('both calls go through the proxy, which gets its password and sees nothing of them', async () => {
  const omega = await start();
  const proxy = await startProxy(omega);
  const clients = [];
  omega.server.on('secureConnection', (socket) => clients.push(socket.getPeerCertificate().subject.CN));
  expect(await create(omega, { HTTPS_PROXY: `http://${CREDENTIALS}@${proxy.host}` })).toMatchObject({
    outcome: 'created',
  });
  const asked = { url: new URL(omega.settings.endpoint).host, authorization: `Basic ${btoa('agent:s@cret#mot')}` };
  expect(proxy.asked).toEqual([asked, asked]);
  expect(omega.received()).toEqual(BOTH_CALLS);
  expect(clients).toEqual(['Test supplier', 'Test supplier']);
  expect(proxy.carried).not.toMatch(/^$|NumeroPCE/);
});

test('a host in NO_PROXY is called directly', async () => {
  const omega = await start();
  const proxy = await startProxy(omega);
  await create(omega, { https_proxy: proxy.host, NO_PROXY: 'example.org, 127.0.0.1' });
  expect(omega.received()).toEqual(BOTH_CALLS);
  expect(proxy.asked).toEqual([]);
});

test('through a proxy, both certificates are still checked', async () => {
  const other = await makeCertificates({ serverName: 'localhost' });
  const omega = await start();
  const proxy = await startProxy(omega);
  const env = { https_proxy: proxy.host };
  const stranger = {
    certFile: omega.write('o.pem', other.client.cert),
    keyFile: omega.write('o.key', other.client.key),
  };
  const caFile = omega.write('other-ca.pem', other.ca);
  expect(await create(omega, env, stranger)).toMatchObject({ outcome: 'notSent', cause: 'clientCertificate' });
  expect(await create(omega, env, { caFile })).toMatchObject({ outcome: 'notSent', cause: 'serverCertificate' });
  omega.server.setSecureContext({ ...other.server, ca: omega.certificates.ca });
  expect(await create(omega, env, { caFile })).toMatchObject({
    outcome: 'notSent',
    detail: 'ERR_TLS_CERT_ALTNAME_INVALID',
  });
  // One more than the calls: the silent connection that tells why the first was cut.
  expect(proxy.asked).toHaveLength(4);
  expect(omega.calls).toEqual([]);
});

test.each([
  ['HTTP 407', (socket) => socket.end('HTTP/1.1 407 s@cret#mot\r\nContent-Length: 2\r\n\r\nno')],
  ['HTTP 502', (socket) => socket.write('HTTP/1.1 502 Bad Gateway\r\n\r\n')],
  ['ECONNRESET', (socket) => socket.destroy()],
  ['HPE_INVALID_CONSTANT', (socket) => socket.end('not HTTP\r\n\r\n')],
  ['ETIMEDOUT', () => undefined],
  ['ECONNREFUSED', undefined],
])('a failure at the proxy is not sent, and does not hold the row back: %s', async (reason, refuse) => {
  const omega = await start();
  const proxy = await startProxy(omega, { refuse });
  if (!refuse) proxy.stop();
  const changes = reason === 'ETIMEDOUT' ? { timeoutSeconds: 0.1 } : {};
  expect(await create(omega, { HTTPS_PROXY: `http://${CREDENTIALS}@${proxy.host}` }, changes)).toMatchObject({
    outcome: 'notSent',
    detail: `proxy ${proxy.host}, ${reason}`,
  });
  expect(omega.calls).toEqual([]);
  await create(omega, {});
  expect(omega.received()).toEqual(BOTH_CALLS);
});

test('a proxy over TLS whose certificate is not trusted does not get the password', async () => {
  const omega = await start();
  const proxy = await startProxy(omega, { server: createSecureServer(omega.certificates.server) });
  expect(await create(omega, { HTTPS_PROXY: `https://${CREDENTIALS}@${proxy.host}` })).toMatchObject({
    outcome: 'notSent',
    detail: `proxy ${proxy.host}, UNABLE_TO_VERIFY_LEAF_SIGNATURE`,
  });
  expect(proxy.asked).toEqual([]);
});

test('a tunnel cut once the creation has left is an unknown outcome, and it is not sent again', async () => {
  const omega = await start({ reply: ({ step }) => (step === 'create' ? (proxy.stop(), null) : undefined) });
  const proxy = await startProxy(omega);
  expect(await create(omega, { HTTPS_PROXY: proxy.host }, { retries: 2 })).toMatchObject({
    outcome: 'unknown',
    cause: 'cut',
  });
  expect(omega.received()).toEqual(BOTH_CALLS);
});

test('the command takes the proxy from its own environment, and neither prints nor keeps the password', async () => {
  const omega = await start();
  const proxy = await startProxy(omega, { refuse: (socket) => socket.end('HTTP/1.1 407 Who\r\n\r\n') });
  const argv = ['chf', 'create', saveRows(inFolder('rows.csv'), [cells()]), '--config', omega.config()];
  const refused = await dmas(argv, { env: { HTTPS_PROXY: `http://${CREDENTIALS}@${proxy.host}` } });
  expect(refused).toMatchObject({ code: 3, stdout: expect.stringContaining('HTTP 407') });
  const invalid = await dmas(argv, { env: { HTTPS_PROXY: `socks5://${CREDENTIALS}@${proxy.host}` } });
  expect(invalid).toMatchObject({ code: 2, stderr: expect.stringContaining('HTTPS_PROXY') });
  const files = readdirSync(inFolder(), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const kept = files.map(({ parentPath, name }) => readFileSync(`${parentPath}/${name}`, 'latin1'));
  expect(JSON.stringify([refused, invalid, kept])).not.toMatch(/cret(#|%23)mot/);
  expect(proxy.asked).toHaveLength(1);
  expect(omega.calls).toEqual([]);
});

test.each([
  ['ws.example.org', '*', true],
  ['ws.example.org', 'localhost,EXAMPLE.org', true],
  ['ws.example.org', '.example.org', true],
  ['ws.example.org', '*.example.org', true],
  ['ws.example.org', 'ws.example.org:443', true],
  ['ws.example.org', 'ws.example.org:8443', false],
  ['ws.example.org', 'ample.org,', false],
  ['example.org', 'ws.example.org', false],
  ['192.0.2.7:8443', '192.0.2.0/24', true],
  ['192.0.2.7', '2.7 192.0.2.0/30 192.0.2.0/ 192.0.2.0/99 ::/0', false],
  ['[2001:db8::1]', '2001:db8:0::1', true],
  ['[2001:db8::1]:8443', '[2001:db8::1]:8443', true],
])('%s with no_proxy=%s is called directly: %s', (host, exceptions, direct) => {
  const proxy = proxyFor(`https://${host}/chf`, { HTTPS_PROXY: 'proxy.example.org:3128', no_proxy: exceptions });
  expect(proxy).toEqual(direct ? undefined : { origin: 'http://proxy.example.org:3128' });
});

test('the lower-case variable wins, unless it is empty', () => {
  const origin = (lower) =>
    proxyFor('https://example.org', { https_proxy: lower, HTTPS_PROXY: 'b.example.org' }).origin;
  expect([origin('a.example.org'), origin('')]).toEqual(['http://a.example.org', 'http://b.example.org']);
});

test.each(['http://agent:12#mot@example.org', 'http://agent:12/mot@example.org', 'http://agent:mot@', 'http://'])(
  'the address %s is refused',
  (address) => {
    expect(() => proxyFor('https://example.org', { https_proxy: address })).toThrow('https_proxy does not hold');
  },
);
