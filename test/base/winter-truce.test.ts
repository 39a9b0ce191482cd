import { isInWinterTruce } from '../../src/base/calendar';

test('the winter truce runs from 1 November to 31 March', () => {
  const days = ['20261031', '20261101', '20261231', '20270101', '20270331', '20270401'];
  expect(days.map(isInWinterTruce)).toEqual([false, true, true, true, true, false]);
});
