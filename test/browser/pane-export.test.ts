import { colouredCells } from '../../preview/host/colours';
import { createWorkbook } from '../../preview/host/workbook';
import { closeAll, download, openPane } from '../support/browser';
import {
  announced,
  button,
  cell,
  listed,
  openTab,
  openTool,
  pick,
  press,
  recordFor,
  RED,
  saveZip,
  sees,
  setSettings,
  settled,
  YELLOW,
} from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const EXPORT = 'Export for FTP';
const readings = (count) => Array.from({ length: count }, (_, index) => rowOn('RAD', index + 1));
const saveLinks = (page) => page.locator('a[download]');

async function pastExports(page) {
  await openTab(page, 'Answers');
  await sees(page, /exported nothing yet|, (FTP|portal)$/);
  return page
    .getByRole('group', { name: /^DMAS_/ })
    .locator('p:first-child')
    .allTextContents();
}

test('a faulty sheet is marked, corrected and exported', async () => {
  const rows = [
    headerRow(),
    rowOn('MES', 1, { pce: '12345' }),
    rowOn('CHF', 2, { requestedDate: '20270631' }),
    rowOn('RAD', 3),
    rowOn('RAD', 3),
  ];
  const { page, host, errors, blocked } = await openPane({ rows });

  await press(page, 'Validate');
  expect(await announced(page)).toBe('2 errors, 1 warning. 4 requests in “Requests”.');
  expect(await listed(page)).toEqual(['E2 · PCE number', expect.stringMatching(/^F3 · /), 'E5 · PCE number']);
  expect(await page.getByRole('list', { name: 'Requests by type' }).getByRole('listitem').allTextContents()).toEqual([
    'MES: 1',
    'CHF: 1',
    'RAD: 2',
  ]);
  expect(colouredCells(host.sheet())).toEqual({ E2: RED, F3: RED, E5: YELLOW });
  expect(['BR2', 'BR3', 'BR4', 'BR5'].map((address) => cell(host, address))).toEqual([
    '✖ E: RG_FE_FOU_A2_027',
    '✖ F: MFP_CLT_DATE_8',
    '',
    '⚠ E: CTRL_DUPLICATE',
  ]);

  await press(page, EXPORT);
  await sees(page, 'Correct the 2 errors below');
  expect(await saveLinks(page).count()).toBe(0);

  await press(page, /F3 · /);
  await page.getByRole('region', { name: 'Help on the selected cell' }).waitFor();
  expect(host.sheet().selection).toEqual({ top: 3, left: 6, bottom: 3, right: 6 });
  host.user.type('F3', '20270630');
  await sees(page, 'Results out of date');
  host.user.type('E2', pce(1));
  host.user.type('E5', pce(4));

  await press(page, EXPORT);
  await sees(page, 'Your file is ready');
  await sees(page, 'DMASSE/DEPOT');
  expect(colouredCells(host.sheet())).toEqual({});
  const zip = await saveZip(page);
  const [, stamp] = /^DMAS_(\d{16})_XL_0001_GDFD_A009000000_FRN0000009\.zip$/.exec(zip.name);
  const csvName = zip.name.replace('.zip', '.csv');
  expect(zip.entries).toEqual([csvName]);
  expect(zip.lines).toEqual([
    expect.stringMatching(`^DMAS;${csvName};\\d*;01-2;GDFD;${stamp};A009000000;[^;]*;GDFD;[^;]*;$`),
    ...[rowOn('MES', 1), rowOn('CHF', 2, { requestedDate: '20270630' }), rowOn('RAD', 3), rowOn('RAD', 4)].map(
      recordFor,
    ),
    `${stamp};4;;EOF`,
    '',
  ]);
  expect(await page.locator('body').innerText()).not.toMatch(/\bsaved\b/i);

  await openTool(page, 'Check a ZIP');
  await pick(page, zip);
  expect(await announced(page)).toBe(`No errors. 4 requests in “${zip.name}”.`);
  await pick(page, { ...zip, name: 'requests.zip' });
  await sees(page, 'RG_FE_FOU_A2_001');
  expect({ errors, blocked }).toEqual({ errors: [], blocked: [] });
});

test('no request leaves twice unless the user insists', async () => {
  const { page, host, reload } = await openPane({ rows: readings(2) });
  await button(page, EXPORT).dblclick();
  await settled(page);
  const first = await saveZip(page);
  await press(page, EXPORT);
  await sees(page, 'no other file was made');
  expect((await saveZip(page)).name).toBe(first.name);
  expect(await pastExports(page)).toEqual(['Exported, no answer yet']);

  await reload();
  host.user.paste('A3', [rowOn('RAD', 3)]);
  await press(page, EXPORT);
  await sees(page, '2 requests were already exported');
  expect(await saveLinks(page).count()).toBe(0);
  await press(page, 'Export only the other request');
  await sees(page, '2 requests exported before are left out.');
  const second = await saveZip(page);
  expect([second.name.split('_')[3], second.records]).toEqual(['0002', [recordFor(rowOn('RAD', 3))]]);

  await reload();
  await press(page, EXPORT);
  await press(page, 'Send again all the same');
  expect(await button(page, 'Export everything').isDisabled()).toBe(true);
  await page.getByLabel('I mean to send these 3 requests a second time').check();
  await press(page, 'Export everything');
  await sees(page, '3 requests exported before go a second time.');
  expect((await saveZip(page)).records).toEqual(readings(3).map(recordFor));
});

test('a ready file says when the sheet has changed, and can be given up', async () => {
  const { page, host } = await openPane({ rows: readings(1), platform: 'mac' });
  await press(page, EXPORT);
  await sees(page, 'open it in Excel on the web');
  host.user.type('E1', pce(7));
  await sees(page, 'This export is out of date');
  expect(await page.getByText('Your file is ready', { exact: true }).count()).toBe(0);

  await press(page, 'Discard: I have not deposited it');
  expect(await saveLinks(page).count()).toBe(0);
  await press(page, EXPORT);
  expect((await saveZip(page)).records).toEqual([recordFor(rowOn('RAD', 7))]);

  // An edit that raises no event, as happens in Excel, is caught by the next check.
  host.sheet().rows[0][4] = pce(8);
  await press(page, 'Validate');
  await openTab(page, 'File');
  await sees(page, 'This export is out of date');
  expect(await pastExports(page)).toEqual(['Exported, no answer yet', 'Never sent (marked by hand)']);
});

test('a co-author who exports the same requests a moment earlier stops the export', async () => {
  const theirs = await openPane({ rows: readings(2) });
  await press(theirs.page, EXPORT);
  const { page, host } = await openPane({ rows: readings(2) });
  let listings = 0;
  host.conditions.beforeSync = (request) => {
    if (request.includes('CustomXmlParts') && ++listings === 2) host.workbook.xmlParts = theirs.host.workbook.xmlParts;
  };
  await press(page, EXPORT);
  await sees(page, '2 requests were already exported');
  expect(await saveLinks(page).count()).toBe(0);
});

test('what is hidden, ignored, skipped or lowered is told before saving', async () => {
  const rows = [
    ['January'],
    [...headerRow(), 'Agency'],
    [...rowOn('MES', 1, { tariff: 'T9' }), 'Lyon'],
    rowOn('RAD', 2),
  ];
  const { page, host } = await openPane({ rows });
  host.user.filterOut([4]);
  await openTool(page, 'Settings');
  await page.getByLabel('Error to lower').selectOption('RG_FE_FOU_A2_038');
  await press(page, 'Add');
  await press(page, 'Apply');
  await press(page, EXPORT);
  await sees(page, 'Before you save');
  expect(await page.getByRole('listitem').allTextContents()).toEqual([
    'Columns ignored, so not exported: BR (Agency).',
    'Rows left out (above the requests): 1.',
    '1 request is on a hidden or filtered-out row: it is exported too.',
    'Your settings lower this code to a warning: RG_FE_FOU_A2_038. OMEGA may refuse the file.',
    '1 warning remains, under Findings.',
  ]);
  expect((await saveZip(page)).records).toEqual([rowOn('MES', 1, { tariff: 'T9' }), rowOn('RAD', 2)].map(recordFor));
});

test('settings are checked, previewed and kept, and a quota splits the export over days', async () => {
  const { page, reload } = await openPane({ rows: readings(3) });
  await setSettings(page, { 'Source code': 'ABC' });
  await sees(page, 'Enter 2 unaccented letters or digits');
  expect(await page.getByLabel('Source code').evaluate((input) => input === document.activeElement)).toBe(true);
  await setSettings(page, {
    'Source code': 'MA',
    'Next batch': 'M123',
    'Supplier code': 'FRN0000009',
    'Daily quota': '2',
  });
  await reload();
  await openTool(page, 'Settings');
  await sees(page, 'DMAS_AAAAMMJJHHMMSScS_MA_M123_GDFD_??????????_FRN0000009.zip');

  await press(page, EXPORT);
  await sees(page, 'The quota is daily');
  await press(page, 'Split into 2 files');
  const parts = [await saveZip(page, 0), await saveZip(page, 1)];
  const records = readings(3).map(recordFor);
  expect(parts.map((part) => [part.name.slice(22, 29), part.records])).toEqual([
    ['MA_M123', records.slice(0, 2)],
    ['MA_M124', records.slice(2)],
  ]);
  const days = await page.getByText(/to deposit on/).allTextContents();
  expect(new Set(days.map((text) => text.slice(-10))).size).toBe(2);
});

test('the portal’s file has no header or footer, and its export can be marked as accepted', async () => {
  const { page } = await openPane({ rows: readings(2) });
  await openTab(page, 'File');
  await press(page, 'Export for the portal');
  const { bytes } = await download(page.getByRole('link', { name: 'Save the CSV' }));
  expect(bytes.toString('latin1')).toBe(
    readings(2)
      .map((row) => `${recordFor(row)}\r\n`)
      .join(''),
  );

  await openTab(page, 'Answers');
  await press(page, 'Mark as accepted');
  await page.getByLabel('OMEGA’s reference').fill('20270601-0042');
  await press(page, 'Confirm');
  expect(await pastExports(page)).toEqual(['Accepted, reference 20270601-0042 (marked by hand)']);
});

test('a read-only workbook exports with a warning, and still spots a repeat', async () => {
  const workbook = { ...createWorkbook({ Requests: { rows: readings(1) } }), readOnly: true };
  const { page, host } = await openPane({ workbook });
  await press(page, EXPORT);
  await sees(page, 'The workbook could not keep a record of this export');
  expect((await saveZip(page)).records).toEqual(readings(1).map(recordFor));

  host.user.paste('A2', [rowOn('RAD', 2)]);
  await press(page, EXPORT);
  await sees(page, '1 request was already exported');
});
