/** @jest-environment jsdom */
// What marking does to the user's own tables and conditional formats.
import { colouredCells } from '../../preview/host/colours';
import { clearMarks, writeResults } from '../../src/excel/result-columns/write-results';
import V1 from '../fixtures/formats/check-column-v1.json';
import { openExcel } from '../support/office';
import {
  beforeRequest,
  columnOf,
  error,
  mark,
  readingOf,
  RED,
  stopped,
  table,
  TITLE,
  valuesOf,
  warning,
  written,
  YELLOW,
} from './sheets';

describe('in a table', () => {
  async function openTable() {
    const host = await openExcel(table());
    host.sheet().tables = [{ id: 'requests', area: { top: 1, left: 1, bottom: 4, right: 3 }, showTotals: false }];
    return host;
  }

  test('the column keeps its title from one error to the next, and Clear marks takes it out', async () => {
    const host = await openTable();
    for (let cycle = 0; cycle < 3; cycle++) {
      expect(await mark([error(2, 2)])).toEqual(written(4));
      expect(await mark([])).toEqual(written(undefined));
    }
    expect([valuesOf(host)[0], host.sheet().tables[0].area.right]).toEqual([['Type', 'PCE', 'Name', TITLE], 4]);
    await mark([error(2, 2)]);
    await clearMarks();
    expect([valuesOf(host), host.sheet().tables[0].area.right]).toEqual([table().rows, 3]);
  });

  test('the title is kept too when the marks go without a new read', async () => {
    const host = await openTable();
    const { sheet } = await mark([error(2, 2)]);
    await writeResults(sheet, readingOf(), { findings: [] }, 'en');
    expect(columnOf(host, 4)).toEqual([TITLE, '', '', '']);
  });

  test('Clear marks keeps the column when the user has just typed in it', async () => {
    const host = await openTable();
    await mark([error(2, 2)]);
    await mark([]);
    beforeRequest(host, '"rowCount","values"', () => host.user.type('D3', 'mine'));
    expect(await clearMarks()).toEqual(stopped('EXCEL_SHEET_CHANGED', false));
    expect(columnOf(host, 4)).toEqual([TITLE, '', 'mine', '']);
  });
});

describe('conditional formats', () => {
  const area = { top: 2, left: 1, bottom: 4, right: 3 };
  const theirs = () => [
    { type: 'ColorScale', area },
    { type: 'Custom', area, formula: '=$C2="Client 3"', fill: '#0000FF' },
    { type: 'Custom', area, formula: '=FALSE', unreadable: true },
    { type: 'DataBar', area },
  ];

  test('of the user survive, an unreadable one too, and ten runs leave two of ours', async () => {
    const host = await openExcel(table());
    host.sheet().rules = theirs();
    for (let run = 0; run < 10; run++) expect(await mark([error(2 + (run % 3), 2)])).toEqual(written(4));
    expect(host.sheet().rules.slice(2)).toEqual(theirs());
    expect(colouredCells(host.sheet())).toEqual({ B2: RED, A4: '#0000FF', B4: '#0000FF', C4: '#0000FF' });
    await clearMarks();
    expect(host.sheet().rules).toEqual(theirs());
  });

  test('of ours that cannot be deleted do not pile up, and go dark with the column', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    host.sheet().rules[1].undeletable = true;
    for (let run = 0; run < 2; run++) expect(await mark([warning(3, 1), error(4, 2)])).toEqual(written(4));
    expect([host.sheet().rules.length, colouredCells(host.sheet())]).toEqual([4, { A3: YELLOW, B4: RED }]);
    expect(await clearMarks()).toEqual(written(undefined, false));
    expect([host.sheet().rules.length, colouredCells(host.sheet())]).toEqual([1, {}]);
  });

  test('that are right are left alone, and colour the rows that are added later', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    host.user.insertRows(1);
    host.user.deleteRows(1);
    const before = [...host.sheet().rules];
    host.user.paste('A5', [['MES', '1', 'New']]);
    await mark([error(5, 2)]);
    expect(host.sheet().rules.map((rule) => before.indexOf(rule))).toEqual([0, 1]);
    expect(colouredCells(host.sheet())).toEqual({ B5: RED });
  });

  test('of an earlier release are replaced', async () => {
    const host = await openExcel(table());
    host.user.paste('D1', [[TITLE], ['✖ B: RG_FE_FOU_A2_027']]);
    const wholeRows = { top: 1, left: 1, bottom: 1_048_576, right: 4 };
    const released = (formula) => ({
      type: 'Custom',
      area: wholeRows,
      formula: formula.replace('$BS2', '$D1'),
      fill: RED,
    });
    host.sheet().rules = Object.values(V1.formulas).map(released);
    await mark([error(2, 2)]);
    host.user.insertColumns(1);
    expect([host.sheet().rules.length, colouredCells(host.sheet())]).toEqual([2, { C2: RED }]);
  });

  test('never share a range, and cost no round trip when other columns are marked', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    const trips = [];
    for (const findings of [[error(3, 2)], [error(2, 1), warning(2, 3)], [warning(4, 3)]]) {
      await mark(findings, { between: () => (host.syncs = 0) });
      trips.push(host.syncs);
    }
    expect([trips, colouredCells(host.sheet())]).toEqual([[2, 2, 2], { C4: YELLOW }]);
    expect(new Set(host.sheet().rules.map((rule) => JSON.stringify(rule.area))).size).toBe(6);
  });

  test('that Excel refuses for a new column still leave its codes', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    host.conditions.beforeCall = (member) => (member === 'ConditionalFormats.Add' ? 'InvalidOperation' : undefined);
    expect(await mark([error(3, 1)])).toEqual(written(4, false));
    expect(columnOf(host, 4)).toEqual([TITLE, '', '✖ A: RG_FE_FOU_A2_027', '']);
  });

  test('that a paste has cut into are made whole', async () => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    for (const rule of host.sheet().rules) rule.area = { ...rule.area, bottom: 2 };
    await mark([error(4, 2)]);
    expect([host.sheet().rules.length, colouredCells(host.sheet())]).toEqual([2, { B4: RED }]);
  });

  test('of ours that became unreadable do not pile up, and Clear marks does not claim to have removed them', async () => {
    const host = await openExcel(table());
    for (let run = 0; run < 4; run++) {
      await mark([error(2 + (run % 3), 2)]);
      for (const rule of host.sheet().rules) rule.unreadable = true;
    }
    expect(host.sheet().rules).toHaveLength(2);
    expect(await clearMarks()).toEqual(written(undefined, false));
  });

  test.each([
    ['removes ours', (rules) => rules.filter((rule) => rule.area === area)],
    ['adds two', (rules) => [...rules.slice(-2).map((rule) => ({ ...rule })), ...rules]],
  ])('of the user survive when a co-author %s just before we delete', async (_, change) => {
    const host = await openExcel(table());
    await mark([error(2, 2)]);
    const mine = theirs().filter(({ unreadable }) => !unreadable);
    host.sheet().rules = [mine[0], ...host.sheet().rules, ...mine.slice(1)];
    beforeRequest(host, '"Name":"Delete"', () => void (host.sheet().rules = change(host.sheet().rules)));
    await clearMarks();
    expect(host.sheet().rules).toEqual(expect.arrayContaining(mine));
  });

  test('stop being added when too many are unreadable', async () => {
    const host = await openExcel(table());
    host.sheet().rules = Array.from({ length: 11 }, () => theirs()[2]);
    expect(await mark([error(2, 2)])).toEqual(written(4, false));
    expect(host.sheet().rules).toHaveLength(11);
  });

  test('that Excel refuses still leave the codes', async () => {
    const host = await openExcel(table());
    host.conditions.beforeCall = (member) => (member === 'ConditionalFormats.Add' ? 'InvalidOperation' : undefined);
    expect(await mark([error(2, 2)])).toEqual(written(4, false));
    expect(columnOf(host, 4)).toEqual([TITLE, '✖ B: RG_FE_FOU_A2_027', '', '']);
  });
});
