import { readCsv } from '../../src/files/csv';
import { brief, checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

const HEADER = headerRow();
const change = (n, changes) => validRow('MCUF', { pce: `1999000000010${n}`, ...changes });
const found = ({ findings }) => findings.map((finding) => `${finding.row}: ${brief(finding)}`);
const skips = ({ reading }) => reading.skipped.map(({ row, reason }) => `${row} ${reason}`);

function checkCsv(lines, end = '\r\n') {
  const { rows, ...grid } = readCsv(lines.map((cells) => cells.join(';')).join('\r\n') + end);
  return checkCells(rows, grid);
}

describe('a CSV row with a field too many', () => {
  const MOVED = change(9, { userName: 'Exemple;Fictif' });
  const ended = (row) => [...row, ''];
  const moved = (row) => `${row}: CTRL_FIELD_COUNT movedValues`;

  test.each([
    ['is one error, though its last field is empty', [HEADER, change(1), MOVED, change(2)], [moved(3)]],
    ['is found alone', [['Lot'], [], HEADER, MOVED], [moved(4)]],
    ['is found when most rows have one', [HEADER, MOVED, MOVED, change(1)], [moved(2), moved(3)]],
    ['is found with no header', [change(1), MOVED], [moved(2)]],
    [
      'is found among rows that end with a separator',
      [HEADER, ...[change(1), MOVED, change(2)].map(ended)],
      [moved(3)],
    ],
    [
      'is not a short row, nor a quoted separator',
      [[...HEADER, 'Suivi'], change(1).slice(0, 21), [...change(2), '"a;b"']],
      [],
    ],
  ])('%s', (_, lines, expected) => {
    expect(found(checkCsv(lines))).toEqual(expected);
  });
});

describe('strike-through', () => {
  const cells = (columns, partly) => columns.map((column) => ({ row: 2, column, partly }));

  test.each([
    ['the whole row', cells([1, 2, 3, 4, 5, 6, 21]), true, ['2: 5 (CTRL_STRUCK_ROW) struckRow']],
    ['the PCE', cells([5]), true, ['2: 5 (CTRL_STRUCK_ROW) struckRow']],
    ['most cells', cells([2, 3, 4, 6]), true, ['2: 5 (CTRL_STRUCK_ROW) struckRow']],
    ['one cell', cells([6]), undefined, ['2: 6 (CTRL_STRUCK_TEXT) struckText']],
    ['a word', cells([21], true), undefined, ['2: 21 (CTRL_STRUCK_TEXT) struckText']],
    ['the header', [{ row: 1, column: 5 }], undefined, []],
  ])('on %s', (_, struck, isStruck, expected) => {
    const report = checkCells([HEADER, change(1), change(2)], { struck });
    expect([report.requests.map((request) => request.struck), found(report)]).toEqual([
      [isStruck, undefined],
      expected,
    ]);
  });

  test('is placed wherever the sheet starts, and the row typed again below is no duplicate', () => {
    const report = checkCells([HEADER, change(1), change(1)], {
      firstRow: 4,
      firstColumn: 3,
      struck: [{ row: 5, column: 7 }],
    });
    expect(found(report)).toEqual(['5: 5 (CTRL_STRUCK_ROW) struckRow']);
  });
});

describe('lines that are no requests', () => {
  test('are skipped and listed', () => {
    const formats = ['CHAR(4)', 'VARCHAR2(50)', 'Texte', 'Alphanumérique', 'NUMBER(14)', 'AAAAMMJJ', '###'];
    const presence = ['Obligatoire', 'Obligatoire', 'obligatoire si GI', 'Facultatif'];
    const numbers = HEADER.map((_, index) => index + 1);
    const lines = [
      HEADER,
      formats,
      presence,
      ['O', 'O', 'F', 'C'],
      numbers,
      change(1),
      [],
      ['Extrait le 21/12/2026'],
      ['', 'à relire'],
    ];
    const report = checkCsv(lines, '\r\n\x1a');
    expect([found(report), report.requests.length]).toEqual([[], 1]);
    expect(skips(report)).toEqual(['2 legend', '3 legend', '4 legend', '5 legend', '8 note', '9 note', '10 endMark']);
  });

  test.each([
    ['a lone cell between requests', [change(1), ['à relire'], change(2)]],
    ['a mistyped type under the table', [change(1), ['MCFU']]],
    ['a short PCE under the table', [change(1), ['', '', '', '', 'GI90010']]],
    ['a request with no type or PCE', [change(1), change(2, { type: '', pce: '' })]],
  ])('do not include %s', (_, lines) => {
    const report = checkCsv([HEADER, ...lines]);
    expect([skips(report), report.findings[0].row]).toEqual([[], 3]);
  });
});

test.each([';', ',', '|', '\t'])('a CSV held in column A, with %j, is named for what it is', (delimiter) => {
  const rows = [['Lot de juin'], ...[HEADER, change(1), change(2)].map((row) => [row.join(delimiter)])];
  expect(() => checkCells(rows)).toThrow(expect.objectContaining({ code: 'SHEET_ONE_COLUMN' }));
});
