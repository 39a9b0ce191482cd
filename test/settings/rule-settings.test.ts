/** A setting that a rule reads reaches it from every way in. The pane's is in test/browser/pane-rule-settings.test.ts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportRows, validateRows } from '../../src';
import { checkDeposit } from '../../src/export/check/check-deposit';
import { DECLARATIONS } from '../../src/settings/declarations';
import { dmas, saveRows, useFolder } from '../support/cli';
import { validRow } from '../support/requests';

const at = useFolder();
const levels = ({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`);
const ERROR = ['error RG_FE_FOU_A2_079'];
const T1_AT_5000 = [validRow('CHT', { tariff: 'T1', car: '5000' })];

test.each([
  ['CHT', 'T1', '6000', undefined, []],
  ['CHT', 'T1', '6001', undefined, ERROR],
  ['CHT', 'T1', '4000', 4000, []],
  ['CHT', 'T1', '4001', 4000, ERROR],
  ['CHT', 'T1', '7000', 8000, []],
  ['CHF', 'T2', '4000', undefined, ERROR],
  ['CHF', 'T2', '4000', 4000, []],
  ['CHF', 'T2', '3999', 4000, ERROR],
  ['CHT', 'T2', '7000', 8000, ['warning RG_FE_FOU_A2_079']],
  ['CHT', 'T2', '300001', 4000, ERROR],
])('a %s at %s for %s kWh, with a limit of %s', (type, tariff, car, t1Limit, expected) => {
  expect(levels(validateRows([validRow(type, { tariff, car })], { t1Limit }))).toEqual(expected);
});

test('the finding names the limit in force, and stops the export', async () => {
  const { files, findings } = await exportRows(T1_AT_5000, { t1Limit: 4000 });
  expect(files).toEqual([]);
  expect(findings[0].message).toContain('above 4,000 kWh');
});

test('a finished ZIP is judged by it', async () => {
  const [{ name, bytes }] = (await exportRows(T1_AT_5000)).files;
  expect(levels(await checkDeposit(name, bytes, { t1Limit: 4000 }))).toEqual(ERROR);
});

test('the command line takes it, for a sheet and for a ZIP', async () => {
  const sheet = saveRows(at('a.csv'), T1_AT_5000);
  const { files } = JSON.parse((await dmas(['export', sheet, '--out', at('out'), '--json'])).stdout);
  for (const argv of [
    ['validate', sheet],
    ['export', sheet, '--out', at('other')],
    ['validate', at('out', files[0].name)],
  ]) {
    const { code, stdout } = await dmas([...argv, '--t1-limit', '4000', '--json']);
    expect([code, levels(JSON.parse(stdout))]).toEqual([1, ERROR]);
  }
});

test.each([4, 300_001])('a limit of %d is refused with its bounds', async (t1Limit) => {
  expect(() => validateRows(T1_AT_5000, { t1Limit })).toThrow('from 1,000 to 300,000');
  expect((await dmas(['validate', 'a.csv', '--t1-limit', `${t1Limit}`])).stderr).toContain('from 1000 to 300000');
});

test.each(['validate', 'export', 'send', 'serve', 'chf check', 'chf create'])(
  'dmas %s has the flag of every rule setting',
  async (command) => {
    const { stdout } = await dmas([...command.split(' '), '--help']);
    const flags = DECLARATIONS.filter(([, { scope }]) => scope === 'rule').map(([, { flag }]) => flag);
    expect(flags.filter((flag) => !stdout.includes(flag))).toEqual([]);
  },
);

test('the library’s page names every setting', () => {
  const page = readFileSync(join(__dirname, '../../docs/library.md'), 'utf8');
  expect(DECLARATIONS.map(([key]) => key).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
