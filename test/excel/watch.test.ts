/** @jest-environment jsdom */
import { createWorkbook } from '../../preview/host/workbook';
import { applyFixes } from '../../src/excel/write/fixes';
import { clearMarks } from '../../src/excel/result-columns/write-results';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { activeCell, selectCell } from '../../src/excel/host/selection';
import { watchWorkbook } from '../../src/excel/host/watch';
import { openExcel, settle } from '../support/office';
import { beforeRequest, error, failCall, mark, table, WRITE } from './sheets';

let host, id, events, shown, stop;

beforeEach(async () => {
  host = await openExcel(createWorkbook({ Requests: table(), Other: table() }));
  [id, events, shown] = [host.sheet().id, [], undefined];
  const record = (name) => (detail) => events.push([name, detail]);
  const watcher = { onSelect: record('select'), onActivate: record('activate'), onChange: record('change') };
  stop = await watchWorkbook({ ...watcher, shownSheet: () => shown }, 5);
});
afterEach(() => stop());

async function polls(count) {
  for (const until = host.syncs + count; host.syncs < until;) await settle();
}

test.each([
  ['C5', 5, 3],
  ['AB2:AC9', 2, 28],
  [{ top: 1, bottom: 1_048_576, left: 5, right: 5 }, 1, 5],
  [{ top: 7, bottom: 7, left: 1, right: 16_384 }, 7, 1],
])('follows the selection to %j', async (where, row, column) => {
  host.user.select(where);
  await settle();
  expect(events).toEqual([['select', { sheetId: id, row, column }]]);
});

test('selects a cell on a sheet that is not on screen', async () => {
  const sheetId = host.sheet('Other').id;
  await selectCell(sheetId, 3, 2);
  expect(await activeCell()).toEqual({ sheetId, row: 3, column: 2 });
  expect(events[0]).toEqual(['activate', sheetId]);
});

test.each([
  ['an edit', (user) => user.type('B2', 'x')],
  ['an inserted row', (user) => user.insertRows(2)],
  ['a deleted column', (user) => user.deleteColumns(1)],
  ['a deleted sheet', (user) => user.deleteSheet('Requests')],
])('reports %s', async (_, act) => {
  act(host.user);
  await settle();
  expect(events.filter(([name]) => name === 'change')).toEqual([['change', id]]);
});

test('says which rows were edited or formatted, and none when rows have moved', async () => {
  await stop();
  const record = (_, rows) => events.push(rows);
  stop = await watchWorkbook({ onSelect() {}, onActivate() {}, onChange: record, onFormat: record, shownSheet() {} });
  host.user.paste('B2', [['x'], ['y']]);
  host.user.strike('A4:C4');
  host.user.insertRows(2);
  await settle();
  await mark([error(3, 2)]);
  await settle();
  expect(events).toEqual([[{ top: 2, bottom: 3 }], [{ top: 4, bottom: 4 }], undefined]);
});

test('starts with the one write that listening is, and follows a read-only workbook without it', async () => {
  expect(host.writes).toBe(1);
  await stop();
  host = await openExcel(table());
  host.workbook.readOnly = true;
  shown = await readWorksheet();
  const record = (name) => () => events.push(name);
  const watcher = { onSelect: record('select'), onChange: record('change'), onEventsLost: record('eventsLost') };
  stop = await watchWorkbook({ ...watcher, onActivate() {}, shownSheet: () => shown }, 5);
  host.user.sort(2);
  await polls(3);
  expect([events.sort(), host.writes]).toEqual([['change', 'eventsLost', 'select'], 1]);
});

test('sees a sort that raises no event, once', async () => {
  shown = await readWorksheet();
  await polls(2);
  expect(events).toEqual([]);
  host.user.sort(2);
  while (events.length === 0) await settle();
  await readWorksheet();
  expect(events).toEqual([['change', id]]);
});

test('keeps glancing through edit mode', async () => {
  shown = await readWorksheet();
  host.conditions.editing = true;
  await polls(3);
  host.conditions.editing = false;
  expect(events).toEqual([]);
});

test('does not take our marks or fixes for edits', async () => {
  shown = await readWorksheet();
  await mark([error(2, 2)]);
  shown = (await applyFixes(shown, [{ row: 2, column: 2, text: '0' }])).sheet;
  await clearMarks();
  await polls(2);
  expect(events).toEqual([]);
});

test('still hears the user after one of our writes failed midway', async () => {
  beforeRequest(host, WRITE, () => failCall(host, 'Range.Values', 'AccessDenied'));
  expect((await mark([error(2, 2)])).status).toBe('stopped');
  await settle();
  host.user.type('B2', 'x');
  await settle();
  expect(events).toEqual([['change', id]]);
});

test('hears nothing once stopped', async () => {
  await stop();
  host.user.type('B2', 'x');
  host.user.select('B2');
  await settle();
  expect(events).toEqual([]);
});

test('lets a poll under way end before it has stopped', async () => {
  await stop();
  host = await openExcel(table());
  host.workbook.readOnly = true;
  stop = await watchWorkbook({ onSelect: () => events.push('select'), shownSheet() {} }, 5);
  await new Promise((resolve) => (host.conditions.beforeSync = () => resolve(stop())));
  events.push('stopped');
  await readWorksheet();
  expect(events).toEqual(['select', 'stopped']);
});
