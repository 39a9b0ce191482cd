import { sampleAcceptance, sampleRefusal } from '../../preview/sample-answers';
import { Book, pce, rowOn } from '../support/replies';

const BLAMED = 'Refused by OMEGA | PCE number: RG_FE_FOU_A2_028';
const AGAIN = 'To send again: the file was refused, with no error on this row';

async function refusedBook() {
  const book = new Book([rowOn('MES', 1), rowOn('COUP', 2), rowOn('RAD', 3)]);
  const file = await book.export();
  const refusal = sampleRefusal(file, [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }]);
  await book.import(refusal);
  return { book, file, refusal };
}

/** Moves the rows into this order, and leaves the answer cells where they are. */
function sortWithoutAnswers(book, order) {
  book.rows = order.map((from, to) => [...book.rows[from].slice(0, -1), book.rows[to].at(-1)]);
}

test('after a sort that left the column behind, each answer goes back to its request, still open', async () => {
  const { book } = await refusedBook();
  book.add(rowOn('COUP', 4));
  sortWithoutAnswers(book, [3, 2, 0, 1]);
  expect(book.readBack().faults).toMatchObject([{ row: 4, dealtWith: false }]);
  expect(book.words).toEqual(['', AGAIN, BLAMED, AGAIN]);
  expect(book.coloured).toEqual([[], [], [5], []]);
  expect(book.readBack().texts).toEqual(new Map());
});

test('an import puts them back first, so an older answer still does not overwrite a newer one', async () => {
  const { book, refusal } = await refusedBook();
  book.rows.splice(1);
  await book.import(sampleAcceptance(await book.export(), '20270104-0042'));
  book.add(rowOn('COUP', 4));
  sortWithoutAnswers(book, [1, 0]);
  await book.import(refusal);
  expect(book.words).toEqual(['', 'File accepted, reference 20270104-0042']);
});

test('no answer is moved over a cell that stays, and none is lost', async () => {
  const { book } = await refusedBook();
  book.rows[2][4] = pce(33);
  sortWithoutAnswers(book, [1, 2, 0]);
  const tags = () => book.rows.map((row) => /\{omega1 \S+ (\S+)/.exec(row.at(-1))[1]);
  const before = tags();
  book.readBack();
  expect(tags()).toEqual(before);
});

test('an answer is not moved when two rows hold its request', async () => {
  const { book } = await refusedBook();
  book.rows[0][4] = pce(11);
  book.add(rowOn('MES', 1));
  book.add(rowOn('MES', 1));
  book.readBack();
  expect(book.words).toEqual([`${BLAMED} (dealt with)`, AGAIN, AGAIN, '', '']);
});
