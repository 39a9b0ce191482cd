import { writeChfResults } from '../../src/replies/chf-results';
import { countRepeats } from '../../src/tracking/answers/repeats';
import { Book, pce, rowOn } from '../support/replies';

const results = (...list) => ({
  name: 'results',
  csv: writeChfResults(
    list.map((result) => ({
      ...{ pce: pce(1), requestedDate: '2027-06-04', time: '2027-01-04T09:00:00Z', step: 'create', messages: [] },
      ...result,
    })),
  ),
});
const CREATED = { outcome: 'created', number: '4711' };
const LATER = { time: '2027-01-05T09:00:00Z' };

test('results land on the CHF rows alone, with no journal, and mark the cell that OMEGA blames', async () => {
  const book = new Book([rowOn('RAD', 1), rowOn('CHF', 2), rowOn('CHF', 1)]);
  const refused = { pce: pce(2), outcome: 'refused', messages: [{ text: 'CAR / DEM_COH54', field: 13 }] };
  const file = results(CREATED, refused, { ...CREATED, pce: pce(3) });
  expect(await book.import(file)).toMatchObject({ placed: 2, gone: [{ pce: pce(3) }] });
  expect(book.words).toEqual(['', expect.stringMatching(/^Refused\. .*: DEM_COH54$/), 'Created, request no. 4711.']);
  expect(book.coloured).toEqual([[], [13], []]);
  expect(await book.import(file)).toMatchObject({ verdict: 'alreadyImported', written: 0 });
});

test.each([
  ['20270701', [false, true], 0],
  ['20270604', [false, false], 1],
])('beside another CHF on that PCE for %s, the date breaks the tie', async (requestedDate, answered, lost) => {
  const book = new Book([rowOn('CHF', 1, { requestedDate }), rowOn('CHF', 1)]);
  const { indistinguishable } = await book.import(results(CREATED));
  expect([book.words.map(Boolean), indistinguishable.length]).toEqual([answered, lost]);
});

test.each([
  [[CREATED], 1],
  [[{ outcome: 'toBook' }], 1],
  [[{ outcome: 'unknown' }], 1],
  [[{ outcome: 'unknown', step: 'check' }], 0],
  [[{ outcome: 'admissible', step: 'check' }], 0],
  [[{ outcome: 'refused' }, { ...CREATED, ...LATER }], 1],
  [[{ ...CREATED, ...LATER }, { outcome: 'refused' }], 1],
  [[CREATED, { outcome: 'notSent', ...LATER }], 1],
  [[CREATED, { outcome: 'refused', step: 'check', ...LATER }], 1],
  [[{ outcome: 'unknown' }, { outcome: 'refused', ...LATER }], 0],
])('after %j, an export gets %d warning', async (runs, warnings) => {
  const book = new Book([rowOn('CHF', 1)]);
  for (const result of runs) await book.import(results(result));
  expect(countRepeats(book.validate())).toBe(warnings);
});
