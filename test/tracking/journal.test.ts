import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleAcceptance, sampleRefusal } from '../../preview/sample-answers';
import { timeOfStamp } from '../../src/base/calendar';
import { historyOf, markExport, sharedBy } from '../../src/tracking/journal/entries';
import { Journal } from '../../src/tracking/journal/journal';
import { chfKey, pointKey } from '../../src/tracking/request-key';
import { Book, MemoryStore } from '../support/book';
import { pce, rowOn } from '../support/replies';

const VERSION_1 = readFileSync(join(__dirname, '../fixtures/formats/journal-v1.json'), 'utf8');
const [FIRST] = JSON.parse(VERSION_1).entries;
const refusal = (code) => expect.objectContaining({ code });
const cutOffs = (count, from = 1) => Array.from({ length: count }, (_, n) => rowOn('COUP', from + n));

async function open(store) {
  const journal = new Journal(store);
  await journal.refresh();
  return journal;
}

/** An export of so many CHFs, on the points from `from` on. */
function exportOf(day, from, requests) {
  const stamp = `202701${String(day).padStart(2, '0')}09000000`;
  const time = timeOfStamp(stamp);
  const entry = {
    name: `DMAS_${stamp}.zip`,
    stamp,
    time,
    learnt: time,
    day: stamp.slice(0, 8),
    channel: 'ftp',
    state: 'exported',
    requests,
    cutOffs: 0,
  };
  const attempts = Array.from({ length: requests }, (_, n) => ({
    key: chfKey(pce(from + n)),
    print: 'abcdef',
    stamp,
    line: n + 2,
    ...sharedBy(entry),
  }));
  return { entries: [entry], attempts };
}

describe('a journal of version 1', () => {
  async function bookWith(text) {
    const book = new Book([rowOn('COUP', 1), rowOn('RAD', 2, { requestedDate: '20400604' }), rowOn('COUP', 3)]);
    await book.store.write([{ name: 'exports', text }], []);
    return book;
  }

  test('opens whole, before and after the first save', async () => {
    const book = await bookWith(VERSION_1);
    for (const last of ['goes', 'stays']) {
      const { tracked, decisions } = await book.validate();
      expect(decisions).toEqual(['stays', 'stays', last]);
      expect(tracked.rows[1].own).toMatchObject([
        { line: 3, stage: 'exported' },
        { line: 1, stage: 'accepted', unconfirmed: true },
      ]);
      const entries = (await book.journal()).entries.filter(({ source }) => !source);
      expect(entries).toMatchObject(
        JSON.parse(VERSION_1, (key, value) => (key === 'lines' ? undefined : value)).entries,
      );
      await book.export();
    }
    expect([...book.store.parts.values()].map(({ text }) => text)).not.toContain(VERSION_1);
  });

  test.each([
    ['a newer one', '{"version":3}', 'JOURNAL_NEWER'],
    ['a cut-off one', VERSION_1.slice(0, 200), 'JOURNAL_DAMAGED'],
    ['one that lost a line', VERSION_1.replace(FIRST.lines, FIRST.lines.slice(21)), 'JOURNAL_DAMAGED'],
    ['one with an unknown state', VERSION_1.replace('exported', 'lost'), 'JOURNAL_DAMAGED'],
  ])('%s is never written over, and what is noted still counts', async (_, text, code) => {
    const { store } = await bookWith(text);
    const journal = await open(store);
    journal.note(exportOf(4, 1, 1));
    await expect(journal.save()).rejects.toEqual(refusal(code));
    await journal.refresh();
    expect([journal.unreadable.code, store.parts.size]).toEqual([code, 1]);
    expect(await journal.attemptsOn(new Set([pointKey(pce(1))]))).toHaveLength(1);
  });
});

test('in a long journal, ten rows read and write a small share, and nothing is lost', async () => {
  const store = new MemoryStore();
  const writer = await open(store);
  for (const day of [1, 2, 3]) writer.note(exportOf(day, day * 10_000, 10_000));
  await writer.save();
  const whole = [...store.parts.values()].reduce((total, { text }) => total + text.length, 0);
  store.lengthRead = store.lengthWritten = 0;
  const journal = await open(store);
  const points = new Set(Array.from({ length: 10 }, (_, n) => pointKey(pce(10_000 + n * 2_999))));
  expect(await journal.attemptsOn(points)).toHaveLength(10);
  journal.note(exportOf(4, 1, 10));
  await journal.save();
  expect(Math.max(store.lengthRead, store.lengthWritten)).toBeLessThan(whole / 5);
  const lines = (await (await open(store)).attemptsIn(journal.entries[0], new Set())).map(({ line }) => line);
  expect(lines).toEqual(Array.from({ length: 10_000 }, (_, n) => n + 2));
});

describe('with long shelves', () => {
  const points = (from, count) => new Set(Array.from({ length: count }, (_, n) => pointKey(pce(from + n))));
  const stored = new MemoryStore();
  const copy = () => Object.assign(new MemoryStore(), { parts: new Map(stored.parts), ids: stored.ids });
  const idsOf = (store, start) => [...store.parts].flatMap(([id, { name }]) => (name.startsWith(start) ? id : []));
  beforeAll(async () => {
    const journal = await open(stored);
    journal.note(exportOf(1, 1_000, 64_000));
    for (let minute = 10; minute < 20; minute++)
      for (let day = 2; day < 14; day++) {
        const [entry] = exportOf(day, 0, 1).entries;
        journal.note({ entries: [{ ...entry, stamp: entry.stamp.replace('0900', `09${minute}`) }] });
      }
    await journal.save();
  });

  test('every known point is found, and new ones read the sieves alone', async () => {
    const store = copy();
    const journal = await open(store);
    store.lengthRead = 0;
    expect(await journal.attemptsOn(points(1, 10))).toEqual([]);
    expect(idsOf(store, 'sieve').length).toBeGreaterThan(100);
    expect(store.lengthRead).toBeLessThan(16_000);
    for (let from = 1_000; from < 65_000; from += 3_200)
      expect(await (await open(store)).attemptsOn(points(from, 3))).toHaveLength(3);
  });

  test('a sieve speaks only for its own version of a shelf, and leaves with it', async () => {
    const store = copy();
    const authors = [await open(store), await open(store)];
    authors.forEach((author, index) => author.note(exportOf(20 + index, 100_000 * (index + 1), 30_000)));
    await Promise.all(authors.map((author) => author.save()));
    expect(idsOf(store, 'sieve')).toHaveLength(idsOf(store, 'shelf').length);
    for (const id of idsOf(store, 'sieve').slice(-60)) store.parts.delete(id);
    for (const from of [100_000, 200_000])
      for (let n = 0; n < 15; n++) expect(await (await open(store)).attemptsOn(points(from + n, 1))).toHaveLength(1);
  });

  test('small exports leave the long parts alone, do not pile up, and lose nothing', async () => {
    const store = copy();
    const lengths = [];
    for (let turn = 0; turn < 110; turn++) {
      const journal = await open(store);
      const { entries, attempts } = exportOf(25, 10 * turn, 10);
      const stamp = entries[0].stamp.replace(/0000$/, String(1000 + turn));
      journal.note({ entries: [{ ...entries[0], stamp }], attempts: attempts.map((one) => ({ ...one, stamp })) });
      store.lengthWritten = 0;
      await journal.save();
      lengths.push(store.lengthWritten);
      expect(idsOf(store, 'exports').length + idsOf(store, 'recent').length).toBeLessThanOrEqual(4);
    }
    expect(lengths[0]).toBeLessThan(1_000);
    expect(lengths.filter((length) => length > 33_000)).toHaveLength(1);
    const journal = await open(store);
    expect([journal.entries.length, (await journal.attemptsOn(points(0, 1_000))).length]).toEqual([231, 1_000]);
  });

  test('a day’s work writes its own lines, until the piles go to the shelves with their latest statuses', async () => {
    const store = copy();
    const lengths = [];
    const status = { code: '010', published: '202702012300', sequence: 1 };
    for (let day = 14; day <= 26; day++) {
      const journal = await open(store);
      journal.note(exportOf(day, day * 100_000, 3_000));
      const eve = exportOf(day - 1, (day - 1) * 100_000, day === 14 ? 0 : 3_000);
      journal.note({ attempts: eve.attempts.map((one) => ({ ...one, stage: 'done', status })) });
      journal.note({ attempts: day === 14 ? exportOf(1, 1_000, 1_000).attempts : [] });
      store.lengthWritten = 0;
      await journal.save();
      lengths.push(store.lengthWritten);
      const found = await (
        await open(store)
      ).attemptsOn(new Set([...points(1_400_000, 1), ...points(day * 100_000 + 1, 1)]));
      expect(found.map(({ stage }) => stage)).toEqual([day === 14 ? 'exported' : 'done', 'exported']);
    }
    expect(lengths.map((length) => length < 400_000)).toEqual([...Array(12).fill(true), false]);
    expect([...idsOf(store, 'pile'), ...idsOf(store, 'sievepile')]).toEqual([]);
    const shelves = idsOf(store, 'shelf').map((id) => store.parts.get(id).text);
    expect(shelves.join('\n').split('\n')).toHaveLength(64_000 + 13 * 3_000);
  });

  test('a change to an old export counts, in whatever order the parts are listed', async () => {
    const store = copy();
    const journal = await open(store);
    journal.note({ entries: [{ ...journal.entries[0], reference: '20270101-0001' }] });
    await journal.save();
    store.parts = new Map([...store.parts].reverse());
    expect((await open(store)).entries[0].reference).toBe('20270101-0001');
  });
});

test('two co-authors who save at once lose nothing, and one who looks first is told', async () => {
  const store = new MemoryStore();
  const authors = [await open(store), await open(store), await open(store)];
  authors[0].note(exportOf(4, 1, 2));
  authors[1].note(exportOf(5, 2, 2));
  await Promise.all([authors[0].save(), authors[1].save()]);
  await expect(authors[2].confirmUnchanged()).rejects.toEqual(refusal('JOURNAL_CHANGED'));
  await authors[2].refresh();
  await authors[2].confirmUnchanged();
  expect(await authors[2].attemptsOn(new Set([1, 2, 3].map((n) => pointKey(pce(n)))))).toHaveLength(4);
});

describe('the user’s word', () => {
  test('releases the rows of an export that was never sent, and can be taken back', async () => {
    const book = new Book(cutOffs(1));
    const file = await book.export();
    const states = [];
    for (const word of ['neverSent', 'exported', 'accepted', 'neverSent']) {
      await book.mark(file, word);
      states.push(`${(await book.validate()).decisions} ${book.states}`);
    }
    expect(states).toEqual(['goes To send', 'stays Exported', 'stays Accepted', 'goes To send']);
  });

  test('cannot undo OMEGA’s acceptance, name an unknown file or give a wrong reference', () => {
    const { entries } = exportOf(4, 1, 1);
    const { name } = entries[0];
    expect(() => markExport([{ ...entries[0], state: 'accepted' }], name, 'neverSent')).toThrow(
      refusal('JOURNAL_CANNOT_MARK'),
    );
    expect(() => markExport(entries, 'other.zip', 'accepted')).toThrow(refusal('JOURNAL_CANNOT_MARK'));
    expect(() => markExport(entries, name, 'accepted', '42')).toThrow(refusal('JOURNAL_BAD_REFERENCE'));
  });
});

describe('the quota that is left', () => {
  const left = async (book, setting, day = book.today) =>
    historyOf((await book.journal()).entries).quotaLeft(day, setting);

  test('is the setting less what was exported for that day, unless it never went', async () => {
    const book = new Book(cutOffs(4));
    const file = await book.export({ settings: { quota: 3 }, split: true });
    expect([await left(book, 3), await left(book, 3, '20270105')]).toEqual([0, 2]);
    await book.mark(file, 'neverSent');
    expect(await left(book, 3)).toBe(3);
  });

  test('is what a CROK gives, for its day alone, less what has left since', async () => {
    const book = new Book(cutOffs(2));
    const file = await book.export();
    await book.import({ ...sampleAcceptance(file), csv: '20270104-0042;2;3' });
    expect([await left(book, Infinity), await left(book, 1), await left(book, 50, '20270105')]).toEqual([3, 3, 50]);
    book.add(rowOn('COUP', 3));
    await book.export();
    for (const row of cutOffs(3, 4)) book.add(row);
    const { files } = await book.export({ split: true });
    expect(files.map(({ day, requests }) => `${day} ${requests.length}`)).toEqual(['20270104 2', '20270105 1']);
  });

  test('is what a CRKO gives, less what was accepted that day', async () => {
    const book = new Book(cutOffs(2));
    await book.mark(await book.export(), 'accepted');
    book.add(rowOn('COUP', 3));
    await book.import({ ...sampleRefusal(await book.export(), []), csv: '1;1;10\r\n2;5;X' });
    expect(await left(book, Infinity)).toBe(8);
  });
});
