import { besideJournal } from '../../src/taskpane/gateway/team/ledger';
import { entryAsHeard } from '../../src/taskpane/gateway/team/news';
import { mergeAttempts } from '../../src/tracking/attempt';
import { markExport, sharedBy } from '../../src/tracking/journal/entries';

const NOW = Date.now();
const [name, stamp] = ['DMAS_2026122108000000_XL_0001_GDFD_A009000000_FRN0000009.zip', '2026122108000000'];
const entryOf = (more) => ({ name, stamp, time: NOW, day: '20261221', state: 'exported', learnt: NOW, ...more });
const line = { key: 'Vd5_soKaw9C----', stamp, line: 2 };

// prettier-ignore
describe.each([['behind', -3_600_000], ['ahead', 3_600_000]])('with the gateway’s clock an hour %s', (_, skew) => {
  test.each([
    // The journal says                                     The ledger says: stage, unconfirmed   The row is
    [{ gateway: 'offered' },                                'sent',     true,                     'sent'],
    [{ gateway: 'sent' },                                   'refused',  false,                    'refused'],
    [{ gateway: 'sent' },                                   'refused',  true,                     'refused'],
    [{ gateway: 'sent', state: 'refused' },                 'sent',     true,                     'refused'],
    [{ gateway: 'offered', state: 'neverSent', marked: true }, 'exported', true,                  'exported'],
    [{ state: 'neverSent', marked: true },                  'exported', true,                     'refused'],
    [{ state: 'neverSent', marked: true },                  'sent',     true,                     'sent'],
    [{ state: 'neverSent', marked: true },                  'accepted', false,                    'accepted'],
    [{ declared: NOW - 1 },                                 'refused',  true,                     'exported'],
    [{ declared: NOW },                                     'refused',  true,                     'refused'],
  ])('%j and %s, %s give %s', (ours, stage, unconfirmed, expected) => {
    const entry = entryOf(ours);
    const theirs = { ...line, time: NOW + skew, day: entry.day, learnt: NOW + skew, stage, unconfirmed };
    const merged = mergeAttempts([...besideJournal([theirs], [entry]), { ...line, ...sharedBy(entry) }]);
    expect(merged.map((attempt) => attempt.stage)).toEqual([expected]);
  });
});

test('a file that was given up counts again if the gateway turns out to have it', () => {
  const entry = entryOf({ gateway: 'offered', state: 'neverSent', marked: true });
  expect(entryAsHeard(entry, undefined)).toBe(entry);
  expect(sharedBy(entryAsHeard(entry, { stage: 'sent', unconfirmed: true })).stage).toBe('sent');
});

test('another’s file under the name of one that was declined says nothing of ours', () => {
  const entry = entryOf({ gateway: 'declined', state: 'neverSent', marked: true });
  expect(entryAsHeard(entry, { stage: 'accepted', unconfirmed: false })).toBe(entry);
});

test('the user cannot call a file that the gateway took never sent', () => {
  expect(() => markExport([entryOf({ gateway: 'sent' })], name, 'neverSent')).toThrow('cannot be changed');
});
