/** @jest-environment ./test/support/pane-environment.js */
// This computer's history: two panes, a browser that misbehaves, expiry and forgetting.
import { openDB } from 'idb';
import { addDays } from '../../../src/base/calendar';
import { openComputerHistory } from '../../../src/excel/storage/computer-history';
import { forget } from '../../../src/taskpane/features/memory/memory-view';
import { chfKey, pointKey } from '../../../src/tracking/request-key';
import { Book, statusOf } from '../../support/book';
import { Computer, setClock } from '../../support/desk';
import { pce, rowOn } from '../../support/replies';
import {
  clearWhileOpen,
  cutOffs,
  DATABASE,
  decisionsOn,
  dumpDatabase,
  failingComputer,
  fillDisk,
  historyAt,
  workbookWith,
} from '../../support/stores';

afterEach(() => jest.restoreAllMocks());

const warnings = ({ notes }) => notes.flatMap(({ intent, text }) => (intent === 'warning' ? text : []));

/** A computer on which a workbook, since closed, has exported cut-offs on these PCEs. */
async function thatExported(...points) {
  const computer = new Computer();
  await (await computer.open(cutOffs(...points))).export();
  return computer;
}

describe('two panes', () => {
  test('that click at the same moment make one file', async () => {
    const computer = new Computer();
    const first = await computer.open(cutOffs(1, 2));
    // No part reaches the other pane, as if each had its own workbook.
    first.workbook.readOnly = true;
    const second = await computer.open(first.workbook);
    const made = await Promise.all([first.click(), second.click()]);
    expect([made.flat().length, computer.downloads.length, (await second.files()).length]).toEqual([1, 1, 1]);
  });

  test('a review that the other has overtaken exports only what is still new', async () => {
    const computer = new Computer();
    const slow = await computer.open([...cutOffs(1, 2), rowOn('COUP', 3, { login: '' })]);
    await slow.click();
    const shown = await slow.choose();
    await (await computer.open(cutOffs(1))).export();
    expect(await slow.run((run) => shown.plan.deliver(run, () => {}))).toEqual([
      expect.stringMatching(/Another export has just been made/),
    ]);
    expect(await slow.confirm({}, shown)).toEqual([]);
    expect(await slow.confirm()).toMatchObject([{ requests: 1 }]);
  });

  test('the database itself turns away the one that has not seen the other’s facts', async () => {
    const desk = await new Computer().open(cutOffs(1));
    const stores = await desk.within(() => Promise.all([openComputerHistory(), openComputerHistory()]));
    await Promise.all(stores.map((store) => store.catchUp()));
    const facts = [{ kind: 'download', stamp: '2027010409000000' }];
    expect(await Promise.all(stores.map((store) => store.add(facts, [], true)))).toEqual([true, false]);
    expect((await stores[1].catchUp()).facts).toEqual(facts);
  });
});

test('a look-up that a view has given up is not made when its turn comes', async () => {
  const desk = await (await thatExported(1)).open(cutOffs());
  const [history, [{ stamp }]] = [await historyAt(desk), await desk.files()];
  const controller = new AbortController();
  const job = { signal: controller.signal };
  const reads = [history.pointsIn([stamp], job), history.attemptsOn(new Set([pointKey(pce(1))]), job)];
  controller.abort();
  expect(await Promise.allSettled(reads)).toMatchObject(Array(2).fill({ reason: { code: 'CANCELLED' } }));
});

describe('in a browser that keeps nothing', () => {
  test('the workbook alone remembers, and the user is told to save it', async () => {
    const desk = await failingComputer().open(cutOffs(1));
    await desk.click();
    expect([desk.computer.downloads.length, warnings(desk.result)]).toEqual([
      1,
      [expect.stringMatching(/^Save the workbook/)],
    ]);
    expect(await decisionsOn(desk.computer, [1], desk.workbook.xmlParts)).toEqual(['stays']);
  });

  test.each([
    ['read-only', { readOnly: true }, /^Neither the workbook nor this computer/],
    ['a CSV file', { name: 'Extract.csv' }, /Save it as \.xlsx/],
  ])('no download starts by itself if the workbook is %s', async (_, kind, told) => {
    const desk = await failingComputer().open(Object.assign(workbookWith(cutOffs(1), []), kind));
    expect(await desk.click()).toHaveLength(1);
    expect([desk.computer.downloads, warnings(desk.result)]).toEqual([[], [expect.stringMatching(told)]]);
    expect([await desk.click(), desk.decisions]).toEqual([[], ['stays']]);
  });
});

test('with a full disk, what is stored still counts, and the rest is stored whole once there is room', async () => {
  const computer = await thatExported(1);
  const desk = await computer.open(cutOffs(1, 2));
  const before = await dumpDatabase(desk);
  fillDisk();
  const [file] = await desk.click();
  expect([file.requests, warnings(desk.result)]).toEqual([1, [expect.stringMatching(/^Save the workbook/)]]);
  expect(await dumpDatabase(desk)).toEqual(before);
  jest.restoreAllMocks();
  await desk.mark(file, 'accepted');
  expect(await decisionsOn(computer, [1, 2])).toEqual(['stays', 'stays']);
});

describe('storage that is cleared while the pane is open', () => {
  test('learns the open workbook again', async () => {
    const desk = await new Computer().open(cutOffs(1));
    await desk.export();
    clearWhileOpen(desk.computer);
    expect([await desk.click(), (await desk.files()).length]).toEqual([[], 1]);
    expect(await decisionsOn(desk.computer, [1])).toEqual(['stays']);
  });

  test('and what that workbook could not take', async () => {
    const desk = await new Computer().open(cutOffs(1));
    desk.workbook.readOnly = true;
    await desk.export();
    clearWhileOpen(desk.computer);
    expect(await desk.click()).toEqual([]);
    expect(await decisionsOn(desk.computer, [1])).toEqual(['stays']);
  });
});

describe('a memory that cannot be read is told of before the file is made', () => {
  test.each([
    ['before', true],
    ['after', false],
  ])('a newer version’s, made %s the pane opened, is left alone', async (_, reopens) => {
    const desk = await (await thatExported(1)).open(cutOffs(2));
    await desk.files();
    await desk.within(async () => (await openDB(DATABASE, 2)).close());
    if (reopens) await desk.reopen();
    const before = await dumpDatabase(desk);
    expect([await desk.click(), warnings(desk.plan)]).toEqual([[], [expect.stringMatching(/newer version/)]]);
    expect(await desk.confirm()).toHaveLength(1);
    expect(await desk.run((run) => forget(run))).toEqual([expect.stringMatching(/newer version/)]);
    expect(await dumpDatabase(desk)).toEqual(before);
  });

  test('one that the browser fails to open', async () => {
    const desk = await failingComputer('UnknownError').open(cutOffs(1));
    expect([await desk.click(), warnings(desk.plan)]).toEqual([[], [expect.stringMatching(/memory does not open/)]]);
  });
});

test('a request is forgotten 13 months after it closed, and an open or unknown one is not', async () => {
  const book = new Book([1, 2, 3, 4, 5].map((n) => rowOn('COUP', n)));
  const file = await book.export();
  await book.statuses(['010', '006', '063', '063'].map((status, n) => statusOf(file, n, status)));
  const other = new Book([rowOn('COUP', 6)], book.computer);
  await other.refuse(await other.export());
  const [stamp, time] = ['2027010410000000', Date.now()];
  const call = { kind: 'attempt', key: chfKey(pce(7)), stamp, line: 0, time, service: true, stage: 'unknown' };
  await book.atDesk(async (desk) => (await historyAt(desk)).record([{ ...call, pce: pce(7) }]));
  book.today = '20270601';
  await book.statuses([statusOf(file, 3, '010')]);

  const keptOn = async (day) => {
    setClock(day);
    const desk = await book.computer.open(cutOffs());
    const files = await desk.files();
    const text = JSON.stringify(await dumpDatabase(desk));
    return [
      files.length,
      [1, 2, 3, 4, 5, 6, 7].filter((n) => text.includes(pce(n)) || text.includes(pointKey(pce(n)))),
    ];
  };
  expect(await keptOn('20280204')).toEqual([2, [1, 2, 3, 4, 5, 6, 7]]);
  expect(await keptOn('20280207')).toEqual([1, [3, 4, 7]]);
  expect(await keptOn('20280630')).toEqual([1, [3, 4, 7]]);
  expect(await keptOn(addDays('20280701', 32))).toEqual([1, [3, 7]]);
});

describe('forgetting', () => {
  async function withLedgerCopy() {
    const desk = await (await thatExported(1, 2)).open(cutOffs());
    const attempts = new Map([1, 2].map((n) => [pointKey(pce(n)), [{ key: chfKey(pce(n)) }]]));
    const store = await desk.within(() => openComputerHistory());
    await store.keepLedgerCopy({ attempts, files: [] });
    return { desk, store };
  }

  test('one PCE leaves no trace of it, in the ledger’s copy either, and keeps the others', async () => {
    const { desk, store } = await withLedgerCopy();
    expect(await desk.run((run) => forget(run, ` ${pce(1)} `))).toEqual(['This computer has forgotten it.']);
    expect(JSON.stringify(await dumpDatabase(desk))).not.toMatch(new RegExp(`${pce(1)}|${pointKey(pce(1))}`));
    expect([...(await store.ledgerCopy()).attempts.keys()]).toEqual([pointKey(pce(2))]);
    expect(await decisionsOn(desk.computer, [1, 2])).toEqual(['goes', 'stays']);
  });

  test.each([pce(9), '123'])('%s, which it does not know, changes nothing', async (typed) => {
    const desk = await (await thatExported(1)).open(cutOffs());
    await desk.mark((await desk.files())[0], 'accepted');
    await desk.run((run) => forget(run, typed));
    expect(await desk.files()).toMatchObject([{ stage: 'accepted' }]);
  });

  test('everything empties the database, for a pane that is open too', async () => {
    const { desk } = await withLedgerCopy();
    const other = await desk.computer.open(cutOffs(1));
    expect(await other.files()).toHaveLength(1);
    await desk.run((run) => forget(run));
    const { other: rest, ...stores } = await dumpDatabase(desk);
    expect([stores, rest.map(([key]) => key)]).toEqual([{ files: [], pages: [], parts: [] }, ['counts']]);
    expect(await other.files()).toEqual([]);
  });

  test('everything leaves the open workbook its own exports, with no PCE in clear', async () => {
    const desk = await new Computer().open(cutOffs(1));
    await desk.export();
    await desk.run((run) => forget(run));
    expect(await desk.files()).toHaveLength(1);
    expect(JSON.stringify(await dumpDatabase(desk))).not.toContain(pce(1));
  });
});
