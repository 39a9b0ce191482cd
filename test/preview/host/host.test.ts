/** @jest-environment jsdom */
// What the add-in's tests rest on: that the stand-in is as strict, and as awkward, as Excel is documented to be.
import { cellOf, valueAt } from '../../../preview/host/cells';
import { colouredCells } from '../../../preview/host/colours';
import { openExcel, settle } from '../../support/office';

const run = (queue) =>
  Excel.run(async (context) => {
    const result = queue(context.workbook.worksheets.getActiveWorksheet(), context);
    await context.sync();
    return result;
  });
const a1 = (sheet) => sheet.getRangeByIndexes(0, 0, 1, 1);

test.each([
  ['0123', { value: 123 }],
  ['19990000000001', { value: 19990000000001 }],
  ['1234567890123456789', { value: 1234567890123450000 }],
  ['=1+1', { value: 2, formula: '=1+1' }],
  ['+33639980001', { value: 33639980001 }],
  ['1/2/2027', { value: 46389, format: 'm/d/yyyy' }],
  ['19-8-2025', { value: '19-8-2025' }],
  ['2018-12-31', { value: 43465, format: 'm/d/yyyy' }],
  ['20%', { value: 0.2, format: '0%' }],
  ['true', { value: true }],
  ['#N/A', { value: '#N/A', error: true }],
  ["'0123", { value: '0123' }],
])('coerces %s, except in a Text cell', async (text, cell) => {
  const host = await openExcel();
  await run((sheet) => {
    const range = sheet.getRangeByIndexes(0, 0, 1, 2);
    range.numberFormat = [[null, '@']];
    range.values = [[text, text]];
  });
  expect([1, 2].map((column) => cellOf(host.sheet(), 1, column))).toEqual([
    { format: 'General', ...cell },
    { value: text, format: '@' },
  ]);
});

test.each([
  ['an unknown member', 'NotImplemented', (sheet) => sheet.charts.load('items/name')],
  ['an unknown property', 'NotImplemented', (sheet) => a1(sheet).load('hyperlink')],
  ['a load of everything', 'NotImplemented', (sheet) => a1(sheet).load()],
  ['a write to what it can only read', 'NotImplemented', (sheet) => (a1(sheet).formulas = [['=1']])],
  ['a member above ExcelApi 1.9', 'ApiNotFound', (sheet) => a1(sheet).getMergedAreasOrNullObject()],
  ['an array of the wrong size', 'InvalidArgument', (sheet) => (a1(sheet).values = [[1, 2]])],
  ['text that begins like a formula', 'InvalidArgument', (sheet) => (a1(sheet).values = [['+33 6 39 98']])],
  ['a range off the sheet', 'InvalidArgument', (sheet) => sheet.getRangeByIndexes(0, 16_384, 1, 1)],
  ['a request over 5 MB', 'RequestPayloadSizeLimitExceeded', (sheet) => (a1(sheet).values = [['é'.repeat(2_500_000)]])],
  [
    'a response over 5 MB',
    'ResponsePayloadSizeLimitExceeded',
    (sheet) => sheet.getRangeByIndexes(0, 0, 25_000, 69).load('values'),
  ],
])('refuses %s', async (_, code, queue) => {
  await openExcel();
  await expect(run(queue)).rejects.toMatchObject({ code });
});

test('reads null past 5,000,000 cells', async () => {
  await openExcel();
  expect((await run((sheet) => sheet.getRangeByIndexes(0, 0, 72_464, 69).load('values'))).values).toBeNull();
});

test('does not roll a failed batch back', async () => {
  const host = await openExcel();
  await expect(run((sheet) => [(a1(sheet).values = [['kept']]), a1(sheet).load()])).rejects.toThrow();
  expect(valueAt(host.sheet(), 1, 1)).toBe('kept');
});

test('misplaces a block that is written across filtered rows', async () => {
  const host = await openExcel({ rows: [], hiddenRows: [2] });
  await run((sheet) => (sheet.getRangeByIndexes(0, 0, 3, 1).values = [['a'], ['b'], ['c']]));
  expect([1, 2, 3].map((row) => valueAt(host.sheet(), row, 1))).toEqual(['a', '', 'b']);
});

test('counts formatted cells as used, unless asked for values only', async () => {
  const host = await openExcel({ rows: [['a']] });
  host.sheet().columns = [{ format: '@' }];
  const ranges = await run((sheet) =>
    [true, false].map((only) => sheet.getUsedRangeOrNullObject(only).load('rowCount')),
  );
  expect(ranges.map((range) => range.rowCount)).toEqual([1, 1_048_576]);
});

test('tells subscribers who changed what, and raises an event for the add-in’s own write', async () => {
  const host = await openExcel();
  const [changes, addresses] = [[], []];
  host.subscribe(({ by, kind }) => changes.push([by, kind]));
  await run((_, context) => context.workbook.worksheets.onChanged.add(async ({ address }) => addresses.push(address)));
  await run((sheet) => (a1(sheet).values = [['x']]));
  host.user.insertColumns(2);
  await settle();
  expect(changes).toEqual([
    ['addIn', 'cells'],
    ['user', 'structure'],
  ]);
  expect(addresses).toEqual(['A1', 'B:B']);
});

test.each([
  ['insertRows', 1, '=$C3="x"', ['A4', 'B4']],
  ['deleteRows', 2, '=$C2="x"', ['A2', 'B2']],
  ['insertColumns', 2, '=$D2="x"', ['A3', 'B3', 'C3']],
  ['deleteColumns', 1, '=$B2="x"', ['A3']],
  ['deleteColumns', 3, '=#REF!="x"', []],
])('moves a conditional format with %s at %d', async (action, at, formula, cells) => {
  const host = await openExcel({ rows: [[], [], ['', '', 'x'], []] });
  host.sheet().rules = [
    { type: 'Custom', area: { top: 2, left: 1, bottom: 4, right: 2 }, formula: '=$C2="x"', fill: '#FF0000' },
  ];
  host.user[action](at);
  expect([host.sheet().rules[0].formula, Object.keys(colouredCells(host.sheet()))]).toEqual([formula, cells]);
});
