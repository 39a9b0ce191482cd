/** @jest-environment ./test/support/pane-environment.js */
import { sampleAcceptance, sampleRefusal } from '../../preview/sample-answers';
import { exportHistory, freeBatch } from '../../src/tracking/history/exports';
import { Book } from '../support/book';
import { rowOn } from '../support/replies';

const cutOffs = (count, from = 1) => Array.from({ length: count }, (_, n) => rowOn('COUP', from + n));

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

  test('cannot undo OMEGA’s acceptance, or give a wrong reference', async () => {
    const book = new Book(cutOffs(1));
    const file = await book.export();
    expect(await book.mark(file, 'accepted', '42')).toEqual([expect.stringMatching(/^“42” is not an OMEGA reference/)]);
    await book.accept(file);
    expect(await book.mark(file, 'neverSent')).toEqual([expect.stringMatching(/^You can no longer change/)]);
    expect(book.states).toEqual(['Accepted']);
  });
});

test.each([
  ['0001', [], '0001'],
  ['0001', ['0001', '0002'], '0003'],
  ['M100', ['0001'], 'M100'],
  ['ABCD', ['ABCD'], 'ABCD'],
  ['ABC1', [...'123456789123'].map((digit) => `ABC${digit}`), 'ABC4'],
])('with the setting %s, after the batches %j, comes %s', (setting, used, expected) => {
  const files = used.map((batch) => ({ name: `DMAS_2027010409000000_XL_${batch}_GDFD_A009000000_FRN0000009.zip` }));
  expect(freeBatch(setting, files)).toBe(expected);
});

describe('the quota that is left', () => {
  const left = async (book, setting, day = book.today) =>
    exportHistory({ files: await book.files() }).quotaLeft(day, setting);

  test('is the setting less what was exported for that day, unless it never went', async () => {
    const book = new Book(cutOffs(4));
    const file = await book.export({ settings: { quota: 3 } });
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
    const { files } = await book.export();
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
