// A week in each of the four ways of working, on the try-it page. The stand-in OMEGA must hold each request once.
import { exportZip, openTab, press, sees } from '../support/pane';
import {
  correctSample,
  cutOffRow,
  deposit,
  dropFile,
  handAnswers,
  nextDay,
  openNextMorning,
  openTryIt,
  pasteRows,
  send,
  statesIn,
  switchUser,
  valuesIn,
} from '../support/try-it';
import { typeIn } from '../support/univer';
import { closeAll } from '../support/visit';

jest.setTimeout(240_000);
afterEach(closeAll);

const pce = (end) => `1999${String(end).padStart(10, '0')}`;

/** What the office asks for: every request that one of its sheets has held, as the stand-in names them. */
function newWishList() {
  const wishes = new Set();
  return {
    async addSheet(pane, rows = 10) {
      for (const [type, point] of await valuesIn(pane, 1, 0, rows, 2)) wishes.add(`${type} ${point}`);
    },
    expectEachOnce(omega, count) {
      expect([wishes.size, omega().created().sort()]).toEqual([count, [...wishes].sort()]);
    },
  };
}

test('one sheet grows', async () => {
  const { page, pane, omega, errors } = await openTryIt();
  await correctSample(page);
  await typeIn(page, 'E3', '3');
  const days = [];
  for (const [day, end] of [401, 411, 421, 431, 441].entries()) {
    await pasteRows(page, `A${14 + day}`, [cutOffRow(pce(end))]);
    // The sample has a comment, and its first export says that GRDF will read it.
    if (day === 0) await press(pane, 'Export for FTP');
    const { name, records } = await exportZip(pane, day === 0 ? 'Export 13 requests' : 'Export for FTP');
    days.push([name.slice(5, 13), records.length]);
    await deposit(page);
    await nextDay(page);
    // The report comes with the statuses.
    await handAnswers(page);
  }
  expect(days).toEqual([
    ['20261221', 13],
    ['20261222', 1],
    ['20261223', 1],
    ['20261224', 1],
    ['20261225', 1],
  ]);
  expect((await statesIn(pane, 17)).slice(12)).toEqual(['Done', 'Done', 'Done', 'Done', 'Under way']);
  const wishes = newWishList();
  await wishes.addSheet(pane, 17);
  wishes.expectEachOnce(omega, 17);
  expect(errors).toEqual([]);
});

test('a fresh extract comes each morning, in a new workbook or pasted over the old rows', async () => {
  const { page, pane, omega, errors } = await openTryIt();
  const wishes = newWishList();
  const exportAndDeposit = async (count) => {
    await wishes.addSheet(pane);
    expect((await exportZip(pane)).records).toHaveLength(count);
    await deposit(page);
    await nextDay(page);
  };
  await openNextMorning(page);
  await exportAndDeposit(10);

  // Monday's answers find their rows in Tuesday's workbook.
  await openNextMorning(page);
  await handAnswers(page);
  expect(await statesIn(pane, 5)).toEqual(['Under way', 'Under way', 'Failed', 'Under way', 'Under way']);
  await exportAndDeposit(5);

  // Nobody looks at the answers for two days, and Wednesday's first file is lost before it is deposited.
  await openNextMorning(page);
  await exportZip(pane);
  await press(pane, 'Mark as never sent');
  await exportAndDeposit(5);
  await openNextMorning(page);
  await exportAndDeposit(5);

  const stillThere = await valuesIn(pane, 6, 0, 5, 23);
  await pasteRows(page, 'A2', [...stillThere, ...[401, 411, 421, 431, 441].map((end) => cutOffRow(pce(end)))]);
  await exportAndDeposit(5);
  wishes.expectEachOnce(omega, 30);
  expect(errors).toEqual([]);
});

/**
 * Has `work` done on each morning's extract: by a second clerk on Tuesday, and by the first on the other days. Neither
 * computer knows of the other's files.
 */
async function shareTheWeek(first, second, work) {
  const wishes = newWishList();
  for (const day of [1, 2, 3, 4, 5]) {
    const { page, pane } = day === 2 ? second : first;
    // A clerk who was away yesterday skips that extract.
    if (day === 2 || day === 3) await openNextMorning(page);
    await openNextMorning(page);
    await wishes.addSheet(pane);
    await work(day, page, pane);
    if (day === 2) await second.page.close();
    await nextDay(first.page, ...(day === 1 ? [second.page] : []));
  }
  wishes.expectEachOnce(first.omega, 30);
  expect([first.errors, second.errors]).toEqual([[], []]);
}

test('two clerks have no gateway, and others use the portal: each day starts from the SDEM', async () => {
  const office = await openTryIt();
  const { omega } = office;
  const exported = [];
  await shareTheWeek(office, await office.anotherComputer(), async (day, page, pane) => {
    if (day > 1) await dropFile(page, omega().lastStatuses());
    exported.push((await exportZip(pane)).records.length);
    await deposit(page);
    // An urgent cut-off is typed on the portal, and is in the next morning's extract all the same.
    if (day % 2 === 0) omega().createOnPortal({ type: 'COUP', pce: pce(1001 + 10 * (day + 1)) });
  });
  expect(exported).toEqual([10, 5, 4, 5, 4]);
});

test('two clerks have a gateway, and the second exports and deposits by hand', async () => {
  const office = await openTryIt({ withGateway: true });
  const second = await office.anotherComputer();
  await switchUser(second.page, 'demo.b');
  await shareTheWeek(office, second, async (day, _page, pane) => {
    if (day === 2) {
      await openTab(pane, 'Exports');
      const { name, bytes } = await exportZip(pane);
      await office.omega().deposit(name, bytes);
    } else {
      await send(pane, `Send ${day === 1 ? 10 : 5} requests`);
      await sees(pane, /^Accepted/);
    }
  });
});
