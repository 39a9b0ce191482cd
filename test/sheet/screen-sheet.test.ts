import { screenSheet } from '../../src/sheet/screen-sheet';
import { checkCells, TODAY } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

const KINDS = ['MES', 'COUP', 'RAD'];
const rowsOf = (changes, kind = (n) => KINDS[n % 3]) =>
  Array.from({ length: 1200 }, (_, n) => validRow(kind(n), { pce: String(19990000000001 + n * 10), ...changes(n) }));
const typed = (n) => ({ comment: ['', 'a;b', 'NULL'][n % 50] ?? '', ...(n === 900 && { pce: '19990000000001' }) });
const without = (column, rows) => [headerRow(), ...rows].map((cells) => cells.toSpliced(column - 1, 1));

test.each([
  ['faults, a duplicate, a title and a note', [['Lot'], headerRow(), ...rowsOf(typed), ['Vu par la direction']], true],
  ['a missing column', without(2, rowsOf(typed)), true],
  ['a faulty fixed value', without(2, rowsOf(typed)), true, { fixed: { login: 'a;b' } }],
  ['a CAD of the settings', rowsOf(typed), true, { cad: 'A008000000' }],
  ['first rows of a rarer CAD', rowsOf((n) => (n < 400 ? { cad: 'A008000000' } : {})), false],
  ['first rows with no supplier', rowsOf((n) => (n < 600 ? { supplier: '' } : {})), false],
  [
    'first OPRE rows of a rarer date',
    rowsOf(
      (n) => (n < 400 ? { requestedDate: '20270301' } : {}),
      () => 'OPRE',
    ),
    false,
  ],
])('gives the findings of the full check: %s', (...[, rows, inOnePass, options = {}]) => {
  const full = checkCells(rows, { hiddenRows: [700] }, options);
  const { requests, ...screened } = screenSheet({ rows, hiddenRows: [700] }, { today: TODAY, ...options });
  expect(full.findings).not.toEqual([]);
  expect({ ...screened, requests: requests.length }).toEqual({ ...full, requests: 1200 });
  expect(Array.isArray(requests)).toBe(!inOnePass);
});
