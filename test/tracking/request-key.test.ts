import { requestKey } from '../../src/tracking/request-key';
import { reportOn, rowOn } from '../support/replies';

test.each([
  ['COUP', { comment: 'Relancé hier', cutOffCode: 'Z4', amountDue: '12,50', login: 'other' }, true],
  ['MES', { requestedDate: '20270701', userName: 'Autre' }, true],
  ['CHF', { requestedDate: '20270701' }, true],
  ['PPH', { requestedDate: '20270701' }, true],
  ['RAD', { comment: 'Relancé hier' }, true],
  ['COUP', { pce: '19990000000002' }, false],
  ['PPH', { type: 'RPH' }, false],
  ['RAD', { requestedDate: '20270701' }, false],
  ['RPH', { requestedDate: '20270701' }, false],
  ['CHT', { requestedDate: '20270701' }, false],
  ['MCUF', { requestedDate: '20270701' }, false],
  ['DPM', { publicationDay: '16' }, false],
  ['TJDC', { consent: 'NON' }, false],
])('a %s with %j is the same request: %s', (type, changes, isSame) => {
  const [before, after] = reportOn([rowOn(type, 1), rowOn(type, 1, changes)]).requests.map(requestKey);
  expect(before === after).toBe(isSame);
});
