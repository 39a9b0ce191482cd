/** One ledger over a real FTPS server and a real SOAP server. */
import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { callsOn } from '../../../src/omega/ledger/calls';
import { ledgerAttempts, withLedger } from '../../../src/omega/ledger/open';
import { useChfServer } from '../../support/chf-server';
import { dmas, saveRows } from '../../support/cli';
import {
  cutOff,
  publishAcceptance,
  publishRefusal,
  publishTracking,
  REFERENCE,
  writeDeposit,
} from '../../support/deposits';
import { useFtpServer } from '../../support/ftp-server';
import { headerRow, validRow } from '../../support/requests';
import { request } from '../chf/rows';

const PCE = '19990000000101';
const row = (changes = {}) => validRow('CHF', { pce: PCE, requestedDate: '20270604', ...changes });

const startFtp = useFtpServer();
const chf = useChfServer();

async function start(options = {}) {
  const [server, omega] = [await startFtp(), await chf.start(options)];
  const env = { DMAS_RECORD_DIR: server.path('records') };
  let batch = 0;
  return {
    server,
    creations: () => omega.calls.filter(({ step }) => step === 'create').length,
    calls: omega.calls,
    async create(cells = row(), titles = [], ...more) {
      const sheet = saveRows(server.path('sheet.csv'), [[...headerRow(), ...titles], cells]);
      const { code, stdout } = await dmas(['chf', 'create', sheet, '--json', '--config', omega.config(), ...more], {
        env,
      });
      return { code, ...JSON.parse(stdout) };
    },
    async send(cells = row(), ...more) {
      const file = await writeDeposit(server, ++batch, [cells]);
      const { code, stdout } = await server.dmas(['send', '--json', file.path, ...more]);
      const { problems, notices = [] } = JSON.parse(stdout);
      return { file, code, said: [...problems, ...notices].map((problem) => problem.code) };
    },
    fetch: (more = {}) => server.dmas(['fetch', '--out', server.path('in')], { DMAS_FTP_SDEM_DIR: 'SDEM', ...more }),
    stages: async () =>
      (await ledgerAttempts([request({ pce: PCE })], { env: server.env })).map(({ stage, number }) => [stage, number]),
  };
}

test('a CHF that the web service created does not go again by FTP, until a status says that it failed', async () => {
  const { server, create, send, fetch, stages } = await start();
  expect((await create()).code).toBe(0);
  expect(await send()).toMatchObject({ code: 1, said: ['SEND_CREATED'] });
  expect(await send(row({ comment: 'Autre' }))).toMatchObject({ code: 1, said: ['SEND_CREATED'] });
  expect(server.deposited()).toEqual([]);

  await publishTracking(server, { 8: '0000101', 17: '006' });
  await fetch();
  expect(await stages()).toEqual([['failed', '0000101']]);
  expect(await send()).toMatchObject({ code: 1, said: ['SEND_CREATED'] });
  expect(await send(row({ comment: 'Autre' }))).toMatchObject({ code: 0, said: ['SEND_AGAIN'] });
  expect(server.deposited()).toHaveLength(1);
});

test('a CHF that left by FTP is not even checked by the web service, until its file is refused', async () => {
  const { server, create, send, fetch, calls, creations } = await start();
  const { file } = await send();
  const held = await create();
  expect(held).toMatchObject({ code: 1, results: [{ outcome: 'notSent', held: 'file', detail: file.name }] });
  expect([calls, JSON.parse(readFileSync(held.file, 'utf8')).results]).toEqual([[], []]);
  await publishRefusal(server, file);
  await fetch();
  expect([(await create()).code, creations()]).toEqual([0, 1]);
});

test('a row that its sheet shows as exported is not created, unless it is picked, which the ledger notes', async () => {
  const { server, create, creations } = await start();
  const exported = (...more) => create([...row(), 'Exported'], ['State (DMAS)'], ...more);
  expect([await exported(), creations()]).toMatchObject([{ code: 1, results: [{ held: 'sheet' }] }, 0]);
  expect([(await exported('--resend', '2')).code, creations()]).toEqual([0, 1]);
  expect([(await create(row(), [], '--resend', '2')).code, creations()]).toEqual([0, 2]);
  const calls = await withLedger(server.path('records'), (ledger) => callsOn(ledger, PCE));
  expect(calls.at(-1)).toMatchObject({ forced: true, sentBy: userInfo().username });
});

test('a creation with no answer holds its request back from FTP, and a status settles it', async () => {
  const { server, create, send, fetch, creations } = await start({
    reply: ({ step }, response) => (step === 'create' ? (response.socket.destroy(), null) : undefined),
  });
  expect((await create()).code).toBe(4);
  expect(await send()).toMatchObject({ code: 4, said: ['SEND_MAYBE_CREATED'] });
  await publishTracking(server, { 8: '00777', 17: '050', 19: '20270604' });
  await fetch();
  expect(await create()).toMatchObject({ code: 0, results: [{ outcome: 'created', number: '00777', earlier: true }] });
  expect([creations(), server.deposited()]).toEqual([1, []]);
});

test('statuses are taken in whatever their order and whoever saved their files, with no customer data', async () => {
  const { server, send, fetch, stages } = await start();
  const { file } = await send();
  await publishAcceptance(server, file);
  await publishTracking(server, { 17: '010', 72: REFERENCE, 73: file.name }, 2);
  await fetch({ DMAS_RECORD_DIR: server.path('another') });
  expect(await stages()).toEqual([['sent', undefined]]);
  await fetch();
  await publishTracking(server, { 17: '050', 72: REFERENCE, 73: file.name }, 1);
  await fetch();
  expect(await stages()).toEqual([['done', 'A0000000001']]);
  await server.dmas(['erase', PCE]);
  expect(readFileSync(server.path('records', 'ledger.sqlite'), 'latin1')).not.toContain(PCE);

  server.commands.length = 0;
  await fetch();
  expect(server.commands.filter((line) => line.startsWith('RETR'))).toEqual([]);
});

test('a request made on the portal holds its repeats on both channels', async () => {
  const { server, create, send, fetch, calls } = await start();
  await publishTracking(server, { 17: '050', 19: '20270604' });
  await fetch();
  expect(await send()).toMatchObject({ code: 1, said: ['SEND_ELSEWHERE'] });
  const held = { held: 'file', elsewhere: true, details: [expect.stringContaining('number A0000000001')] };
  expect(await create()).toMatchObject({ code: 1, results: [held] });
  expect([calls, server.deposited()]).toEqual([[], []]);
  expect((await send(row(), '--force')).code).toBe(0);
});

test('a later file that repeats an older change does not reopen a request', async () => {
  const { server, fetch, stages } = await start();
  await publishTracking(server, { 17: '010', 18: '20260610' }, 1);
  await fetch();
  await publishTracking(server, { 17: '050', 18: '20260605' }, 2);
  await fetch();
  expect(await stages()).toEqual([['done', 'A0000000001']]);
});

test('a ZIP that holds a request twice leaves only when asked', async () => {
  const { server } = await start();
  const file = await writeDeposit(server, 1, [cutOff(1), cutOff(2), cutOff(1)]);
  const refused = await server.dmas(['send', file.path]);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/twice \(count: 1; lines: 4\).*--force/) });
  expect(server.deposited()).toEqual([]);
  expect([(await server.dmas(['send', file.path, '--force'])).code, server.deposited()]).toEqual([0, [file.name]]);
});

test('a CROK that counts 1 for a file of 2 gets a warning wherever it is read', async () => {
  const { server, fetch } = await start();
  const file = await writeDeposit(server, 1, [cutOff(1), cutOff(2)]);
  await server.dmas(['send', file.path]);
  const { name } = await publishAcceptance(server, file);
  const warned = { code: 0, stderr: expect.stringContaining('In the file: 2. Counted by OMEGA: 1.') };
  expect(await fetch()).toMatchObject(warned);
  expect(await server.dmas(['reply', server.path('in', name), '--for', file.path])).toMatchObject(warned);
  expect((await server.dmas(['deposits'])).stdout).toContain('(OMEGA counts 1)');

  const other = await writeDeposit(server, 2, [cutOff(3), cutOff(4)]);
  server.on(/^STOR/, ({ proceed }) => publishAcceptance(server, other).then(proceed));
  expect(await server.dmas(['send', other.path, '--wait'])).toMatchObject(warned);
});

test('the failure of a file’s first copy does not release the copy that was forced after it', async () => {
  const { server, send, fetch } = await start();
  const { file } = await send();
  server.take(file.name);
  await publishTracking(server, { 17: '006', 73: file.name });
  await fetch();
  expect((await server.dmas(['send', '--force', file.path])).code).toBe(0);
  expect([(await send(row({ comment: 'Autre' }))).code, server.deposited()]).toEqual([1, [file.name]]);
});
