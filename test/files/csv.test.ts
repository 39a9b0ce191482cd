import { readCsv } from '../../src/files/csv';
import { LIMITS } from '../../src/base/limits';

const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

// prettier-ignore
test.each([
  ['semicolons', 'a;1,5\nc;d', [['a', '1,5'], ['c', 'd']]],
  ['commas', 'a,"x;y;z;t"\nc,d\n', [['a', 'x;y;z;t'], ['c', 'd']]],
  ['tabs', 'a\t1,5\nc\td\n', [['a', '1,5'], ['c', 'd']]],
  ['pipes', 'a|1,5|"x|y"\nc|d;e|f\n', [['a', '1,5', 'x|y'], ['c', 'd;e', 'f']]],
  ['a final Ctrl-Z', 'a;"b"\x1a', [['a', 'b'], ['\x1a']]],
  ['a title with commas', 'Juin, lot 3, nord\na;b;c\nd;e;f', [['Juin, lot 3, nord'], ['a', 'b', 'c'], ['d', 'e', 'f']]],
  ['a title with a semicolon', 'Juin ; nord\na,b,c', [['Juin ; nord'], ['a', 'b', 'c']]],
  ['a sep= line, which is no row', 'sep=,\r\na;b;c,d', [['a;b;c', 'd']]],
  ['a quoted sep= line', '"SEP=|"\na|b', [['a', 'b']]],
  ['mixed line ends', 'a;b\r\nc;d\ne;f\rg;h', [['a', 'b'], ['c', 'd'], ['e', 'f'], ['g', 'h']]],
  ['quoted values', '"a;b";"dit ""oui""";"x\r\ny"\nc', [['a;b', 'dit "oui"', 'x\ny'], ['c']]],
  ['a quote inside a value', 'tube 3/4";b\nc;le "Clos"', [['tube 3/4"', 'b'], ['c', 'le "Clos"']]],
  ['blank and short rows', 'a;;;\n\n;;;\n;b;;\n;;;\n', [['a'], [], [], ['', 'b']]],
  ['text kept from Excel', '="0123";"=""04""";=1+2', [['0123', '04', '=1+2']]],
  ['errors', '#N/A;#VALEUR!;#NOM ?;Err:502;#12;#N/A ici', [[{ error: '#N/A' }, { error: '#VALEUR!' }, { error: '#NOM ?' }, { error: 'Err:502' }, '#12', '#N/A ici']]],
])('reads %s', (_, text, rows) => {
  expect(readCsv(text)).toMatchObject({ firstRow: 1, rows });
});

test('blank rows above the data count in its row numbers', () => {
  expect(readCsv('\n;;\na;b')).toEqual({ firstRow: 3, rows: [['a', 'b']], fieldCounts: [2] });
});

test('values on several lines, and CRLF, survive every cut between blocks', () => {
  const rows = Array.from({ length: 20_000 }, (_, n) => [String(n), `a\n${'b'.repeat(n % 17)}\nc`, 'd']);
  const text = rows.map(([n, lines, last]) => `${n};"${lines.replaceAll('\n', '\r\n')}";${last}\r\n`).join('');
  expect(JSON.stringify(readCsv(text).rows)).toBe(JSON.stringify(rows));
});

test.each([
  ['never closed', 'a;"x\ny"\nb;"c\nd;e\n'],
  ['never closed, in a long file', 'a;b\nb;"c\n' + 'd;e\n'.repeat(300_000)],
  ['closed too soon', 'a;b\n"Les Lilas" bât. A;c\nd;e\n'],
  ['closed by another stray quote, rows later', 'a;b;c;d\na;"b;c;d\na;b;c;d\na;b";c;d\n'],
  ['closed by another stray quote, in the next request', 'MES;a;b\nMES;a;"b\nCHF;a";b\n'],
])('refuses a quote that is %s, naming its row', (_, text) => {
  expect(() => readCsv(text)).toThrow(refusal('CSV_QUOTE', 'On row 2,'));
});

describe('limits', () => {
  test('what stands at each limit is read', () => {
    expect(readCsv('\n' + 'a\n'.repeat(LIMITS.rows) + ';;\n').rows).toHaveLength(LIMITS.rows);
    expect(readCsv(';'.repeat(255) + 'a' + ';'.repeat(9000)).rows[0]).toHaveLength(256);
    expect(readCsv('a'.repeat(32_767)).rows).toEqual([['a'.repeat(32_767)]]);
  });

  test.each([
    ['TOO_MANY_ROWS', '210,000 rows', 'a\n'.repeat(LIMITS.rows + 1)],
    ['TOO_MANY_ROWS', '210,000 rows', 'a' + '\n'.repeat(2_000_000)],
    ['TOO_MANY_COLUMNS', 'Row 2 ', 'a\n' + ';'.repeat(256) + 'a'],
    ['CELL_TOO_LONG', 'Cell B1 ', 'a;' + 'a'.repeat(32_768)],
    ['CSV_ROW_TOO_LONG', 'Row 2 ', 'a\n' + ';'.repeat(2_000_000)],
  ])('%s: %s', (code, words, text) => {
    expect(() => readCsv(text)).toThrow(refusal(code, words));
  });
});
