import { sampleAcceptance, sampleFileRefusal, sampleRefusal } from '../../preview/sample-answers';
import { markExport } from '../../src/tracking/journal';
import { describeUnplaced } from '../../src/tracking/answers/describe-outcome';
import { Book, pce, rowOn } from '../support/replies';

const CODE = 'RG_FE_FOU_A2_028';
const AGAIN = 'To send again: the file was refused, with no error on this row';
const ACCEPTED = 'File accepted, reference 20270104-0042';
const blame = (file, line, field = 5) => sampleRefusal(file, [{ line, field, code: CODE }]);
const accept = (file) => sampleAcceptance(file, '20270104-0042');
const states = (book) => book.journal.entries.map(({ state, reference }) => [state, reference].join(' ').trim());

async function exported(rows = [rowOn('MES', 1), rowOn('COUP', 2), rowOn('RAD', 3)]) {
  const book = new Book(rows);
  return [book, await book.export()];
}

describe('a CRKO', () => {
  test('marks the right cell after the sheet was sorted and extended', async () => {
    const [book, file] = await exported();
    book.rows.reverse();
    book.add(rowOn('COUP', 9), 0);
    const { told } = await book.import(blame(file, 2));
    expect(book.words).toEqual(['', AGAIN, AGAIN, `Refused by OMEGA | PCE number: ${CODE}`]);
    expect(book.coloured).toEqual([[], [], [], [5]]);
    expect(states(book)).toEqual(['refused']);
    expect(told).toEqual([
      'OMEGA refused the file. Requests in error: 1 of 3.',
      'None of its requests was processed. Correct it, then export the whole file again.',
      'Rows updated: 3.',
    ]);
  });

  test('stays with its row when the PCE is corrected, as dealt with, and is not reopened by a second import', async () => {
    const [book, file] = await exported();
    await book.import(blame(file, 3));
    const fault = { row: 3, field: 5, name: 'pce', column: 5, code: CODE, message: expect.stringContaining('PCE') };
    expect(book.readBack()).toMatchObject({ faults: [{ ...fault, dealtWith: false }], texts: new Map() });

    book.rows[1][4] = pce(22);
    expect(book.readBack().faults).toEqual([{ ...fault, dealtWith: true }]);
    expect([book.words[1], book.coloured[1]]).toEqual([`Refused by OMEGA | PCE number: ${CODE} (dealt with)`, []]);
    expect(await book.import(blame(file, 3))).toMatchObject({ verdict: 'alreadyImported', written: 0, gone: [] });

    book.rows[1][4] = pce(2);
    expect([book.readBack('fr').faults[0].dealtWith, book.coloured[1]]).toEqual([false, [5]]);
  });

  test('is not dealt with by a change to another cell, and follows its column when one is inserted', async () => {
    const [book, file] = await exported();
    await book.import(blame(file, 3));
    book.rows[1][42] = 'A comment';
    book.header.unshift('Agence');
    for (const row of book.rows) row.unshift('Ouest');
    expect(book.readBack().faults).toMatchObject([{ column: 6, dealtWith: false }]);
    expect(book.coloured).toEqual([[], [6], []]);
  });

  test('finds a row whose date was corrected since, and says so', async () => {
    const [book, file] = await exported();
    book.rows[2][5] = '20270701';
    expect(await book.import(blame(file, 4, 0))).toMatchObject({ placed: 3, edited: 1 });
    expect(book.words[2]).toBe(`Refused by OMEGA, before the row was last edited | ${CODE}`);
  });

  test.each([
    [{ 16: '0639980199' }, [true, false]],
    [{ 43: 'A comment' }, [false, true]],
    [{ 15: 'Accueil' }, [false, false]],
    [{ 15: 'Accueil', 16: '0639980199' }, [false, false]],
  ])('imported after the edits %j has fields 16 and 43 dealt with: %j', async (changes, dealtWith) => {
    const [book, file] = await exported();
    book.rows[1] = [...rowOn('COUP', 2, changes), ''];
    await book.import(
      sampleRefusal(
        file,
        [16, 43].map((field) => ({ line: 3, field, code: CODE })),
      ),
    );
    expect(book.readBack().faults.map((fault) => fault.dealtWith)).toEqual(dealtWith);
  });

  test('reports a row that is gone, even if another stands in its place', async () => {
    const [book, file] = await exported();
    book.rows[1][4] = pce(22);
    const { gone } = await book.import(blame(file, 3));
    expect(gone.map((item) => describeUnplaced(item, 'en'))).toEqual([
      `COUP, line 3 of the file – Refused by OMEGA, ${CODE}`,
    ]);
    expect(book.words).toEqual([AGAIN, '', AGAIN]);
  });

  test.each([
    ['two identical lines', ['a', 'a'], ['a', 'a'], [2, 3], [[], []]],
    ['two identical lines, one deleted', ['a', 'a'], ['a'], [2, 3], [[]]],
    ['a row copied since', ['a'], ['a', 'a'], [2], [[], []]],
    ['two lines on one PCE, both edited', ['a', 'b'], ['c', 'd'], [2, 3], [[], []]],
    ['two lines on one PCE, swapped', ['a', 'b'], ['b', 'a'], [], [[], [5]]],
    ['two lines on one PCE, one edited', ['a', 'b'], ['b', 'c'], [], [[], [5]]],
  ])('never guesses between %s', async (_, before, after, lines, coloured) => {
    const rowsWith = (comments) => comments.map((comment) => rowOn('COUP', 1, { comment }));
    const [book, file] = await exported(rowsWith(before));
    book.rows = new Book(rowsWith(after)).rows;
    const { indistinguishable } = await book.import(blame(file, 2));
    expect([indistinguishable.map(({ line }) => line), book.coloured]).toEqual([lines, coloured]);
  });

  test('on the file, or on its header, is explained and blames no row', async () => {
    const [book, file] = await exported();
    expect((await book.import(sampleFileRefusal(file))).told[2]).toMatch(/^RG_FE_FOU_A2_008 – .*quota.*Refus fictif/);
    expect((await book.import(blame(file, 1))).fileErrors).toEqual([{ line: 1, field: 5, code: CODE }]);
    expect([book.words, states(book)]).toEqual([[AGAIN, AGAIN, AGAIN], ['refused']]);
  });

  test('overrules the user’s word, but not OMEGA’s acceptance', async () => {
    const [book, file] = await exported();
    book.journal = markExport(book.journal, file.name, 'accepted');
    await book.import(sampleFileRefusal(file));
    expect(states(book)).toEqual(['refused']);
    await book.import(accept(file));
    expect(await book.import(blame(file, 2))).toMatchObject({ verdict: 'overtaken', written: 0 });
    expect(states(book)).toEqual(['accepted 20270104-0042']);
  });
});

describe('a CROK', () => {
  test('replaces the refusal of an earlier export, which cannot come back', async () => {
    const [book, first] = await exported();
    await book.import(blame(first, 3));
    book.rows[1][4] = pce(22);
    await book.import(accept(await book.export()));
    const { written, told } = await book.import(blame(first, 3));
    expect([written, ...told]).toEqual([
      0,
      'OMEGA refused the file. Requests in error: 1 of 3.',
      'Rows that keep a newer or more advanced answer: 2.',
      expect.stringContaining('Requests not found in this sheet: 1.'),
    ]);
    expect([book.words, book.coloured]).toEqual([Array(3).fill(ACCEPTED), [[], [], []]]);
    expect(states(book)).toEqual(['refused', 'accepted 20270104-0042']);
  });

  test('is not hidden when a second export of its rows is refused for others', async () => {
    const [book, first] = await exported();
    await book.import(accept(first));
    await book.import(blame(await book.export(), 2));
    expect(book.words).toEqual([`Refused by OMEGA | PCE number: ${CODE}`, ACCEPTED, ACCEPTED]);
  });

  test('does not go to a reading on another day, and is flagged once its row holds another request', async () => {
    const [book, file] = await exported();
    book.rows[2][5] = '20270701';
    expect((await book.import(accept(file))).gone).toEqual([{ line: 4, type: 'RAD', answer: ACCEPTED }]);
    book.rows[0][4] = pce(11);
    expect(book.readBack().answers.map(({ outdated }) => outdated)).toEqual([true, false]);
    expect(book.words).toEqual([
      `${ACCEPTED} | Take care: this answer was for another PCE, type or date`,
      ACCEPTED,
      '',
    ]);
  });

  test('with another count than the export’s says so', async () => {
    const [book, file] = await exported();
    const { told } = await book.import(accept({ ...file, requests: file.requests.slice(1) }));
    expect(told).toContain('Take care: the export held 3 requests. Check on the portal what OMEGA received.');
  });

  test('leaves alone a cell that a user or a newer version wrote', async () => {
    const [book, file] = await exported();
    book.write(new Map([2, 3].map((row) => [row, row === 2 ? 'Called him' : 'Done {omega2 anything}'])));
    expect((await book.import(accept(file))).blocked.map(({ line }) => line)).toEqual([2, 3]);
    expect(book.rows.slice(0, 2).map((row) => row.at(-1))).toEqual(['Called him', 'Done {omega2 anything}']);
  });
});

test.each([
  ['another workbook’s file', (file) => accept({ ...file, name: file.name.replace('XL', 'ZZ') }), 'did not export'],
  ['no file that it names', (file) => ({ ...accept(file), name: 'answer' }), 'was renamed'],
  ['lines that the export lacks', (file) => blame(file, 6), 'blames lines that the export'],
])('a report on %s changes nothing', async (_, answerTo, message) => {
  const [book, file] = await exported();
  const { journal } = book;
  expect(await book.import(answerTo(file))).toMatchObject({ written: 0, told: [expect.stringContaining(message)] });
  expect(book.journal).toBe(journal);
});
