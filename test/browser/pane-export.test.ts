import { colouredCells } from '../../preview/host/colours';
import { createWorkbook } from '../../preview/host/workbook';
import { closeAll, download, NO_STORAGE, openPane } from '../support/browser';
import {
  announced,
  button,
  cell,
  exportZip,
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
  states,
  YELLOW,
} from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const EXPORT = 'Export for FTP';
const readings = (count) => Array.from({ length: count }, (_, index) => rowOn('RAD', index + 1));
const saveLinks = (page) => page.locator('a[download]');

async function pastExports(page) {
  await openTab(page, 'Exports');
  await sees(page, /· (FTP|portal)$/);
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
    rowOn('RAD', 3, { comment: 'ring; wait' }),
    rowOn('RAD', 4, { comment: 'ring; wait', requestedDate: '20260604' }),
  ];
  const { page, host, errors, blocked } = await openPane({ rows, viewport: { width: 350, height: 1600 } });

  await press(page, 'Validate');
  expect(await announced(page)).toBe('4 errors, 1 warning. 4 requests in “Requests”.');
  expect((await listed(page)).map((place) => place.split(' ')[0])).toEqual(['E2', 'F3', 'AQ4', 'AQ5', 'F5']);
  expect(await page.getByRole('list', { name: 'Requests by type' }).getByRole('listitem').allTextContents()).toEqual([
    'MES: 1',
    'CHF: 1',
    'RAD: 2',
  ]);
  expect(colouredCells(host.sheet())).toEqual({ E2: RED, F3: RED, AQ4: RED, AQ5: RED, F5: YELLOW });
  expect(['BR2', 'BR3'].map((address) => cell(host, address))).toEqual([
    '✖ E: RG_FE_FOU_A2_027',
    '✖ F: MFP_CLT_DATE_8',
  ]);

  await press(page, EXPORT);
  await sees(page, 'Correct the 4 errors below');
  expect(await saveLinks(page).count()).toBe(0);

  await press(page, /F3 · /);
  await page.getByRole('region', { name: 'Help on the selected cell' }).waitFor();
  expect(host.sheet().selection).toEqual({ top: 3, left: 6, bottom: 3, right: 6 });
  host.user.type('F3', '20270630');
  host.user.type('E2', pce(1));
  host.user.paste('A4', [rowOn('RAD', 3), rowOn('RAD', 4)]);

  const zip = await exportZip(page);
  await sees(page, 'Your file is ready');
  await sees(page, 'DMASSE/DEPOT');
  await sees(page, '4 requests, no cut-off');
  expect(Object.values(colouredCells(host.sheet()))).not.toContain(RED);
  expect(states(host)).toEqual(Array(4).fill('Exported'));
  expect((await saveZip(page)).bytes).toEqual(zip.bytes);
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

test('no request leaves twice unless it is picked, and a pick never lands on another row', async () => {
  const { page, host, reload } = await openPane({ rows: [headerRow(), ...readings(3)] });
  await button(page, EXPORT).dblclick();
  await settled(page);
  await press(page, EXPORT);
  await sees(page, 'Nothing new to export');
  expect(await button(page, 'Export').isDisabled()).toBe(true);
  expect(await pastExports(page)).toEqual(['Exported, no answer yet']);

  await reload();
  await press(page, EXPORT);
  await press(page, 'Make requests again (3)');
  await page.getByLabel('Send row 2').check();
  await sees(page, '1 request, no cut-off');
  // A sort that raises no event, as in an older Excel.
  const [titles, ...rows] = host.sheet().rows;
  host.sheet().rows = [titles, ...rows.reverse()];
  await press(page, 'Export 1 request');
  await sees(page, 'have changed in the meantime');
  await press(page, 'Make requests again (3)');
  expect(await page.getByRole('checkbox', { checked: true }).count()).toBe(0);
  expect(await pastExports(page)).toEqual(['Exported, no answer yet']);

  await press(page, 'Choose the rows…');
  await press(page, 'Make requests again (3)');
  host.user.select('A3:A4');
  await press(page, 'Tick the 2 selected rows');
  const again = await exportZip(page, 'Export 2 requests');
  expect([again.name.split('_')[3], again.records]).toEqual([
    '0002',
    [rowOn('RAD', 2), rowOn('RAD', 1)].map(recordFor),
  ]);
  await sees(page, '2 rows that were held or already requested are exported, as you asked.');
});

test('an export stays good when a row is added, and is withdrawn when one of its own changes', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), rowOn('COUP', 1)], platform: 'mac' });
  await press(page, EXPORT);
  for (const text of [
    'open it in Excel on the web',
    'No download has been started',
    'including 1 cut-off',
    'Winter truce',
  ])
    await sees(page, text);
  await saveZip(page);
  await sees(page, 'A download was started');
  host.user.paste('A3', [rowOn('RAD', 2)]);
  await press(page, 'Validate');
  await openTab(page, 'Exports');
  await sees(page, 'Your file is ready');

  host.user.type('AQ2', 'paid');
  await sees(page, 'This file no longer matches the sheet');
  expect([await saveLinks(page).count(), await page.getByText('Deposit the ZIP').count()]).toEqual([0, 0]);
  await press(page, 'Mark as never sent');
  expect([states(host)[0], await pastExports(page)]).toEqual(['To send', ['Never sent (marked by hand)']]);
});

test('two live files that share a request say so on both cards, and neither can be saved', async () => {
  const { page } = await openPane({ rows: [headerRow(), rowOn('COUP', 1)] });
  const first = await exportZip(page);
  await press(page, 'Mark as never sent');
  const second = await exportZip(page);
  await press(page, 'Past exports (1)');
  await press(page, 'Take the mark back');
  await page.getByRole('group', { name: first.name }).getByText(`is also in ${second.name}`).waitFor();
  await page.getByRole('group', { name: second.name }).getByText(`is also in ${first.name}`).waitFor();
  expect(await page.getByRole('tabpanel').innerText()).not.toMatch(/is ready|Deposit the ZIP|Save|your downloads/);
});

test('a tick that a sort clears is not cleared in silence', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), ...readings(3)] });
  await exportZip(page);
  await press(page, EXPORT);
  await press(page, 'Make requests again (3)');
  await page.getByLabel('Send row 2').check();
  await sees(page, 'Before exporting');
  host.user.sort(5, { descending: true });
  await press(page, 'Export 1 request');
  await sees(page, '1 tick was cleared');
  expect(await button(page, 'Export').isDisabled()).toBe(true);
});

test('this computer says how far back it remembers, and forgets one PCE', async () => {
  const { page, host, reload } = await openPane({ rows: readings(2) });
  await exportZip(page);
  // The next morning's workbook, with the same rows.
  Object.assign(host.workbook, createWorkbook({ Requests: { rows: readings(2) } }));
  await reload();
  await openTool(page, 'This computer’s memory');
  await sees(page, 'This computer remembers 1 file, of 21/12/2026.');
  await press(page, 'Forget one PCE');
  await page.getByLabel('PCE to forget').fill(pce(2));
  await press(page, 'Confirm');
  expect((await exportZip(page)).records).toEqual([recordFor(rowOn('RAD', 2))]);
});

test('the review leaves hidden rows by default, follows the selection, and takes a second contract next', async () => {
  const other = rowOn('RAD', 5, { cad: 'A009000001' });
  const { page, host } = await openPane({ rows: [headerRow(), ...readings(4), other] });
  host.user.filterOut([3]);
  await press(page, EXPORT);
  expect(await page.getByLabel('Visible rows only (4)').isChecked()).toBe(true);
  await sees(page, 'Export 3 requests');
  host.user.select('A2:A4');
  await page.getByLabel('Selected rows only (2)').check();
  expect((await exportZip(page, 'Export 2 requests')).records).toEqual(
    [rowOn('RAD', 1), rowOn('RAD', 3)].map(recordFor),
  );
  expect(states(host)).toEqual(['Exported', 'To send', 'Exported', 'To send', 'To send']);

  await press(page, '3 rows still to send');
  await page.getByLabel('It is no typing mistake').check();
  await page.getByLabel('All the rows to send (3)').check();
  const second = await exportZip(page, 'Export 1 request');
  expect([second.name.split('_')[5], second.records]).toEqual(['A009000001', [recordFor(other)]]);
  await sees(page, '2 rows still to send');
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
  await sees(page, 'Nothing new to export');
  expect(await saveLinks(page).count()).toBe(0);
});

test('what is lowered is told before the file, and what is hidden, ignored or skipped with it', async () => {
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
  await page.getByLabel('All the rows to send (2)').check();
  await sees(page, 'Your settings lower this code to a warning: RG_FE_FOU_A2_038. OMEGA may refuse the file.');
  await press(page, 'Export 2 requests');
  await sees(page, 'Your file is ready');
  await sees(page, '1 warning on these rows');
  for (const text of [
    'Columns ignored, so not exported: BR (Agency).',
    'Rows left out (above the requests): 1.',
    '1 request is on a hidden or filtered-out row: it is exported too.',
  ])
    await sees(page, text);
  expect((await saveZip(page)).records).toEqual([rowOn('MES', 1, { tariff: 'T9' }), rowOn('RAD', 2)].map(recordFor));
});

test('settings are checked, outlive a change of tab, are kept, and a quota splits the export over days', async () => {
  const { page, reload } = await openPane({ rows: readings(3) });
  await setSettings(page, { 'Source code': 'ABC' });
  await sees(page, 'Enter 2 unaccented letters or digits');
  expect(await page.getByLabel('Source code').evaluate((input) => input === document.activeElement)).toBe(true);
  await page.getByLabel('Next batch').fill('M123');
  await openTab(page, 'Exports');
  await sees(page, 'Settings that you typed are not applied yet.');
  await press(page, 'See');
  await sees(page, 'Not applied yet');
  expect(await page.getByLabel('Next batch').inputValue()).toBe('M123');
  await setSettings(page, { 'Source code': 'MA', 'Supplier code': 'FRN0000009', 'Daily quota': '2' });
  await reload();
  await openTool(page, 'Settings');
  await sees(page, 'DMAS_AAAAMMJJHHMMSScS_MA_M123_GDFD_??????????_FRN0000009.zip');

  await press(page, EXPORT);
  await sees(page, 'against a daily quota of 2');
  await press(page, 'Split into 2 files');
  const parts = [await saveZip(page, 0), await saveZip(page, 1)];
  const records = readings(3).map(recordFor);
  expect(parts.map((part) => [part.name.slice(22, 29), part.records])).toEqual([
    ['MA_M123', records.slice(0, 2)],
    ['MA_M124', records.slice(2)],
  ]);
  expect(
    await page
      .getByRole('tabpanel')
      .getByText(/no cut-off/)
      .allTextContents(),
  ).toEqual(['2 requests, no cut-off', '1 request, no cut-off, to deposit on 22/12/2026']);
});

test('the portal’s file has no header or footer, and its export can be marked as accepted', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), ...readings(2)] });
  await openTab(page, 'Exports');
  const { bytes } = await download(button(page, 'Export for the portal'));
  expect(bytes.toString('latin1')).toBe(
    readings(2)
      .map((row) => `${recordFor(row)}\r\n`)
      .join(''),
  );

  await press(page, 'Mark as accepted');
  await page.getByLabel('OMEGA’s reference').fill('20270601-0042');
  await press(page, 'Confirm');
  expect(await pastExports(page)).toEqual(['Accepted, reference 20270601-0042 (marked by hand)']);
  expect(states(host)).toEqual(['Accepted', 'Accepted']);
});

const openReadOnly = (options) =>
  openPane({ workbook: { ...createWorkbook({ Requests: { rows: readings(1) } }), readOnly: true }, ...options });

test('this computer remembers the export of a read-only workbook, and spots its repeat', async () => {
  const { page, host, reload } = await openReadOnly();
  expect((await exportZip(page)).records).toEqual(readings(1).map(recordFor));
  await reload();
  host.user.paste('A2', [rowOn('RAD', 2)]);
  expect((await exportZip(page)).records).toEqual([recordFor(rowOn('RAD', 2))]);
});

test('where nothing can keep an export, it comes with a warning, and the open pane still spots a repeat', async () => {
  const { page, host } = await openReadOnly({ initScript: NO_STORAGE });
  await press(page, EXPORT);
  await sees(page, 'Neither the workbook nor this computer could keep a record of this export');
  await sees(page, 'No download has been started');
  expect((await saveZip(page)).records).toEqual(readings(1).map(recordFor));

  host.user.paste('A2', [rowOn('RAD', 2)]);
  await press(page, EXPORT);
  expect((await saveZip(page)).records).toEqual([recordFor(rowOn('RAD', 2))]);
});
