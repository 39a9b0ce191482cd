/** @jest-environment jsdom */
import { createWorkbook } from '../../preview/host/workbook';
import { fromHost } from '../../src/excel/host/host-error';
import { peekRows, readWorksheet } from '../../src/excel/read/read-worksheet';
import { rereadRows } from '../../src/excel/read/reread-rows';
import { openExcel } from '../support/office';
import { beforeRequest, failCall, table } from './sheets';

const DATE = { value: 45374, format: 'm/d/yyyy' };
const READ = '"values","rowHidden"';
const plain = { firstRow: 1, firstColumn: 1, date1904: false, hiddenRows: [], totalsRows: [], merges: [], struck: [] };

function recordRequests(host) {
  const requests = [];
  host.conditions.beforeSync = (request) => void requests.push(request);
  return requests;
}

test('gives each kind of cell for what it is, away from A1', async () => {
  const rows = [
    ['0123', 123, { value: 123, format: '00000' }, DATE],
    [true, { error: '#N/A' }, '#N/A', { value: 0.2, format: '0%' }],
    ['', '', '', ''],
    ['Total', '', '', 2],
  ];
  const grid = { rows, firstRow: 3, firstColumn: 2, hiddenRows: [4], totalsRows: [6] };
  const host = await openExcel(grid);
  host.sheet().hiddenRows = [5];
  const sheet = await readWorksheet();
  expect(sheet.grid).toEqual({ ...plain, ...grid, hiddenRows: [4, 5] });
  expect(sheet).toMatchObject({ id: host.sheet().id, name: 'Requests', mergesKnown: false });
});

test('gives an empty sheet no row', async () => {
  await openExcel();
  expect((await readWorksheet()).grid).toEqual({ rows: [] });
});

test('lists every row when all are hidden', async () => {
  await openExcel(table(1, { hiddenRows: [1, 2] }));
  expect((await readWorksheet()).grid.hiddenRows).toEqual([1, 2]);
});

test.each([
  [false, false],
  [true, false],
  [false, true],
  [true, true],
])('finds the date system: 1904 %s, read-only %s', async (date1904, readOnly) => {
  const host = await openExcel({ rows: [['x', DATE]], date1904 });
  host.workbook.readOnly = readOnly;
  expect((await readWorksheet()).grid.date1904).toBe(date1904);
});

test('does not guess the date system when nothing shows it', async () => {
  const host = await openExcel({ rows: [[{ value: 45374, format: 'dd/mm' }]] });
  host.workbook.readOnly = true;
  await expect(readWorksheet()).rejects.toMatchObject({ code: 'EXCEL_DATE_SYSTEM' });
});

test('loads no format and no type for a sheet of text, and changes nothing', async () => {
  const host = await openExcel(table());
  const before = JSON.stringify(host.workbook);
  const requests = recordRequests(host);
  await readWorksheet();
  expect(requests.join()).not.toMatch(/numberFormat|valueTypes|"text"/);
  expect(JSON.stringify(host.workbook)).toBe(before);
});

test('costs the same with columns formatted down to the last row', async () => {
  const costs = [];
  for (const columns of [[], [{ format: '@' }, { format: '@' }, { format: '@' }, { format: '@' }]]) {
    const host = await openExcel(table());
    host.sheet().columns = columns;
    costs.push({ grid: (await readWorksheet()).grid, syncs: host.syncs });
  }
  expect(costs[1]).toEqual(costs[0]);
});

test('takes as many syncs for a thousand hidden rows as for one', async () => {
  const syncs = [];
  for (const hiddenRows of [[2], Array.from({ length: 1000 }, (_, index) => 2 * index + 2)]) {
    const host = await openExcel(table(1999, { hiddenRows }));
    expect((await readWorksheet()).grid.hiddenRows).toEqual(hiddenRows);
    syncs.push(host.syncs);
  }
  expect(syncs[1]).toBe(syncs[0]);
});

test.each(['RichValue', 'Unknown'])('takes a cell of type %s for an error', async (type) => {
  const host = await openExcel(table(1));
  host.user.paste('C2', [[{ value: '#VALUE!', type }]]);
  expect((await readWorksheet()).grid.rows[1][2]).toEqual({ error: '#VALUE!' });
});

test.each([false, true])(
  'asks for the date system when only a bare number depends on it (1904: %s)',
  async (date1904) => {
    const host = await openExcel({ rows: [['x', 46_000]], date1904 });
    expect([(await readWorksheet()).grid.date1904, host.writes]).toEqual([date1904, 1]);
  },
);

test('sends nothing that counts as a write, so it reads a filtered, read-only workbook', async () => {
  const grid = {
    rows: table(40).rows.map((row) => [...row, DATE, 12]),
    hiddenRows: [3, 40],
    struck: [{ row: 2, column: 2 }],
  };
  const host = await openExcel(grid);
  host.workbook.readOnly = true;
  expect((await readWorksheet()).grid).toEqual({ ...plain, ...grid });
  await peekRows(host.sheet().id, 30);
  expect(host.writes).toBe(0);
});

describe('strike-through', () => {
  const cellsOf = (row, columns) => columns.map((column) => ({ row, column }));

  test('is found on whole rows, single cells and parts of a cell, and only where there is text', async () => {
    const host = await openExcel({ ...table(100), firstRow: 2, firstColumn: 2 });
    host.user.type('C5', '');
    host.user.strike('A4:F5');
    host.user.strike('C50');
    host.user.strike('D102', 'partly');
    expect((await readWorksheet()).grid.struck).toEqual([
      ...cellsOf(4, [2, 3, 4]),
      ...cellsOf(5, [2, 4]),
      { row: 50, column: 3 },
      { row: 102, column: 4, partly: true },
    ]);
  });

  test.each([
    ['nothing', [], 0, 0],
    ['everything', ['A1:C2001'], 6_003, 0],
    ['a whole column', ['B1:B2001'], 2_001, 1],
    ['every other row', Array.from({ length: 999 }, (_, index) => `A${2 * index + 2}:C${2 * index + 2}`), 2_997, 4],
  ])('of %s, in 2,000 rows, takes a few round trips at most', async (_, areas, cells, more) => {
    const host = await openExcel(table(2_000));
    for (const area of areas) host.user.strike(area);
    expect((await readWorksheet()).grid.struck).toHaveLength(cells);
    expect(host.syncs).toBe(3 + more);
  });
});

describe('edited rows', () => {
  const rows = (...numbers) => numbers.map((row) => ({ top: row, bottom: row }));

  test('read again give what a whole read would, in round trips that count as no write', async () => {
    const host = await openExcel(table(50, { struck: [{ row: 3, column: 1 }] }));
    const sheet = await readWorksheet();
    host.user.type('B3', '2027-02-15');
    host.user.strike('A3', false);
    host.user.strike('C9', 'partly');
    host.user.paste('A52', [['RAD', '#N/A', 'New']]);
    const again = await rereadRows(sheet, rows(3, 9, 52, 3));
    expect([again, host.writes]).toEqual([await readWorksheet(), 0]);
  });

  test.each([
    ['a new column', 'D2', rows(2)],
    ['a row that nobody announced', 'A9', rows(2)],
    ['a whole column', 'A2', [{ top: 1, bottom: 1_048_576 }]],
  ])('call for a whole read after %s', async (_, address, spans) => {
    const host = await openExcel(table());
    const sheet = await readWorksheet();
    host.user.type(address, 'x');
    expect(await rereadRows(sheet, spans)).toBeUndefined();
  });
});

describe('blocks', () => {
  const grid = { rows: table(200).rows.map((row) => [...row, DATE]) };

  test.each([
    ['a response that is too large', (host) => (host.conditions.payloadBytes = 4_000)],
    ['a null', (host) => (host.conditions.cellsPerRead = 100)],
    ['a generic error', (host) => failCall(host, 'Range.Values', 'GeneralException')],
  ])('shrink after %s, and progress only goes up', async (_, limit) => {
    limit(await openExcel(grid));
    const shares = [];
    const sheet = await readWorksheet({ onProgress: (share) => shares.push(share) });
    expect(sheet.grid).toEqual({ ...plain, ...grid });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  test('give up on a single row that is too large', async () => {
    const host = await openExcel({ rows: [['a'], ['x'.repeat(5_000)]] });
    host.conditions.payloadBytes = 4_000;
    await expect(readWorksheet()).rejects.toMatchObject({ code: 'EXCEL_TOO_MUCH_DATA' });
  });

  test('stay on their sheet when the user shows another', async () => {
    const host = await openExcel(createWorkbook({ Requests: grid, Other: table() }));
    host.conditions.cellsPerRead = 300;
    beforeRequest(host, READ, () => host.user.activate('Other'), 4);
    expect((await readWorksheet()).grid.rows).toEqual(grid.rows);
    expect(host.sheet().name).toBe('Other');
  });

  test.each([
    ['a sort', (host) => host.user.sort(2), 'EXCEL_SHEET_CHANGED'],
    ['a row inserted lower down', (host) => host.user.insertRows(190), 'EXCEL_SHEET_CHANGED'],
    ['an inserted column', (host) => host.user.insertColumns(3), 'EXCEL_SHEET_CHANGED'],
    ['a cell in edit mode', (host) => void (host.conditions.editing = true), 'EXCEL_EDIT_MODE'],
    ['the sheet being deleted', (host) => host.user.deleteSheet('Requests'), 'EXCEL_SHEET_GONE'],
    ['a sync that never settles', () => 'hang', 'EXCEL_NO_ANSWER'],
  ])('are refused after %s in mid-read', async (_, act, code) => {
    const host = await openExcel(createWorkbook({ Requests: grid, Other: table() }));
    host.conditions.cellsPerRead = 300;
    beforeRequest(host, READ, () => act(host), 4);
    const timeoutMs = code === 'EXCEL_NO_ANSWER' ? 100 : undefined;
    await expect(readWorksheet({ timeoutMs })).rejects.toMatchObject({ code });
  });

  test('can be cancelled while Excel is not answering', async () => {
    const host = await openExcel(grid);
    const controller = new AbortController();
    beforeRequest(host, READ, () => (controller.abort(), 'hang'));
    await expect(readWorksheet({ signal: controller.signal })).rejects.toMatchObject({ code: 'CANCELLED' });
  });
});

test.each([
  ['A210001', 'SHEET_TOO_LARGE'],
  ['IW1', 'SHEET_TOO_WIDE'],
  ['CW200000', 'SHEET_TOO_WIDE'],
])('refuses a sheet that reaches %s before reading any cell', async (address, code) => {
  const host = await openExcel(table());
  host.user.type(address, 'x');
  const requests = recordRequests(host);
  await expect(readWorksheet()).rejects.toMatchObject({ code });
  expect(requests.join()).not.toContain('"values"');
});

test('reads a sheet of exactly 256 columns', async () => {
  const host = await openExcel(table());
  host.user.type('IV1', 'x');
  expect((await readWorksheet()).grid.rows[0]).toHaveLength(256);
});

test.each([
  ['UnsupportedSheet', 'EXCEL_NOT_A_WORKSHEET', /no cells/],
  ['InactiveWorkbook', 'EXCEL_INACTIVE', /Another workbook/],
  ['ActivityLimitReached', 'EXCEL_BUSY', /Wait a minute/],
  ['InvalidOrTimedOutSession', 'EXCEL_SESSION_ENDED', /Reload/],
  ['SomethingNew', 'EXCEL_FAILED', /\(SomethingNew\)/],
])('words the host error %s', async (hostCode, code, words) => {
  failCall(await openExcel(table()), 'Worksheets.GetActiveWorksheet', hostCode);
  await expect(readWorksheet()).rejects.toMatchObject({
    name: 'DmasError',
    code,
    message: expect.stringMatching(words),
  });
});

test.each([
  ['Excel is in cell-editing mode.', 'EXCEL_EDIT_MODE'],
  ['Excel est en mode de modification de cellule.', 'EXCEL_EDIT_MODE'],
  ['The operation is not valid on this object.', 'EXCEL_FAILED'],
])('reads InvalidOperation with "%s" as %s', async (message, code) => {
  await openExcel();
  expect(fromHost(new OfficeExtension.Error({ code: 'InvalidOperation', message })).code).toBe(code);
});

test('peeks at the first rows, at one row, and past the last', async () => {
  const { rows } = table(5);
  const { id } = (await openExcel({ rows, firstRow: 3, firstColumn: 2 })).sheet();
  expect(await peekRows(id, 2)).toEqual({ rows: rows.slice(0, 2), firstRow: 3, firstColumn: 2 });
  expect(await peekRows(id, 30, 8)).toEqual({ rows: rows.slice(5), firstRow: 8, firstColumn: 2 });
  expect(await peekRows(id, 1, 9)).toEqual({ rows: [], firstRow: 9 });
});
