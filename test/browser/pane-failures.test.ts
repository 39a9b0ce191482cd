import { colouredCells } from '../../preview/host/colours';
import { closeAll, NO_STORAGE, openPane } from '../support/browser';
import {
  announced,
  button,
  exportZip,
  listed,
  openTab,
  openTool,
  press,
  recordFor,
  RED,
  saveZip,
  sees,
  settled,
  violations,
} from '../support/pane';
import { rowOn } from '../support/replies';

afterEach(closeAll);

const FAULTY = [rowOn('RAD', 1, { pce: '12345' })];
/** Spares the test the wait that the pane grants office.js. */
const HASTEN = `{ const wait = setTimeout; window.setTimeout = (run, ms, ...rest) => wait(run, ms >= 10000 ? 300 : ms, ...rest); }`;

test.each([
  ['This page opens inside Excel', { office: 'outside' }],
  ['Le volet n’arrive pas à joindre Excel', { office: 'blocked', locale: 'fr-FR' }],
  ['The pane cannot reach Excel', { office: 'stalled', initScript: HASTEN }],
  ['This version of Excel is too old', { apiLevel: '1.7' }],
])('a pane that cannot start says: %s', async (title, options) => {
  const { page } = await openPane(options);
  await sees(page, title);
  expect(await violations(page)).toEqual([]);
});

test('code that does not arrive leaves a message, and can be fetched again', async () => {
  const { page, reload } = await openPane({ rows: FAULTY });
  await settled(page);
  await page.route('**/js/**', (route) => route.abort());
  await press(page, 'Validate');
  await sees(page, 'Part of the add-in could not be loaded');
  await openTab(page, 'More');
  await sees(page, 'Part of the add-in could not be loaded');
  expect(await violations(page)).toEqual([]);
  await page.unroute('**/js/**');
  await press(page, 'Try again');
  await sees(page, 'For your support team');
  await press(page, 'Validate');
  expect(await listed(page)).toEqual(['E1 · PCE number']);

  await page.route('**/js/**', (route) => route.abort());
  await reload();
  await sees(page, 'If this message stays, check your internet connection');
  expect(await violations(page)).toEqual([]);
});

test('a view that fails to render leaves the rest of the pane working', async () => {
  const { page } = await openPane({ rows: FAULTY });
  await settled(page);
  await page.evaluate(() =>
    Object.defineProperty(navigator, 'userAgent', { get: () => JSON.parse('{'), configurable: true }),
  );
  await openTool(page, 'Diagnostics');
  await sees(page, 'your data is not to blame');
  await page.evaluate(() => delete navigator.userAgent);
  await press(page, 'Validate');
  expect(await listed(page)).toEqual(['E1 · PCE number']);
});

test('an empty sheet, a foreign sheet, edit mode and a host error each get their message', async () => {
  const { page, host } = await openPane();
  await press(page, 'Validate');
  await sees(page, 'This sheet holds no request');
  host.user.paste('A1', [
    ['Fruit', 'Price'],
    ['Secret pears', 3],
  ]);
  await press(page, 'Export for FTP');
  await sees(page, 'is not in GRDF’s layout');

  host.user.activate(host.user.addSheet('June', { rows: FAULTY }).id);
  host.conditions.editing = true;
  await press(page, 'Validate');
  await sees(page, 'Press Enter or Escape in the sheet');
  host.conditions.editing = false;
  await press(page, 'Try again');
  expect(await announced(page)).toBe('1 error. 1 request in “June”.');
  host.user.activate('Requests');
  await sees(page, 'These results are for “June”');

  host.conditions.beforeCall = () => 'InternalError';
  await press(page, 'Validate');
  await sees(page, 'Excel reported an error (InternalError)');
  await openTool(page, 'Diagnostics');
  expect((await page.getByRole('textbox').inputValue()).split('\n')).toEqual([
    expect.stringMatching(/^Add-in: DMAS \d+\.\d+\.\d+/),
    expect.stringMatching(/^Host: Excel \S+ \(windows, en\)$/),
    'ExcelApi: up to 1.9',
    expect.stringMatching(/^Browser: Mozilla/),
    expect.stringMatching(/^Last error: \S+ EXCEL_FAILED InternalError$/),
  ]);
});

test('a protected sheet is checked and exported without marks, with browser storage blocked', async () => {
  const { page, host } = await openPane({
    rows: [rowOn('RAD', 1), rowOn('RAD', 2, { requestedDate: '20260604' })],
    initScript: NO_STORAGE,
  });
  host.sheet().protected = true;
  await press(page, 'Validate');
  await sees(page, 'marks and States were not updated');
  expect([await listed(page), colouredCells(host.sheet())]).toEqual([[expect.stringMatching(/^F2 · /)], {}]);
  await press(page, 'Export for FTP');
  expect((await saveZip(page)).records).toHaveLength(2);
});

test('Cancel ends a call that Excel never answers, wherever it comes', async () => {
  const { page, host } = await openPane({ rows: FAULTY });
  for (const [member, message] of [
    ['GetUsedRange', /^Cancelled\.$/],
    ['Settings', /^Cancelled\.$/],
    ['Protection', /were not updated\. Click Validate.* Cancelled\.$/],
  ]) {
    await settled(page);
    const hung = new Promise((resolve) => {
      host.conditions.beforeSync = (request) => (request.includes(member) ? (resolve(), 'hang') : undefined);
    });
    await button(page, 'Validate').click();
    await hung;
    await page.getByRole('progressbar', { name: /^(Reading|Checking|Marking)/ }).waitFor();
    await press(page, 'Cancel');
    expect(await announced(page)).toMatch(message);
  }
  expect(colouredCells(host.sheet())).toEqual({});
  host.conditions.beforeSync = undefined;
  await press(page, 'Validate');
  expect(colouredCells(host.sheet())).toEqual({ E1: RED });
});

test('a damaged history and newer settings are refused, and left as they are', async () => {
  const { host, ...first } = await openPane({ rows: [rowOn('RAD', 1)] });
  await press(first.page, 'Export for FTP');
  host.user.paste('A2', [rowOn('RAD', 2)]);
  const partsOf = (name) => host.workbook.xmlParts.filter(({ xml }) => xml.startsWith(`<${name} `));
  for (const part of partsOf('facts')) part.xml = part.xml.replace('DMAS', 'SAMD');
  const damaged = structuredClone(partsOf('facts'));
  // A colleague's computer has only the workbook to go by.
  const { page } = await openPane({ workbook: host.workbook });
  await press(page, 'Export for FTP');
  await sees(page, 'Part of this workbook’s history cannot be read');
  expect((await exportZip(page, 'Export 1 request')).records).toEqual([recordFor(rowOn('RAD', 2))]);
  expect(partsOf('facts').slice(0, damaged.length)).toEqual(damaged);

  const newer = { id: '{newer}', xml: partsOf('settings')[0].xml.replace('version="1"', 'version="99"') };
  host.workbook.xmlParts = [{ ...newer }];
  await openTool(page, 'Settings');
  await sees(page, 'newer version');
  expect([await button(page, 'Apply').count(), partsOf('settings')]).toEqual([0, [newer]]);
});
