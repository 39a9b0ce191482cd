import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiRouter } from '../../src/gateway/http/api';
import { prepareServer } from '../../src/gateway/http/listen';
import { sitePages } from '../../src/gateway/http/pages';
import { MOST_POINTS } from '../../src/protocol/attempts';
import { MOST_BODY_BYTES } from '../../src/protocol/deposits';
import { ROUTES } from '../../src/protocol/routes';
import { cutOff, writeDeposit } from '../support/deposits';
import { headerRow, validRow } from '../support/requests';
import { caller } from './caller';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();

/** Who gets past each route's guard. Written out, so that a new route or a changed role has to be decided here too. */
const ALLOWED = {
  'GET /health': 'nobody stranger vic sam ada',
  'GET /me': 'vic sam ada',
  'POST /attempts': 'vic sam ada',
  'GET /deposits/:name': 'vic sam ada',
  'POST /chf/validation': 'vic sam ada',
  'PUT /deposits/:name': 'sam ada',
  'PUT /declarations/:name': 'sam ada',
  'PUT /chf/runs/:name': 'sam ada',
  'GET /chf/runs/:name': 'sam ada',
  'DELETE /chf/runs/:name': 'sam ada',
  'GET /open-items': 'ada',
  'POST /deposits/:name/settlement': 'ada',
  'POST /chf/runs/:name/closure': 'sam ada',
  'POST /statuses': 'sam ada',
  'POST /chf/settlement': 'ada',
  'POST /requests/search': 'vic sam ada',
  'POST /requests/story': 'vic sam ada',
  'POST /requests/dealt-with': 'sam ada',
  'POST /requests/erasure': 'ada',
};

test('every route of the router, with no key, a wrong one and each role', async () => {
  const team = await start();
  const callers = { ...team, stranger: caller(team.origin, 'dmas_0123') };
  const mounted = apiRouter('', {}, new Set()).stack.flatMap(({ route }) =>
    route ? Object.keys(route.methods).map((method) => `${method.toUpperCase()} ${route.path}`) : [],
  );
  const allowed = {};
  for (const route of mounted) {
    const name = Object.keys(ROUTES).find((name) => `${ROUTES[name].method} ${ROUTES[name].path}` === route);
    const passed = [];
    for (const who of ['nobody', 'stranger', 'vic', 'sam', 'ada']) {
      const { status } = await callers[who](name, { name: 'x' });
      if (status !== (who === 'nobody' || who === 'stranger' ? 401 : 403)) passed.push(who);
      expect(status).toBeLessThan(500);
    }
    allowed[route] = passed.join(' ');
  }
  expect(allowed).toEqual(ALLOWED);
  expect((await team.nobody('health')).text).toBe('{}');
});

test('a key is shown once, is not stored, and stops working the moment it is removed', async () => {
  const { omega, origin } = await start();
  const { key } = JSON.parse((await omega.dmas(['user', 'add', 'Zoé Exemple', '--role', 'sender', '--json'])).stdout);
  const zoe = caller(origin, key);
  expect(key).toMatch(/^dmas_[0-9a-f]{64}$/);
  expect(await zoe('me')).toMatchObject({ name: 'Zoé Exemple', role: 'sender' });
  const folder = join(omega.recordDir, 'gateway/users');
  for (const name of readdirSync(folder)) {
    expect(name + readFileSync(join(folder, name))).not.toContain(key.slice(5));
    if (process.platform !== 'win32') expect(statSync(join(folder, name)).mode & 0o077).toBe(0);
  }
  expect((await omega.dmas(['user', 'list'])).stdout).toMatch(/^admin +Ada \(since .*\nsender +Zoé Exemple \(/s);

  const exitOf = async (...argv) => (await omega.dmas(['user', ...argv])).code;
  expect(await exitOf('add', 'zoé exemple', '--role', 'admin')).toBe(2);
  expect([await exitOf('add', '../x', '--role', 'admin'), await exitOf('add', 'Yann')]).toEqual([2, 2]);
  writeFileSync(join(folder, 'torn.json'), '{');
  expect([await exitOf('list'), await exitOf('remove', 'ZOÉ EXEMPLE')]).toEqual([2, 0]);
  expect(await zoe('me')).toMatchObject({ status: 401, code: 'KEY_REFUSED' });
});

test('a user file of format 1 opens, and a newer one lets nobody in', async () => {
  const { omega, origin } = await start();
  // The SHA-256 of "abc", from FIPS 180-2.
  const hash = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
  const file = join(omega.recordDir, 'gateway/users', `${hash}.json`);
  const stored = readFileSync(join(__dirname, '../fixtures/formats/gateway-user-v1.json'), 'utf8');
  writeFileSync(file, stored);
  expect(await caller(origin, 'abc')('me')).toMatchObject({ name: 'Camille Exemple', role: 'sender' });
  writeFileSync(file, JSON.stringify({ ...JSON.parse(stored), version: 2 }));
  expect(await caller(origin, 'abc')('me')).toMatchObject({ status: 503 });
});

test('wrong keys are limited by the address that the proxy saw, and lock no colleague out', async () => {
  const { origin, sam } = await start();
  const from = (address) => ({ headers: { 'X-Forwarded-For': address } });
  const statuses = [];
  for (let turn = 0; turn < 22; turn++) {
    statuses.push((await caller(origin, `wrong${turn}`)('me', from(`192.0.2.${turn}, 198.51.100.1`))).status);
  }
  expect(statuses).toEqual([...Array(20).fill(401), 429, 429]);
  expect(await sam('me', from('198.51.100.1'))).toMatchObject({ status: 200 });
  expect(await caller(origin, 'wrong')('me', from('198.51.100.2'))).toMatchObject({ status: 401 });
});

test('a body that is too large or malformed is refused in the caller’s language, and only after the key', async () => {
  const { sam, nobody, origin } = await start();
  const large = { name: 'x.zip', bytes: Buffer.alloc(MOST_BODY_BYTES + 1) };
  expect(await sam.send(large)).toMatchObject({ status: 413, message: expect.stringContaining('20 MB') });
  expect(await nobody('attempts', { body: '{' })).toMatchObject({ status: 401 });
  const points = Array(MOST_POINTS + 1).fill('0123456789');
  for (const body of ['{', '[]', undefined, { points }, { points: [1] }]) {
    const answer = await sam('attempts', { body, headers: { 'Accept-Language': 'fr-FR,en;q=0.5' } });
    expect(answer).toMatchObject({ status: 400, code: 'BAD_REQUEST', message: answer.wording.fr });
  }
  const headers = { Authorization: `Bearer ${sam.key}` };
  const statusOf = async (path) => (await fetch(origin() + path, { headers })).status;
  expect([await statusOf('/api/v1/deposits/%E0'), await statusOf('/api/v1/other')]).toEqual([400, 404]);
});

test('Excel on the web may frame the pane, and no other origin may call', async () => {
  const { omega, sam, origin, start: restart } = await start({ later: true });
  for (const name of ['js', 'assets']) mkdirSync(omega.path('site', name), { recursive: true });
  for (const name of ['js/a.js', 'assets/icon.png', 'assets/shortcuts.json', 'requests.html'])
    writeFileSync(omega.path('site', name), '');
  await restart({ pages: sitePages({ folder: omega.path('site'), page: '<p>' }) });
  const get = async (path) => {
    const { status, headers } = await fetch(origin() + path);
    return { status, ...Object.fromEntries(headers) };
  };

  expect(await get('/')).toMatchObject({ status: 200, 'cache-control': 'no-cache' });
  const page = await get('/taskpane.html');
  expect(page).toMatchObject({ status: 200, 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff' });
  const ancestors = /frame-ancestors ([^;]*)/.exec(page['content-security-policy'])[1].split(' ');
  const needed = ['cloud.microsoft', 'officeapps.live.com', 'office.com', 'sharepoint.com'];
  expect(ancestors).toEqual(expect.arrayContaining(needed.map((host) => `https://*.${host}`)));
  expect(Object.keys(page).filter((name) => /x-frame|powered|access-control/.test(name))).toEqual([]);
  expect(await get('/js/a.js')).toMatchObject({ 'cache-control': expect.stringContaining('immutable') });
  expect(await get('/assets/icon.png')).toMatchObject({ 'cross-origin-resource-policy': 'cross-origin' });
  expect(await get('/assets/shortcuts.json')).toMatchObject({ 'access-control-allow-origin': '*' });
  for (const path of ['/manifest.xml', '/..%2fconfig.json']) expect(await get(path)).toMatchObject({ status: 404 });

  const own = await sam('me', { headers: { Origin: origin() } });
  expect([own.status, own.headers.get('cache-control')]).toEqual([200, 'no-store']);
  const proxied = { Origin: 'https://dmas.example.org', 'Sec-Fetch-Site': 'same-origin' };
  expect(await sam('me', { headers: proxied })).toMatchObject({ status: 200 });
  for (const headers of [{ Origin: 'https://example.org' }, { Origin: 'null' }, { 'Sec-Fetch-Site': 'same-site' }]) {
    const other = await sam('me', { headers });
    expect([other.code, other.headers.get('access-control-allow-origin')]).toEqual(['ORIGIN_REFUSED', null]);
  }
});

test('neither the log nor an error holds a key, a password or a customer’s data', async () => {
  const { omega, sam, ada, log, origin, settleDown } = await start();
  const [name, pce] = ['Secretname', pceOf(1)];
  const { password } = omega.settings.ftp;
  const wrongRows = { rows: [headerRow(), validRow('CHF', { pce, requestedDate: name })] };
  await sam.send(await writeDeposit(omega, 1, [cutOff(1, { contactName: name })]));
  await sam.chf(chfOrder('create', [pceOf(2)]));
  await omega.publishNextDay();
  await settleDown();
  omega.always(/^PASS/, ({ connection, argument }) => connection.reply(530, `Not ${argument}`));
  await settleDown();
  const errors = [
    await sam.send(await writeDeposit(omega, 2, [cutOff(1, { contactName: name })])),
    await sam.send(await writeDeposit(omega, 3, [cutOff(3, { pce: `${pce}9`, contactPhone: name })])),
    await sam.send({ name, bytes: Buffer.from(name) }),
    await sam.chf({ ...chfOrder('check', []), grid: wrongRows }),
    await sam.chf({ ...chfOrder('check', []), grid: { rows: [[name, pce]] } }),
    await sam('attempts', { body: `{"${name}` }),
    await sam('declare', { name, body: { name } }),
    await ada.settle({ name }, 'accepted'),
    await ada('settleCall', { body: { pce } }),
    await caller(origin, `${sam.key}x`)('me', { headers: { 'X-Forwarded-For': name } }),
  ];
  expect(errors.map(({ status }) => status)).toEqual([409, 422, 422, 422, 422, 400, 400, 404, 409, 401]);
  const me = await sam('me');
  expect(me.problem).toMatchObject({ cause: 'FTP_LOGIN', message: expect.stringContaining('the gateway’s password') });
  for (const { wording } of [...errors, me.problem])
    expect(wording.fr + wording.en).not.toMatch(/[A-Z]_[A-Z]|dmas |--/);
  const events = log.map((line) => JSON.parse(line).event);
  expect(events).toEqual(expect.arrayContaining(['queued', 'delivered', 'fetched', 'chf-run', 'exchange-failed']));
  const said = [...log, ...errors.map(({ text }) => text), me.text].join('\n');
  for (const secret of [name, pce.slice(0, 11), password, sam.key.slice(5)]) expect(said).not.toContain(secret);
});

test('it refuses to start in the clear beyond loopback, on a busy port, or with nothing to send by', async () => {
  for (const host of ['0.0.0.0', '::', '127.example.org']) {
    expect(() => prepareServer({ host, port: 0 })).toThrow('add --cert and --key');
  }
  const { omega, start: restart } = await start({ later: true });
  const failureOf = (options) => restart(options).catch(({ code }) => code);
  writeFileSync(omega.path('bare.json'), JSON.stringify({ version: 1, recordDir: omega.recordDir }));
  expect([
    await failureOf({ tls: { cert: 'text', key: 'text' } }),
    await failureOf({ tls: { cert: '', key: readFileSync(omega.settings.chf.keyFile) } }),
    await failureOf({ port: omega.ftp.port }),
    await failureOf({ config: { file: omega.path('bare.json'), env: {} } }),
    await failureOf({}),
  ]).toEqual(['GATEWAY_CERTIFICATE', 'GATEWAY_CERTIFICATE', 'GATEWAY_CANNOT_LISTEN', 'GATEWAY_NO_CHANNEL', undefined]);
});
