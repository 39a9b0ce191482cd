import { sampleAcceptance, sampleRecords, sampleTracking } from '../../preview/sample-answers';
import { markExport } from '../../src/tracking/journal';
import { Book, pce, rowOn } from '../support/replies';

const REFERENCE = '20270104-0042';
const record = (n, fields) => ({ 8: `N${n}`, 11: 'DIT', 17: '098', 26: pce(n), 72: REFERENCE, ...fields });
const tracking = (records, published = '202701050600') => sampleTracking(records, published);
const statuses = (book) => book.rows.map((row) => /status:(\d+)/.exec(row.at(-1))?.[1]);

async function accepted(rows) {
  const book = new Book(rows);
  await book.import(sampleAcceptance(await book.export(), REFERENCE));
  return book;
}

test('each row gets its status, whatever type the file gives it and wherever the row now is', async () => {
  const book = await accepted([rowOn('RAD', 1), rowOn('COUP', 2)]);
  book.rows.reverse();
  const others = [record(3), record(1, { 72: '20270104-0001' }), record(2, { 72: '' })];
  const { foreign, told } = await book.import(
    tracking([record(1), record(2, { 17: '006', 18: '20270105', 25: '015' }), ...others]),
  );
  expect(book.words).toEqual([
    'Cancelled since 05/01/2027, request no. N2, reason: the customer refused',
    'Being processed, request no. N1',
  ]);
  expect(foreign.map((item) => item.pce).sort()).toEqual([pce(1), pce(2), pce(3)]);
  expect(told).toEqual([
    'Statuses as of 05/01/2027. Requests: 5.',
    'Rows updated: 2.',
    'Requests that are not from this workbook: 3.',
  ]);
});

test('the file’s name, in any case, finds an export that has had no CROK, and shows it accepted', async () => {
  const book = new Book([rowOn('MES', 1)]);
  const file = await book.export();
  await book.import(tracking(sampleRecords({ ...file, name: file.name.toLowerCase() }, REFERENCE)));
  expect(statuses(book)).toEqual(['010']);
  expect(book.journal.entries).toMatchObject([{ state: 'accepted', reference: REFERENCE }]);
});

test('the reference comes from a CROK dropped with it, or from the user for a portal file', async () => {
  const [ftp, portal] = [new Book([rowOn('MES', 1)]), new Book([rowOn('MES', 1)])];
  await ftp.import(tracking([record(1)]), sampleAcceptance(await ftp.export(), REFERENCE));
  const { name } = await portal.export({ channel: 'portal' });
  portal.journal = markExport(portal.journal, name, 'accepted', REFERENCE);
  await portal.import(tracking([record(1)]));
  expect([statuses(ftp), statuses(portal)]).toEqual([['098'], ['098']]);
});

test('an older file never overwrites a newer status, and a second import changes nothing', async () => {
  const book = await accepted([rowOn('MES', 1)]);
  const day = (date, status) => tracking([record(1, { 17: status })], `202701${date}0600`);
  await book.import(day('05', '045'));
  await book.import(day('07', '045'));
  const { journal } = book;
  expect(await book.import(day('06', '063'))).toMatchObject({ stale: 1, written: 0 });
  expect(await book.import(day('07', '045'))).toMatchObject({ verdict: 'alreadyImported', written: 0 });
  expect(await book.import(sampleAcceptance({ ...journal.entries[0], requests: [1] }, REFERENCE))).toMatchObject({
    written: 0,
  });
  expect(book.journal).toBe(journal);
  await book.import(day('08', '010'));
  expect(statuses(book)).toEqual(['010']);
});

test('of two lines on one request, the later status counts', async () => {
  const book = await accepted([rowOn('MES', 1)]);
  await book.import(tracking([record(1, { 17: '010', 18: '20270105' }), record(1, { 18: '20270104' })]));
  expect(statuses(book)).toEqual(['010']);
});

test.each([
  ['their types', ['MES', 'CHT'], [{ 11: 'CHT' }, { 11: 'MES' }], ['010', '006'], 0],
  ['their intervention codes', ['COUP', 'MCUF'], [{ 70: '70' }, { 70: '080' }], ['010', '006'], 0],
  ['a type that only one has', ['RAD', 'MES'], [{}, { 11: 'MES' }], [undefined, '010'], 1],
  ['nothing', ['RAD', 'DPM'], [{}, {}], [undefined, undefined], 2],
  ['nothing, with one line', ['MES'], [{ 11: 'MES' }, { 11: 'MES' }], [undefined], 2],
  ['nothing, with one record', ['RAD', 'DPM'], [{}], [undefined, undefined], 1],
])('requests on one PCE are told apart by %s', async (_, types, fields, expected, lost) => {
  const book = await accepted(types.map((type) => rowOn(type, 1)));
  const records = fields.map((more, n) => record(1, { 8: `N${n}`, 17: ['006', '010'][n], ...more }));
  const { indistinguishable } = await book.import(tracking(records));
  expect([statuses(book), indistinguishable.length]).toEqual([expected, lost]);
});

test('a deleted row is reported with its PCE and status', async () => {
  const book = await accepted([rowOn('MES', 1), rowOn('MES', 2)]);
  book.rows.shift();
  expect((await book.import(tracking([record(1)]))).gone).toEqual([
    { line: 2, type: 'DIT', pce: pce(1), answer: 'Being processed, request no. N1' },
  ]);
});
