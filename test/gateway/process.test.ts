/** `dmas serve` in a process of its own, stopped or killed while OMEGA keeps it waiting. OMEGA does the counting. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { makeCertificates } from '../../preview/omega/certificates';
import { childEnvironment } from '../support/child';
import { cutOff, writeDeposit } from '../support/deposits';
import { loseLastReply, stallAfterFirstBytes, unanswered } from '../support/ftp-faults';
import { caller, until } from './caller';
import { chfOrder, pceOf, useTeam } from './team';

const ROOT = join(__dirname, '../..');
const kills = [];
afterEach(() => Promise.all(kills.splice(0).map((kill) => kill())));
const start = useTeam();
const testOnUnix = process.platform === 'win32' ? test.skip : test;

/** Starts the team's gateway as a process. */
async function serve(team, { args = [], env = {} } = {}) {
  const { omega } = team;
  mkdirSync(omega.path('dist/site'), { recursive: true });
  writeFileSync(omega.path('dist/site/taskpane.html'), '<head></head>');
  cpSync(join(ROOT, 'manifest.xml'), omega.path('manifest.xml'));
  const argv = ['-r', '@swc-node/register', 'test/gateway/serve-process.ts', 'serve', '--port', '0', ...args];
  const child = spawn(process.execPath, argv, {
    cwd: ROOT,
    env: { ...childEnvironment(), ...omega.env, PACKAGE_FOLDER: omega.path(), LC_ALL: 'en', ...env },
  });
  const [exited, complaints] = [once(child, 'exit'), text(child.stderr)];
  const kill = () => (child.kill('SIGKILL'), exited);
  kills.push(kill);
  const failed = exited.then(async () => [await complaints]);
  const [first] = await Promise.race([once(createInterface(child.stdout), 'line'), failed]);
  expect(first).toContain('is listening on');
  const origin = first.split(' ').at(-1);
  return { child, origin, exited, complaints, sam: caller(origin, team.sam.key), kill };
}

const depot = (omega) => ({ depot: (name = '') => omega.path('omega/ftp/DMASSE/DEPOT', name) });
const cutOffs = (...points) => points.map((point) => `COUP ${pceOf(point)}`);

test('killed between the disk and the ledger, it has given no yes, holds nothing back and keeps nothing', async () => {
  const team = await start({ later: true });
  const { omega, sam } = team;
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  const doomed = await serve(team, { env: { DIE_AFTER_WRITING: 'yes' } });
  await expect(doomed.sam.send(file)).rejects.toThrow();
  await doomed.exited;
  const outbox = () => readdirSync(join(omega.recordDir, 'gateway/outbox'));
  expect(outbox()).toHaveLength(1);

  await team.start();
  await team.settleDown();
  expect([outbox(), omega.created(), (await sam.deposit(file)).status]).toEqual([[], [], 404]);
  expect(await sam.send(file)).toMatchObject({ status: 202 });
  await team.settleDown();
  expect(omega.created()).toEqual(cutOffs(1));
});

test.each([
  ['before the server agrees', /^STOR/, (_omega, kill) => kill],
  ['in mid-transfer', /^STOR/, (omega, kill) => stallAfterFirstBytes(depot(omega), kill)],
  ['as the file arrives', /^STOR/, (_omega, kill) => loseLastReply(kill)],
  ['as it fetches the report', /^RETR/, (_omega, kill) => (command) => unanswered(command).then(kill)],
])('killed %s, it sends the file once', async (_when, command, trap) => {
  const team = await start({ later: true });
  const { omega, sam, sacha } = team;
  const [file, again] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(1)])];
  const doomed = await serve(team);
  omega.on(command, trap(omega, doomed.kill));
  expect(await doomed.sam.send(file)).toMatchObject({ status: 202 });
  await doomed.exited;

  await team.start();
  expect([(await sam.send(file)).status, (await sacha.send(again)).status]).toEqual([200, 409]);
  await team.settleDown();
  await team.settleDown();
  expect(await sam.deposit(file)).toMatchObject({ stage: 'accepted', reply: { kind: 'CROK' } });
  expect([omega.received.deposits, omega.created()]).toEqual([[file.name], cutOffs(1)]);
});

test('killed in an upload that leaves no trace and in a creation, it repeats neither until an admin settles', async () => {
  let stalled, calling;
  const reached = Promise.all([new Promise((go) => (stalled = go)), new Promise((go) => (calling = go))]);
  const beforeAnswer = ({ step }) => step === 'create' && (calling(), doomed.exited);
  const team = await start({ later: true, omega: { beforeAnswer } });
  const { omega, sam, ada } = team;
  const [file, again] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(1)])];
  const run = { name: 'a-run-of-sixteen', body: chfOrder('create', [pceOf(2)]) };
  const doomed = await serve(team);
  omega.on(/^STOR/, stallAfterFirstBytes(depot(omega), stalled));
  await Promise.all([doomed.sam.send(file), doomed.sam('startChf', run), reached]);
  expect(await doomed.sam.deposit(file)).toMatchObject({ stage: 'exported', queued: true });
  await doomed.kill();
  rmSync(depot(omega).depot(file.name));

  await team.start();
  await team.settleDown();
  expect(await sam('chfRun', { name: run.name })).toMatchObject({ status: 404, code: 'RUN_UNKNOWN' });
  expect(await sam.chf(run.body, run.name)).toMatchObject({ results: [{ outcome: 'unknown', earlier: true }] });
  expect([await sam.send(file), await sam.send(again)]).toMatchObject([{ stage: 'unknown' }, { status: 409 }]);
  expect(await ada('openItems')).toMatchObject({
    deposits: [{ name: file.name, stage: 'unknown', by: 'Sam' }],
    calls: [{ pce: pceOf(2), by: 'Sam' }],
  });
  expect(omega.created()).toEqual([`CHF ${pceOf(2)}`]);

  expect(await ada.settle(file, 'not-sent')).toMatchObject({ stage: 'refused', unconfirmed: true });
  expect(await ada('settleCall', { body: { pce: pceOf(2), created: '0004711' } })).toMatchObject({ status: 200 });
  expect(await ada('openItems')).toMatchObject({ deposits: [], calls: [] });
  expect(await sam.attempts(pceOf(2))).toMatchObject([{ stage: 'accepted', number: '0004711' }]);
  expect(await sam.send(again)).toMatchObject({ status: 202 });
  await team.settleDown();
  expect(omega.created()).toEqual([`CHF ${pceOf(2)}`, ...cutOffs(1)]);
});

testOnUnix('on SIGTERM it finishes the upload and the call under way, and leaves the rest for later', async () => {
  let release, calling, uploading;
  const released = new Promise((go) => (release = go));
  const reached = [new Promise((go) => (uploading = go)), new Promise((go) => (calling = go))];
  const team = await start({ later: true, omega: { beforeAnswer: () => (calling(), released) } });
  const { omega, sam } = team;
  const files = await Promise.all([1, 2].map((point) => writeDeposit(omega, point, [cutOff(point)])));
  const server = await serve(team, { env: { DMAS_CHF_CONCURRENCY: '1' } });
  omega.on(/^STOR/, ({ proceed }) => (uploading(), released.then(proceed)));
  for (const file of files) await server.sam.send(file);
  await server.sam('startChf', { name: 'a-run-of-sixteen', body: chfOrder('create', [pceOf(4), pceOf(5)]) });
  await Promise.all(reached);

  server.child.kill('SIGTERM');
  await until(() => server.sam('health').catch(() => ({ closed: true })), 'closed');
  release();
  expect([await server.exited, await server.complaints]).toEqual([[0, null], '']);
  const { deposits } = JSON.parse((await omega.dmas(['deposits', '--json'])).stdout);
  expect(deposits.map(({ state }) => state)).toEqual(['delivered', 'reserved']);

  await team.start();
  await team.settleDown();
  expect(await sam.attempts(pceOf(4), pceOf(5))).toMatchObject([{ stage: 'accepted' }]);
  expect(omega.created().sort()).toEqual([`CHF ${pceOf(4)}`, ...cutOffs(1, 2)]);
});

test('with a certificate it speaks HTTPS, serves the pane, its presets and its manifest, and has the ledger to itself', async () => {
  const team = await start({ later: true });
  const { path } = team.omega;
  const { ca, server: tls } = await makeCertificates();
  writeFileSync(path('cert.pem'), tls.cert);
  writeFileSync(path('key.pem'), tls.key);
  writeFileSync(path('crm.json'), readFileSync(join(ROOT, 'test/fixtures/formats/preset-v1.json')));
  const args = ['--cert', path('cert.pem'), '--key', path('key.pem'), '--preset', path('crm.json')];
  const { origin } = await serve(team, {
    args: [...args, '--url', 'https://dmas.example.org', '--environment', 'Recette "A" <b>'],
  });
  const read = async (page) => text((await once(get(origin + page, { ca }), 'response'))[0]);
  expect(origin).toMatch(/^https:/);
  const page = await read('/taskpane.html');
  expect(page).toContain('<meta name="dmas-gateway" content="Recette &#34;A&#34; &#60;b&#62;">');
  expect(page).toContain('class="dmas-preset"');
  expect(await read('/manifest.xml')).toContain('"https://dmas.example.org/taskpane.html');
  expect(await read('/manifest.xml')).toContain('"https://dmas.example.org/assets/send-32.png"');
  await expect(team.start()).rejects.toMatchObject({ code: 'GATEWAY_RUNNING' });
});
