import { button, openTool, press, RED } from '../support/pane';
import { headerRow, validRow } from '../support/requests';
import { gridReady, openNextMorning, openTryIt, pasteRows, relaunch, switchUser, valuesIn } from '../support/try-it';
import { contextMenu, goTo, paintedCells, selectedCell, typeIn } from '../support/univer';
import { closeAll } from '../support/visit';
import { rowsXml, workbookOf } from '../support/workbook';

jest.setTimeout(180_000);

// Loading the grid is slow, so the tests share one page.
let page, pane, omega, errors;
beforeAll(async () => ({ page, pane, omega, errors } = await openTryIt()));
afterAll(closeAll);

function openFile(name, content) {
  return page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

const flipSwitch = () => relaunch(page, () => page.getByRole('switch', { name: 'With a gateway' }).click());

/** Whether the pane finds the database that an earlier call made. It is left open, as the pane leaves its own. */
const paneRemembers = () =>
  pane.locator('body').evaluate(
    () =>
      new Promise((resolve) => {
        const request = indexedDB.open('dmas-history-probe');
        request.onupgradeneeded = () => (window.isNew = true);
        request.onsuccess = () => resolve(!window.isNew);
        window.probe = request;
      }),
  );

test('the pane’s databases outlive a workbook and a reload, but not the stand-in, the mode or the user', async () => {
  await page.evaluate(() => new Promise((resolve) => (indexedDB.open('another-program').onsuccess = () => resolve())));
  expect(await paneRemembers()).toBe(false);
  await openNextMorning(page);
  expect(await paneRemembers()).toBe(true);
  await page.reload();
  await button(pane, 'Validate').waitFor();
  expect(await paneRemembers()).toBe(true);

  // As when `npm start` is run again while the page is closed.
  const address = page.url();
  await page.goto('about:blank');
  await fetch(`${address}try-it/restart`, { method: 'POST' });
  await page.goto(address);
  await button(pane, 'Validate').waitFor();
  expect(await paneRemembers()).toBe(false);

  await flipSwitch();
  expect(await paneRemembers()).toBe(false);
  await switchUser(page, 'demo.b');
  expect(await paneRemembers()).toBe(false);
  await flipSwitch();
  expect(await paneRemembers()).toBe(false);
  expect(await page.evaluate(() => localStorage.getItem('dmas-gateway-key'))).toBeNull();
  expect(await page.evaluate(() => indexedDB.databases())).toContainEqual({ name: 'another-program', version: 1 });
  expect(errors).toEqual([]);
});

test('with a gateway, the CRM extract is set up and sent, and starting again forgets it', async () => {
  await flipSwitch();
  await page.getByLabel('Workbook').selectOption('extract');
  await gridReady(page);
  await press(pane, 'Validate');
  await pane.getByLabel('What do these rows ask for?').selectOption('MES');
  await press(pane, 'Continue');
  await press(pane, 'Confirm the columns');
  const field = (label) => pane.getByLabel(label, { exact: true });
  for (const [label, text] of Object.entries({ Login: 'adv.essai', 'Supplier code': 'FRN0000007', CAD: 'A007000000' }))
    await field(label).fill(text);
  for (const [label, code] of Object.entries({ 'Reading type': '12', 'Contract signed': 'O', 'Liable to TICGN': 'N' }))
    await field(label).selectOption(code);
  for (const step of ['Confirm the values', 'Confirm the words', 'Finish and validate', 'Send to OMEGA'])
    await press(pane, step);
  await press(pane, 'Send 8 requests');
  await page.getByText('Files: 1 · Calls: 0 · Requests: 8').waitFor();
  const link = page.getByRole('link', { name: 'The team’s requests' });
  const [list] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  await list.getByRole('region', { name: 'All requests' }).getByRole('listitem').nth(7).waitFor();
  await list.close();

  await paneRemembers();
  await relaunch(page, () => button(page, 'Start again').click());
  expect(await paneRemembers()).toBe(false);
  await page.getByText('Files: 0').waitFor();
  expect(await page.evaluate(() => Object.keys(localStorage).filter((item) => item.includes('preset')))).toEqual([]);
  expect(omega().created()).toEqual([]);
  expect(errors).toEqual([]);
});

test('one’s own files open, and a template is filled in and kept in another language', async () => {
  await openFile('empty.csv', '');
  await page.getByRole('status').getByText('empty').and(page.locator('.failure')).waitFor();

  await openFile('mine.csv', [headerRow(), validRow('RAD', { pce: '1999' })].map((row) => row.join(';')).join('\n'));
  await page.getByText('a copy of the values in mine.csv').waitFor();
  await gridReady(page);
  await press(pane, 'Validate');
  expect(await paintedCells(page, RED)).toEqual(['E2']);
  await contextMenu(page, { x: 80, y: 10 }, 'cols left');
  await press(pane, 'Validate');
  expect(await paintedCells(page, RED)).toEqual(['F2']);

  await openFile(
    'mine.xlsx',
    await workbookOf({ First: rowsXml([['Title'], ['0123', 'é'], ['0045'], ['gone']]), Second: rowsXml([['other']]) }),
  );
  await page.getByText('a copy of the values in mine.xlsx').waitFor();
  await gridReady(page);
  await button(pane, 'Validate').waitFor();
  // Text stays text through a deleted row, an abandoned edit and a sort.
  await contextMenu(page, { x: 20, y: 104 }, 'Delete Selected Row');
  await goTo(page, 'A2');
  await page.keyboard.type('9');
  await page.keyboard.press('Escape');
  await button(page, 'Sort A–Z').click();
  expect((await valuesIn(pane, 1, 0, 3, 2)).flat()).toEqual(['0045', '', '0123', 'é', '', '']);
  await page.getByText('Second').click();
  expect(await valuesIn(pane, 0, 0, 1, 1)).toEqual([['other']]);

  await openTool(pane, 'New sheet');
  await press(pane, 'Create the sheet');
  await typeIn(page, 'E2', '01999000000001');
  expect(await selectedCell(page)).toBe('E3');
  expect(await valuesIn(pane, 1, 4, 1, 1)).toEqual([['01999000000001']]);
  await pasteRows(page, 'E3', [['01999000000002'], ['01999000000003']]);
  expect(await valuesIn(pane, 2, 4, 2, 1)).toEqual([['01999000000002'], ['01999000000003']]);

  await page.getByLabel('Language').selectOption('fr');
  await button(pane, 'Valider').waitFor();
  expect(await valuesIn(pane, 1, 4, 1, 1)).toEqual([['01999000000001']]);
  expect(errors).toEqual([]);
});
