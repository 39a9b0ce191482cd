import { addDays } from '../../src/base/calendar';
import { finish } from '../../src/base/steps';
import { identityOf } from '../../src/tracking/attempt';
import { decide } from '../../src/tracking/life-cycle';
import { stageOfStatus } from '../../src/tracking/stages';
import { reportOn, rowOn } from '../support/replies';

const LEFT = '20270104';
const identity = (type, changes = {}) => identityOf(reportOn([rowOn(type, 1, changes)]).requests[0]);
const mes = (requestedDate, comment = '') => identity('MES', { requestedDate, comment });
const SENT = mes('20270115');
const attemptAt = (stage, sent = SENT, more = {}) => ({
  ...sent,
  stamp: `${LEFT}09000000`,
  line: 2,
  time: 1,
  day: LEFT,
  stage,
  ...more,
});
const verdictOf = ({ decision, reason, earlier }) =>
  decision === 'held' ? reason : decision === 'goes' && earlier ? 'warned' : decision;
const verdicts = (rows, attempts, today = '20270110', picked) =>
  finish(decide(rows, attempts, today, picked)).map(verdictOf);

test.each([
  ['refused', 'goes', 'goes', 'goes', 'goes'],
  ...['exported', 'sent', 'unknown', 'accepted', 'underWay', 'needsAction'].map((stage) => [
    stage,
    'stays',
    'edited',
    'withOmega',
    'withOmega',
  ]),
  ['failed', 'stays', 'edited', 'warned', 'warned'],
  ['done', 'stays', 'edited', 'notLater', 'warned'],
])('%s: its row %s, or once edited %s; another row %s, or for a later date %s', (stage, ...expected) => {
  const attempt = attemptAt(stage);
  const rows = [
    SENT,
    { ...mes('20270115', 'payé'), mark: { attempts: [attempt] } },
    mes('20270115', 'autre'),
    mes('20270116'),
  ];
  expect(rows.flatMap((row) => verdicts([row], [attempt]))).toEqual(expected);
});

test.each(
  Object.entries({
    '010': 'done',
    '006': 'failed',
    '022': 'failed',
    '023': 'failed',
    '044': 'needsAction',
    '045': 'needsAction',
    '070': 'underWay',
    999: 'underWay',
  }),
)('status %s is %s', (status, stage) => expect(stageOfStatus(status)).toBe(stage));

test.each([
  ['exported', 'warned'],
  ['sent', 'warned'],
  ['accepted', 'warned'],
  ['unknown', 'withOmega'],
  ['underWay', 'withOmega'],
])('30 days after its requested date, an attempt that is %s leaves another row %s', (stage, expected) => {
  const on = (days) => verdicts([mes('20270601')], [attemptAt(stage)], addDays('20270115', days))[0];
  expect([on(29), on(30)]).toEqual(['withOmega', expected]);
});

test('with no requested date, the day of departure stands in', () => {
  const attempt = attemptAt('accepted', SENT, { requested: undefined });
  expect([LEFT, '20270105'].flatMap((date) => verdicts([mes(date)], [attempt], addDays(LEFT, 30)))).toEqual([
    'notLater',
    'warned',
  ]);
});

test.each(['failed', 'done'])('beside an attempt that is %s, an identical second row is held for good', (stage) => {
  expect(verdicts([SENT, SENT], [attemptAt(stage)], '20280101')).toEqual(['stays', 'identical']);
});

test.each([
  ['COUP', 'failed'],
  ['COUP', 'done'],
  ['DPM', 'done'],
])('a %s that is %s holds another for 30 days', (type, stage) => {
  const on = (days) =>
    verdicts([identity(type, { comment: 'encore' })], [attemptAt(stage, identity(type))], addDays(LEFT, days))[0];
  expect([on(29), on(30)]).toEqual(['tooSoon', 'warned']);
});

test('of two rows with one request the first goes, unless it is struck through or the second is picked', () => {
  const rows = [SENT, mes('20270201')];
  expect(verdicts(rows, [])).toEqual(['goes', 'duplicate']);
  expect(verdicts([{ ...SENT, struck: true }, rows[1]], [])).toEqual(['struck', 'goes']);
  expect(verdicts(rows, [], LEFT, new Set([1]))).toEqual(['duplicate', 'goes']);
  expect(verdicts(rows, [], LEFT, new Set([0, 1]))).toEqual(['goes', 'goes']);
  expect(
    verdicts(
      rows.map((row) => ({ ...row, nameless: true })),
      [],
    ),
  ).toEqual(['goes', 'goes']);
});

test('a row that was shown as held stays so, whatever becomes of the attempt that held it', () => {
  const row = mes('20270601');
  const told = { ...row, mark: { attempts: [], held: row.key + row.print } };
  expect(['failed', 'done', 'refused'].flatMap((stage) => verdicts([told], [attemptAt(stage)]))).toEqual([
    'told',
    'told',
    'told',
  ]);
});

test('two identical lines of one file have two rows, and a third copy is held', () => {
  const attempts = [attemptAt('accepted'), attemptAt('accepted', SENT, { line: 3 })];
  expect(verdicts([SENT, SENT, SENT], attempts)).toEqual(['stays', 'stays', 'withOmega']);
});

test('a marked row with another PCE is a new request', () => {
  const row = { ...identity('MES', { pce: '19990000000002' }), mark: { attempts: [attemptAt('done')] } };
  expect(finish(decide([row], [], LEFT))).toMatchObject([{ decision: 'goes', stage: 'new', shown: undefined }]);
});

test('a cancelled cut-off that was picked by mistake does not go once that export is given up', () => {
  const [first, paid] = [identity('COUP'), identity('COUP', { comment: 'payé' })];
  const attempts = [
    attemptAt('failed', first),
    attemptAt('refused', paid, { stamp: '2027030109000000', time: 2, unconfirmed: true }),
  ];
  expect(verdicts([{ ...paid, mark: { attempts } }], [], '20270601')).toEqual(['edited']);
});
