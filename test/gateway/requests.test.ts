import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { POINTS } from '../../preview/omega/points';
import { addDays, parisStamp, toIsoDay } from '../../src/base/calendar';
import { withLedger } from '../../src/omega/ledger/open';
import { cutOff, writeDeposit } from '../support/deposits';
import { validRow } from '../support/requests';
import { declare, statusRecord, word } from './declare';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();

const today = parisStamp(new Date()).slice(0, 8);
const search = (user, body) => user('search', { body });
const points = async (user, body) =>
  (await search(user, body)).requests.map(({ pce }) => Number(pce) - Number(pceOf(0)));
const reasons = async (user) => (await search(user, { attention: true })).requests.map(({ attention }) => attention);

/** Sam sends a move-in and two cut-offs, then Sacha creates a CHF. */
async function withRequests() {
  const team = await start();
  const { omega, sam, sacha } = team;
  const moveIn = validRow('MES', {
    pce: pceOf(1),
    userName: "Lefèvre-d'Essai",
    userFirstName: 'Hélène',
    reference: 'DOS-0042',
  });
  const rows = [
    moveIn,
    cutOff(2, { contactName: 'Hélène Legall', tracer: 'Lot été' }),
    cutOff(4, { reference: pceOf(2) }),
  ];
  const file = await writeDeposit(omega, 1, rows);
  expect(await sam.send(file)).toMatchObject({ status: 202 });
  await team.settleDown();
  await sacha.chf(chfOrder('create', [pceOf(5)]));
  const tell = (code, more = {}) => {
    const record = statusRecord(pceOf(1), '000A77', code, { type: 'MES', file: file.name });
    return sam('addStatuses', { body: { records: [{ ...record, status: { ...record.status, ...more } }] } });
  };
  return { ...team, file, moveIn, tell };
}

test('a request is found by what a clerk would type, and no sign is syntax', async () => {
  const { vic, file, tell, log } = await withRequests();
  await tell('003');
  const expected = {
    '': [5, 4, 2, 1],
    '1999 0000 0001 01': [1],
    [pceOf(2)]: [4, 2],
    a77: [1],
    HELENE: [2, 1],
    'lefevre hélène': [1],
    'helene lefev': [1],
    lefe: [1],
    'Le Gall': [2],
    dos0042: [1],
    'dos-0042': [1],
    'lot ETE': [2],
    'helene OR gardiennage': [],
    '%': [],
    '*': [],
    h_lene: [],
    '"helene': [2, 1],
    "'\u0000\ud800": [],
  };
  const found = {};
  for (const text of Object.keys(expected)) found[text] = await points(vic, { text });
  expect(found).toEqual(expected);
  expect(await search(vic, { text: 'lefevre' })).toMatchObject({
    requests: [
      {
        pce: pceOf(1),
        type: 'MES',
        stage: 'underWay',
        number: '000A77',
        by: 'Sam',
        file: file.name,
        name: "Hélène Lefèvre-d'Essai",
      },
    ],
    freshness: { statusesPublished: `${today}2300`, fetchedAt: expect.any(String) },
  });
  expect(await search(vic, { text: 'helene', after: 'x' })).toMatchObject({ status: 400 });
  expect(await points(vic, undefined)).toHaveLength(4);
  expect(log.join()).not.toMatch(/helene|lefevre|19990/i);
});

test('filters and pages, which the command gives alike', async () => {
  const { vic, omega } = await withRequests();
  const day = (days) => toIsoDay(addDays(today, days));
  expect(await points(vic, { type: 'COUP' })).toEqual([4, 2]);
  expect(await points(vic, { by: 'sacha', stage: 'accepted' })).toEqual([5]);
  expect(await points(vic, { text: 'helene', type: 'MES', from: day(-1), to: day(1) })).toEqual([1]);
  expect([await points(vic, { to: day(-2) }), await points(vic, { from: day(2) })]).toEqual([[], []]);
  for (const text of ['', 'gardiennage', 'gardien', pceOf(2)]) {
    const paged = [];
    let after;
    do {
      const page = await search(vic, { text, limit: 1, after });
      paged.push(...page.requests);
      after = page.next;
    } while (after);
    expect(paged.length).toBeGreaterThan(1);
    expect(paged).toEqual((await search(vic, { text })).requests);
    expect(JSON.parse((await omega.dmas(['requests', text, '--json'])).stdout).requests).toEqual(paged);
  }
  const { stdout } = await omega.dmas(['requests', 'Hélène', '--type', 'coup', '--stage', 'accepted']);
  expect(stdout).toMatch(
    /^19990000000102 {2}COUP {2}Accepted {2}Hélène Legall .* Sam {2}DMAS_.*\n.*no status from OMEGA/,
  );
});

test('a failure needs a person until it is dealt with, and again after a new status', async () => {
  const { vic, sacha, omega, tell, moveIn, file } = await withRequests();
  expect(await reasons(vic)).toEqual([]);
  await tell('044', { changedOn: addDays(today, -1) });
  const { requests } = await search(vic, { attention: true });
  expect(requests).toMatchObject([{ pce: pceOf(1), attention: 'needsAction' }]);
  const mark = async (some) => (await sacha('markDealtWith', { body: { requests: some } })).marked;
  expect([await mark([{ ...requests[0], attention: 'failed' }]), await mark(requests), await mark(requests)]).toEqual([
    0, 1, 0,
  ]);
  await tell('044', { changedOn: addDays(today, -1), scheduledFor: today });
  expect(await reasons(vic)).toEqual([]);
  expect((await omega.dmas(['requests', pceOf(1)])).stdout).toContain('Dealt with by Sacha');

  await tell('022');
  expect((await omega.dmas(['requests', '--attention'])).stdout).toMatch(
    /^19990000000101 .*Failed.*\n {2}It was not carried/,
  );
  const body = { id: requests[0].id };
  expect(await sacha('story', { body })).toMatchObject({
    request: { attention: 'failed' },
    file: { name: file.name, reply: { kind: 'CROK' } },
    statuses: [{ code: '044' }, { code: '022' }],
    dealtWith: [{ attention: 'needsAction', by: 'Sacha' }],
    record: moveIn.join(';'),
  });
  expect(await vic('story', { body })).not.toHaveProperty('record');
  expect(await vic('story', { body: { id: 'x' } })).toMatchObject({ status: 404 });
});

test('the list follows words, calls, the queue and the passing days', async () => {
  const { omega, sam, vic, settleDown } = await start();
  const exported = await writeDeposit(omega, 1, [cutOff(1)]);
  await declare(sam, exported);
  expect(await reasons(vic)).toEqual([]);
  const now = Date.now();
  jest.useFakeTimers({
    now: now + 3 * 86_400_000,
    advanceTimers: true,
    doNotFake: [
      'nextTick',
      'setImmediate',
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'queueMicrotask',
      'performance',
      'hrtime',
    ],
  });
  const late = await reasons(vic).finally(() => jest.useRealTimers());
  expect(late).toEqual(['noReport']);
  await declare(sam, exported, { words: [word(1, 'neverSent')] });
  expect(await reasons(vic)).toEqual([]);

  await sam.chf(chfOrder('create', [POINTS.unknown]));
  omega.always(/^PASS/, ({ connection }) => connection.reply(530));
  await sam.send(await writeDeposit(omega, 2, [cutOff(2)]));
  await settleDown();
  expect(await reasons(vic)).toEqual(['queued', 'refused']);
  expect((await search(vic, {})).freshness.problem).toMatchObject({ cause: 'FTP_LOGIN' });
});

test('an erased request is still listed, and no longer found by name', async () => {
  const { vic, ada } = await withRequests();
  await ada('erase', { body: { pce: pceOf(1) } });
  expect(await points(vic, { text: 'helene' })).toEqual([2]);
  expect((await search(vic, {})).text).not.toMatch(/19990000000101|Essai|DOS-/);
  expect(await points(vic, { text: pceOf(1) })).toEqual([1]);
});

test.each([1, 2])('the requests of a ledger of format %i are found by PCE and number', async (version) => {
  const { omega } = await start({ later: true, omega: { sections: { keepMonths: 1200 } } });
  mkdirSync(omega.recordDir, { recursive: true });
  copyFileSync(
    join(__dirname, `../fixtures/formats/ledger-v${version}.sqlite`),
    join(omega.recordDir, 'ledger.sqlite'),
  );
  const find = async (text) => JSON.parse((await omega.dmas(['requests', text, '--json'])).stdout).requests;
  expect(await find(pceOf(2))).toMatchObject([{ pce: pceOf(2), type: 'COUP', stage: 'refused', attention: 'refused' }]);
  expect(await find('4711')).toMatchObject([{ pce: '19990000000001', type: 'CHF', stage: 'done' }]);
  if (version === 1) return;
  expect(await find('zoe')).toMatchObject([{ name: 'Zoé Modèle', supplierReference: 'DOS-42' }]);
  expect(await find('A903')).toMatchObject([{ elsewhere: true, stage: 'underWay' }]);
  expect(await find(pceOf(3))).toMatchObject([{ dealtWith: { attention: 'unknown', by: 'Camille' } }]);
  expect(await withLedger(omega.recordDir, (ledger) => ledger.all('SELECT * FROM stale_points'))).toEqual([]);
});
