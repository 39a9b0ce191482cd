import Papa from 'papaparse';
import { findingsReport } from '../../src/export/findings-report';
import { finish } from '../../src/base/steps';
import { describeFinding } from '../../src/validation/describe';
import { reportOn, rowOn } from '../support/replies';

const textOf = (report, language = 'en') => finish(findingsReport(report, language)).join('');
const cellsOf = (text, delimiter = ';') => Papa.parse(text, { delimiter, skipEmptyLines: true }).data;

test('each finding is a line, whose value keeps its digits in a spreadsheet', () => {
  const report = reportOn([rowOn('RAD', 1, { pce: '1999000000001' })]);
  const text = textOf(report);
  expect(text[0]).toBe('\ufeff');
  expect(cellsOf(text)).toEqual([
    ['Level', 'Row', 'Cell', 'Field number', 'Field', 'Code', 'Value found', 'Message', 'Suggested fix'],
    [
      'Error',
      '1',
      'E1',
      '5',
      'PCE number',
      'RG_FE_FOU_A2_027',
      '“1999000000001”',
      describeFinding(report.findings[0], 'en'),
      '“01999000000001”',
    ],
  ]);
});

test('a fix that empties the cell says so', () => {
  const [, line] = cellsOf(textOf(reportOn([rowOn('MES', 1, { mailTown: 'Lyon' })]), 'fr'));
  expect([line[0], line[5], line.at(-1)]).toEqual(['Erreur', 'CTRL_MUST_BE_EMPTY', '(vider la cellule)']);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', 'a,=1+1', 'a;=1+1', 'a,"=1+1', 'a\t=1+1', 'a\n=1+1', 'a, =1+1', '＝1'])(
  '%j starts no cell as a formula, whichever separator the spreadsheet splits on',
  (value) => {
    const [finding] = reportOn([rowOn('RAD', 1, { pce: 'x' })]).findings;
    const text = textOf({ findings: [{ ...finding, value, fix: value }], omitted: 0 });
    expect(text.split(/[;,\t\r\n]/).filter((piece) => /^[ "]*[=+\-@＝]/.test(piece))).toEqual([]);
  },
);

test('findings that the cap left out are announced', () => {
  expect(cellsOf(textOf({ findings: [], omitted: 1200 })).slice(1)).toEqual([
    ['This report is not complete. Findings not listed: 1,200.'],
  ]);
});
