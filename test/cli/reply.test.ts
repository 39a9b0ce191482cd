import { writeFileSync } from 'node:fs';
import { sampleTracking } from '../../preview/sample-answers';
import { exportRows } from '../../src';
import { writeChfResults } from '../../src/replies/chf-results';
import { dmas, useFolder } from '../support/cli';
import { rowOn } from '../support/replies';

const at = useFolder();
const CRKO = '2;1;1000\r\n3;5;RG_FE_FOU_A2_028\r\n';

function reply(name, text, ...flags) {
  writeFileSync(at(name), text);
  return dmas(['reply', at(name), ...flags]);
}

async function json(name, text, ...flags) {
  const { code, stdout } = await reply(name, text, '--json', ...flags);
  return [code, JSON.parse(stdout)];
}

test('a CROK', async () => {
  const text = '20270104-0042;12;988\r\n';
  expect(await json('a.csv', text)).toEqual([
    0,
    { kind: 'CROK', reference: '20270104-0042', requests: 12, quota: 988 },
  ]);
  expect((await reply('a.csv', text)).stdout).toMatch(/20270104-0042.*\n.*later refuses/);
});

test('a CRKO exits with 1 and, with --for, names the request on each line', async () => {
  const [{ name, bytes }] = (await exportRows([rowOn('MES', 1), rowOn('RAD', 2)])).files;
  writeFileSync(at(name), bytes);
  const report = `CRKO_${name.replace('.zip', '.csv')}`;
  const error = { line: 3, field: 5, code: 'RG_FE_FOU_A2_028', message: expect.stringContaining('PCE') };
  expect(await json(report, CRKO)).toEqual([1, { kind: 'CRKO', errors: [error] }]);
  expect(await json(report, CRKO, '--for', at(name))).toEqual([
    1,
    { kind: 'CRKO', errors: [{ ...error, type: 'RAD', pce: '19990000000002' }] },
  ]);
  expect((await reply(report, CRKO, '--for', at(name))).stdout).toMatch(
    /^line 3, field 5 {2}RAD 19990000000002 {2}RG_FE_FOU_A2_028 {2}\w/,
  );
  expect(await reply(report.replace('_0001_', '_0002_'), CRKO, '--for', at(name))).toMatchObject({
    code: 2,
    stdout: '',
  });
});

test('an SDEM file', async () => {
  const { csv } = sampleTracking(
    [{ 8: 'D0001', 11: 'CHF', 17: '010', 18: '20270118', 26: '19990000000001' }],
    '202701190600',
  );
  const request = { pce: '19990000000001', type: 'CHF', number: 'D0001', status: '010', changedOn: '2027-01-18' };
  expect(await json('a.csv', csv)).toEqual([
    0,
    { kind: 'SDEM', requests: [{ ...request, label: expect.stringMatching(/^\D+$/) }] },
  ]);
  expect((await reply('a.csv', csv)).stdout).toMatch(/^19990000000001 {2}CHF {2}.*D0001.*\n.*Requests: 1\.\n$/);
});

test('an SDEM file gives what OMEGA found on site, and lists a line that cannot be read', async () => {
  const record = { 8: 'D1', 11: 'MES', 17: '010', 23: 'MAT', 26: '19990000000001', 28: 'T1', 31: '5000' };
  const { csv } = sampleTracking(
    [
      { ...record, 67: '1234', 69: 'M77', 70: '25' },
      { ...record, 18: 'hier' },
    ],
    '202701190600',
  );
  const found = {
    slot: 'MAT',
    tariff: 'T1',
    car: '5000',
    index: '1234',
    meter: 'M77',
    intervention: '25',
    visit: 'No visit',
  };
  expect(await json('a.csv', csv)).toMatchObject([0, { requests: [found], unreadable: [{ line: 4, field: 18 }] }]);
});

test.each([
  ['created', 0],
  ['refused', 1],
  ['notSent', 1],
  ['unknown', 4],
])('a result of the web service that is %s exits with %i', async (outcome, code) => {
  const pce = '19990000000001';
  const text = writeChfResults([
    { pce, requestedDate: '2027-02-15', time: '2027-01-04T10:00:00Z', step: 'create', outcome, messages: [] },
  ]);
  expect(await json('a.json', text)).toEqual([
    code,
    { kind: 'CHF', requests: [{ pce, outcome, label: expect.any(String), details: expect.any(Array) }] },
  ]);
  expect((await reply('a.json', text)).stdout).toMatch(/^19990000000001 {2}\w/);
});
