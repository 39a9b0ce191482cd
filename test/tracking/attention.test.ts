import { attentionOf } from '../../src/tracking/attention';
import { pceIn, wordsIn } from '../../src/tracking/search-text';

const today = '20270310';
const attempt = (stage, more = {}) => ({
  key: 'AAAAAAAAAAC----',
  stamp: '1',
  line: 2,
  time: 1,
  day: today,
  stage,
  ...more,
});
const later = (stage, more) => attempt(stage, { stamp: '2', time: 2, ...more });

test.each([
  ['refused by OMEGA', 'refused', attempt('refused')],
  ['never sent', undefined, attempt('refused', { unconfirmed: true })],
  ['refused, then sent again', undefined, attempt('refused'), later('sent')],
  ['refused, then refused again', undefined, attempt('refused'), later('refused')],
  ['failed, then exported and never sent', 'failed', attempt('failed'), later('refused', { unconfirmed: true })],
  ['failed, then another request on its point', 'failed', attempt('failed'), later('sent', { key: 'AAAAAAAAAAM----' })],
  ['cut off', 'unknown', attempt('unknown')],
  ['leaving now', undefined, attempt('unknown', { provisional: true })],
  ['live twice', 'doubled', attempt('accepted'), later('exported')],
  ['waiting for action', 'needsAction', attempt('needsAction')],
  ['queued', 'queued', attempt('exported', { queued: true })],
  ['exported yesterday', undefined, attempt('exported', { day: '20270309' })],
  ['exported two days ago', 'noReport', attempt('exported', { day: '20270308' })],
  ['under way past its date', 'datePassed', attempt('underWay', { requested: '20270309' })],
  [
    'put off to a later date',
    undefined,
    attempt('underWay', { requested: '20270309', status: { scheduledFor: today } }),
  ],
  ['accepted four days ago', 'noStatus', attempt('accepted', { day: '20270306' })],
  ['accepted last year', undefined, attempt('accepted', { day: '20260306' })],
  ['done', undefined, attempt('done', { requested: '20270301' })],
])('a request that is %s: %s', (_name, reason, ...attempts) => {
  expect(attentionOf(attempts[0], attempts, { today, hasStatuses: true })).toBe(reason);
});

test('where no status ever comes, an accepted request is not late', () => {
  expect(attentionOf(attempt('accepted', { day: '20270301' }), [], { today, hasStatuses: false })).toBeUndefined();
});

test('typed text is read through its spacing, accents and case, and a PCE is never padded', () => {
  expect(['1999 0000\u00a00001-01', 'gi 123 456', '1999000000010'].map(pceIn)).toEqual([
    '19990000000101',
    'GI123456',
    undefined,
  ]);
  expect(wordsIn('LŒTITIA d’Ha\u0308ÿ-Noël')).toEqual(['loetitia', 'd', 'hay', 'noel']);
});
