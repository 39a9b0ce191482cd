/** @jest-environment jsdom */
// Reading, the real rules and marking, together.
import { colouredCells } from '../../preview/host/colours';
import { writeResults } from '../../src/excel/result-columns/write-results';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { checkSheet } from '../../src/sheet/check-sheet';
import { finish } from '../../src/base/steps';
import { openExcel } from '../support/office';
import { headerRow, validRow } from '../support/requests';
import { cellIn, RED, written } from './sheets';

async function validate() {
  const sheet = await readWorksheet();
  const report = finish(checkSheet(sheet.grid, { today: '20270104' }));
  const found = report.findings.map(({ row, column, code }) => [row, column, code]);
  return { found, requests: report.requests.length, marks: await writeResults(sheet, report.reading, report, 'en') };
}

test.each([
  ['a header', [headerRow()]],
  ['no header', []],
])('with %s, a second run does not read the marks as data', async (_, above) => {
  const host = await openExcel({ rows: [...above, validRow('CHT'), validRow('COUP', { 5: '123' })] });
  const row = above.length + 2;
  const expected = { found: [[row, 5, 'RG_FE_FOU_A2_027']], requests: 2, marks: written(70) };
  expect([await validate(), await validate()]).toEqual([expected, expected]);
  expect(colouredCells(host.sheet())).toEqual({ [`E${row}`]: RED });
});

test('100,000 rows by 69 columns, every one wrong, are read and marked under Excel’s caps', async () => {
  const valid = validRow('MES');
  const rows = Array.from({ length: 100_000 }, (_, index) => Object.assign([...valid], { 4: `1999${index}` }));
  const host = await openExcel({ rows: [headerRow(), ...rows] });
  const { found, requests, marks } = await validate();
  expect([found.length, requests, marks]).toEqual([100_000, 100_000, written(70)]);
  expect(cellIn(host, 100_001, 70).value).toBe('✖ E: RG_FE_FOU_A2_027');
  expect(host.syncs).toBeLessThan(250);
});
