// Colours and links once the user has moved the cells that they are about, with no new Validate.
import { addressOf, valueAt } from '../../preview/host/cells';
import { colouredCells } from '../../preview/host/colours';
import { sortRows } from '../../preview/host/restructure';
import { sampleRefusal, zipped } from '../../preview/sample-answers';
import { closeAll, openPane } from '../support/browser';
import { button, exportFile, openTab, pick, press, RED, sees, VIOLET } from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const MOVED = 'has been moved, changed or deleted';
const ROWS = { top: 2, left: 1, bottom: 4, right: 80 };

const cellsIn = (host, colour) =>
  Object.entries(colouredCells(host.sheet())).flatMap(([cell, fill]) => (fill === colour ? cell : []));

/** Clicks, and gives the cell that the pane then selects. */
async function selects(host, link) {
  const selected = new Promise((resolve) =>
    host.subscribe(({ by, kind }) => by === 'addIn' && kind === 'selection' && resolve(undefined)),
  );
  await link.click();
  await selected;
  return addressOf(host.sheet().selection);
}

/** Three exported rows, of which OMEGA has refused the first for its PCE. */
async function openRefused() {
  const rows = [headerRow(), rowOn('RAD', 1), rowOn('RAD', 2), rowOn('RAD', 3)];
  const { page, host } = await openPane({ rows, apiLevel: '1.17' });
  const file = await exportFile(page);
  await openTab(page, 'Answers');
  await pick(page, await zipped(sampleRefusal(file, [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }])));
  return { page, host };
}

test('the violet and OMEGA’s error stay with the blamed cell as columns come, move and go', async () => {
  const { page, host } = await openRefused();
  await press(page, 'See OMEGA’s errors');
  host.user.insertColumns(2);
  expect(cellsIn(host, VIOLET)).toEqual(['F2']);
  expect(await selects(host, button(page, /E2 · PCE number/))).toBe('F2');
  host.user.moveColumn(6, 1);
  expect(cellsIn(host, VIOLET)).toEqual(['A2']);
  await press(page, 'Validate');
  expect(cellsIn(host, VIOLET)).toEqual(['A2']);
  host.user.deleteColumns(1);
  expect(cellsIn(host, VIOLET)).toEqual([]);
});

test.each([
  ['as a sort', (host) => host.user.sort(5, { descending: true })],
  [
    'as an edit of many rows',
    (host) => {
      sortRows(host.sheet(), ROWS, 5, true);
      host.user.paste('A2', host.sheet().rows.slice(1));
    },
  ],
  [
    'not at all',
    (host) => {
      host.conditions.losesEvents = true;
      host.user.sort(5, { descending: true });
    },
  ],
])('an imported file’s link follows its request through a sort that Excel reports %s', async (_, sort) => {
  const { page, host } = await openRefused();
  sort(host);
  expect(valueAt(host.sheet(), 4, 5)).toBe(pce(1));
  expect(await selects(host, button(page, 'Row 2'))).toBe('A4');
});

test('a link outlives a correction, and selects nothing once another customer is pasted over its row', async () => {
  const { page, host } = await openRefused();
  host.user.paste('B2', [['another.login']]);
  expect(await selects(host, button(page, 'Row 2'))).toBe('A2');
  host.user.select('C9');
  host.user.paste('A2', [rowOn('RAD', 9)]);
  await button(page, 'Row 2').click();
  await sees(page, MOVED);
  expect(addressOf(host.sheet().selection)).toBe('C9');
});

test('findings follow their rows through a sort that raises no event, and the arrows walk on', async () => {
  const wrong = { requestedDate: 'soon' };
  const rows = [headerRow(), rowOn('RAD', 1, wrong), rowOn('RAD', 2, wrong), rowOn('RAD', 3), rowOn('RAD', 4)];
  const { page, host } = await openPane({ rows, apiLevel: '1.17' });
  await press(page, 'Validate');
  host.conditions.losesEvents = true;
  host.user.sort(5, { descending: true });
  host.conditions.losesEvents = false;
  const [second, first] = cellsIn(host, RED);
  expect([first, second].map((cell) => cell.at(-1))).toEqual(['5', '4']);
  expect(await selects(host, button(page, /^Next/))).toBe(first);
  await sees(page, 'Results out of date');
  expect(await selects(host, button(page, /^Next/))).toBe(second);
});
