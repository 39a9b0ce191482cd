import Database from 'libsql';
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deliverDeposits } from '../../../src/omega/ftp/deliver';
import { checkForSending, reserveDeposits } from '../../../src/omega/ftp/reserve';
import { withSession } from '../../../src/omega/ftp/session';
import { readFtpSettings } from '../../../src/omega/ftp/settings';
import { attemptsAt } from '../../../src/omega/ledger/attempts';
import { isRunClosed, unknownCalls } from '../../../src/omega/ledger/calls';
import { allDeposits } from '../../../src/omega/ledger/deposits';
import { ledgerAttempts, withLedger } from '../../../src/omega/ledger/open';
import { keptReports } from '../../../src/omega/ledger/reports';
import { addWords, wordsOn } from '../../../src/omega/ledger/words';
import { pointKey } from '../../../src/tracking/request-key';
import { killWhen } from '../../support/child';
import { useFolder } from '../../support/cli';
import { cutOff, recordedStates, writeDeposit } from '../../support/deposits';
import { cutAfterFirstBytes } from '../../support/ftp-faults';
import { useFtpServer } from '../../support/ftp-server';
import { pce, reportOf } from '../chf/rows';

const FIXTURES = join(__dirname, '../../fixtures/formats');

const path = useFolder();
const start = useFtpServer();

test.each([1, 2])('format %i opens whole', async (version) => {
  copyFileSync(join(FIXTURES, `ledger-v${version}.sqlite`), path('ledger.sqlite'));
  const [deposits, unknown] = await withLedger(path(), (ledger) => [allDeposits(ledger), unknownCalls(ledger)]);
  const states = deposits.slice(0, 5).map(({ state }) => state);
  expect(states).toEqual(['accepted', 'refused', 'unknown', 'not-sent', 'accepted']);
  expect(deposits[4]).toMatchObject({ by: 'user', settledBy: 'dominique', word: expect.any(Number) });
  expect(unknown.map(({ result }) => result.pce)).toEqual([pce(2)]);
  const source = { file: join(FIXTURES, 'config-v1.json'), env: { DMAS_RECORD_DIR: path() } };
  expect(await ledgerAttempts(reportOf(1).requests, source)).toMatchObject([
    { stage: 'done', number: '00000004711', requested: '20270215', status: { code: '010', doneOn: '20270215' } },
  ]);
  expect(await withLedger(path(), (ledger) => ledger.all('PRAGMA user_version'))).toEqual([{ user_version: 2 }]);
});

test('format 2 gives back its words, its dropped report, its request made elsewhere and its closed run', async () => {
  copyFileSync(join(FIXTURES, 'ledger-v2.sqlite'), path('ledger.sqlite'));
  await withLedger(path(), (ledger) => {
    const [marked, refused] = allDeposits(ledger).slice(5);
    expect(marked).toMatchObject({ state: 'accepted', by: 'user', word: 2, reference: '20270104-0007' });
    expect(wordsOn(ledger, marked)).toMatchObject([
      { id: 1, says: 'neverSent', author: 'Camille' },
      { id: 2, says: 'accepted', replaces: [1], isAdmin: false },
    ]);
    expect(keptReports(ledger, [refused.name])).toMatchObject([{ kind: 'CRKO', errors: [{ line: 2, field: 5 }] }]);
    expect(attemptsAt(ledger, [pointKey('19990000000903')]).attempts).toMatchObject([
      { elsewhere: true, stage: 'underWay', number: 'A903' },
    ]);
    expect(isRunClosed(ledger, '2027010410352525')).toBe(true);
  });
});

test('the upgrade has SDEM files read again, and what a person had said of a declared file still stands', async () => {
  copyFileSync(join(FIXTURES, 'ledger-v1.sqlite'), path('ledger.sqlite'));
  const older = new Database(path('ledger.sqlite'));
  older.exec(`INSERT INTO taken_in VALUES ('SDEM_1.zip'), ('inbox/SDEM_1.zip');
    UPDATE deposits SET declaredFor = '20270104', sentBy = 'Camille', state = 'not-sent' WHERE witness = 'user'`);
  older.close();
  await withLedger(path(), (ledger) => {
    expect(['SDEM_1.zip', 'inbox/SDEM_1.zip'].map((name) => ledger.isProcessed(name))).toEqual([false, true]);
    const word = { id: 1, says: 'exported', replaces: [], timed: true, author: 'Camille', isAdmin: false };
    addWords(ledger, allDeposits(ledger)[4], [word]);
    expect(allDeposits(ledger)[4]).toMatchObject({ state: 'not-sent', by: 'user', settledBy: 'dominique' });
  });
});

test('an upgrade that fails leaves version 1 as it was', async () => {
  copyFileSync(join(FIXTURES, 'ledger-v1.sqlite'), path('ledger.sqlite'));
  const older = new Database(path('ledger.sqlite'));
  older.exec(`UPDATE statuses SET status = '{'`);
  older.close();
  const before = readFileSync(path('ledger.sqlite'));
  await expect(withLedger(path(), allDeposits)).rejects.toMatchObject({ code: 'RECORD_UNUSABLE' });
  expect(readFileSync(path('ledger.sqlite')).equals(before)).toBe(true);
});

test('a newer format is refused, and left as it is', async () => {
  await withLedger(path(), (ledger) => ledger.all('PRAGMA user_version = 3'));
  const before = readFileSync(path('ledger.sqlite'));
  await expect(withLedger(path(), allDeposits)).rejects.toThrow('comes from a newer dmas (format 3)');
  expect(readFileSync(path('ledger.sqlite')).equals(before)).toBe(true);
});

test('a folder that cannot be made is said', async () => {
  await expect(withLedger(join(__filename, 'x'), allDeposits)).rejects.toMatchObject({ code: 'RECORD_UNUSABLE' });
});

(process.platform === 'win32' ? test.skip : test)(
  'its files are closed to others, and open to the group of a shared folder',
  async () => {
    const modes = async (folder) => {
      await withLedger(folder, (ledger) => ledger.markProcessed(String(statSync(folder).mode)));
      return Object.fromEntries(readdirSync(folder).map((name) => [name, statSync(join(folder, name)).mode & 0o777]));
    };
    const all = (mode) => ({
      'ledger.sqlite': mode,
      'ledger.sqlite-journal': mode,
      'ftp-record.jsonl': mode,
      'chf-record.jsonl': mode,
    });
    expect([await modes(path('own')), statSync(path('own')).mode & 0o777]).toEqual([all(0o600), 0o700]);
    mkdirSync(path('team'));
    chmodSync(path('team'), 0o770);
    expect(await modes(path('team'))).toEqual(all(0o660));
    chmodSync(path('own'), 0o770);
    expect(await modes(path('own'))).toEqual(all(0o660));
  },
);

test('a process killed in mid-transaction leaves none of it, and no lock', async () => {
  const program = `require('./src/omega/ledger/open.ts').withLedger(process.argv[1], (ledger) => {
    ledger.markProcessed('before');
    ledger.all('PRAGMA cache_size = 1');
    ledger.transaction(() => {
      for (let n = 0; n < 500; n++) ledger.markProcessed('during' + String(n).repeat(100));
      require('node:fs').writeSync(1, 'holding');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    });
  });`;
  await killWhen(['-e', program, path()], {}, (kill, { stdout }) => stdout.once('data', kill));
  const left = (ledger) => ledger.transaction(() => ledger.all('SELECT name FROM taken_in'));
  expect(await withLedger(path(), left)).toEqual([{ name: 'before' }]);
});

test('a queued deposit is reserved with no network, outlives a failed try, and is uploaded later', async () => {
  const server = await start();
  const settings = await readFtpSettings({ env: server.env });
  const reserve = async (batch, user) => {
    const { name, bytes } = await writeDeposit(server, batch, [cutOff(1)]);
    const files = [await checkForSending(name, bytes)];
    return withLedger(settings.recordDir, (ledger) => reserveDeposits(ledger, files, { user, queued: true }));
  };
  const { reservations } = await reserve(1, 'camille');
  const deliver = () =>
    withLedger(settings.recordDir, (ledger) =>
      withSession(settings, (session) => deliverDeposits(session, ledger, reservations)),
    );
  expect(server.commands).toEqual([]);

  server.on(/^STOR/, cutAfterFirstBytes(server));
  expect(await deliver()).toMatchObject({ failure: { code: 'FTP_UPLOAD_FAILED' } });
  expect(await reserve(2, 'dominique')).toMatchObject({ reservations: [], refusals: [{ code: 'SEND_REPEAT' }] });
  const runBy = (runner) =>
    withLedger(settings.recordDir, (ledger) => ledger.all('UPDATE deposits SET runner = ?', runner));
  await runBy(`1 ${Date.now()} elsewhere`);
  expect([await deliver(), server.deposited()]).toMatchObject([{ failure: { code: 'RECORD_LOCK_LOST' } }, []]);
  await runBy(undefined);
  expect(await deliver()).toMatchObject({ arrivals: [{ state: 'delivered' }] });
  server.take(reservations[0].name);
  expect(await deliver()).toMatchObject({ arrivals: [], failure: { code: 'RECORD_LOCK_LOST' } });
  expect([await recordedStates(server), server.deposited()]).toEqual([['delivered'], []]);
});
