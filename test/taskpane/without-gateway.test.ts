/** @jest-environment ./test/support/pane-environment.js */
// With no gateway: no request is doubled or lost, whatever the workbook.
import { sampleAcceptance, sampleTracking } from '../../preview/sample-answers';
import { saveAgain } from '../../src/taskpane/features/export/files/file-flows';
import { forget } from '../../src/taskpane/features/memory/memory-view';
import { changeSettings } from '../../src/taskpane/workbook/settings';
import { namesOf } from '../../src/tracking/rows/follow-up';
import { Book, statusOf, WIDTH } from '../support/book';
import { Computer } from '../support/desk';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

const cutOffs = (...points) => points.map((point) => rowOn('COUP', point));
const alertsOn = async (book, file) => (await book.card(file)).alerts.map(({ title = '', text }) => `${title} ${text}`);
const savingAgain = (book, made) =>
  book.atDesk(async (desk) => desk.file(made).then((file) => desk.run((run) => saveAgain(run, file))));

/** A cut-off whose visit is booked. */
async function booked(...others) {
  const book = new Book([...cutOffs(1), ...others]);
  const file = await book.export();
  await book.statuses([statusOf(file, 0, '063', { 8: 'A1', 22: '20270111' })]);
  return [book, file];
}

describe('a fresh workbook each morning', () => {
  test('does not send yesterday’s rows again, and gets yesterday’s answers', async () => {
    const monday = new Book(cutOffs(1, 2, 3));
    const first = await monday.export();
    monday.wait(1);
    const tuesday = new Book(
      [rowOn('COUP', 4), rowOn('COUP', 2), rowOn('COUP', 3, { comment: 'relance' })],
      monday.computer,
    );
    const second = await tuesday.export();
    expect([second.rows, second.name.split('_')[3]]).toEqual([[2], '0002']);
    const { gone } = await tuesday.accept(first);
    expect([tuesday.states, gone.map((item) => item.pce)]).toEqual([
      ['Exported', 'Accepted', 'Held'],
      [pce(1), pce(3)],
    ]);
  });

  test('can mark yesterday’s file as never sent, which frees its rows and its quota', async () => {
    const monday = new Book(cutOffs(1, 2));
    const first = await monday.export({ settings: { quota: 2 } });
    const fresh = new Book(cutOffs(1, 3), monday.computer);
    expect((await fresh.export({ settings: { quota: 2 } })).day).toBe('20270105');
    await fresh.mark(first, 'neverSent');
    expect(await fresh.export()).toMatchObject({ rows: [2], day: '20270104' });
  });

  test('keeps an answer that is dropped on an empty workbook', async () => {
    const book = new Book(cutOffs(1));
    const file = await book.export();
    const empty = await book.computer.open([]);
    expect(await empty.drop(sampleAcceptance(file))).toEqual([]);
    await book.validate();
    expect(book.states).toEqual(['Accepted']);
  });

  test('lets a new extract be pasted over the old rows', async () => {
    const book = new Book(cutOffs(1, 2, 3, 4));
    await book.export();
    cutOffs(4, 5, 6, 7).forEach((row, index) => book.retype(index, row));
    expect((await book.export()).rows).toEqual([3, 4, 5]);
  });

  test('holds a cut-off that is identical to last year’s, until it is ticked', async () => {
    const old = new Book(cutOffs(1));
    await old.statuses([statusOf(await old.export(), 0, '010')]);
    old.wait(300);
    const fresh = new Book(cutOffs(1), old.computer);
    expect([await fresh.export(), (await fresh.validate()).decisions, (await old.validate()).decisions]).toEqual([
      undefined,
      ['longAgo'],
      ['stays'],
    ]);
    await fresh.export({ picked: [2] });
    expect([(await fresh.validate()).decisions, fresh.states]).toEqual([['stays'], ['Exported']]);
  });
});

describe('a new computer', () => {
  test.each(['ftp', 'portal'])(
    'learns from a dropped %s file, and from a report that came before it',
    async (channel) => {
      const file = await new Book(cutOffs(1, 2)).export({ channel });
      const desk = await new Computer().open([headerRow(), ...cutOffs(2, 3)]);
      await desk.drop(sampleAcceptance(file));
      await desk.drop(file);
      expect([desk.decisions, desk.states[0]]).toEqual([['stays', 'goes'], 'Accepted']);
    },
  );

  test('says once, before the file is made, that it remembers nothing where marks show earlier use', async () => {
    const book = new Book(cutOffs(1));
    await book.export();
    book.loseHistory();
    for (const [point, stops] of [
      [2, true],
      [3, false],
    ]) {
      book.add(rowOn('COUP', point));
      await book.atDesk(async (desk) => {
        const made = await desk.click();
        expect([made.length, desk.plan?.notes[0].text]).toEqual(
          stops ? [0, expect.stringMatching(/^This computer remembers no export/)] : [1, undefined],
        );
        if (stops) await desk.confirm();
      });
    }
  });

  test('holds what an SDEM file shows to have been made elsewhere', async () => {
    const book = new Book([rowOn('COUP', 1), rowOn('MES', 2), rowOn('COUP', 3)]);
    const record = (point, type) => ({ 8: `P${point}`, 11: type, 17: '063', 19: '20270604', 26: pce(point) });
    await book.statuses([record(1, 'COUP'), record(2, 'MES'), record(3, 'RETB')]);
    expect([(await book.export()).rows, book.details[0]]).toEqual([
      [4],
      expect.stringContaining('no. P1, outside the add-in'),
    ]);
  });

  test('forgets one PCE when told to', async () => {
    const book = new Book(cutOffs(1, 2));
    await book.export();
    const fresh = new Book(cutOffs(1, 2), book.computer);
    await fresh.atDesk((desk) => desk.run((run) => forget(run, pce(1).replace(/.{4}/g, '$& '))));
    expect((await fresh.validate()).decisions).toEqual(['goes', 'stays']);
  });
});

describe('twins', () => {
  test('after a refusal, a correction and a sort, the corrected row goes and the Held one does not', async () => {
    const book = new Book([rowOn('CHF', 1), rowOn('CHF', 1, { requestedDate: '20270701' })]);
    await book.refuse(await book.export(), [2, 16]);
    book.rows[0][15] = '0639980177';
    book.rows.reverse();
    expect([(await book.export()).rows, book.states]).toEqual([[3], ['Held', 'Exported']]);
  });

  test('in a new workbook, the refused attempt’s own row goes, wherever it is', async () => {
    const book = new Book([rowOn('CHF', 1)]);
    await book.refuse(await book.export());
    expect(
      (await new Book([rowOn('CHF', 1, { requestedDate: '20270701' }), rowOn('CHF', 1)], book.computer).export()).rows,
    ).toEqual([3]);
  });

  test('one with an error does not hold the valid one', async () => {
    expect((await new Book([rowOn('COUP', 1, { login: '' }), rowOn('COUP', 1)]).export()).rows).toEqual([3]);
  });

  test('a Held row that is edited stays held when a copy of what it held is added', async () => {
    const twin = rowOn('COUP', 1, { comment: 'bis' });
    const book = new Book([...cutOffs(1), twin]);
    await book.refuse(await book.export());
    book.rows.shift();
    book.rows[0][42] = 'à revoir';
    book.add(twin);
    expect(await book.export()).toBeUndefined();
  });

  test('a Held row does not go when the other is deleted', async () => {
    const book = new Book([rowOn('CHF', 1), rowOn('CHF', 1, { requestedDate: '20270701' })]);
    await book.refuse(await book.export());
    book.rows.shift();
    expect([await book.export(), (await book.export({ picked: [2] })).rows]).toEqual([undefined, [2]]);
  });
});

describe('a booked cut-off', () => {
  test.each([
    ['PCE', rowOn('COUP', 7)],
    ['type', rowOn('RAD', 1)],
  ])('whose %s is typed over holds its row, and stays in Follow-up whatever follows', async (_, row) => {
    const [book] = await booked();
    book.retype(0, row);
    expect([await book.export(), book.states]).toEqual([undefined, ['Held']]);
    expect(book.details[0]).toContain(`still stands (COUP ${pce(1)}, under way, no. A1)`);
    for (const change of [
      () => (book.rows[0][42] = 'note'),
      () => book.export({ picked: [2] }),
      () => book.rows.splice(0, 1, rowOn('MES', 9)),
    ]) {
      await change();
      const { counts, rowless } = await book.followUp();
      expect([counts.underWay, rowless.map(namesOf)]).toEqual([
        1,
        expect.arrayContaining([{ type: 'COUP', pce: pce(1) }]),
      ]);
    }
  });

  test('gets its row back when the PCE is put right', async () => {
    const [book] = await booked();
    for (const point of [7, 1]) {
      book.rows[0][4] = pce(point);
      await book.validate();
    }
    expect([book.states, book.column('number')]).toEqual([['Under way'], ['A1']]);
  });

  test('is counted once when a second row repeats it', async () => {
    const [book] = await booked();
    book.add(rowOn('COUP', 1, { comment: 'bis' }));
    expect((await book.followUp()).counts).toMatchObject({ underWay: 1, new: 0 });
  });

  test('is not hidden by sending it again', async () => {
    const [book] = await booked();
    book.rows[0][42] = 'relance';
    await book.export({ picked: [2] });
    expect(book.details[0]).toContain('also stands: 04/01/2027 (under way, no. A1)');
    expect((await book.followUp()).counts).toMatchObject({ underWay: 1, exported: 1 });
  });

  test('keeps its number, its date and its count when it is done and a note is typed on it', async () => {
    const [book, file] = await booked();
    book.wait(7);
    await book.statuses([statusOf(file, 0, '010', { 8: 'A1', 68: '20270111' })]);
    book.rows[0][42] = 'payé';
    expect((await book.followUp()).counts).toMatchObject({ done: 1, new: 0 });
    expect(book.rows[0].slice(WIDTH, WIDTH + 3)).toEqual(['Held', 'A1', '11/01/2027']);
  });

  test('is not reopened by a later SDEM file that repeats an older change', async () => {
    const [book, file] = await booked();
    await book.import(sampleTracking([statusOf(file, 0, '010', { 8: 'A1', 18: '20270111' })], '202701120600'));
    await book.import(sampleTracking([statusOf(file, 0, '063', { 8: 'A1', 18: '20270104' })], '202701130600'));
    expect(book.states).toEqual(['Done']);
  });
});

describe('a file’s card', () => {
  test('shows two live files with the same cut-offs on both, and saves neither', async () => {
    const book = new Book(cutOffs(1, 2));
    const first = await book.export();
    await book.mark(first, 'neverSent');
    const second = await book.export();
    await book.mark(first, 'exported');
    for (const [file, other] of [
      [first, second],
      [second, first],
    ]) {
      expect(await alertsOn(book, file)).toEqual([
        expect.stringContaining(`2 of its requests are also in ${other.name}`),
      ]);
      expect(await savingAgain(book, file)).toEqual([expect.stringMatching(/^Do not deposit this file/)]);
    }
  });

  test('says that a row was struck through, which Save again then refuses', async () => {
    const book = new Book(cutOffs(1, 2));
    const file = await book.export();
    book.struck = [3];
    expect(await alertsOn(book, file)).toEqual([expect.stringContaining('struck through')]);
    expect(await savingAgain(book, file)).toEqual([expect.stringContaining('struck through')]);
  });

  test('takes no word on a file that OMEGA refused', async () => {
    const book = new Book(cutOffs(1));
    const file = await book.export();
    await book.refuse(file, [2, 5]);
    for (const word of ['accepted', 'exported'])
      expect(await book.mark(file, word)).toEqual([expect.stringMatching(/^You can no longer/)]);
    expect([(await book.card(file)).title, book.states]).toEqual(['Refused', ['Refused']]);
  });

  test('warns of a CROK that counts two requests of three', async () => {
    const book = new Book(cutOffs(1, 2, 3));
    const file = await book.export();
    await book.accept({ ...file, requests: file.requests.slice(1) });
    expect(await alertsOn(book, file)).toEqual([expect.stringContaining('OMEGA counted 2 requests in it, and not 3')]);
  });
});

describe('before the download', () => {
  test('a refused cell that has not changed stops the one click', async () => {
    const book = new Book(cutOffs(1));
    await book.refuse(await book.export(), [2, 5]);
    await book.atDesk(async (desk) => {
      expect([await desk.click(), desk.plan.notes[0].text]).toEqual([
        [],
        expect.stringMatching(/^1 cell that OMEGA refused/),
      ]);
    });
  });

  test('free text that GRDF will read stops it once on each computer', async () => {
    const computer = new Computer();
    const inOwnOrder = (row) => [...row].reverse();
    const made = [];
    for (const point of [1, 2]) {
      const desk = await computer.open(
        [headerRow(), rowOn('COUP', point, { comment: 'mauvais payeur' })].map(inOwnOrder),
      );
      made.push((await desk.click()).length, computer.downloads.length);
      if (desk.plan) await desk.confirm();
    }
    expect(made).toEqual([0, 0, 1, 2]);
  });

  test('an error that the settings let through stops it once, before the download', async () => {
    const computer = new Computer();
    const made = [];
    for (const [point, tariff] of ['T2', 'T9', 'T9'].entries()) {
      const desk = await computer.open([headerRow(), rowOn('MES', point + 1, { tariff })]);
      await desk.run((run) => changeSettings(run, { lowered: ['RG_FE_FOU_A2_038'] }));
      made.push((await desk.click()).length);
      if (!desk.plan) continue;
      expect(desk.plan.notes[0].text).toMatch(/RG_FE_FOU_A2_038. OMEGA may refuse the file/);
      await desk.confirm();
    }
    expect(made).toEqual([1, 0, 1]);
  });

  test('over the quota, cut-offs go before a reading that is due in a month', async () => {
    const book = new Book([rowOn('RAD', 1, { requestedDate: '20270204' }), ...cutOffs(2, 3)]);
    expect((await book.export({ settings: { quota: 2 } })).rows).toEqual([3, 4]);
  });
});
