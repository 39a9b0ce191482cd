/** @jest-environment ./test/support/pane-environment.js */
// The life of a request, story by story. Story 13 is in test/replies/read-reply.test.ts.
import { writeChfResults } from '../../src/replies/chf-results';
import { saveAgain } from '../../src/taskpane/features/export/files/file-flows';
import { Book, statusOf } from '../support/book';
import { setClock } from '../support/desk';
import { pce, rowOn } from '../support/replies';

const many = (count, type = 'RAD') => Array.from({ length: count }, (_, n) => rowOn(type, n + 1));
const on = (type, date, more) => rowOn(type, 1, { requestedDate: date, ...more });
const codes = ({ report }) => report.findings.map(({ row, severity, code }) => `${row} ${severity} ${code}`);
const failures = async (book) => (await book.followUp()).failed.map(({ row }) => row.request.row);
/** Save again: the bytes that are downloaded, or else the notices. */
const savedAgain = (book, made) =>
  book.atDesk(async (desk) => {
    const file = await desk.file(made);
    const notices = await desk.run((run) => saveAgain(run, file));
    return notices[0] ?? new Uint8Array(await desk.computer.downloads.at(-1).blob.arrayBuffer());
  });

test('1. last month’s 3,000 rows are not judged again, and the two new ones leave', async () => {
  const book = new Book(many(3000).map((row) => row.with(5, '20270110')));
  await book.accept(await book.export());
  book.wait(28);
  book.rows[7][42] = 'rappeler; urgent';
  book.add(rowOn('RAD', 5001, { requestedDate: '20270120' }));
  book.add(rowOn('COUP', 5002));
  const checked = await book.validate();
  expect(codes(checked)).toEqual(['3002 warning CTRL_PAST_DATE']);
  expect(checked.decisions.filter((decision) => decision !== 'stays')).toEqual(['edited', 'goes', 'goes']);
  expect((await book.export()).rows).toEqual([3002, 3003]);
});

test('2. three wrong rows do not hold back 497, and leave alone once corrected', async () => {
  const book = new Book(many(500));
  for (const index of [3, 250, 499]) book.rows[index][1] = '';
  expect((await book.validate()).invalid).toEqual([5, 252, 501]);
  expect((await book.export()).rows).toHaveLength(497);
  expect(book.states.slice(2, 5)).toEqual(['Exported', 'To send', 'Exported']);
  book.wait(1);
  for (const index of [3, 250, 499]) book.rows[index][1] = 'adv.demo';
  expect((await book.export()).rows).toEqual([5, 252, 501]);
  expect(await book.export()).toBeUndefined();
});

test('3. of three failures, the two that are corrected and picked leave with a new row', async () => {
  const book = new Book(many(4, 'CHF'));
  const file = await book.export();
  await book.accept(file);
  const { tone, told, troubles } = await book.statuses(
    ['050', '006', '022', '023'].map((status, n) => statusOf(file, n, status)),
  );
  expect([tone, told[0], troubles.map(({ row }) => row)]).toEqual([
    'error',
    '3 requests failed, 1 under way.',
    [3, 4, 5],
  ]);
  expect(book.states).toEqual(['Under way', 'Failed', 'Failed', 'Failed']);
  expect(book.details[2]).toMatch(/unknown PCE/);
  expect(await failures(book)).toEqual([3, 4, 5]);

  book.wait(1);
  for (const index of [1, 3]) book.rows[index][15] = '0639980177';
  book.add(rowOn('CHF', 9));
  expect((await book.validate()).decisions).toEqual(['stays', 'edited', 'stays', 'edited', 'goes']);
  expect((await book.export({ picked: [3, 5] })).rows).toEqual([3, 5, 6]);
  expect(book.states).toEqual(['Under way', 'Exported', 'Failed', 'Exported', 'Exported']);
  expect(await failures(book)).toEqual([4]);
});

describe('4. after January’s MES is done, September’s', () => {
  const september = on('MES', '20270915', { userName: 'Exemple' });
  async function done() {
    const book = new Book([on('MES', '20270115')]);
    await book.statuses([statusOf(await book.export(), 0, '010', { 68: '20270115' })]);
    expect([book.states, book.column('date')]).toEqual([['Done'], ['15/01/2027']]);
    book.today = '20270901';
    return book;
  }

  test('goes on a new row, with a warning', async () => {
    const book = await done();
    book.add(september);
    expect(codes(await book.validate())).toEqual(['3 warning CTRL_ALREADY_EXPORTED']);
    expect((await book.export()).rows).toEqual([3]);
    expect(book.states).toEqual(['Done', 'Exported']);
  });

  test('is held on the old row, which keeps January’s number and date until September’s leaves', async () => {
    const book = await done();
    book.retype(0, september);
    expect(await book.export()).toBeUndefined();
    expect(book.rows[0].slice(-5, -1)).toEqual([
      'Held',
      expect.stringMatching(/^N/),
      '15/01/2027',
      expect.stringMatching(/^Changed since the request of 04\/01\/2027/),
    ]);
    await book.statuses([statusOf(await book.export({ picked: [2] }), 0, '006')]);
    expect(book.states).toEqual(['Failed']);
  });
});

test('5. a Z5 typed after the Z4’s row was deleted is held, and gets no status', async () => {
  const book = new Book([rowOn('COUP', 1, { cutOffCode: 'Z4', amountDue: '150', minimumPayment: '50' })]);
  const file = await book.export();
  await book.accept(file);
  book.rows.pop();
  book.add(rowOn('COUP', 1));
  expect((await book.validate()).decisions).toEqual(['withOmega']);
  const { gone } = await book.statuses([statusOf(file, 0, '063')]);
  expect([gone.map((item) => item.pce), book.states, book.column('number')]).toEqual([[pce(1)], ['Held'], ['']]);
  expect((await book.validate()).tracked.rows[0].stage).toBe('new');
});

test('6. an accepted MCUF whose name is corrected says that it has changed', async () => {
  const book = new Book([rowOn('MCUF', 1)]);
  await book.accept(await book.export());
  book.rows[0][20] = 'Exemple';
  await book.validate();
  expect([book.states[0], book.details[0]]).toEqual([
    'Held',
    expect.stringMatching(/^Changed since the request.*accepted/),
  ]);
  book.rows[0][20] = 'Modele';
  await book.validate();
  expect(book.states).toEqual(['Accepted']);
});

describe('7. a cut-off that went twice is done once either is', () => {
  async function play(book, first, second) {
    await book.statuses([
      { ...first, 17: '063' },
      { ...second, 17: '023' },
    ]);
    expect(book.states).toEqual(['Under way']);
    book.wait(1);
    await book.statuses([{ ...first, 17: '010' }]);
    expect([book.states, book.column('number')]).toEqual([['Done'], [first[8]]]);
  }

  test.each([
    ['unchanged', ''],
    ['edited in between', 'relance'],
  ])('in two files, %s', async (_, comment) => {
    const book = new Book([rowOn('COUP', 1)]);
    const first = await book.export();
    book.rows[0][42] = comment;
    await play(book, statusOf(first, 0), statusOf(await book.export({ picked: [2] }), 0));
  });

  test('in one file that was deposited twice', async () => {
    const book = new Book([rowOn('COUP', 1)]);
    const file = await book.export();
    await book.accept(file, '20270104-0001');
    expect((await book.accept(file, '20270104-0002')).told[0]).toMatch(/20270104-0001, so it was deposited twice/);
    await play(book, statusOf(file, 0, '', { 8: 'A1' }), statusOf(file, 0, '', { 8: 'A2' }));
  });
});

test.each([
  ['at once', false],
  ['after a Validate', true],
])('8. a refusal imported %s lands on February’s corrected row', async (_, validates) => {
  const book = new Book([on('RAD', '20270115')]);
  await book.statuses([statusOf(await book.export(), 0, '010')]);
  book.today = '20270201';
  book.add(on('RAD', '20270215'));
  const february = await book.export();
  book.rows[1][4] = pce(2);
  if (validates) await book.validate();
  expect((await book.refuse(february, [2, 5])).gone).toEqual([]);
  expect(book.states).toEqual(['Done', 'Refused']);
  expect((await book.validate()).faults).toMatchObject([{ row: 3, field: 5, dealtWith: true }]);
  expect((await book.export()).rows).toEqual([3]);
});

test('9. two RADs on one PCE each get their status, and a RETB never lands on a COUP', async () => {
  const book = new Book([on('RAD', '20270115'), on('RAD', '20270215'), rowOn('COUP', 2)]);
  const file = await book.export();
  expect(file.rows).toEqual([2, 3, 4]);
  const { foreign } = await book.statuses([
    statusOf(file, 1, '006', { 11: 'DIT', 20: '20270115' }),
    statusOf(file, 0, '010', { 11: 'DIT' }),
    statusOf(file, 2, '010', { 8: 'R1', 11: 'RETB' }),
    statusOf(file, 2, '010', { 8: 'R2', 11: 'DIT', 70: '90' }),
  ]);
  expect([book.states, foreign.length]).toEqual([['Done', 'Failed', 'Accepted'], 2]);
});

test('10. a CROK on a file that was refused and exported again says not to deposit the second', async () => {
  const book = new Book(many(2, 'COUP'));
  const first = await book.export();
  await book.refuse(first);
  const second = await book.export();
  const { told, tone } = await book.accept(first);
  expect([tone, told[0]]).toEqual(['error', expect.stringContaining(`Do not deposit ${second.name}`)]);
  expect(book.states).toEqual(['Accepted', 'Accepted']);
  expect(await savedAgain(book, second)).toMatch(/^Do not deposit this file/);
});

test('11. a CHF created by the web service gets its statuses by its number', async () => {
  const book = new Book([rowOn('CHF', 1)]);
  const call = { pce: pce(1), requestedDate: '2027-06-04', time: '2027-01-04T09:00:00Z', step: 'create', messages: [] };
  await book.import({ name: 'results', csv: writeChfResults([{ ...call, outcome: 'toBook', number: '4711' }]) });
  expect([book.states, book.column('number')]).toEqual([['Needs action'], ['4711']]);
  const record = { 11: 'CHF', 19: '20270604', 26: pce(1) };
  const { foreign } = await book.statuses([
    { ...record, 8: '4711', 17: '063', 22: '20270607' },
    { ...record, 8: '4712', 17: '023' },
  ]);
  expect([book.states, book.column('date'), foreign.length]).toEqual([['Under way'], ['07/06/2027'], 1]);
});

test('12. two workbooks’ ZIPs can both be had again, byte for byte, while their rows are unchanged', async () => {
  const a = new Book(many(3, 'MES'));
  const b = new Book([rowOn('COUP', 7)], a.computer);
  const files = [await a.export({ settings: { lineEnd: 'lf' } }), await b.export()];
  a.rows.reverse();
  a.add(rowOn('RAD', 8));
  expect([await savedAgain(a, files[0]), await savedAgain(b, files[1])]).toEqual(files.map(({ bytes }) => bytes));
  for (const name of ['Zoe', 'Léa']) {
    a.rows[0][21] = name;
    expect(await savedAgain(a, files[0])).toMatch(/cannot be made again as it was/);
  }
});

test('14. an export in the hour that October repeats is still the later of two', async () => {
  const book = new Book([on('RAD', '20271115')]);
  setClock(new Date('2027-10-31T00:50:00Z'));
  const first = await book.export();
  await book.refuse(first, [2, 6]);
  setClock(new Date('2027-10-31T01:10:00Z'));
  const second = await book.export();
  expect(second.stamp < first.stamp).toBe(true);
  expect([book.states, book.coloured]).toEqual([['Exported'], [[]]]);
  await book.refuse(second, [2, 2]);
  expect(book.coloured).toEqual([[2]]);
});

test('15. an accepted CHT whose date is moved by a day is held', async () => {
  const book = new Book([on('CHT', '20270115')]);
  await book.accept(await book.export());
  book.rows[0][5] = '20270116';
  expect([await book.export(), book.states]).toEqual([undefined, ['Held']]);
});

test('16. a cut-off typed twice is still held three months after the first is done', async () => {
  const owing = (amountDue) => rowOn('COUP', 1, { cutOffCode: 'Z4', amountDue, minimumPayment: '50' });
  const book = new Book([owing('150'), owing('180')]);
  const file = await book.export();
  expect([file.rows, book.states]).toEqual([[2], ['Exported', 'Held']]);
  await book.statuses([statusOf(file, 0, '010')]);
  book.wait(92);
  book.rows.reverse();
  expect([await book.export(), book.states]).toEqual([undefined, ['Held', 'Done']]);
});
