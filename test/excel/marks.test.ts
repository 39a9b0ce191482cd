/** @jest-environment jsdom */
import { colouredCells } from '../../preview/host/colours';
import { createWorkbook } from '../../preview/host/workbook';
import { clearMarks } from '../../src/excel/result-columns/write-results';
import { openExcel } from '../support/office';
import {
  beforeRequest,
  cellIn,
  columnOf,
  error,
  mark,
  readingOf,
  RED,
  stopped,
  table,
  TITLE,
  valuesOf,
  warning,
  WRITE,
  written,
  YELLOW,
} from './sheets';

const B = '✖ B: RG_FE_FOU_A2_027';
const everyRow = (count) => Array.from({ length: count }, (_, index) => error(index + 2, 2));

test('writes the codes right of the data and colours their cells, an error over a warning', async () => {
  const host = await openExcel(table());
  const findings = [error(undefined, undefined), error(2, 2), warning(2, 2), warning(4, 3), { ...error(4), field: 12 }];
  expect(await mark(findings)).toEqual(written(4));
  expect(valuesOf(host).map((row) => row.slice(0, 3))).toEqual(table().rows);
  expect(columnOf(host, 4)).toEqual([
    TITLE,
    `${B} | ⚠ B: CTRL_EMAIL`,
    '',
    '⚠ C: CTRL_EMAIL | ✖ field 12: RG_FE_FOU_A2_027',
  ]);
  expect(colouredCells(host.sheet())).toEqual({ B2: RED, C4: YELLOW });
});

test('does not take column A for AA, nor B for AB', async () => {
  const host = await openExcel({ rows: table(1).rows.map((row) => [...row, ...Array(27).fill('x')]), firstRow: 5 });
  await mark([error(6, 27), warning(6, 2)], { reading: readingOf(30, { headerRow: 5 }) });
  expect(colouredCells(host.sheet())).toEqual({ AA6: RED, B6: YELLOW });
});

test('updates the marks in place, in the language of the moment', async () => {
  const host = await openExcel(table());
  await mark([error(2, 2), error(3, 2)]);
  expect(await mark([error(3, 2), warning(4, 1)], { language: 'fr' })).toEqual(written(4));
  expect(columnOf(host, 4)).toEqual(['Contrôle DMAS : ✖ erreur, ⚠ avertissement (v1)', '', B, '⚠ A: CTRL_EMAIL']);
  expect(colouredCells(host.sheet())).toEqual({ B3: RED, A4: YELLOW });
});

test.each([
  ['Clear marks', () => clearMarks()],
  ['a run with no finding', () => mark([])],
])('%s leaves the sheet as it was', async (_, clear) => {
  const host = await openExcel(table());
  host.user.paste('B2', [[{ value: 7, format: '000', look: { fill: '#00FF00' } }]]);
  const before = valuesOf(host);
  await mark([error(2, 2)]);
  expect(host.sheet().columns[3].width).toBe(300);
  expect(await clear()).toEqual(written(undefined));
  expect(valuesOf(host)).toEqual(before);
  expect(cellIn(host, 2, 2)).toEqual({ value: 7, format: '000', look: { fill: '#00FF00' } });
  expect([host.sheet().rules, host.sheet().columns[3].width]).toEqual([[], undefined]);
});

test('writes nothing in a valid sheet, which keeps Ctrl+Z, and does not mind its protection', async () => {
  const host = await openExcel(table());
  const changes = [];
  host.subscribe((change) => changes.push(change));
  expect(await mark([])).toEqual(written(undefined));
  host.sheet().protected = true;
  expect(await mark([])).toEqual(written(undefined));
  expect(changes).toEqual([]);
});

test('takes back its column after a save as CSV has turned the signs into question marks', async () => {
  const host = await openExcel(table());
  host.user.paste(
    'D1',
    [TITLE, B, `${B} | ⚠ C: CTRL_EMAIL`].map((text) => [text.replace(/[✖⚠]/g, '?')]),
  );
  expect(await mark([error(2, 2)])).toEqual(written(4));
  expect(columnOf(host, 4)).toEqual([TITLE, B, '', '']);
});

test('clears an empty sheet', async () => {
  await openExcel();
  expect(await clearMarks()).toEqual(written(undefined));
});

describe('a sheet read by position', () => {
  const reading = readingOf(69, {});
  const grid = { rows: table().rows.slice(1) };

  test('gets its marks past the last field, with no title', async () => {
    const host = await openExcel(grid);
    expect(await mark([error(1, 2), error(3, 69)], { reading })).toEqual(written(70));
    expect(await mark([error(1, 2), error(2, 69)], { reading })).toEqual(written(70));
    expect(columnOf(host, 70)).toEqual([B, '✖ BQ: RG_FE_FOU_A2_027', '']);
    expect(colouredCells(host.sheet())).toEqual({ B1: RED, BQ2: RED });
  });

  test('has them moved back when they slide among the fields', async () => {
    const host = await openExcel(grid);
    await mark([error(1, 2)], { reading });
    host.user.deleteColumns(10);
    expect(await mark([error(1, 2)], { reading })).toEqual(written(70));
    expect(valuesOf(host)[0].slice(68)).toEqual(['', B]);
  });
});

describe('the user’s cells', () => {
  test.each([
    ['a note', 'call back'],
    ['a note added to our text', `${B} seen with Camille`],
    ['a formula that shows nothing', '=""'],
  ])('are kept when our column holds %s', async (_, typed) => {
    const host = await openExcel(table());
    await mark([error(2, 2), error(3, 2)]);
    host.user.type('D3', typed);
    const cell = cellIn(host, 3, 4);
    expect(await mark([error(2, 2), error(3, 3)])).toEqual(written(5));
    expect(await mark([error(2, 2), error(3, 3)])).toEqual(written(5));
    expect(cellIn(host, 3, 4)).toEqual(cell);
    expect(columnOf(host, 4)).toEqual(['', '', cell.value, '']);
    expect(colouredCells(host.sheet())).toEqual({ B2: RED, C3: RED });
  });

  test('are kept by Clear marks', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    host.user.type('D3', 'call back');
    await clearMarks();
    expect(columnOf(host, 4)).toEqual(['', '', 'call back', '']);
  });

  test('are kept when typed, after the read, where our column would go', async () => {
    const host = await openExcel(table());
    expect(await mark([error(2, 2)], { between: () => host.user.type('D2', 'mine') })).toEqual(
      stopped('EXCEL_SHEET_CHANGED', false),
    );
    expect(valuesOf(host)[1].slice(3)).toEqual(['mine']);
  });

  test('are put back when typed an instant before our write', async () => {
    const host = await openExcel(table());
    beforeRequest(host, WRITE, () => host.user.type('D2', "'0123"));
    expect(await mark([error(2, 2)])).toEqual(stopped('EXCEL_SHEET_CHANGED', false));
    expect(columnOf(host, 4)).toEqual(['', '0123', '', '']);
    expect(cellIn(host, 2, 4)).toEqual({ value: '0123', format: 'General' });
  });
});

describe('rows that move', () => {
  test.each([
    ['a sort', (host) => host.user.sort(2)],
    ['an inserted row', (host) => host.user.insertRows(2)],
    ['a deleted column', (host) => host.user.deleteColumns(1)],
  ])('get no mark after %s between the read and the write', async (_, move) => {
    const host = await openExcel(table());
    expect(await mark([error(2, 2)], { between: () => move(host) })).toEqual(stopped('EXCEL_SHEET_CHANGED', false));
    expect(valuesOf(host).flat()).not.toContain(B);
  });

  test.each([
    ['a sort', (host) => host.user.sort(2)],
    ['a filter', (host) => host.user.filterOut([2])],
  ])('get no mark after %s an instant before the write', async (_, move) => {
    const host = await openExcel(table());
    beforeRequest(host, WRITE, () => move(host));
    expect(await mark([error(2, 2), error(4, 1)])).toEqual(stopped('EXCEL_SHEET_CHANGED', false));
    expect(columnOf(host, 4)).toEqual(['', '', '', '']);
  });

  test('are seen even when only one cell tells them apart', async () => {
    const rows = [
      ['Type', 'PCE', 'Day', 'Name'],
      ['MES', '1', 'b', 'x'],
      ['MES', '1', 'a', 'x'],
      ['MES', '2', 'c', 'x'],
    ];
    const host = await openExcel({ rows });
    expect(await mark([error(2, 3)], { between: () => host.user.sort(3) })).toEqual(
      stopped('EXCEL_SHEET_CHANGED', false),
    );
  });

  test('are not confused with a RAND() that was computed again', async () => {
    const host = await openExcel(table());
    const roll = (value) => host.user.paste('D2', [[{ value, formula: '=RAND()' }]]);
    roll(0.25);
    expect(await mark([error(2, 2)], { between: () => roll(0.75) })).toEqual(written(5));
  });

  test('take their colour with them in a later sort', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    host.user.sort(2);
    expect(colouredCells(host.sheet())).toEqual({ B4: RED });
  });
});

test.each([
  ['inserted', (host) => host.user.insertColumns(1), 3],
  ['deleted', (host) => host.user.deleteColumns(1), 1],
  ['ours, deleted', (host) => host.user.deleteColumns(4), 2],
])('colours the right cell again after a column is %s', async (_, change, column) => {
  const host = await openExcel(table());
  await mark([error(2, 2)]);
  change(host);
  await mark([error(2, column)]);
  expect(colouredCells(host.sheet())).toEqual({ [`${' ABC'[column]}2`]: RED });
  expect(host.sheet().rules).toHaveLength(2);
});

describe('columns that move, with no new Validate', () => {
  async function openMarked() {
    const host = await openExcel(table());
    await mark([error(2, 2), warning(3, 3)]);
    return host;
  }

  test.each([
    ['one inserted before them', (user) => user.insertColumns(1), { C2: RED, D3: YELLOW }],
    ['two inserted between them', (user) => user.insertColumns(3, 2), { B2: RED, E3: YELLOW }],
    ['one deleted before them', (user) => user.deleteColumns(1), { A2: RED, B3: YELLOW }],
    ['one of them deleted', (user) => user.deleteColumns(2), { B3: YELLOW }],
    [
      'one inserted and another deleted',
      (user) => (user.deleteColumns(1), user.insertColumns(3)),
      { A2: RED, B3: YELLOW },
    ],
    ['the two swapped', (user) => user.moveColumn(3, 2), { C2: RED, B3: YELLOW }],
    ['ours moved to the front', (user) => user.moveColumn(4, 1), { C2: RED, D3: YELLOW }],
    ['ours deleted', (user) => user.deleteColumns(4), {}],
  ])('keep their colours: %s', async (_, change, colours) => {
    const host = await openMarked();
    change(host.user);
    expect(colouredCells(host.sheet())).toEqual(colours);
  });

  test('lose their old rules at the next Validate, though another column has taken their letter', async () => {
    const host = await openMarked();
    host.user.moveColumn(3, 2);
    await mark([error(4, 2)]);
    expect([colouredCells(host.sheet()), host.sheet().rules.length]).toEqual([{ B4: RED }, 2]);
  });
});

test('marks the right rows under a filter, hidden ones too', async () => {
  const host = await openExcel(table(4, { hiddenRows: [2, 4] }));
  await mark([error(2, 2), warning(3, 1), error(5, 2)]);
  expect(columnOf(host, 4)).toEqual([TITLE, B, '⚠ A: CTRL_EMAIL', '', B]);
});

test('marks the sheet that was read, whichever is on screen', async () => {
  const host = await openExcel(createWorkbook({ Requests: table(), Other: table() }));
  await mark([error(2, 2)], { between: () => host.user.activate('Other') });
  expect([valuesOf(host, 'Requests')[1][3], valuesOf(host, 'Other')]).toEqual([B, table().rows]);
});

test.each([
  ['EXCEL_PROTECTED', (host) => (host.sheet().protected = true)],
  ['EXCEL_READ_ONLY', (host) => (host.workbook.readOnly = true)],
  ['EXCEL_EDIT_MODE', (host) => beforeRequest(host, WRITE, () => void (host.conditions.editing = true))],
])('says %s, with the sheet untouched', async (code, hinder) => {
  const host = await openExcel(table());
  hinder(host);
  expect(await mark([error(2, 2)])).toEqual(stopped(code, false));
  expect(valuesOf(host)).toEqual(table().rows);
});

test('adds no column that would make the sheet too wide to read', async () => {
  const host = await openExcel(table());
  host.user.type('IV1', 'last');
  expect(await mark([error(2, 2)])).toEqual(stopped('RESULT_COLUMN_NO_ROOM', false));
});

test('leaves the column of a newer version alone', async () => {
  const host = await openExcel(table());
  host.user.paste('D1', [['DMAS check (v2)'], ['B2 → RG_FE_FOU_A2_027']]);
  const before = valuesOf(host);
  expect(await mark([error(2, 2)])).toEqual(stopped('RESULT_COLUMN_NEWER', false));
  expect(await clearMarks()).toEqual(stopped('RESULT_COLUMN_NEWER', false));
  expect(valuesOf(host)).toEqual(before);
});

describe('many rows', () => {
  test.each([
    [3_000, []],
    [600, [3]],
  ])(
    '%d take two blocks with every one wrong, and one with the first and the last (hidden: %j)',
    async (count, hiddenRows) => {
      const syncs = [];
      for (const findings of [[error(2, 2), error(count, 2)], everyRow(count)]) {
        const host = await openExcel(table(count, { hiddenRows }));
        await mark(findings, { between: () => (host.syncs = 0) });
        expect(columnOf(host, 4).filter((text) => text === B)).toHaveLength(findings.length);
        syncs.push(host.syncs);
      }
      expect(syncs).toEqual([2 + 1, 2 * 2 + 1]);
    },
  );

  test('go in smaller blocks after a limit error', async () => {
    const host = await openExcel(table(300));
    host.conditions.payloadBytes = 9_000;
    expect(await mark(everyRow(300))).toEqual(written(4));
    expect(columnOf(host, 4)).toEqual([TITLE, ...Array(300).fill(B)]);
  });

  test('say whether a cancel left them half marked', async () => {
    const host = await openExcel(table(3_000));
    expect(await mark(everyRow(3_000), { job: { signal: AbortSignal.abort() } })).toEqual(stopped('CANCELLED', false));
    const controller = new AbortController();
    beforeRequest(host, WRITE, () => controller.abort());
    expect(await mark(everyRow(3_000), { job: { signal: controller.signal } })).toEqual(stopped('CANCELLED', true));
    expect(columnOf(host, 4).filter((text) => text === B)).toHaveLength(2_498);
  });
});
