/** @jest-environment jsdom */
import { colouredCells } from '../../preview/host/colours';
import { writeAnswers } from '../../src/excel/result-columns/answers';
import { clearMarks } from '../../src/excel/result-columns/marks';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { ANSWER_COLOURS, ANSWER_TITLE, writeAnswer } from '../../src/sheet/result-columns/answer-column';
import { openExcel } from '../support/office';
import {
  beforeRequest,
  failCall,
  WRITE,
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
  written,
} from './sheets';

const answer = (summary, faults = []) =>
  writeAnswer(
    { kind: 'refused', status: '', request: 'key', sent: '2027010410352525', published: '', summary, faults },
    faults.map(() => 'PCE'),
  );
const BLAMED = answer('Refused', [{ field: 5, code: 'RG_FE_FOU_A2_028', seen: 'x9Qa', column: 2 }]);
const OTHER = answer('Refused with its file');

const write = async (texts, sheet) => writeAnswers(sheet ?? (await readWorksheet()), readingOf(), new Map(texts), 'en');

test('writes the given rows, keeps the others, and colours the blamed cell', async () => {
  const host = await openExcel(table());
  await write([
    [2, BLAMED],
    [3, BLAMED],
  ]);
  expect(
    await write([
      [3, ''],
      [4, OTHER],
    ]),
  ).toEqual(written(4));
  expect(columnOf(host, 4)).toEqual([ANSWER_TITLE.en, BLAMED, '', OTHER]);
  expect([colouredCells(host.sheet()), host.sheet().rules.length]).toEqual([{ B2: ANSWER_COLOURS.fill }, 1]);
});

test('outlives Validate and Clear marks', async () => {
  const host = await openExcel(table());
  await write([[2, BLAMED]]);
  expect(await mark([error(3, 1)])).toEqual(written(5));
  expect(colouredCells(host.sheet())).toEqual({ B2: ANSWER_COLOURS.fill, A3: RED });
  await clearMarks();
  expect(valuesOf(host).map((row) => row.slice(3))).toEqual([[ANSWER_TITLE.en], [BLAMED], [''], ['']]);
  expect(colouredCells(host.sheet())).toEqual({ B2: ANSWER_COLOURS.fill });
});

test('goes past marks written since the read, whose title then stays to tie it to the data', async () => {
  const host = await openExcel(table());
  const sheet = await readWorksheet();
  await mark([error(3, 1)]);
  expect(await write([[2, BLAMED]], sheet)).toEqual(written(5));
  await clearMarks();
  expect(columnOf(host, 4)).toEqual([TITLE, '', '', '']);
  expect(await mark([error(3, 1)])).toEqual(written(4));
});

test('leaves no gap where marks were cleared since the read', async () => {
  await openExcel(table());
  await mark([error(3, 1)]);
  const sheet = await readWorksheet();
  await clearMarks();
  expect(await write([[2, BLAMED]], sheet)).toEqual(written(4));
});

test('moves with all its answers when the user types in it', async () => {
  const host = await openExcel(table());
  await write([[2, BLAMED]]);
  host.user.type('D3', 'call back');
  expect(await write([[3, OTHER]])).toEqual(written(5));
  expect(valuesOf(host).map((row) => row.slice(3))).toEqual([
    ['', ANSWER_TITLE.en],
    ['', BLAMED],
    ['call back', OTHER],
    ['', ''],
  ]);
  expect(colouredCells(host.sheet())).toEqual({ B2: ANSWER_COLOURS.fill });
});

test('loses no answer when a move fails midway', async () => {
  const host = await openExcel(table());
  await write([[2, BLAMED]]);
  host.user.type('D3', 'call back');
  beforeRequest(host, WRITE, () => failCall(host, 'Range.Values', 'AccessDenied', 3));
  expect(await write([])).toEqual(stopped('EXCEL_DENIED', true));
  expect(valuesOf(host)[1].slice(3)).toEqual([BLAMED, BLAMED]);
  expect(await write([])).toEqual(written(5));
  expect(valuesOf(host)[1].slice(3)).toEqual(['', BLAMED]);
});

test('never makes a formula of words that came from a file', async () => {
  const host = await openExcel(table());
  await write([[2, answer('=1+1')]]);
  expect(cellIn(host, 2, 4)).toEqual({ value: answer('=1+1'), format: 'General' });
});

test('does not overwrite an answer of a newer version', async () => {
  const host = await openExcel(table());
  const newer = BLAMED.replace('{omega1', '{omega2');
  host.user.type('D2', newer);
  expect(await write([[2, OTHER]])).toEqual(stopped('RESULT_COLUMN_NEWER', false));
  expect(await write([[3, OTHER]])).toEqual(written(4));
  expect(columnOf(host, 4)).toEqual([ANSWER_TITLE.en, newer, OTHER, '']);
});
