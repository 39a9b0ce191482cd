import fc from 'fast-check';
import { sampleTracking } from '../../preview/sample-answers';
import { finish } from '../../src/base/steps';
import { identityOf } from '../../src/tracking/attempt';
import { decide } from '../../src/tracking/life-cycle';
import { withStatuses } from '../../src/tracking/pairing';
import { newRecords, recordsIn } from '../../src/tracking/status-records';
import { pce, replyOf, reportOn, rowOn } from '../support/replies';

const STAMP = '2027010409000000';
const NAME = `DMAS_${STAMP}_XL_0001_GDFD_A009000000_FRN0000009`;
const identity = (type, changes) => identityOf(reportOn([rowOn(type, 1, changes)]).requests[0]);
const lineOf = (type, more = {}) => {
  return { ...identity(type), stamp: STAMP, line: 2, time: 1, learnt: 1, day: '20270104', stage: 'exported', ...more };
};
const records = async (published, ...fields) =>
  recordsIn(
    await replyOf(
      sampleTracking(
        fields.map((one) => ({ 8: 'A1', 26: pce(1), ...one })),
        published,
      ),
    ),
  );
const stages = (attempts) => attempts.map(({ stage, number, elsewhere }) => [stage, number, elsewhere === true]);

test.each([
  ['COUP', { 11: 'DIT', 70: '80' }],
  ['MES', { 11: 'MES', 19: '20270301' }],
  ['CHT', { 11: 'CHT', 19: '20270604' }],
  ['TJDC', { 11: 'TJDC' }],
])('a %s that only an SDEM file tells of holds its repeat', async (type, fields) => {
  const attempts = withStatuses([], await records('202701050600', { 17: '063', 18: '20270104', ...fields }));
  expect(stages(attempts)).toEqual([['underWay', 'A1', true]]);
  expect(finish(decide([identity(type)], attempts, '20270105'))).toMatchObject([{ reason: 'withOmega' }]);
});

test('a move-out, and a tariff change for another day, hold nothing', async () => {
  const said = await records(
    '202701050600',
    { 11: 'MHS', 17: '063' },
    { 8: 'A2', 11: 'CHT', 17: '063', 19: '20270605' },
  );
  const decisions = finish(decide([identity('MES'), identity('CHT')], withStatuses([], said), '20270105'));
  expect(decisions.map(({ decision }) => decision)).toEqual(['goes', 'goes']);
});

test('a record joins its attempt once the file, or its reference, is learnt', async () => {
  const named = await records('202701050600', { 11: 'COUP', 17: '063', 73: `${NAME}.csv` });
  expect(stages(withStatuses([lineOf('COUP')], named))).toEqual([['underWay', 'A1', false]]);
  const renamed = await records('202701050600', { 11: 'COUP', 17: '063', 72: '20270104-0042', 73: 'portail.csv' });
  expect(withStatuses([lineOf('COUP')], renamed)).toHaveLength(2);
  const accepted = lineOf('COUP', { stage: 'accepted', unconfirmed: true, reference: '20270104-0042' });
  expect(stages(withStatuses([accepted], renamed))).toEqual([['underWay', 'A1', false]]);
});

test('the failed request that a refused call leaves behind is not one made elsewhere', async () => {
  const said = await records('202701050600', { 11: 'CHF', 17: '023', 18: '20270104', 19: '20270604' });
  const call = lineOf('CHF', { service: true, line: 0, stage: 'refused' });
  expect(stages(withStatuses([call], said))).toEqual([['refused', undefined, false]]);
});

test('a later file that repeats an older change reopens nothing, in any order', async () => {
  const ours = { 11: 'COUP', 73: `${NAME}.csv` };
  const all = [
    ...(await records('202701050600', { ...ours, 17: '063', 18: '20270104' })),
    ...(await records('202701070600', { ...ours, 17: '010', 18: '20270106' })),
    ...(await records('202701080600', { ...ours, 17: '063', 18: '20270104' })),
  ];
  const inAnyOrder = fc.shuffledSubarray(all, { minLength: all.length });
  fc.assert(
    fc.property(inAnyOrder, (some) => {
      const kept = some.reduce((known, record) => [...known, ...newRecords([record], known)], []);
      expect([kept.length, stages(withStatuses([lineOf('COUP')], kept))]).toEqual([2, [['done', 'A1', false]]]);
    }),
  );
});
