import { colouredCells } from '../../preview/host/colours';
import { ACTIONS } from '../../src/excel/host/ribbon';
import { closeAll, download, openPane } from '../support/browser';
import {
  announced,
  button,
  cell,
  listed,
  openTool,
  press,
  recordFor,
  RED,
  saveZip,
  sees,
  settled,
} from '../support/pane';
import { rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const withComments = (count) =>
  Array.from({ length: count }, (_, index) => rowOn('RAD', index + 1, { comment: 'ring; wait' }));
const help = (page) => page.getByRole('region', { name: 'Help on the selected cell' });

/** From the list's toolbar to the foot of the panel, with all that is above it in sight. */
async function roomForFindings(page) {
  const toolbar = page.getByLabel('Level shown').locator('../..');
  return toolbar.evaluate((bar) => {
    const panel = bar.closest('[role=tabpanel]');
    panel.scrollTo(0, 0);
    return panel.getBoundingClientRect().bottom - bar.getBoundingClientRect().top;
  });
}

test('a messy sheet reaches its ZIP through offered fixes alone', async () => {
  const rows = [
    ['Requests for June'],
    [],
    headerRow(),
    rowOn('MES', 1, {
      1: 'mes',
      pce: 1999000000001,
      requestedDate: '04/06/2027',
      mailDiffers: 'Non',
      mailTown: 'Lyon',
    }),
    rowOn('CHF', 2, { pce: 1999000000002, contactPhone: 639980100 }),
    rowOn('MES', 3, { usage: 'RESS' }),
    ...[4, 5, 6].map((n) => rowOn('RAD', n, { comment: 'ring; wait' })),
  ];
  const { page, host, errors } = await openPane({ rows, viewport: { width: 350, height: 1600 } });
  await press(page, 'Validate');
  expect(await announced(page)).toBe('7 errors, 1 warning. 6 requests in “Requests”.');
  expect(await page.getByRole('button', { name: /^Fix all/ }).allTextContents()).toEqual(
    Array(3).fill('Fix all 3 like this'),
  );
  expect(
    await page.getByRole('listitem').filter({ hasText: 'E4 · ' }).getByRole('definition').allTextContents(),
  ).toEqual(['1999000000001', '01999000000001']);

  await press(page, 'Fix all 3 like this');
  for (const address of ['E4', 'E5', 'AG4', 'S6', 'P5']) await press(page, `Fix ${address}`);
  expect(await announced(page)).toBe('1 cell fixed. No errors. 6 requests in “Requests”.');
  expect(colouredCells(host.sheet())).toEqual({});

  await press(page, 'Export for FTP');
  expect((await saveZip(page)).records).toEqual(
    [
      rowOn('MES', 1, { pce: '01999000000001' }),
      rowOn('CHF', 2, { pce: '01999000000002' }),
      rowOn('MES', 3),
      ...[4, 5, 6].map((n) => rowOn('RAD', n, { comment: 'ring, wait' })),
    ].map(recordFor),
  );
  expect(errors).toEqual([]);
});

test('fixes spare formulas and changed cells, and can be taken back', async () => {
  const { page, host } = await openPane({ rows: withComments(3) });
  host.user.paste('AQ1', [[{ value: 'ring; wait', formula: '="ring; wait"' }]]);
  await press(page, 'Validate');
  // An edit that raises no event, as happens in Excel.
  host.sheet().rows[1][42] = 'knock';
  await press(page, 'Fix all 3 like this');
  await sees(page, 'AQ1 was left alone, since it holds a formula');
  await sees(page, 'AQ2 was left alone, since it has changed');
  const comments = () => ['AQ1', 'AQ2', 'AQ3'].map((address) => cell(host, address));
  expect(comments()).toEqual(['ring; wait', 'knock', 'ring, wait']);

  await press(page, 'Take back');
  expect(comments()).toEqual(['ring; wait', 'knock', 'ring; wait']);
  expect(colouredCells(host.sheet())).toEqual({ AQ1: RED, AQ3: RED });
  await openTool(page, 'Clear marks');
  expect([colouredCells(host.sheet()), cell(host, 'BR1')]).toEqual([{}, '']);
});

test('500 copies of a mistake read as one, and can be filtered, walked and saved', async () => {
  const { page, host } = await openPane({
    rows: [...withComments(500), rowOn('RAD', 501, { requestedDate: '20260604' })],
  });
  await press(page, 'Validate');
  const places = async () => (await listed(page)).map((place) => place.split(' ')[0]);
  expect(await places()).toEqual(['AQ1', 'AQ2', 'AQ3', 'F501']);
  expect(await page.getByRole('heading', { level: 3 }).allTextContents()).toEqual([
    expect.stringMatching(/^\p{L}+ .* CTRL_SEPARATOR 500 errors$/u),
    expect.stringMatching(/^\p{L}+ .* CTRL_PAST_DATE 1 warning$/u),
  ]);

  for (const way of ['Next', 'Next', 'Next', 'Next', 'Next', 'Previous']) await press(page, `${way} finding`);
  await help(page).getByText('AQ4 · ').waitFor();
  expect(host.sheet().selection).toEqual({ top: 4, left: 43, bottom: 4, right: 43 });
  expect((await places()).length).toBeLessThan(30);

  await page.getByLabel('Level shown').selectOption('Warnings (1)');
  await page.getByLabel('Grouping').selectOption('By row');
  await sees(page, 'Row 501');
  expect(await places()).toEqual(['F501']);

  await press(page, 'Report');
  const { name, bytes } = await download(page.getByRole('link', { name: 'Save the report' }));
  expect([name, bytes.toString().trimEnd().split('\r\n').length]).toEqual([
    expect.stringMatching(/^dmas-findings-\d{12}\.csv$/),
    502,
  ]);
});

test('an edited row is checked again by itself, with no write, and the findings keep half the height', async () => {
  const rows = [[...headerRow(), 'Agency'], ...withComments(4), rowOn('MES', 5, { tariff: 'T9' })];
  const { page, host } = await openPane({ rows, viewport: { width: 350, height: 650 }, apiLevel: '1.14' });
  await press(page, 'Validate');
  await press(page, /^Error L6 · /);
  await help(page).getByRole('listitem').first().waitFor();
  expect(await roomForFindings(page)).toBeGreaterThanOrEqual(325);
  await press(page, 'Export for FTP');
  await sees(page, 'Nothing was exported');
  await help(page).waitFor();
  expect(await roomForFindings(page)).toBeGreaterThanOrEqual(325);
  const tabs = await page.getByRole('tab').evaluateAll((all) => all.map((tab) => tab.offsetTop));
  expect(new Set(tabs).size).toBe(1);

  const [writes, colours] = [host.writes, colouredCells(host.sheet())];
  host.user.type('L6', 'T2');
  await sees(page, /^4 errors$/);
  host.user.strike('A2:AQ2');
  await sees(page, '1 row held');
  host.user.paste('A7', [rowOn('RAD', 6, { pce: '12345' })]);
  await sees(page, '5 requests to send');
  expect([host.writes, colouredCells(host.sheet())]).toEqual([writes, colours]);
  host.user.sort(5);
  await sees(page, 'Results out of date');
});

test('the ribbon and the shortcuts validate, walk the findings and export, and a fix is one Ctrl+Z', async () => {
  const otherSets = { SharedRuntime: '1.1', ExcelApiDesktop: '1.1' };
  const { page, host } = await openPane({ rows: withComments(2), apiLevel: '1.20', otherSets });
  await settled(page);
  host.user.command(ACTIONS.validate);
  await sees(page, /^2 errors$/);
  for (const address of ['AQ1', 'AQ2', 'AQ1']) {
    await settled(page);
    host.user.command(ACTIONS.nextFinding, 'shortcut');
    await help(page).getByText(`${address} · `).waitFor();
  }

  // The npm copy of office.js is older than this call.
  await page.evaluate('Excel.Workbook.prototype.focus = () => (window.gridHasKeyboard = true), 0');
  await press(page, /^Error AQ2 · /);
  await page.waitForFunction(() => window.gridHasKeyboard);

  await page.evaluate(`{
    const run = Excel.run;
    window.undoGroups = 0;
    Excel.run = (...given) => ((window.undoGroups += given[0].mergeUndoGroup ? 1 : 0), run(...given));
  }`);
  await press(page, 'Fix all 2 like this');
  expect([await page.evaluate('undoGroups'), cell(host, 'AQ2'), colouredCells(host.sheet())]).toEqual([
    1,
    'ring, wait',
    {},
  ]);
  const saving = page.waitForEvent('download');
  host.user.command(ACTIONS.export);
  expect((await saving).suggestedFilename()).toMatch(/^DMAS_.*\.zip$/);
});

test('a new sheet gives help for the row’s type before any check, and writes nothing by itself', async () => {
  const { page, host } = await openPane();
  await press(page, 'Start from a template');
  await press(page, 'Create the sheet');
  await sees(page, 'The sheet “Requests (2)” is ready');
  const changes = [];
  host.subscribe(({ by, kind }) => by === 'addIn' && changes.push(kind));

  host.user.type('A2', 'PPH');
  host.user.select('BM2');
  await help(page).getByText('Field 65 of a PPH request').waitFor();
  expect(await help(page).getByRole('listitem').allTextContents()).toEqual([
    '3 3 months',
    '6 6 months',
    '12 12 months',
  ]);
  expect(await button(help(page), /^BM2/).textContent()).toMatch(/Mandatory$/);
  host.user.type('A40', 'RAD');
  host.user.select('L40');
  await help(page).getByText('Not used').waitFor();
  expect(changes).toEqual([]);
});
