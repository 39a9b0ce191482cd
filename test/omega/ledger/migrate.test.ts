import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { runChf } from '../../../src/omega/chf/run';
import { ledgerAttempts } from '../../../src/omega/ledger/open';
import { useChfServer } from '../../support/chf-server';
import { cutOff, recordedStates, writeDeposit } from '../../support/deposits';
import { useFtpServer } from '../../support/ftp-server';
import { pce, reportOf } from '../chf/rows';

const RECORDS = ['ftp-record', 'chf-record'];
const fixture = (name) => join(__dirname, '../../fixtures/formats', name);
const nameOf = (batch) => `DMAS_2026010510000000_XL_000${batch}_GDFD_A009000000_FRN0000009.zip`;
const STATES = ['accepted', 'refused', 'unknown', 'not-sent', 'delivered'];

const start = useFtpServer();
const chf = useChfServer();

/** The FTP fixture has one cut-off a deposit, on points 1 to 5, all sent long ago. */
async function withFixture(records = RECORDS) {
  const server = await start();
  const file = (name = '') => server.path('records', name);
  mkdirSync(file());
  for (const name of records) copyFileSync(fixture(`${name}-v1.jsonl`), file(`${name}.jsonl`));
  return { ...server, file, text: (name) => readFileSync(file(name), 'utf8') };
}

test('lists format 1, in Paris time and with no need of the password', async () => {
  const server = await withFixture();
  const line = (batch, state) => `${nameOf(batch)}  05/01/2026 at 10:0${batch}, requests: 1  ${state}\n`;
  expect(await server.dmas(['deposits'], { DMAS_FTP_PASSWORD: '' })).toEqual({
    code: 0,
    stdout:
      line(1, 'accepted 20260105-0042') +
      line(2, 'refused') +
      line(3, 'arrival unknown (for over 24 hours)') +
      line(4, 'not sent (settled by hand)') +
      line(5, 'deposited, awaiting its report (for over 24 hours)'),
    stderr: '',
  });
});

test.each([
  ['the very line of an accepted file', cutOff(1), 1],
  ['the very line of an unanswered file', cutOff(5), 1],
  ['a new cut-off of an accepted point', cutOff(1, { 15: 'Accueil' }), 0],
  ['a new cut-off of a point whose outcome is still unknown', cutOff(3, { 15: 'Accueil' }), 4],
  ['the very line of a refused file', cutOff(2), 0],
  ['the very line of a file that was not sent', cutOff(4), 0],
])('months later, sending %s exits with its code', async (_name, row, code) => {
  const server = await withFixture();
  expect((await server.dmas(['send', (await writeDeposit(server, 9, [row])).path])).code).toBe(code);
  expect(server.deposited()).toHaveLength(code === 0 ? 1 : 0);
});

test('takes the user’s word on several deposits', async () => {
  const server = await withFixture();
  const names = [nameOf(3).toLowerCase(), nameOf(5)];
  const { code, stdout } = await server.dmas(['deposits', ...names, '--settle', 'accepted', '--json']);
  const settled = { requests: 1, state: 'accepted', by: 'user', settledBy: userInfo().username };
  expect({ code, ...JSON.parse(stdout) }).toEqual({
    code: 0,
    deposits: [3, 5].map((batch) => ({ name: nameOf(batch), sentAt: `2026-01-05T09:0${batch}:00.000Z`, ...settled })),
  });
});

test.each([
  [[nameOf(3), nameOf(1)], 'A report from OMEGA has already settled'],
  [[nameOf(9)], 'The ledger has no deposit named'],
  [[], 'Name the file to settle'],
])('does not settle %j', async (name, message) => {
  const server = await withFixture();
  const result = await server.dmas(['deposits', ...name, '--settle', 'not-sent']);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(await recordedStates(server)).toEqual(STATES);
});

test('the CHF record’s created, unknown and released rows are skipped, skipped and sent', async () => {
  const server = await withFixture();
  const omega = await chf.start();
  const { results } = await runChf('create', reportOf(3), { ...omega.settings, recordDir: server.file() });
  expect(results).toMatchObject([
    { outcome: 'created', number: '00000004711', earlier: true },
    { outcome: 'unknown', cause: 'timeout', earlier: true },
    { outcome: 'created', number: '0000003' },
  ]);
  expect(results[0].changed).toBeUndefined();
  expect(omega.received()).toEqual([`check ${pce(3)}`, `create ${pce(3)}`]);
});

test.each([[RECORDS], [['chf-record']], [[]]])(
  'of %j, a backup is kept, and release 0.1 is stopped on both',
  async (records) => {
    const server = await withFixture(records);
    expect((await server.dmas(['deposits'])).code).toBe(0);
    for (const name of records)
      expect(server.text(`${name}.v1.jsonl`)).toBe(readFileSync(fixture(`${name}-v1.jsonl`), 'utf8'));
    for (const record of RECORDS) {
      // That release reads the first line, and says "comes from a newer dmas" of its own record with a version above 1.
      expect(JSON.parse(server.text(`${record}.jsonl`).split('\n')[0])).toMatchObject({ record, version: 2 });
      expect(server.text(`${record}.jsonl`)).toBe(readFileSync(fixture(`${record}-v2.jsonl`), 'utf8'));
    }
  },
);

test('a crash before the ledger had read the backups loses nothing, and a record that comes back adds no double', async () => {
  const server = await withFixture([]);
  writeFileSync(server.file('ledger.sqlite'), '');
  copyFileSync(fixture('ftp-record-v1.jsonl'), server.file('ftp-record.v1.jsonl'));
  copyFileSync(fixture('ftp-record-v2.jsonl'), server.file('ftp-record.jsonl'));
  expect(await recordedStates(server)).toEqual(STATES);

  const file = { name: nameOf(6), size: 1, keys: [], lines: [] };
  const later = JSON.stringify({ event: 'sending', id: 6, at: '2026-01-06T09:00:00.000Z', file });
  writeFileSync(server.file('ftp-record.jsonl'), `${server.text('ftp-record.v1.jsonl')}${later}\n`);
  expect(await recordedStates(server)).toEqual([...STATES, 'unknown']);
  expect(readdirSync(server.file()).filter((name) => name.startsWith('ftp-record.v1'))).toHaveLength(2);
});

test('a record that has been through Notepad and ends on a torn line opens', async () => {
  const server = await withFixture();
  writeFileSync(
    server.file('ftp-record.jsonl'),
    `\ufeff${server.text('ftp-record.jsonl')}\n{"event":"sen`.replaceAll('\n', '\r\n'),
  );
  expect(await recordedStates(server)).toEqual(STATES);
});

const orphan = { event: 'settled', id: 6, at: '2026-01-05T10:00:00.000Z', state: 'delivered', by: 'server' };

test.each([
  ['ftp-record', appendFileSync, `${JSON.stringify(orphan)}\n`, 'is damaged at line 13'],
  ['chf-record', appendFileSync, '{"result":{}}\n', 'is damaged at line 9'],
  ['chf-record', writeFileSync, 'something else', 'is damaged at line 1'],
  ['chf-record', writeFileSync, '{"record":"chf-record","version":3}\n', 'comes from a newer dmas (format 3)'],
])('a spoilt %s stops everything, and both are left as they are: %#', async (name, spoil, text, message) => {
  const server = await withFixture();
  spoil(server.file(`${name}.jsonl`), text);
  const both = () => RECORDS.map((record) => server.text(`${record}.jsonl`));
  const before = both();
  const sent = await server.dmas(['send', (await writeDeposit(server, 9, [cutOff(9)])).path]);
  expect(sent).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect([both(), server.deposited()]).toEqual([before, []]);
});

test('a record is not taken from under a run of release 0.1', async () => {
  const server = await withFixture();
  mkdirSync(server.file('ftp-record.jsonl.lock'));
  const claim = server.file(`ftp-record.jsonl.lock/${process.pid}-0123456789abcdef-${encodeURIComponent(hostname())}`);
  writeFileSync(claim, '');
  expect(await server.dmas(['deposits'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Another program'),
  });
  rmSync(claim);
  expect(await recordedStates(server)).toEqual(STATES);
});

test('a ledger that has vanished is not replaced by an empty one', async () => {
  const server = await withFixture();
  await recordedStates(server);
  rmSync(server.file('ledger.sqlite'));
  expect(await server.dmas(['deposits'])).toMatchObject({ code: 2, stderr: expect.stringContaining('is gone') });
});

test('looking attempts up needs no settings, creates nothing, and migrates nothing', async () => {
  const server = await withFixture();
  writeFileSync(server.path('bare.json'), '{"version":1}');
  const look = (DMAS_RECORD_DIR) =>
    ledgerAttempts(reportOf(3).requests, { file: server.path('bare.json'), env: { DMAS_RECORD_DIR } });
  expect([await look(server.path('none')), existsSync(server.path('none'))]).toEqual([[], false]);
  const before = await look(server.file());
  expect(before.map(({ stage, number }) => [stage, number])).toEqual([
    ['accepted', '00000004711'],
    ['unknown', undefined],
    ['refused', undefined],
  ]);
  expect(readdirSync(server.file()).sort()).toEqual(['chf-record.jsonl', 'ftp-record.jsonl']);
  await recordedStates(server);
  expect(await look(server.file())).toEqual(before);
});
