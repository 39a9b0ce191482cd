/** @jest-environment jsdom */
import { colouredCells } from '../../preview/host/colours';
import { selectedRows } from '../../src/excel/host/selection';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { TONE_COLOURS } from '../../src/excel/result-columns/formats';
import { clearMarks, writeResults } from '../../src/excel/result-columns/write-results';
import { workbookFile } from '../../src/excel/storage/workbook-file';
import { resultColumns } from '../../src/sheet/columns/plan';
import { openExcel } from '../support/office';
import {
  beforeRequest,
  cellIn,
  columnOf,
  error,
  failCall,
  mark,
  readingOf,
  RED,
  stopped,
  table,
  TITLE,
  valuesOf,
  WRITE,
  written,
} from './sheets';

const TITLES = ['State (DMAS)', 'OMEGA number (DMAS)', 'Date (DMAS)', 'Detail (DMAS)', 'Mark (DMAS, v2)'];
const VIOLET = '#E4D5F7';
const B = '✖ B: RG_FE_FOU_A2_027';
const EXPORTED = { state: 'Exported', number: '', date: '20240323', detail: 'Lot 1', mark: '{omega2 a}' };
const EXPORTED_ROW = ['Exported', '', 45374, 'Lot 1', '{omega2 a}'];
const REFUSED = { state: 'Refusée', mark: '{omega2 b 5[2]}' };
const NOTHING = ['', '', '', '', ''];
const OLD_TITLE = 'OMEGA answer (v1)';
const OLD = 'Refused | PCE {omega1 refused: key 2027010410352525- 5:RG_FE_FOU_A2_028:x9Qa[2]}';

/** Reads the active sheet and writes states in it, by row. `between` runs after the read. */
async function write(states, { findings, reading = readingOf(), between = () => {} } = {}) {
  const sheet = await readWorksheet();
  const heads = sheet.grid.rows[0].map((_, index) => String(sheet.grid.rows.find((row) => row[index])?.[index] ?? ''));
  const ours = [...resultColumns(heads)].map(([index, use]) => ({ column: index + 1, title: '', use }));
  between();
  const byRow = states && new Map(Object.entries(states).map(([row, cells]) => [Number(row), cells]));
  return writeResults(sheet, { ...reading, columns: [...reading.columns, ...ours] }, { findings, states: byRow }, 'en');
}
const ourCells = (host, from = 3) => valuesOf(host).map((row) => row.slice(from));

test('adds the five columns, colours the State by its tone and the blamed cell, and both follow a sort', async () => {
  const host = await openExcel(table());
  expect(await write({ 2: EXPORTED, 3: REFUSED })).toEqual(written(undefined));
  expect(ourCells(host)).toEqual([TITLES, EXPORTED_ROW, ['Refusée', '', '', '', REFUSED.mark], NOTHING]);
  expect(colouredCells(host.sheet())).toEqual({ D2: TONE_COLOURS.waiting.fill, D3: RED, B3: VIOLET });
  expect(host.sheet().columns[7]).toEqual({ width: 24, clipped: true });
  host.user.sort(2);
  expect(colouredCells(host.sheet())).toEqual({ D4: TONE_COLOURS.waiting.fill, D3: RED, B3: VIOLET });
});

test('colours no cell of a column inserted beside the blamed cell or the State', async () => {
  const host = await openExcel(table());
  await write({ 3: REFUSED });
  for (const before of [5, 3, 2]) host.user.insertColumns(before);
  expect(colouredCells(host.sheet())).toEqual({ C3: VIOLET, F3: RED });
});

test.each([
  [false, 45374],
  [true, 43912],
])('writes a real date (1904: %s)', async (date1904, value) => {
  const host = await openExcel(table(1, { date1904 }));
  await write({ 2: EXPORTED });
  expect(cellIn(host, 2, 6)).toEqual({ value, format: 'dd/mm/yyyy' });
});

test.each([[[]], [[3]]])('keeps text as text, whatever it looks like (hidden: %j)', async (hiddenRows) => {
  const texts = ['=1+1', '0123', '1/2', "'a", '-x', 'TRUE', '#N/A'];
  const host = await openExcel(table(texts.length, { hiddenRows }));
  await write(Object.fromEntries(texts.map((text, index) => [index + 2, { number: text, detail: text }])));
  for (const column of [5, 7])
    expect(texts.map((_, index) => cellIn(host, index + 2, column))).toEqual(
      texts.map((value) => ({ value, format: '@' })),
    );
});

test('writes only the cells given, and leaves one that was typed in since the read', async () => {
  const host = await openExcel(table());
  await write({ 2: EXPORTED, 3: EXPORTED });
  const between = () => host.user.type('G3', 'call back');
  await write({ 2: { state: 'Done', date: '' }, 3: { state: 'Done', detail: 'Lot 2' } }, { between });
  expect(ourCells(host).slice(1, 3)).toEqual([
    ['Done', '', '', 'Lot 1', EXPORTED.mark],
    ['Done', '', 45374, 'call back', EXPORTED.mark],
  ]);
});

test('writes no state on rows that have moved', async () => {
  const host = await openExcel(table());
  expect(await write({ 2: EXPORTED }, { between: () => host.user.sort(2) })).toEqual(
    stopped('EXCEL_SHEET_CHANGED', false),
  );
  expect(ourCells(host).flat()).toEqual([]);
});

test('keeps the check column last, so that it comes and goes with no gap, and Clear marks leaves the states', async () => {
  const host = await openExcel(table(2));
  await mark([error(3, 2)]);
  expect(await write({ 2: EXPORTED })).toEqual(written(9));
  expect(ourCells(host)).toEqual([
    [...TITLES, TITLE],
    [...EXPORTED_ROW, ''],
    [...NOTHING, B],
  ]);
  expect(colouredCells(host.sheet())).toEqual({ D2: TONE_COLOURS.waiting.fill, B3: RED });
  await clearMarks();
  expect(ourCells(host)).toEqual([TITLES, EXPORTED_ROW, NOTHING]);
  expect(colouredCells(host.sheet())).toEqual({ D2: TONE_COLOURS.waiting.fill });
});

test('adds again a column that was deleted', async () => {
  const host = await openExcel(table(1));
  await write({ 2: EXPORTED });
  host.user.deleteColumns(4);
  await write({ 2: { state: 'Done' } });
  expect(ourCells(host)).toEqual([
    [...TITLES.slice(1), TITLES[0]],
    [...EXPORTED_ROW.slice(1), 'Done'],
  ]);
  expect([colouredCells(host.sheet()), host.sheet().rules.length]).toEqual([{ H2: TONE_COLOURS.good.fill }, 5]);
});

test('stands the five together, with no title, past the last field of a sheet read by position', async () => {
  const host = await openExcel({ rows: table(2).rows.slice(1) });
  const reading = readingOf(69, {});
  await write(undefined, { reading, findings: [error(2, 2)] });
  await write({ 1: EXPORTED }, { reading, findings: [error(2, 2)] });
  await write({ 1: { state: 'Done' } }, { reading, findings: [] });
  expect(ourCells(host, 69)).toEqual([['Done', ...EXPORTED_ROW.slice(1)], NOTHING]);
  expect((await readWorksheet()).resultColumns).toEqual([70, 71, 72, 73, 74]);
});

test('gives the snapshot that a new read would', async () => {
  await openExcel(table());
  await mark([error(3, 2)]);
  const { sheet } = await write({ 2: EXPORTED }, { findings: [] });
  const fresh = await readWorksheet();
  expect([sheet.used, sheet.resultColumns, sheet.grid.rows[1]]).toEqual([
    fresh.used,
    fresh.resultColumns,
    fresh.grid.rows[1],
  ]);
});

test.each([
  ['H2', '{omega3 later}'],
  ['H1', 'Mark (DMAS, v3)'],
])('leaves what a newer version wrote in %s', async (address, text) => {
  const host = await openExcel(table());
  await write({ 2: EXPORTED });
  host.user.type(address, text);
  const before = valuesOf(host);
  expect(await write({ 2: REFUSED })).toEqual(stopped('RESULT_COLUMN_NEWER', false));
  expect(valuesOf(host)).toEqual(before);
});

describe('an answer column of version 1', () => {
  async function openOld(...columns) {
    const host = await openExcel({
      rows: table(2).rows.map((row, index) => [...row, ...columns.map((cells) => cells[index])]),
    });
    const letter = 'DEF'[columns.findIndex(([title]) => title === OLD_TITLE)];
    const formula = `=ISNUMBER(FIND("["&COLUMN()&"]",$${letter}1))`;
    host.sheet().rules = [{ type: 'Custom', area: { top: 1, left: 1, bottom: 3, right: 5 }, formula, fill: VIOLET }];
    return host;
  }
  const answers = [OLD_TITLE, '', OLD];
  const checks = [TITLE, B, ''];

  test.each([[[answers]], [[checks, answers]], [[answers, checks]]])(
    'gives its place to the State columns',
    async (columns) => {
      const host = await openOld(...columns);
      await write({ 3: REFUSED }, { findings: [] });
      expect(ourCells(host)).toEqual([TITLES, NOTHING, ['Refusée', '', '', '', REFUSED.mark]]);
      expect([colouredCells(host.sheet()), host.sheet().rules.length]).toEqual([{ D3: RED, B3: VIOLET }, 6]);
    },
  );

  test('stays, with its colours, until states are written', async () => {
    const host = await openOld(checks, answers);
    await write(undefined, { findings: [] });
    expect([ourCells(host), colouredCells(host.sheet())]).toEqual([
      [
        [TITLE, OLD_TITLE],
        ['', ''],
        ['', OLD],
      ],
      { B3: VIOLET },
    ]);
  });

  test('keeps a note of the user’s', async () => {
    const host = await openOld([OLD_TITLE, 'call back', OLD]);
    await write({ 3: REFUSED });
    expect([columnOf(host, 4), ourCells(host, 4)[0]]).toEqual([['', 'call back', ''], TITLES]);
  });

  test('is the only one erased: a copy under another title is the user’s', async () => {
    const host = await openOld(['Backup', '', OLD], answers);
    await write({ 3: REFUSED });
    expect([columnOf(host, 4), ourCells(host, 4)[0]]).toEqual([['Backup', '', OLD], TITLES]);
  });

  test('is finished off after a migration that was cut short', async () => {
    const host = await openOld(answers);
    await write({ 2: EXPORTED, 3: REFUSED });
    host.user.type('D3', OLD);
    await write({});
    expect(columnOf(host, 4)).toEqual([TITLES[0], 'Exported', '']);
  });

  test('is whole if the marks could not be written', async () => {
    const host = await openOld(answers);
    beforeRequest(host, WRITE, () => failCall(host, 'Range.Values', 'AccessDenied', 4));
    expect(await write({ 3: REFUSED })).toEqual(stopped('EXCEL_DENIED', true));
    expect(columnOf(host, 4)).toEqual(answers);
  });
});

test('gives the selected rows of several areas, and a whole column as one span', async () => {
  const host = await openExcel(table());
  host.user.select('B9', 'A2:C3', 'D3:D4', 'A5');
  expect(await selectedRows()).toEqual({
    sheetId: host.sheet().id,
    spans: [
      { top: 2, bottom: 5 },
      { top: 9, bottom: 9 },
    ],
  });
  host.user.select('A1:A1048576');
  expect((await selectedRows()).spans).toEqual([{ top: 1, bottom: 1_048_576 }]);
});

test.each([
  ['Demandes.xlsx', true],
  ['Classeur1', true],
  ['extrait.CSV', false],
])('knows whether %s keeps the journal', async (name, keepsOurData) => {
  (await openExcel()).workbook.name = name;
  expect(await workbookFile()).toEqual({ name, keepsOurData });
});
