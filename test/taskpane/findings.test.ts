import { entriesOf, sectionsOf } from '../../src/taskpane/features/findings/entries';
import { alikeFixes } from '../../src/validation/fixable';
import { itemsOf } from '../../src/taskpane/features/findings/items';
import { reportOn, rowOn } from '../support/replies';

const errors = (count, code = 'A') =>
  Array.from({ length: count }, (_, index) => ({ code, severity: 'error', row: index + 1 }));
const outline = (items, grouping, opened = {}) =>
  entriesOf(sectionsOf(items, grouping), opened).map((entry) => {
    if (entry.kind === 'code') return `${entry.level} ${entry.code} x${entry.count}`;
    if (entry.kind === 'more') return `${entry.count} more of ${entry.left}`;
    return entry.kind === 'row' ? `row ${entry.row}` : entry.item.row;
  });

test('by code, OMEGA’s errors come first and stay apart from ours, and a long group shows three', () => {
  const findings = [{ code: 'W', severity: 'warning', row: 1 }, ...errors(5), ...errors(4, 'B')];
  const items = itemsOf(findings, [{ code: 'A', row: 9 }], 'all');
  expect(outline(items, 'code')).toEqual([
    'omega A x1',
    9,
    'error A x5',
    1,
    2,
    3,
    '2 more of 2',
    'error B x4',
    1,
    2,
    3,
    4,
    'warning W x1',
    1,
  ]);
});

test('by row, the whole file comes first and each row is named once', () => {
  const items = itemsOf([{ code: 'F', severity: 'error' }, ...errors(2)], [{ code: 'A', row: 1 }], 'all');
  expect(outline(items, 'row')).toEqual(['row undefined', undefined, 'row 1', 1, 1, 'row 2', 2]);
});

test('a very long group opens a page at a time, to its last finding', () => {
  const ends = [0, 1, 2, 3].map((times) => outline(errors(12_000), 'code', { 'error A': times }).at(-1));
  expect(ends).toEqual(['5000 more of 11997', '5000 more of 6997', '1997 more of 1997', 12_000]);
});

test('"fix all" takes the same mistake in the same column, and never a second PCE', () => {
  const { findings } = reportOn([
    rowOn('RAD', 1, { pce: '1999000000001', comment: 'a;b' }),
    rowOn('RAD', 2, { pce: '1999000000002', comment: 'c;d' }),
    rowOn('RAD', 3, { login: 'e;f' }),
  ]);
  const alike = alikeFixes(findings);
  expect(findings.map((finding) => [finding.name, alike(finding).map(({ row }) => row)])).toEqual([
    ['pce', [1]],
    ['comment', [1, 2]],
    ['pce', [2]],
    ['comment', [1, 2]],
    ['login', [3]],
  ]);
});
