import { addWorkingDays } from '../../src/base/working-days';
import { shareRequests } from '../../src/export/split';
import { reportOn, rowOn } from '../support/replies';

test.each([
  ['20270104', 10, '20270118'],
  // Christmas and New Year's Day are Fridays.
  ['20261221', 10, '20270106'],
  // Easter fell on 21 April 2019 and 20 April 2025, and falls on 28 March 2027 and 25 April 2038.
  ['20190419', 1, '20190423'],
  ['20250418', 1, '20250422'],
  ['20270326', 1, '20270330'],
  ['20380423', 1, '20380427'],
  // Ascension Day, then Whit Monday.
  ['20270505', 1, '20270507'],
  ['20270514', 1, '20270518'],
])('from %s, %i working days lead to %s', (day, count, expected) => expect(addWorkingDays(day, count)).toBe(expected));

test('over the quota, a request with no date takes its turn by its real day', () => {
  const { requests } = reportOn([
    rowOn('RAD', 1, { requestedDate: '20270203' }),
    rowOn('COUP', 2),
    rowOn('DPM', 3, { publicationDay: '15' }),
    rowOn('COUP', 4, { express: 'O' }),
    rowOn('RAD', 5, { requestedDate: '20270106' }),
  ]);
  const parts = [4, 5, 6, 7, 8].map((day) => ({ requests: 1, day: `2027010${day}` }));
  // They are for 3 February, then 18, 15, 11 and 6 January.
  expect(shareRequests(requests, parts).map((part) => part.requests[0].row)).toEqual([5, 4, 3, 2, 1]);
});
