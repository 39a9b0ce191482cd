import { cellAddress } from '../../src/sheet/address';
import { describeReading } from '../../src/sheet/describe-reading';
import { recordOf } from '../../src/validation/request';
import { brief, checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

const HEADER = headerRow();
const NUMBERS = HEADER.map((_, index) => index + 1);
const MES = validRow('MES');
const RAD = validRow('RAD', { pce: '19990000000102' });
const RECORDS = [MES.join(';'), RAD.slice(0, 64).join(';')];

const indent = (rows) => rows.map((row) => ['', '', ...row]);
const skips = ({ reading }) => reading.skipped.map(({ row, reason }) => `${row} ${reason}`);

test.each([
  ['no header', [MES, RAD], {}, [1, 2], []],
  ['a header', [HEADER, MES, RAD], {}, [2, 3], []],
  [
    'titles above the header',
    [['Lot de juin'], ['Fournisseur', 'FRN0000009', 'CAD', 'A009000000'], [], HEADER, MES, RAD],
    {},
    [5, 6],
    ['1 title', '2 title'],
  ],
  ['a title and no header', [['Lot de juin'], [], MES, RAD], {}, [3, 4], ['1 title']],
  ['field numbers over the labels', [NUMBERS, HEADER, MES, RAD], {}, [3, 4], ['1 title']],
  ['field numbers under the labels', [HEADER, NUMBERS, MES, RAD], {}, [3, 4], ['2 title']],
  ['field numbers alone', [NUMBERS, MES, RAD], {}, [2, 3], []],
  [
    'field numbers over titles of one’s own',
    [NUMBERS, NUMBERS.map((n) => `Col ${n}`), MES, RAD],
    {},
    [3, 4],
    ['1 title'],
  ],
  ['titles of one’s own over the guide’s order', [NUMBERS.map((n) => `Col ${n}`), MES, RAD], {}, [2, 3], ['1 title']],
  ['blank rows', [HEADER, [], MES, ['', ' ', '\u00a0'], RAD, []], {}, [3, 5], []],
  ['a start away from A1', [HEADER, MES, RAD], { firstRow: 7, firstColumn: 3 }, [8, 9], []],
  ['empty columns first, and no header', indent([MES, RAD]), {}, [1, 2], []],
  ['short rows', [HEADER, MES.slice(0, 44), RAD.slice(0, 6)], {}, [2, 3], []],
  [
    'a table’s totals row',
    [HEADER, MES, RAD, ['Somme', '', '', '', 39980000000203]],
    { totalsRows: [4] },
    [2, 3],
    ['4 totals'],
  ],
  ['a typed totals row', [HEADER, MES, RAD, ['Total', '', '', '', 2]], {}, [2, 3], ['4 totals']],
  ['a header pasted twice', [HEADER, MES, HEADER, RAD], {}, [2, 4], ['3 repeatedHeader']],
  [
    'a note in an ignored column',
    [[...HEADER, 'Suivi'], MES, RAD, [...Array(69).fill(''), 'à relire']],
    {},
    [2, 3],
    ['4 noField'],
  ],
  [
    'an exported file’s own header and footer',
    [['DMAS', 'DMAS_x.csv', '', '01-2'], MES, RAD, ['2030011510000000', '2', '', 'EOF']],
    {},
    [2, 3],
    ['1 envelope', '4 envelope'],
  ],
  [
    'a merged title',
    [['Lot de juin'], HEADER, MES, RAD],
    { merges: [{ top: 1, left: 1, bottom: 1, right: 9 }] },
    [3, 4],
    ['1 title'],
  ],
])('%s', (_, rows, grid, requestRows, skipped) => {
  const report = checkCells(rows, grid);
  expect(report.findings).toEqual([]);
  expect(report.requests.map(recordOf)).toEqual(RECORDS);
  expect(report.requests.map(({ row }) => row)).toEqual(requestRows);
  expect(skips(report)).toEqual(skipped);
});

test('a finding’s cell follows the sheet’s corner', () => {
  const { findings } = checkCells(indent([HEADER, validRow('RAD', { pce: '1' })]), { firstRow: 7, firstColumn: 3 });
  expect(findings.map(cellAddress)).toEqual(['I8']);
});

test.each([
  ['a first row with a bad type and a bad PCE', [validRow('RAD', { 1: 'RDA?', pce: '12' }), MES], {}, 2],
  ['a first row with no type', [validRow('RAD', { 1: '' }), MES], {}, 2],
  ['a lone row with a bad type', [validRow('RAD', { 1: 'XYZ' })], {}, 1],
  ['a remark among the requests', [HEADER, MES, ['voir avec le service'], RAD], {}, 3],
  ['a row called Total that holds a PCE', [HEADER, MES, validRow('RAD', { 1: 'Total' })], {}, 2],
])('%s is refused, not dropped', (_, rows, grid, requests) => {
  const report = checkCells(rows, grid);
  expect([report.requests.length, skips(report), report.findings[0].code]).toEqual([requests, [], 'RG_FE_FOU_A2_023']);
});

test('a request typed into a table’s totals row is still a request', () => {
  expect(checkCells([HEADER, MES, RAD], { totalsRows: [3] }).requests.map(recordOf)).toEqual(RECORDS);
});

describe('cells merged down', () => {
  const down = (column, top, bottom) => ({ top, bottom, left: column, right: column });

  test('give their value to each request that they cover', () => {
    const report = checkCells([HEADER, MES, validRow('RAD', { pce: RAD[4], login: '', requestedDate: '' })], {
      merges: [down(2, 2, 3), down(6, 2, 3)],
    });
    expect([report.requests.map(recordOf), report.findings]).toEqual([RECORDS, []]);
  });

  test('do not make a second request of one that is two rows high', () => {
    const merges = NUMBERS.map((column) => down(column, 2, 3));
    expect(checkCells([HEADER, MES, [], RAD], { merges }).requests.map(recordOf)).toEqual(RECORDS);
  });

  test('are refused for a PCE or a quantity', () => {
    const { findings } = checkCells([HEADER, MES, validRow('CHT', { pce: '', car: '' })], {
      merges: [down(5, 2, 3), down(13, 2, 3)],
    });
    expect(findings.map(brief)).toEqual(['5 CTRL_MERGED_CELL mergedCell', '13 CTRL_MERGED_CELL mergedCell']);
  });

  test('do not carry a title into the requests', () => {
    const report = checkCells([HEADER, MES, RAD], { merges: [down(43, 1, 2)] });
    expect(report.requests.map(recordOf)).toEqual(RECORDS);
  });
});

test('the reading is told in words, hidden requests included', () => {
  const { reading } = checkCells([['Lot'], [...HEADER, 'Suivi'], MES, [], RAD], { hiddenRows: [1, 4, 5] });
  expect(describeReading(reading, 'en')).toEqual([
    'Columns matched by their titles, on row 2.',
    'Columns ignored, so not exported: BR (Suivi).',
    'Rows left out (above the requests): 1.',
    '1 request is on a hidden or filtered-out row: it is exported too.',
  ]);
});

test.each([
  ['SHEET_EMPTY', []],
  ['SHEET_EMPTY', [[' '], []]],
  ['SHEET_EMPTY', [HEADER]],
  [
    'SHEET_NOT_DMAS',
    [
      ['Article', 'Prix'],
      ['Vis', 2],
      ['Clou', 1],
    ],
  ],
  [
    'SHEET_NOT_DMAS',
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
  ['SHEET_NOT_DMAS', [['Mot'], ['coup'], ['mot'], ['phrase']]],
  [
    'SHEET_NOT_DMAS',
    [
      ['Société', 'SIRET'],
      ['Tuilerie', '00000000000018'],
    ],
  ],
])('%s for %j', (code, rows) => {
  expect(() => checkCells(rows)).toThrow(expect.objectContaining({ code }));
});

test.each([
  ['a title that is a request type', [['Coupure'], ['MES'], MES, RAD], ['1 title', '2 title']],
  [
    'a block of names and values',
    [['CAD', 'A009000000', 'Login', 'adv.demo', 'Fournisseur', 'FRN0000009'], [], MES, RAD],
    ['1 title'],
  ],
  [
    'subtotals',
    [HEADER, MES, ['MES Total', '', '', '', 1], RAD, ['Nombre RAD', '', '', '', 1]],
    ['3 totals', '5 totals'],
  ],
])('%s is left out, and listed', (_, rows, skipped) => {
  const report = checkCells(rows);
  expect([report.requests.map(recordOf), report.findings, skips(report)]).toEqual([RECORDS, [], skipped]);
});

test.each([
  ['one column to the left of the others', [validRow('DPM'), ['', ...MES], ['', ...RAD]], 1],
  ['above the header, with no PCE', [validRow('DPM', { pce: '' }), HEADER, MES, RAD], 1],
  ['that starts like a total', [HEADER, MES, RAD, validRow('DPM', { 1: 'Total Exemple', pce: '12' })], 4],
])('a request %s blocks the export', (_, rows, row) => {
  const report = checkCells(rows);
  expect([report.requests.length, skips(report)]).toEqual([3, []]);
  expect(report.findings[0]).toMatchObject({ row, severity: 'error' });
});
