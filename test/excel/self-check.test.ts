/** @jest-environment jsdom */
import { ASSUMPTIONS } from '../../src/excel/self-check/assumptions';
import { checkExcel } from '../../src/excel/self-check/check-excel';
import { openExcel } from '../support/office';
import { beforeRequest, failCall, table } from './sheets';

beforeAll(() => openExcel(undefined, { locale: 'fr-FR', apiLevel: '1.14' }));

const contentOf = ({ workbook }) => JSON.stringify({ ...workbook, lastId: undefined });
const notHolding = ({ results }) =>
  Object.fromEntries(
    results.filter(({ outcome }) => outcome !== 'holds').map(({ assumption, outcome }) => [assumption, outcome]),
  );

const ignores = (name) => ({ mishear: (member) => (member === name ? 'ignore' : undefined) });
const mishears = (name, change) => ({ mishear: (member, [first]) => (member === name ? [change(first)] : undefined) });
const misreports = (name, change) => ({ misreport: (member, value) => (member === name ? change(value) : value) });
const eachCell = (change) => (rows) => rows.map((cells) => cells.map(change));

const BROKEN = [
  ['usedArea', 'counts formatted cells as used', mishears('Worksheet.GetUsedRangeOrNullObject', () => false)],
  [
    'text',
    'pays no heed to the Text format',
    mishears(
      'Range.NumberFormat',
      eachCell((format) => (format === '@' ? 'General' : format)),
    ),
    { columns: 'fails' },
  ],
  [
    'untouched',
    'erases a cell for a null',
    mishears(
      'Range.Values',
      eachCell((value) => value ?? ''),
    ),
  ],
  ['dates', 'gives DATE in the other system', misreports('FunctionResult.Value', () => 35_064)],
  [
    'errors',
    'types errors as text',
    misreports(
      'Range.ValueTypes',
      eachCell(() => 'String'),
    ),
  ],
  [
    'struck',
    'says no for a range that is partly struck',
    misreports('Font.Strikethrough', (struck) => struck === true),
  ],
  ['merges', 'lists no merged cell', misreports('Range.GetMergedAreasOrNullObject', () => null)],
  [
    'colours',
    'gives formulas back in French',
    misreports('ConditionalFormatRule.Formula', (text) => text.replace('FIND', 'TROUVE')),
  ],
  ['colours', 'keeps a rule that it was told to delete', ignores('ConditionalFormat.Delete')],
  ['parts', 'changes the text of a part', misreports('CustomXmlPart.GetXml', (xml) => xml.replace('\\n', ' '))],
  ['edits', 'raises no event for an edit', ignores('Worksheets._RegisterDataChangedEvent'), { quiet: 'untried' }],
  ['quiet', 'keeps its events on', ignores('Runtime.EnableEvents')],
  ['sorts', 'raises no event for a sort', ignores('Worksheets._RegisterRowSortedEvent')],
  ['tables', 'keeps a table’s column', ignores('TableColumn.Delete')],
  ['filter', 'does not count filtered rows as hidden', misreports('Range.RowHidden', () => false)],
  [
    'filter',
    'refuses a filter',
    { beforeCall: (member) => (member === 'AutoFilter.Apply' ? 'InvalidArgument' : undefined) },
  ],
  ['columns', 'hides no column', ignores('Range.ColumnHidden')],
];

test.each([false, true])('finds that all hold, and leaves the workbook as it was (1904: %s)', async (date1904) => {
  const host = await openExcel(table(3, { date1904 }));
  const before = contentOf(host);
  const check = await checkExcel();
  expect(check).toEqual({ results: Object.keys(ASSUMPTIONS).map((assumption) => ({ assumption, outcome: 'holds' })) });
  expect(contentOf(host)).toBe(before);
  // At half a second each, as on a slow line, that is under a minute.
  expect(host.syncs).toBeLessThan(80);
});

test('has a stand-in that breaks each assumption', () => {
  expect([...new Set(BROKEN.map(([assumption]) => assumption))]).toEqual(Object.keys(ASSUMPTIONS));
});

describe('with the clock in hand, since an event that never comes is waited for', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  async function check() {
    const checking = checkExcel();
    await jest.runAllTimersAsync();
    return checking;
  }

  test.each(BROKEN.map(([assumption, what, faults, also = {}]) => [assumption, what, faults, also]))(
    'fails %s alone in an Excel that %s',
    async (assumption, _, faults, also) => {
      const host = await openExcel(table());
      const before = contentOf(host);
      Object.assign(host.conditions, faults);
      expect(notHolding(await check())).toEqual({ [assumption]: 'fails', ...also });
      expect(contentOf(host)).toBe(before);
    },
  );

  test.each([1_500, 7_000])('gives up on what is left within the minute, at %i ms a call', async (latencyMs) => {
    const host = await openExcel(table());
    host.conditions.latencyMs = latencyMs;
    const start = Date.now();
    const outcomes = (await check()).results.map(({ outcome }) => outcome);
    expect([[...new Set(outcomes)], Date.now() - start < 60_000]).toEqual([['holds', 'untried'], true]);
    expect(host.workbook.sheets).toHaveLength(1);
  });
});

test.each([
  ['after it has added the sheet', 'Worksheet.Id', 'GeneralException', 'EXCEL_FAILED'],
  ['to add the sheet, as in a protected workbook', 'Worksheets.Add', 'AccessDenied', 'EXCEL_DENIED'],
])('leaves nothing behind when Excel fails %s', async (_, member, hostCode, code) => {
  const host = await openExcel(table());
  failCall(host, member, hostCode);
  await expect(checkExcel()).rejects.toMatchObject({ code });
  expect(host.workbook.sheets).toHaveLength(1);
});

test('removes its sheet when cancelled, and names it when it cannot', async () => {
  const host = await openExcel(table());
  const controller = new AbortController();
  beforeRequest(host, 'Strikethrough', () => controller.abort());
  await expect(checkExcel({ signal: controller.signal })).rejects.toMatchObject({ code: 'CANCELLED' });
  expect(host.workbook.sheets).toHaveLength(1);
  beforeRequest(host, 'Strikethrough', () => void (host.conditions.editing = true));
  const error = await checkExcel().catch((thrown) => thrown);
  expect(error.message).toContain(`“${host.workbook.sheets[1].name}” could not be deleted`);
});

test('says that it cannot run in a read-only workbook', async () => {
  (await openExcel(table())).workbook.readOnly = true;
  await expect(checkExcel()).rejects.toMatchObject({ code: 'EXCEL_READ_ONLY' });
});
