import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { valueAt } from '../../preview/host/cells';
import { createWorkbook } from '../../preview/host/workbook';
import { withPresets } from '../../src/cli/commands/site/presets';
import { closeAll, download, openPane, SITE } from '../support/browser';
import { dmas, saveRows, useFolder } from '../support/cli';
import { EXTRACT, EXTRACT_RECORDS, PRESET, PRESET_PATH, recordWith } from '../support/extract';
import {
  announced,
  button,
  exportZip,
  openTab,
  openTool,
  pick,
  press,
  saveZip,
  sees,
  violations,
} from '../support/pane';

afterEach(closeAll);
const at = useFolder();

const EXPORT = 'Export for FTP';
const ACCOUNT = { Login: 'adv.demo', 'Supplier code': 'FRN0000009', CAD: 'A009000000' };

// prettier-ignore
const TITLES = ['N° dossier', 'N° PCE', 'Civilité', 'Nom client', 'Prénom', 'Tél', 'Email', 'Adresse', 'CP', 'Ville', 'Date souhaitée', 'Segment', 'Conso annuelle (kWh)', 'Option tarifaire', 'Compteur', 'Commentaire'];
// prettier-ignore
const customer = (n, name, meter = 'Gazpar') =>
  [`EM-${n}`, `1999000000050${n}`, 'Madame', name, 'Anne', `06 39 98 05 0${n}`, `a${n}@example.org`, '2 rue Haute', '44000', 'Nantes', '04/03/2027', 'Particulier', '11 000', 'T2', meter, 'à relancer'];
// prettier-ignore
const recordOf = (n, name, frequency = '1M') => recordWith(69, {
  1: 'MES', 2: 'adv.demo', 3: 'FRN0000009', 4: 'A009000000', 5: `1999000000050${n}`, 6: '20270304', 8: '12', 11: 'O', 12: 'T2', 13: '11000',
  14: frequency, 15: name, 16: `063998050${n}`, 19: 'RES', 20: '1', 21: name, 22: 'Anne', 28: 'N', 37: 'N', 39: 'N', 40: `EM-${n}`, 44: 'N',
  50: '44000', 69: `a${n}@example.org`,
});

const field = (page, label) => page.getByLabel(label, { exact: true });
const valuesOf = (host, rows) => rows.map((row, r) => row.map((_, c) => valueAt(host.sheet(), r + 1, c + 1)));

test('an extract is set up once; another workbook confirms its preset, and the command line takes its file', async () => {
  const rows = [TITLES, customer(1, 'Exemple'), customer(2, 'Témoin')];
  const { page, host, errors, reload } = await openPane({ rows });
  await press(page, EXPORT);
  await page.getByLabel('What do these rows ask for?').selectOption('MES');
  await press(page, 'Continue');
  await sees(page, '06 39 98 05 01 · 06 39 98 05 02');
  expect(await violations(page)).toEqual([]);
  await press(page, 'Confirm the columns');

  await press(page, 'Confirm the values');
  await sees(page, 'Give a value, or go back');
  expect(await field(page, 'Contract signed').inputValue()).toBe('');
  for (const [label, value] of Object.entries({ ...ACCOUNT, Login: 'a;b' })) await field(page, label).fill(value);
  await sees(page, 'holds a semicolon');
  await field(page, 'Login').fill(ACCOUNT.Login);
  await openTab(page, 'Findings');
  await openTool(page, 'Set up this sheet');
  for (const [label, code] of Object.entries({ 'Reading type': '12', 'Contract signed': 'O', 'Liable to TICGN': 'N' }))
    await field(page, label).selectOption(code);
  await press(page, 'Confirm the values');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await press(page, 'Confirm the words');
  await sees(page, 'Not sent: Adresse, Ville, Commentaire.');
  expect(await page.getByRole('row', { name: /^Site contact name/ }).innerText()).toMatch(/D, Nom client\s+Exemple/);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Finish and validate');

  await reload();
  await press(page, EXPORT);
  await sees(page, 'GRDF will read the free text of column A, N° dossier (“EM-1”)');
  expect(await page.locator('a[download]').count()).toBe(0);
  expect((await exportZip(page, 'Export 2 requests')).records).toEqual([recordOf(1, 'Exemple'), recordOf(2, 'Témoin')]);
  await sees(page, 'Contract signed = O (Yes)');
  expect(valuesOf(host, rows)).toEqual(rows);
  const stored = await page.evaluate(() => JSON.stringify({ ...localStorage }));
  expect(stored).toContain('Nom client');
  expect(stored).not.toMatch(/Exemple|1999|example\.org|relancer/);

  await openTool(page, 'Presets');
  writeFileSync(at('preset.json'), (await download(page.getByRole('link', { name: 'Save to a file' }))).bytes);
  const flags = ['--preset', at('preset.json'), '--out', at('out'), '--channel', 'portal', '--json'];
  const { files } = JSON.parse((await dmas(['export', saveRows(at('a.csv'), rows), ...flags])).stdout);
  expect(readFileSync(files[0].path, 'latin1').trim().split('\r\n')).toEqual([
    recordOf(1, 'Exemple'),
    recordOf(2, 'Témoin'),
  ]);

  const initScript = `Object.assign(localStorage, ${stored})`;
  // The next day's has a column more, and Excel has made numbers of its digits.
  const asNumbers = customer(3, 'Modèle').map((text) => (/^\d+$/.test(text) ? Number(text) : text));
  const next = await openPane({
    rows: [
      [...TITLES, 'Agence'],
      [...asNumbers, 'Nord'],
    ],
    initScript,
  });
  await press(next.page, EXPORT);
  await press(next.page, 'Use this preset');
  expect((await saveZip(next.page)).records).toEqual([recordOf(3, 'Modèle')]);

  customer(4, 'Fictif', 'G4 mécanique').forEach((text, column) =>
    next.host.user.type(`${'ABCDEFGHIJKLMNOP'[column]}3`, `'${text}`),
  );
  await press(next.page, 'Validate');
  await press(next.page, 'Give the meaning');
  await next.page.getByLabel('“G4 mécanique” means').selectOption('6M');
  await press(next.page, 'Confirm the words');
  await press(next.page, 'Finish and validate');
  expect((await exportZip(next.page)).records).toEqual([recordOf(4, 'Fictif', '6M')]);
  expect(await next.page.getByText(/GRDF will read the free text|Contract signed/).count()).toBe(0);
  await press(next.page, 'Fixed values and ignored columns');
  await sees(next.page, 'Contract signed = O (Yes)');
  expect([errors, next.errors]).toEqual([[], []]);
});

test('a preset comes from the site or from a file, where browser storage is barred', async () => {
  cpSync(SITE, at('site'), { recursive: true });
  const path = at('site', 'taskpane.html');
  writeFileSync(path, withPresets(readFileSync(path, 'utf8'), [PRESET]));
  const initScript = `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })`;
  const team = await openPane({ rows: EXTRACT, site: at('site'), initScript });
  await press(team.page, EXPORT);
  await sees(team.page, 'Shipped to the whole team');
  await press(team.page, 'Use this preset');
  await sees(team.page, 'This computer remembers no export');
  expect((await exportZip(team.page, /^Export \d/)).records).toEqual(EXTRACT_RECORDS);

  const { page, host } = await openPane({ rows: EXTRACT, initScript });
  await press(page, 'Validate');
  await press(page, 'I already have a preset');
  await pick(page, { name: 'a.json', bytes: '{"version":1,"fixd":{}}' });
  await sees(page, 'There is no key “fixd”');
  await pick(page, { name: 'a.json', bytes: readFileSync(PRESET_PATH) });
  expect(await announced(page)).toContain('No errors');
  await openTool(page, 'Preview a row');
  host.user.select('B3');
  await sees(page, 'Row 3, as OMEGA will get it');
  await sees(page, '05/03/2027');
});

test('a mapping of the first release still reads its sheet, and a missing column leads to the set-up', async () => {
  const rows = [
    ['Type', 'Compteur', 'Date demandée', 'Agence'],
    ...[1, 2].map((n) => ['RAD', `1999000000050${n}`, '04/03/2027', 'Nord']),
  ];
  const workbook = createWorkbook({ Requests: { rows } });
  workbook.settings['dmas.settings'] = readFileSync(PRESET_PATH.replace('preset-v1', 'settings-v1'), 'utf8');
  const { page } = await openPane({ workbook });
  await press(page, 'Validate');
  expect(await announced(page)).toMatch(/^1 error\./);
  await press(page, 'Set up this sheet');
  expect(await field(page, 'B · Compteur').inputValue()).toBe('pce');
  await press(page, 'Confirm the columns');
  await field(page, 'Login').fill('adv.demo');
  await press(page, 'Confirm the values');
  await press(page, 'Finish and validate');
  expect(await announced(page)).toContain('No errors');

  await openTool(page, 'Settings');
  await page.getByLabel('Source code').fill('ZZ');
  await openTool(page, 'Settings');
  expect(await page.getByLabel('Source code').inputValue()).toBe('ZZ');
});

test('a template leaves out its fixed values, and shows a hidden column when a row needs it', async () => {
  const { page, host } = await openPane();
  await openTool(page, 'New sheet');
  await page.getByLabel('Requests to enter').selectOption('COUP');
  await press(page, 'Values that every row shares');
  for (const [label, value] of Object.entries(ACCOUNT)) await field(page, label).fill(value);
  await press(page, 'Create the sheet');
  const shown = () =>
    host
      .sheet()
      .rows[0].flatMap(({ value }, column) => (host.sheet().columns[column]?.hidden ? [] : parseInt(value) || []));
  expect(shown()).toEqual([5, 15, 16, 40, 46, 48, 49]);

  Object.entries({ A2: 'GI000501', K2: 'Accueil', L2: '0199000501' }).forEach(([cell, text]) =>
    host.user.type(cell, text),
  );
  await press(page, 'Validate');
  await press(page, 'Show these columns');
  expect([shown(), await button(page, 'Show these columns').count()]).toEqual([[5, 15, 16, 40, 46, 48, 49, 50], 0]);
  await openTool(page, 'Show all columns');
  expect(shown()).toEqual([5, 15, 16, 17, 40, 41, 42, 43, 45, 46, 47, 48, 49, 50]);
});
