/** @jest-environment ./test/support/pane-environment.js */
import { sampleAcceptance, sampleFileRefusal, sampleRefusal, sampleTracking } from '../../preview/sample-answers';
import { writeChfResults } from '../../src/replies/chf-results';
import { describeRequestAnswer } from '../../src/tracking/import/outcome';
import { Book, statusOf, WIDTH } from '../support/book';
import { pce, rowOn } from '../support/replies';

const CODE = 'RG_FE_FOU_A2_028';
const IN_WORDS = `The request needs a point read at 6M or 1M, and this is not one (${CODE})`;
const BLAMED = `Refused by OMEGA. PCE number: ${IN_WORDS}`;
const AGAIN = 'To send again: the file was refused, with no error on this row.';
const filesOf = async (book) => (await book.files()).map(({ stage, reference }) => [stage, reference].join(' ').trim());

async function exported(rows = [rowOn('MES', 1), rowOn('COUP', 2), rowOn('RAD', 3)], picked = []) {
  const book = new Book(rows);
  return [book, await book.export({ picked })];
}

describe('a CRKO', () => {
  test('marks the right cell after the sheet was sorted and extended, and its rows go again', async () => {
    const [book, file] = await exported();
    book.rows.reverse();
    book.add(rowOn('COUP', 9), 0);
    const { told, tone } = await book.refuse(file, [2, 5]);
    expect([book.details, book.coloured]).toEqual([
      ['', AGAIN, AGAIN, BLAMED],
      [[], [], [], [5]],
    ]);
    expect([tone, ...told]).toEqual([
      'error',
      'OMEGA refused the file. Requests in error: 1 of 3.',
      expect.stringMatching(/^None of its requests/),
    ]);
    expect((await book.export()).rows).toEqual([2, 3, 4, 5]);
    expect(book.coloured.flat()).toEqual([]);
  });

  test('is dealt with once its cell changes, and is not reopened by a second import', async () => {
    const [book, file] = await exported();
    await book.refuse(file, [3, 5], [3, 16]);
    book.rows[1][4] = pce(22);
    expect((await book.validate()).faults).toMatchObject([
      { row: 3, column: 5, dealtWith: true },
      { column: 16, dealtWith: false },
    ]);
    expect(await book.refuse(file, [3, 5], [3, 16])).toMatchObject({
      verdict: 'alreadyImported',
      written: 0,
      gone: [],
      tone: 'error',
    });
    book.rows[1][4] = pce(2);
    await book.validate();
    expect(book.coloured[1]).toEqual([5, 16]);
  });

  test('follows its column when one is inserted', async () => {
    const [book, file] = await exported();
    await book.refuse(file, [3, 5]);
    book.header.unshift('Agence');
    for (const row of book.rows) row.unshift('Ouest');
    expect((await book.validate()).faults).toMatchObject([{ column: 6, dealtWith: false }]);
    expect(book.coloured).toEqual([[], [6], []]);
  });

  test.each([
    [{ 16: '0639980199' }, [true, false]],
    [{ 43: 'A comment' }, [false, true]],
    [{ 15: 'Accueil', 16: '0639980199' }, [true, false]],
  ])('imported after the edits %j has fields 16 and 43 dealt with: %j', async (changes, dealtWith) => {
    const [book, file] = await exported();
    book.retype(1, rowOn('COUP', 2, changes));
    expect((await book.refuse(file, [3, 16], [3, 43])).edited).toBe(1);
    expect((await book.validate()).faults.map((fault) => fault.dealtWith)).toEqual(dealtWith);
  });

  test('lists a line whose row is gone, even if another stands in its place', async () => {
    const [book, file] = await exported();
    book.rows.splice(1, 1);
    book.add(rowOn('COUP', 22), 1);
    const { gone } = await book.refuse(file, [3, 5]);
    expect(gone.map((item) => describeRequestAnswer(item, 'en'))).toEqual([
      `COUP, ${pce(2)} – Refused by OMEGA. ${IN_WORDS}`,
    ]);
    expect(book.details).toEqual([AGAIN, '', AGAIN]);
  });

  test('goes back to its request after a sort that left our columns behind, and to no corrected row', async () => {
    const [book, file] = await exported();
    book.rows[2][4] = pce(33);
    book.rows = [1, 2, 0].map((from, to) => [...book.rows[from].slice(0, WIDTH), ...book.rows[to].slice(WIDTH)]);
    const { gone } = await book.refuse(file, [2, 5], [4, 5]);
    expect([book.details, gone.map(({ line }) => line)]).toEqual([[AGAIN, '', BLAMED], [4]]);
  });

  test('leaves nothing to deal with once its request has gone from another row', async () => {
    const book = new Book([rowOn('COUP', 1)]);
    await book.refuse(await book.export(), [2, 5]);
    book.add(rowOn('COUP', 1, { comment: 'corrigée' }));
    await book.export({ picked: [3] });
    const { decisions, faults } = await book.validate();
    expect([decisions, faults, book.coloured]).toEqual([['withOmega', 'stays'], [], [[], []]]);
  });

  test('on the file, or on its header, is explained and blames no row', async () => {
    const [book, file] = await exported();
    expect((await book.refuse(file)).told[2]).toMatch(/^RG_FE_FOU_A2_008 – .*quota.*Refus fictif/);
    expect((await book.refuse(file, [1, 5])).fileErrors).toEqual([{ line: 1, field: 5, code: CODE }]);
    expect(book.details).toEqual([AGAIN, AGAIN, AGAIN]);
  });

  test('overrules the user’s word, but not OMEGA’s acceptance', async () => {
    const [book, file] = await exported();
    await book.mark(file, 'accepted');
    await book.refuse(file);
    expect(await filesOf(book)).toEqual(['refused']);
    await book.accept(file, '20270104-0042');
    expect(await book.refuse(file, [2, 5])).toMatchObject({ verdict: 'overtaken', written: 0 });
    expect([await filesOf(book), book.states[0]]).toEqual([['accepted 20270104-0042'], 'Accepted']);
  });

  test('that comes again after its rows have left anew does not ask for them', async () => {
    const [book, first] = await exported();
    await book.refuse(first, [3, 5]);
    await book.accept(await book.export());
    expect(await book.refuse(first, [3, 5])).toMatchObject({ written: 0, stale: 3, tone: 'info' });
  });

  test('on a second export hides no acceptance, and marks its cell', async () => {
    const [book, first] = await exported();
    await book.accept(first);
    await book.refuse(await book.export({ picked: [2] }), [2, 5]);
    expect([book.states[0], book.coloured[0], await book.export()]).toEqual(['Accepted', [5], undefined]);
  });
});

test('a CROK is a success, unless it counts other requests than the export', async () => {
  const [book, file] = await exported();
  expect(await book.accept(file)).toMatchObject({ tone: 'success', stages: { accepted: 3 } });
  const { told, tone } = await book.accept({ ...file, requests: file.requests.slice(1) });
  expect([tone, told.at(-1)]).toEqual(['warning', expect.stringMatching(/^The export held 3 requests/)]);
});

test('reports and statuses find their rows by the marks when the history is lost', async () => {
  const [book, file] = await exported();
  book.loseHistory();
  await book.refuse(file, [2, 5]);
  expect(book.details).toEqual([BLAMED, AGAIN, AGAIN]);
  const second = await book.export();
  book.loseHistory();
  await book.statuses([statusOf(second, 1, '010')]);
  expect(book.states).toEqual(['Exported', 'Done', 'Exported']);
});

test.each([
  [
    'another workbook’s file',
    (file) => sampleAcceptance({ ...file, name: file.name.replace('XL', 'ZZ') }),
    'does not know',
  ],
  ['no file that it names', (file) => ({ ...sampleAcceptance(file), name: 'answer' }), 'was renamed'],
  ['lines that the export lacks', (file) => sampleRefusal(file, [{ line: 6, field: 5, code: CODE }]), 'blames lines'],
  ['a file named like none', () => sampleFileRefusal({ name: 'requests.zip' }), 'does not know'],
])('a report on %s changes nothing', async (_, answerTo, message) => {
  const [book, file] = await exported();
  expect(await book.import(answerTo(file))).toMatchObject({
    written: 0,
    tone: 'warning',
    told: [expect.stringContaining(message)],
  });
  expect(await filesOf(book)).toEqual(['exported']);
});

describe('an SDEM file', () => {
  test.each([
    ['010', 'success'],
    ['006', 'info'],
  ])('in which someone else’s request is %s shows as %s', async (status, expected) => {
    const [book, file] = await exported();
    const { tone } = await book.statuses([statusOf(file, 0, '010'), statusOf(file, 1, status, { 26: pce(4) })]);
    expect(tone).toBe(expected);
  });

  test('stands in for the CROK, and lists the requests of others', async () => {
    const [book, file] = await exported();
    const { foreign } = await book.statuses([
      statusOf(file, 1, '006', { 25: '015', 72: '20270104-0042', 73: file.name.toLowerCase(), 75: '=chien {x} [5]' }),
      statusOf(file, 0, '010', { 73: '' }),
      statusOf(file, 2, '010', { 26: pce(4) }),
    ]);
    expect([book.states, book.coloured.flat(), foreign.length]).toEqual([['Accepted', 'Failed', 'Accepted'], [], 2]);
    expect(book.details[1]).toMatch(
      /^Cancelled since 04\/01\/2027.*reason: the customer refused, “=chien \{x\} \[5\]”\.$/,
    );
    expect(await filesOf(book)).toEqual(['accepted 20270104-0042']);
  });

  test('finds an export by the reference of a CROK dropped with it, or by the user’s for a portal file', async () => {
    const [[ftp, file], portal] = [await exported([rowOn('MES', 1)]), new Book([rowOn('MES', 1)])];
    const sdem = sampleTracking([statusOf(file, 0, '098', { 72: '20270104-0042', 73: '' })], '202701050600');
    await ftp.import(sdem, sampleAcceptance(file, '20270104-0042'));
    await portal.mark(await portal.export({ channel: 'portal' }), 'accepted', '20270104-0042');
    await portal.import(sdem);
    expect([ftp.states, portal.states]).toEqual([['Under way'], ['Under way']]);
  });

  test('never overwrites a later status, and changes nothing the second time', async () => {
    const [book, file] = await exported([rowOn('MES', 1)]);
    const day = (date, ...statuses) =>
      book.statuses(
        statuses.map((status) => statusOf(file, 0, status)),
        `202701${date}0600`,
      );
    expect(await day('07', '063', '045')).toMatchObject({ tone: 'warning', troubles: [{ row: 2 }] });
    expect(await day('06', '063')).toMatchObject({ stale: 1, written: 0 });
    const parts = book.workbook.xmlParts.length;
    expect(await day('07', '045')).toMatchObject({ verdict: 'alreadyImported', written: 0 });
    expect([book.states, book.workbook.xmlParts.length]).toEqual([['Needs action'], parts]);
    expect(await day('08', '010')).toMatchObject({ tone: 'success' });
  });

  test.each([
    ['their types', ['MES', 'CHT'], [{ 11: 'CHT' }, { 11: 'MES' }], ['Done', 'Failed'], 0],
    ['their intervention codes', ['COUP', 'MCUF'], [{ 70: '70' }, { 70: '080' }], ['Done', 'Failed'], 0],
    ['a type that only one has', ['RAD', 'MES'], [{}, { 11: 'MES' }], ['Failed', 'Done'], 0],
    ['nothing', ['RAD', 'PPH'], [{}, {}], ['Exported', 'Exported'], 2],
    ['nothing, with one line', ['RAD'], [{}, {}], ['Exported'], 2],
  ])('tells requests on one PCE apart by %s', async (_, types, fields, states, lost) => {
    const [book, file] = await exported(types.map((type) => rowOn(type, 1)));
    const { alike } = await book.statuses(
      fields.map((more, n) => statusOf(file, 0, ['006', '010'][n], { 8: `N${n}`, 11: 'DIT', ...more })),
    );
    expect([book.states, alike.length]).toEqual([states, lost]);
  });

  test('does not guess between two different cut-offs of one file', async () => {
    const [book, file] = await exported([rowOn('COUP', 1), rowOn('COUP', 1, { comment: 'bis' })], [2, 3]);
    expect(await book.statuses([statusOf(file, 0, '006')])).toMatchObject({
      tone: 'warning',
      alike: [{ pce: pce(1) }],
    });
  });
});

describe('the web service’s results', () => {
  const results = (...list) => ({
    name: 'results',
    csv: writeChfResults(
      list.map((result) => ({
        pce: pce(1),
        requestedDate: '2027-06-04',
        time: '2027-01-04T09:00:00Z',
        step: 'create',
        messages: [],
        ...result,
      })),
    ),
  });
  const CREATED = { outcome: 'created', number: '4711' };
  const LATER = { time: '2027-01-05T09:00:00Z' };

  test('land on the CHF rows alone, and mark the cell that OMEGA blames', async () => {
    const book = new Book([
      rowOn('RAD', 1),
      rowOn('CHF', 2),
      rowOn('CHF', 1),
      rowOn('CHF', 3, { requestedDate: '20270701' }),
    ]);
    const refused = { pce: pce(2), outcome: 'refused', messages: [{ text: 'CAR / DEM_COH54', field: 13 }] };
    const file = results(CREATED, refused, { ...CREATED, pce: pce(3) });
    expect(await book.import(file)).toMatchObject({ tone: 'error', gone: [{ pce: pce(3) }] });
    expect([book.states, book.coloured]).toEqual([
      ['', 'Refused', 'Accepted', 'Held'],
      [[], [13], [], []],
    ]);
    expect(await book.import(file)).toMatchObject({ verdict: 'alreadyImported', written: 0 });
  });

  test.each([
    [{ outcome: 'unknown', cause: 'fault', detail: 'HTTP 500' }, /do not make it again/],
    [{ outcome: 'notSent', cause: 'connection', detail: 'ECONNREFUSED' }, /could not be reached/],
    [{ outcome: 'refused', code: 'DmdKo', messages: [{ text: 'PCE inconnu' }] }, /PCE inconnu/],
  ])('%j are told in a clerk’s words', async (result, words) => {
    const book = new Book([rowOn('CHF', 1)]);
    const { troubles } = await book.import(results(result));
    for (const text of [troubles[0].answer, book.details[0]]) {
      expect(text).toMatch(words);
      expect(text).not.toMatch(/dmas|command|SOAP|HTTP|ECONN|certificate|DmdKo/);
    }
  });

  test.each([
    [[CREATED], 'Accepted'],
    [[{ outcome: 'unknown' }], 'Outcome unknown'],
    [[{ outcome: 'unknown', step: 'check' }], 'To send'],
    [[{ outcome: 'admissible', step: 'check' }], 'To send'],
    [[{ outcome: 'refused' }, { ...CREATED, ...LATER }], 'Accepted'],
    [[{ ...CREATED, ...LATER }, { outcome: 'refused' }], 'Accepted'],
    [[CREATED, { outcome: 'notSent', ...LATER }], 'Accepted'],
    [[CREATED, { outcome: 'refused', step: 'check', ...LATER }], 'Accepted'],
    [[{ outcome: 'unknown' }, { outcome: 'notSent', ...LATER }], 'Outcome unknown'],
    [[{ outcome: 'unknown' }, { outcome: 'refused', ...LATER }], 'Refused'],
    [[{ outcome: 'unknown' }, { ...CREATED, ...LATER, settled: true }], 'Accepted'],
  ])('%j leave the row %s', async (runs, state) => {
    const book = new Book([rowOn('CHF', 1)]);
    for (const result of runs) await book.import(results(result));
    expect([book.states[0], (await book.export()) !== undefined]).toEqual([
      state,
      ['To send', 'Refused'].includes(state),
    ]);
  });
});
