import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markExport, openJournal, serialiseJournal } from '../../src/tracking/journal';
import { requestKey } from '../../src/tracking/request-key';
import { Book, reportOn, rowOn } from '../support/replies';

const STORED = readFileSync(join(__dirname, '../fixtures/formats/journal-v1.json'), 'utf8');
const [FIRST] = JSON.parse(STORED).entries;
const refusal = (code) => expect.objectContaining({ code });

test('a journal of version 1 is opened whole, and stored the same', () => {
  expect(JSON.parse(serialiseJournal(openJournal(STORED)))).toEqual(JSON.parse(STORED));
});

test('an export is recorded as version 1 spells it, fingerprints included', async () => {
  const book = new Book([rowOn('COUP', 1), rowOn('RAD', 2, { requestedDate: '20400604' })]);
  await book.export({ now: new Date('2027-01-04T09:35:25.250Z') });
  expect(book.journal).toEqual({ entries: [FIRST] });
});

test.each([
  ['a newer one', '{"version":2}', 'JOURNAL_NEWER'],
  ['a cut-off one', STORED.slice(0, 200), 'JOURNAL_DAMAGED'],
  ['one that lost a line', STORED.replace(FIRST.lines, FIRST.lines.slice(21)), 'JOURNAL_DAMAGED'],
  ['one with an unknown state', STORED.replace('exported', 'lost'), 'JOURNAL_DAMAGED'],
])('%s is refused', (_, text, code) => {
  expect(() => openJournal(text)).toThrow(refusal(code));
});

describe('marking by hand', () => {
  const journal = { entries: [FIRST] };

  test('is noted as the user’s word, and can be taken back', () => {
    const accepted = markExport(journal, FIRST.name.toLowerCase(), 'accepted', ' 20270104-0042 ');
    expect(accepted.entries).toEqual([{ ...FIRST, state: 'accepted', marked: true, reference: '20270104-0042' }]);
    expect(markExport(accepted, FIRST.name, 'neverSent').entries).toEqual([
      { ...FIRST, state: 'neverSent', marked: true },
    ]);
    expect(markExport(accepted, FIRST.name, 'exported')).toEqual(journal);
  });

  test('cannot undo OMEGA’s acceptance, name an unknown file or give a wrong reference', () => {
    const accepted = { entries: [{ ...FIRST, state: 'accepted' }] };
    expect(() => markExport(accepted, FIRST.name, 'neverSent')).toThrow(refusal('JOURNAL_CANNOT_MARK'));
    expect(() => markExport(journal, 'other.zip', 'accepted')).toThrow(refusal('JOURNAL_CANNOT_MARK'));
    expect(() => markExport(journal, FIRST.name, 'accepted', '42')).toThrow(refusal('JOURNAL_BAD_REFERENCE'));
  });
});

test.each([
  ['COUP', { comment: 'Relancé hier', cutOffCode: 'Z4', amountDue: '12,50', login: 'other' }, true],
  ['MES', { requestedDate: '20400701', userName: 'Autre' }, true],
  ['CHF', { requestedDate: '20400701' }, true],
  ['PPH', { requestedDate: '20400701' }, true],
  ['RAD', { comment: 'Relancé hier' }, true],
  ['COUP', { pce: '19990000000002' }, false],
  ['PPH', { type: 'RPH' }, false],
  ['RAD', { requestedDate: '20400701' }, false],
  ['RPH', { requestedDate: '20400701' }, false],
  ['CHT', { requestedDate: '20400701' }, false],
  ['MCUF', { requestedDate: '20400701' }, false],
  ['DPM', { publicationDay: '16' }, false],
  ['TJDC', { consent: 'NON' }, false],
])('a %s with %j is the same request: %s', (type, changes, isSame) => {
  const [before, after] = reportOn([rowOn(type, 1), rowOn(type, 1, changes)]).requests.map(requestKey);
  expect(before === after).toBe(isSame);
});
