import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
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

const read = ({ name, bytes }) => readReplyFile(name, bytes);
const csvOf = (lines) => new TextEncoder().encode(lines.map((line) => `${line}\r\n`).join(''));
const portalFile = (rows) => csvOf(rows.map((row) => row.join(';')));

test('a ZIP that is handed over gets its report, and creates its requests each time that it comes', async () => {
  const omega = await start();
  const { path } = await writeDeposit(omega, 1, [cutOff(1)]);
  const deposit = () => omega.deposit(basename(path), readFileSync(path));
  const report = await deposit();
  expect(report.name).toBe(`CROK_${basename(path)}`);
  expect(await read(report)).toMatchObject({ kind: 'CROK', reference: '20261221-0001' });
  expect(await published(omega, 'DMASSE/CR')).toHaveLength(1);

  await deposit();
  expect(omega.created()).toEqual(['COUP 19990000000101', 'COUP 19990000000101']);
  expect(await read(await omega.deposit('../notes.zip', csvOf(['text'])))).toMatchObject({ kind: 'CRKO' });
});

test('the statuses list what came by the portal: a file under another name, a typed request with no file', async () => {
  const omega = await start();
  expect(omega.lastStatuses).toThrow('no statuses yet');
  const reference = await omega.uploadToPortal('ours.csv', portalFile([validRow('MES', { pce: '19990000000101' })]));
  const number = omega.createOnPortal({ type: 'COUP', pce: '19990000000102', requestedDate: '20270104' });
  expect([reference, await published(omega, 'DMASSE/CR')]).toEqual(['20261221-0001', []]);

  await omega.publishNextDay();
  const [uploaded, typed] = (await read(omega.lastStatuses())).requests;
  expect(uploaded).toMatchObject({ type: 'MES', pce: '19990000000101', reference, file: `PORTAIL_${reference}.csv` });
  expect(typed).toMatchObject({ number, type: 'COUP', pce: '19990000000102', firstRequestedFor: '20270104' });
  expect([typed.reference, typed.file]).toEqual([undefined, undefined]);
});

test.each([
  ['it is empty', [[]]],
  ['line 1 is not a request', [['DMAS', 'header'], validRow('MES')]],
  ['RG_FE_FOU_A2_008', [cutOff(1), cutOff(2), cutOff(3)]],
  ['RG_FE_FOU_A2_072 on line 2', [cutOff(1), validRow('CHF', { pce: POINTS.notReadRemotely })]],
])('the portal refuses a whole file: %s', async (reason, rows) => {
  const omega = await start({ quota: 2 });
  await expect(omega.uploadToPortal('ours.csv', portalFile(rows))).rejects.toThrow(reason);
  expect(omega.created()).toEqual([]);
});

test('a status has the intervention code of its type, where the guide has one', async () => {
  const omega = await start();
  const rows = ['MES', 'CHF', 'CHT', 'MCUF', 'RAD'].map((type) => validRow(type));
  const cutOffs = ['Z5', 'Z4'].map((cutOffCode) => validRow('COUP', { cutOffCode }));
  await omega.uploadToPortal('ours.csv', portalFile([...rows, ...cutOffs]));
  omega.createOnPortal({ type: 'COUP', pce: 'GI999001' });
  await omega.publishNextDay();
  const { requests } = await read(omega.lastStatuses());
  expect(requests.map(({ intervention }) => intervention)).toEqual([
    '20',
    '35',
    '60',
    '70',
    undefined,
    '80',
    '82',
    '81',
  ]);
});
