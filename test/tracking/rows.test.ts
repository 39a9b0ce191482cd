/** @jest-environment ./test/support/pane-environment.js */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { finish } from '../../src/base/steps';
import { STATE_TITLES } from '../../src/sheet/result-columns/state-columns';
import { followUpReport } from '../../src/tracking/rows/follow-up';
import { version1Parts } from '../excel/released-parts';
import { Book, statusOf, WIDTH } from '../support/book';
import { pce, rowOn } from '../support/replies';

const fixture = (name) => readFileSync(join(__dirname, '../fixtures/formats', name), 'utf8');

describe('the State columns', () => {
  test('come with the first export, not with a Validate', async () => {
    const book = new Book([rowOn('COUP', 1), rowOn('COUP', 1)]);
    book.header.length = WIDTH;
    expect([(await book.validate()).decisions, book.header.length]).toEqual([['goes', 'duplicate'], WIDTH]);
  });

  test('are not rewritten by a second Validate, when a failed request is asked again on two rows', async () => {
    const book = new Book([rowOn('MES', 1)]);
    await book.statuses([statusOf(await book.export(), 0, '023')]);
    for (const requestedDate of ['20270301', '20270302']) book.add(rowOn('MES', 1, { requestedDate }));
    await book.validate();
    expect([(await book.validate()).decisions, book.written]).toEqual([['stays', 'goes', 'duplicate'], 0]);
  });

  test.each([
    ['put in capitals', (title) => title.toUpperCase()],
    ['changed', (_, index) => `Suivi ${'ABCDE'[index]}`],
  ])('still say what has left when their titles are %s and the history is lost', async (_, retitle) => {
    const book = new Book([rowOn('COUP', 1)]);
    await book.export();
    book.header.push(...book.header.splice(WIDTH).map(retitle));
    book.loseHistory();
    expect((await book.validate()).decisions).toEqual(['stays']);
  });

  test('keep the language of their titles', async () => {
    const book = new Book([rowOn('COUP', 1)]);
    book.header[WIDTH] = STATE_TITLES.state.fr;
    await book.export();
    expect([book.rows[0][WIDTH], book.details[0]]).toEqual([
      'Exportée',
      'Exportée le 04/01/2027, sans réponse d’OMEGA.',
    ]);
  });

  test('leave alone what the user typed, and say so', async () => {
    const book = new Book([rowOn('MES', 1), rowOn('MES', 2)]);
    const file = await book.export();
    book.rows[0].splice(WIDTH, 4, 'OK', '12345', 'demain', `${book.details[0]} Rappeler.`);
    const typed = book.rows[0].slice(WIDTH, -1);
    await book.statuses([0, 1].map((index) => statusOf(file, index, '010')));
    expect([book.rows[0].slice(WIDTH, -1), book.states[1]]).toEqual([typed, 'Done']);
    expect(book.notices).toEqual([expect.stringMatching(/^Row 2 is not up to date/)]);
  });

  test('follow a fresh extract that is pasted over the rows, and lose nothing', async () => {
    const book = new Book([rowOn('MES', 1), rowOn('COUP', 2), rowOn('RAD', 3)]);
    await book.statuses([statusOf(await book.export(), 1, '063')]);
    book.loseHistory();
    [rowOn('COUP', 2), rowOn('COUP', 4), Array(WIDTH).fill('')].forEach((row, index) => book.retype(index, row));
    expect((await book.export()).rows).toEqual([3]);
    expect([book.states, book.rows[2].join('')]).toEqual([['Under way', 'Exported', ''], '']);
    book.add(rowOn('MES', 1));
    expect((await book.validate()).decisions.at(-1)).toBe('stays');
  });

  test.each([
    ['is missing', ''],
    ['is damaged', '{omega2 AAAA}'],
    ['is of a later version', '{omega3 anything}'],
  ])('hold a row that shows it has left when its mark %s', async (_, mark) => {
    const book = new Book([rowOn('COUP', 1)]);
    await book.export();
    book.loseHistory();
    book.rows[0][WIDTH + 4] = mark;
    expect([(await book.validate()).decisions, book.written]).toEqual([['unbacked'], 0]);
  });

  test('of version 2 open whole', async () => {
    const { titles, rows } = JSON.parse(fixture('state-columns-v2.json'));
    const book = new Book([rowOn('MES', 1), rowOn('COUP', 2, { comment: 'payé' }), rowOn('RAD', 3)]);
    book.header.splice(WIDTH, 5, ...titles);
    rows.forEach((cells, index) => book.rows[index].splice(WIDTH, 5, ...cells));
    const { tracked, decisions, faults } = await book.validate();
    expect(decisions).toEqual(['stays', 'edited', 'goes']);
    expect(tracked.rows.map(({ shown }) => shown)).toMatchObject([
      {
        stage: 'done',
        number: 'A1',
        line: 2,
        status: { code: '010', doneOn: '20270105', index: '1234', meter: 'M 77' },
      },
      { stage: 'accepted', reference: '20270104-0042', day: '20270104' },
      { stage: 'refused' },
    ]);
    expect(faults).toMatchObject([{ row: 4, field: 5, code: 'RG_FE_FOU_A2_028', dealtWith: false }]);
  });
});

describe('the answer column of version 1', () => {
  const [title, ...cells] = fixture('answer-column-v1.txt').trim().split('\n');
  const { entries } = JSON.parse(fixture('journal-v1.json'));
  // The first line of the released journal is this cut-off.
  const [key, { stamp }] = [entries[0].lines.slice(0, 15), entries[0]];

  function bookWith(cell, row = rowOn('COUP', 1)) {
    const book = new Book([row]);
    book.header.push(title);
    book.rows[0].push(cell.replace('AAAAAAAAAAC----', key));
    return book;
  }

  test.each([
    [0, 'Refused', '', 'goes'],
    [1, 'Accepted', '', 'stays'],
    [2, 'Done', '', 'stays'],
    [3, 'Accepted', '4711', 'stays'],
  ])('cell %d becomes %s', async (index, state, number, decision) => {
    const book = bookWith(cells[index]);
    expect((await book.validate()).decisions).toEqual([decision]);
    book.loseHistory();
    const { decisions, faults } = await book.validate();
    expect([book.states, book.column('number'), decisions]).toEqual([[state], [number], [decision]]);
    expect(faults.map(({ code }) => code)).toEqual(index === 0 ? ['RG_FE_FOU_A2_028', 'NEW CODE'] : []);
  });

  test('takes an edited row for what was sent, unless its journal knows better', async () => {
    const edited = () => bookWith(cells[2].replace(/\d{16}/, stamp), rowOn('COUP', 1, { comment: 'payé' }));
    const [alone, withJournal] = [edited(), edited()];
    withJournal.workbook.xmlParts = version1Parts(fixture('journal-v1.json'));
    expect([(await alone.validate()).decisions, (await withJournal.validate()).decisions]).toEqual([
      ['stays'],
      ['edited'],
    ]);
  });

  test('goes into the history when its row now has another PCE', async () => {
    const book = bookWith(cells[1], rowOn('COUP', 2));
    expect((await book.export()).rows).toEqual([2]);
    book.add(rowOn('COUP', 1));
    expect((await book.validate()).decisions).toEqual(['stays', 'withOmega']);
  });
});

test('a second CAD needs confirming once, even when its rows are the only ones due', async () => {
  const other = (n) => rowOn('RAD', n, { cad: 'A009000001' });
  const book = new Book([rowOn('RAD', 1), rowOn('RAD', 2), other(3)]);
  expect((await book.export()).rows).toEqual([2, 3]);
  for (const n of [4, 5]) book.add(other(n));
  book.add(rowOn('RAD', 6, { cad: 'A009000001', login: '' }));
  const { invalid, otherContracts } = await book.validate();
  expect([invalid, otherContracts]).toEqual([
    [4, 5, 6, 7],
    [{ supplier: 'FRN0000009', cad: 'A009000001', rows: [4, 5, 6] }],
  ]);
  expect((await book.export({ contract: otherContracts[0] })).name).toContain('_A009000001_');
  book.rows[5][1] = 'adv.demo';
  expect((await book.export()).rows).toEqual([7]);
});

describe('the follow-up', () => {
  const look = async (book) => {
    const { tracked, ...found } = await book.followUp();
    const late = [...found.late].map(([{ row }, why]) => `${row.request.row} ${why}`);
    return { ...found, late, report: finish(followUpReport(tracked, found, 'en')).join('') };
  };

  test('says what is late, and why', async () => {
    const book = new Book([rowOn('MES', 1, { requestedDate: '20270106' }), rowOn('MES', 2), rowOn('MES', 3)]);
    const file = await book.export();
    await book.statuses([statusOf(file, 0, '063'), statusOf(file, 1, '045')]);
    book.add(rowOn('COUP', 4));
    await book.export();
    book.add(rowOn('COUP', 5));
    book.wait(1);
    expect((await look(book)).late).toEqual([]);
    book.wait(3);
    const { late, counts, needAction } = await look(book);
    expect(late).toEqual([
      '2 Its date, 06/01/2027, has passed.',
      '4 No status has come since 04/01/2027.',
      '5 No report has come since 04/01/2027.',
    ]);
    expect(counts).toMatchObject({ underWay: 1, needsAction: 1, accepted: 1, exported: 1, new: 1, done: 0 });
    expect(needAction.map(({ row }) => row.request.row)).toEqual([3]);
  });

  test('lets an accepted request rest after 30 days where no status is ever imported', async () => {
    const book = new Book([rowOn('COUP', 1)]);
    await book.accept(await book.export());
    book.wait(30);
    expect((await look(book)).late).toEqual([]);
  });

  test('is saved with what OMEGA found on site, which the history does not keep', async () => {
    const book = new Book([rowOn('MES', 1)]);
    const found = {
      8: '0042',
      22: '20270105',
      23: 'MAT',
      28: 'T1',
      31: '5000',
      67: '1234',
      68: '20270105',
      69: '=METER77',
      70: '23',
    };
    await book.statuses([statusOf(await book.export(), 0, '010', found)]);
    const [line] = Papa.parse((await look(book)).report.slice(1), { header: true, delimiter: ';' }).data;
    expect(line).toMatchObject({
      ...{ Row: '2', PCE: `“${pce(1)}”`, State: 'Done', 'OMEGA number': '“0042”', Date: '05/01/2027' },
      ...{ 'Opening index': '1234', 'Meter number': '“=METER77”', 'Appointment slot': 'Morning' },
      ...{ 'Visit type': 'Move-in with a meter fitted', 'Tariff kept': 'T1', 'CAR kept': '5000' },
    });
    expect(JSON.stringify(book.workbook.xmlParts)).not.toMatch(new RegExp(`METER77|${pce(1)}`));
  });
});
