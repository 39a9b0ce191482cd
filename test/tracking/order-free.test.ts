// Two histories merge by union, so neither the order of the facts, nor a repeat, nor any clock may change a stage.
import fc from 'fast-check';
import { mergeAttempts } from '../../src/tracking/attempt';
import { resolveAttempts } from '../../src/tracking/history/attempts';
import { isFileFact, isPointFact } from '../../src/tracking/history/facts';
import { fileStates, trackedFiles } from '../../src/tracking/history/files';
import { stageOfStatus } from '../../src/tracking/stages';

const stamp = '2027010409000000';
const name = `DMAS_${stamp}_XL_0001_GDFD_A009000000_FRN0000009.zip`;
const line = { key: 'Vd5_soKaw9C----', print: 'DVLO6F', stamp, line: 2 };
const made = [
  { kind: 'file', name, stamp, time: 1, day: '20270104', channel: 'ftp', requests: 1, cutOffs: 1 },
  { kind: 'attempt', ...line },
];
const word = (id, says, ...replaces) => ({ kind: 'word', stamp, id, says, replaces });
const report = (verdict, more) => ({ kind: 'report', stamp, name, verdict, ...more });
const resolve = (facts) => resolveAttempts(facts.filter(isPointFact), fileStates(facts.filter(isFileFact)));

const few = (...values) => fc.constantFrom(...values);
// So few values that ties are the rule.
const status = fc.record({
  code: few('063', '010', '006'),
  published: few('202701050600', '202701060600'),
  sequence: few(1),
  changedOn: few('20270104', '20270105'),
});
const version = fc
  .tuple(
    fc.oneof(
      fc.record({
        stage: few('exported', 'sent', 'unknown', 'accepted', 'refused'),
        unconfirmed: few(true, undefined),
        word: few(1, 2, undefined),
      }),
      status.map((one) => ({ stage: stageOfStatus(one.code), status: one })),
    ),
    fc.record({
      time: few(1, 2),
      day: few('20270104', '20270105'),
      number: few('A1', 'A2', undefined),
      reference: few('20270104-0001', '20270104-0002', undefined),
    }),
  )
  .map(([claim, more]) => ({ ...line, ...claim, ...more }));
const fact = fc.oneof(
  few(word(1, 'neverSent'), word(2, 'exported', 1), word(3, 'accepted'), word(4, 'neverSent', 1, 2), {
    kind: 'transfer',
    stamp,
  }),
  few('20270104-0001', '20270104-0002').map((reference) => report('accepted', { reference })),
  few(5, 16).map((field) => report('refused', { errors: [{ line: 2, field, code: 'X' }] })),
  fc.tuple(status, few('A1', 'A2')).map(([one, number]) => ({
    kind: 'status',
    sdem: '',
    point: 'Vd5_soKaw9',
    type: 'COUP',
    file: name,
    number,
    status: one,
  })),
  version.map((one) => ({ kind: 'attempt', ...one })),
);
const withShuffle = (items) =>
  items.chain((some) => fc.tuple(fc.constant(some), fc.shuffledSubarray(some, { minLength: some.length })));

test('versions of an attempt merge to the same in any order, ties included', () => {
  const holds = ([versions, shuffled]) => void expect(mergeAttempts(shuffled)).toEqual(mergeAttempts(versions));
  fc.assert(fc.property(withShuffle(fc.array(version, { minLength: 2, maxLength: 6 })), holds), {
    seed: 1,
    numRuns: 1000,
  });
});

test('facts give the same attempts and the same file in any order, and when they come twice', () => {
  const fileIn = (facts) =>
    trackedFiles(fileStates(facts.filter(isFileFact))).map(({ stage, word, reference, digest }) => [
      stage,
      word,
      reference,
      digest,
    ]);
  const holds = ([facts, shuffled]) => {
    const twice = [...shuffled, ...facts];
    expect([resolve(twice), fileIn(twice)]).toEqual([resolve(facts), fileIn(facts)]);
  };
  fc.assert(fc.property(withShuffle(fc.array(fact, { maxLength: 7 }).map((some) => [...made, ...some])), holds), {
    seed: 1,
    numRuns: 1000,
  });
});

test.each([
  ['a word replaces the one that it names', [word(1, 'accepted'), word(2, 'neverSent', 1)], 'refused'],
  [
    'of two words that do not know of each other, "it has left" wins',
    [word(1, 'accepted'), word(2, 'neverSent')],
    'accepted',
  ],
  ['a transfer outranks a person', [{ kind: 'transfer', stamp }, word(1, 'neverSent')], 'sent'],
  [
    'OMEGA outranks a transfer and a person',
    [{ kind: 'transfer', stamp }, word(1, 'accepted'), report('refused')],
    'refused',
  ],
  ['an acceptance outranks the refusal of another deposit', [report('accepted'), report('refused')], 'accepted'],
])('%s', (_, facts, stage) => expect(resolve([...made, ...facts])).toMatchObject([{ stage }]));
