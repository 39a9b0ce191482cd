import { readdirSync, readFileSync } from 'node:fs';
import { POINTS } from '../../preview/omega/points';
import { readReplyFile } from '../../src/replies/read-reply';
import { saveRows } from '../support/cli';
import { cutOff, writeDeposit } from '../support/deposits';
import { useOmega } from '../support/omega';
import { headerRow, validRow } from '../support/requests';

const start = useOmega();

/** What the stand-in has published in one of its folders. */
function published(omega, folder) {
  const read = (name) => readReplyFile(name, readFileSync(omega.path('omega/ftp', folder, name)));
  return Promise.all(readdirSync(omega.path('omega/ftp', folder)).sort().map(read));
}

async function send(omega, batch, rows) {
  const { path } = await writeDeposit(omega, batch, rows);
  expect((await omega.dmas(['send', path])).code).toBe(0);
  await omega.idle();
}

test('deposits are refused for what only OMEGA knows, or accepted and followed from day to day', async () => {
  const omega = await start({ quota: 5 });
  await send(omega, 1, [cutOff(1), validRow('CHF', { pce: POINTS.notReadRemotely })]);
  await send(omega, 2, [cutOff(2), cutOff(3), cutOff(6), cutOff(8)]);
  await send(omega, 3, [cutOff(4), cutOff(5)]);
  expect(await published(omega, 'DMASSE/CR')).toMatchObject([
    { kind: 'CRKO', errors: [{ line: 3, field: 8, code: 'RG_FE_FOU_A2_072' }] },
    { kind: 'CRKO', errors: [{ code: 'RG_FE_FOU_A2_008' }] },
    { kind: 'CROK', reference: '20261221-0001', quota: 1 },
  ]);
  expect(omega.received.deposits).toHaveLength(3);
  expect(omega.created()).toEqual([2, 3, 6, 8].map((point) => `COUP 1999000000010${point}`));

  expect([await omega.publishNextDay(), await omega.publishNextDay()]).toEqual(['20261222', '20261223']);
  const days = await published(omega, 'SDEM');
  expect(days.map(({ requests }) => requests.map(({ status }) => status).join())).toEqual([
    '063,006,045,023',
    '010,006,045,023',
  ]);
});

test('the web service creates, offers slots and refuses, and each leaves a request to follow', async () => {
  const omega = await start();
  const points = ['19990000000301', POINTS.shutOff, POINTS.unknown];
  const rows = points.map((pce) => validRow('CHF', { pce }));
  const sheet = saveRows(omega.path('sheet.csv'), [headerRow(), ...rows]);
  const { stdout } = await omega.dmas(['chf', 'create', sheet, '--json']);
  expect(JSON.parse(stdout).results).toMatchObject([
    { outcome: 'created' },
    // The requested date is a Friday.
    { outcome: 'toBook', offeredSlots: ['07', '07', '08', '08'].map((day) => ({ date: `2027-06-${day}` })) },
    { outcome: 'refused', messages: [{ field: 5 }] },
  ]);
  expect(omega.received.calls).toHaveLength(5);

  await omega.publishNextDay();
  const [{ requests }] = await published(omega, 'SDEM');
  expect(Object.fromEntries(requests.map(({ pce, status }) => [pce, status]))).toEqual({
    [points[0]]: '050',
    [points[1]]: '045',
    [points[2]]: '022',
  });
});
