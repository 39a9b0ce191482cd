import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { POINTS } from '../../preview/omega/points';
import { withLedger } from '../../src/omega/ledger/open';
import { cutOff, writeDeposit } from '../support/deposits';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();

const DETAILS = { contactName: 'Zéphyrine Fictive', reference: 'DOSSIERX77', tracer: 'Traceurunique' };
const TRACES = [pceOf(1), 'phyrine', 'fictive', 'dossierx77', 'traceurunique'];

/** Those of these texts that the ledger's files hold, in any case. */
function inBytes({ recordDir }, texts) {
  const files = readdirSync(recordDir).filter((name) => name.startsWith('ledger.sqlite'));
  const bytes = files.map((name) => readFileSync(join(recordDir, name), 'latin1').toLowerCase()).join();
  return texts.filter((text) => bytes.includes(text));
}

test('an erased point leaves the bytes and the log, its neighbours stay, and its repeat is still held', async () => {
  const { omega, sam, ada, log, settleDown } = await start();
  const others = Array.from({ length: 300 }, (_, index) => cutOff(index + 1000, { contactName: `Voisin${index}` }));
  await sam.send(await writeDeposit(omega, 1, [cutOff(1, DETAILS), ...others]));
  await settleDown();
  expect(inBytes(omega, TRACES)).toEqual(TRACES);

  const pce = pceOf(1).replace(/.{4}/g, '$& ');
  expect(await ada('erase', { body: { pce } })).toEqual({ status: 200, erased: 1, callsInDoubt: 0 });
  expect(inBytes(omega, [...TRACES, 'voisin299'])).toEqual(['voisin299']);
  expect(await sam.send(await writeDeposit(omega, 2, [cutOff(1, DETAILS)]))).toMatchObject({ status: 409 });
  expect(await ada('erase', { body: { pce: '1999' } })).toMatchObject({ status: 400, code: 'NOT_A_PCE' });
  expect(log.map((line) => JSON.parse(line))).toContainEqual(expect.objectContaining({ event: 'erased', user: 'Ada' }));
  expect(log.join()).not.toMatch(/19990|phyrine/);
});

test('an erased call loses its PCE, and neither a creation nor a refused check is made again', async () => {
  const { omega, sam } = await start();
  const points = [pceOf(1), POINTS.unknown];
  await sam.chf(chfOrder('create', points), 'a-run-of-sixteen');
  const calls = omega.received.calls.length;
  for (const pce of points) {
    const { code, stdout } = await omega.dmas(['erase', pce, '--json']);
    expect([code, JSON.parse(stdout)]).toEqual([0, { erased: 1, callsInDoubt: 0 }]);
  }
  expect(inBytes(omega, points)).toEqual([]);
  expect((await sam.chf(chfOrder('create', points))).results).toMatchObject([
    { pce: points[0], outcome: 'created', earlier: true },
    { pce: points[1], outcome: 'refused', earlier: true },
  ]);
  expect(omega.received.calls).toHaveLength(calls);
  expect((await sam('closeChf', { name: 'a-run-of-sixteen' })).attempts).toHaveLength(2);
  expect((await omega.dmas(['chf', 'settle', '--release', points[0]])).code).toBe(0);
  expect(inBytes(omega, points)).toEqual([]);
});

test('a call in doubt keeps its PCE until it is settled, and the command says so', async () => {
  const { omega, sam, ada } = await start();
  await sam.chf(chfOrder('create', [pceOf(1)]));
  await withLedger(omega.recordDir, (ledger) =>
    ledger.all(`UPDATE calls SET outcome = 'unknown', result = json_set(result, '$.outcome', 'unknown')`),
  );
  expect(await omega.dmas(['erase', pceOf(1)])).toMatchObject({
    code: 4,
    stdout: expect.stringContaining('keeps this'),
  });
  expect(await ada('settleCall', { body: { pce: pceOf(1), created: 'A1' } })).toMatchObject({ status: 200 });
  expect((await omega.dmas(['erase', pceOf(1)])).code).toBe(0);
  expect(inBytes(omega, [pceOf(1)])).toEqual([]);
});

test.each([
  ['gateway', (team) => team.start()],
  ['command line', ({ omega }) => omega.dmas(['fetch', '--out', omega.path('in')])],
])('the %s forgets details after 13 months, and not before', async (_name, work) => {
  const team = await start();
  const { omega, sam } = team;
  await sam.send(await writeDeposit(omega, 1, [cutOff(1, DETAILS), cutOff(2, { contactName: 'Voisine' })]));
  await sam.chf(chfOrder('create', [pceOf(4)]));
  await team.stop();
  const ago = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
  await withLedger(omega.recordDir, (ledger) => {
    ledger.all('UPDATE details SET day = iif(pce = ?, ?, ?)', pceOf(2), ago(390).slice(0, 10), ago(400).slice(0, 10));
    ledger.all(`UPDATE calls SET result = json_set(result, '$.time', ?)`, ago(400));
  });
  await work(team);
  expect(inBytes(omega, [...TRACES, pceOf(4), 'voisine'])).toEqual(['voisine']);
});

test('with keepMonths 0, no details are kept by any way of sending', async () => {
  const { omega, sam } = await start({ omega: { sections: { keepMonths: 0 } } });
  expect((await omega.dmas(['send', (await writeDeposit(omega, 1, [cutOff(1, DETAILS)])).path])).code).toBe(0);
  expect(await sam.send(await writeDeposit(omega, 2, [cutOff(2, DETAILS)]))).toMatchObject({ status: 202 });
  expect((await sam.chf(chfOrder('create', [pceOf(4)]))).results).toMatchObject([
    { pce: pceOf(4), outcome: 'created' },
  ]);
  expect(inBytes(omega, [...TRACES, pceOf(2), pceOf(4)])).toEqual([]);
});

test('dmas erase refuses what is no PCE, a folder with no ledger, and a keepMonths that is no count', async () => {
  const { omega } = await start({ later: true });
  const failure = (text) => ({ code: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(await omega.dmas(['erase', '1999000000010'])).toEqual(failure('14 digits'));
  expect(await omega.dmas(['erase', pceOf(1)])).toEqual(failure('There is no ledger'));
  writeFileSync(omega.config, JSON.stringify({ version: 1, keepMonths: -1 }));
  expect(await omega.dmas(['erase', pceOf(1)])).toEqual(failure('keepMonths'));
});
