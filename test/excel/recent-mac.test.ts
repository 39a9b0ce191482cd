/** @jest-environment jsdom */
// A French Excel for Mac with a dark theme, later APIs, and no browser storage.
import { colouredCells } from '../../preview/host/colours';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { loadSettingsText, saveSettingsText } from '../../src/excel/storage/settings-store';
import { startExcel } from '../../src/excel/host/start';
import { currentTheme, watchTheme } from '../../src/excel/host/theme';
import { watchWorkbook } from '../../src/excel/host/watch';
import { openExcel, settle } from '../support/office';
import { error, mark, RED, table } from './sheets';

const STORAGES = ['localStorage', 'sessionStorage'];

beforeAll(async () => {
  for (const storage of STORAGES) {
    jest.spyOn(window, storage, 'get').mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError');
    });
  }
  // office.js logs the refusal, and carries on.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  await openExcel(undefined, { locale: 'fr-FR', platform: 'mac', theme: 'dark', apiLevel: '1.14' });
});
afterAll(() => jest.restoreAllMocks());

test('starts, and knows that a download may fail', async () => {
  expect(await startExcel()).toEqual({
    status: 'ready',
    language: 'fr',
    platform: 'mac',
    canDownload: false,
    version: '16.0.0.0',
    apiLevel: '1.14',
  });
});

test('follows the Office theme, then high contrast', () => {
  expect(currentTheme()).toBe('dark');
  jest.useFakeTimers();
  const themes = [];
  const stop = watchTheme((theme) => themes.push(theme));
  jest.advanceTimersByTime(5_000);
  window.matchMedia = (query) => ({ matches: query === '(forced-colors: active)' });
  jest.advanceTimersByTime(5_000);
  stop();
  jest.useRealTimers();
  expect(themes).toEqual(['highContrast']);
});

test('keeps settings without browser storage', async () => {
  await saveSettingsText('{}');
  expect(await loadSettingsText()).toBe('{}');
});

test.each([false, true])('reads what was typed the French way, and marks it (1904: %s)', async (date1904) => {
  const host = await openExcel({ rows: [], date1904 });
  ['1/2/2027', '12,5', 'VRAI'].forEach((typed, index) => host.user.type(`${'ABC'[index]}2`, typed));
  const date = { value: date1904 ? 44957 : 46419, format: 'm/d/yyyy' };
  expect((await readWorksheet()).grid).toMatchObject({ rows: [[date, 12.5, true]], date1904 });
  await mark([error(2, 2)], { reading: { columns: [] }, language: 'fr' });
  expect(colouredCells(host.sheet())).toEqual({ B2: RED });
  host.workbook.readOnly = true;
  expect((await readWorksheet()).grid.date1904).toBe(date1904);
});

test.each([0, 1, 600])('lists %d merged areas', async (count) => {
  const merges = Array.from({ length: count }, (_, index) => ({
    top: 2 * index + 2,
    left: 1,
    bottom: 2 * index + 3,
    right: 2,
  }));
  const host = await openExcel(table(1_200, { merges }));
  for (const { bottom } of merges) host.user.type(`A${bottom}`, '');
  const { grid, mergesKnown } = await readWorksheet();
  expect([grid.merges, mergesKnown]).toEqual([merges, true]);
  expect(host.writes > 0).toBe(count > 0);
});

test('says so when merged areas cannot be listed', async () => {
  (await openExcel({ rows: [...table().rows, ['', '1', 'x']] })).workbook.readOnly = true;
  expect((await readWorksheet()).mergesKnown).toBe(false);
});

test('hears a sort by its event, and not our own write even with events on', async () => {
  const host = await openExcel(table());
  const changes = [];
  const stop = await watchWorkbook({
    onSelect() {},
    onActivate() {},
    onChange: (id) => changes.push(id),
    shownSheet() {},
  });
  await Excel.run(async (context) => {
    context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(1, 2, 1, 1).values = [['ours']];
  });
  host.user.sort(2);
  await settle();
  await stop();
  expect(changes).toEqual([host.sheet().id]);
});
