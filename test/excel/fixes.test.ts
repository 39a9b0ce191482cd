/** @jest-environment jsdom */
import { applyFixes, undoFixes } from '../../src/excel/write/fixes';
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { openExcel } from '../support/office';
import { beforeRequest, cellIn, columnOf, error, failCall, mark, table, valuesOf, WRITE } from './sheets';

const fix = (row, column, text) => ({ row, column, text });
const summary = ({ applied, skipped, unsure, stopped }) => ({ applied, skipped, unsure, stopped: stopped?.code });
const outcome = (parts) => ({ applied: [], skipped: [], unsure: [], stopped: undefined, ...parts });

test.each(['09990000000002', '=1+1', '+33 6 39 98 00 01', '1/2', 'TRUE'])('writes %s as text', async (text) => {
  const host = await openExcel(table());
  expect(summary(await applyFixes(await readWorksheet(), [fix(2, 2, text)]))).toEqual(
    outcome({ applied: [fix(2, 2, text)] }),
  );
  expect(cellIn(host, 2, 2)).toEqual({ value: text, format: '@' });
});

test('empties a cell without touching its format', async () => {
  const host = await openExcel({ rows: [['a', { value: 45374, format: 'm/d/yyyy' }]] });
  await applyFixes(await readWorksheet(), [fix(1, 2, '')]);
  expect(cellIn(host, 1, 2)).toEqual({ value: '', format: 'm/d/yyyy' });
});

test.each([[[]], [[2, 3, 7]]])(
  'takes fixes back with value and format, and leaves other rows (hidden: %j)',
  async (hiddenRows) => {
    const host = await openExcel(table(10, { hiddenRows }));
    const cells = [
      { value: 9990000000002, format: 'General' },
      { value: '0123', format: 'General' },
      { value: '=not a formula', format: 'General' },
      { value: 123, format: '@' },
      { value: 2, formula: '=1+1', format: '0' },
      { value: 45374, format: 'm/d/yyyy' },
      { value: true, format: 'General' },
      { value: '#N/A', error: true, format: 'General' },
      { value: '#N/A', format: 'General' },
      { value: '', format: '00000' },
    ];
    host.user.paste(
      'B2',
      cells.map((cell) => [cell]),
    );
    const fixes = cells.flatMap((cell, index) => (cell.formula ? [] : [fix(index + 2, 2, `0${index}`)]));
    const { undo } = await applyFixes(await readWorksheet(), fixes);
    expect(columnOf(host, 2)).toEqual(['PCE', '00', '01', '02', '03', 2, '05', '06', '07', '08', '09']);
    await mark([error(2, 1)]);
    expect(summary(await undoFixes(undo))).toEqual(outcome({ applied: fixes }));
    expect(cells.map((_, index) => cellIn(host, index + 2, 2))).toEqual(cells);
  },
);

test('skips a formula, a changed cell and a changed row, and says which', async () => {
  const host = await openExcel(table(4));
  host.user.type('B2', '=1+1');
  const sheet = await readWorksheet();
  host.user.type('B3', 'theirs');
  host.user.type('C4', 'Someone else');
  const fixes = [2, 3, 4, 5].map((row) => fix(row, 2, 'fixed'));
  const skipped = ['formula', 'cellChanged', 'rowChanged'].map((reason, index) => ({ fix: fixes[index], reason }));
  expect(summary(await applyFixes(sheet, fixes))).toEqual(outcome({ applied: [fixes[3]], skipped }));
  expect(columnOf(host, 2)).toEqual(['PCE', 2, 'theirs', '19999999999997', 'fixed']);
});

test('does not fix another customer who was sorted into the row with the same value', async () => {
  const host = await openExcel(table(2));
  const sheet = await readWorksheet();
  host.user.sort(2);
  expect((await applyFixes(sheet, [fix(2, 1, 'CHF')])).skipped).toEqual([
    { fix: fix(2, 1, 'CHF'), reason: 'rowChanged' },
  ]);
  expect(columnOf(host, 1)).toEqual(['Type', 'MES', 'MES']);
});

test('puts back what the user typed an instant before the write', async () => {
  const host = await openExcel(table());
  beforeRequest(host, WRITE, () => host.user.type('B2', '=1+2'));
  const result = await applyFixes(await readWorksheet(), [fix(2, 2, 'fixed')]);
  expect(summary(result)).toEqual(outcome({ stopped: 'EXCEL_SHEET_CHANGED' }));
  expect(cellIn(host, 2, 2)).toEqual({ value: 3, formula: '=1+2', format: 'General' });
});

test('leaves no trace when a filter comes on an instant before the write', async () => {
  const host = await openExcel(table(4));
  beforeRequest(host, WRITE, () => host.user.filterOut([2]));
  const result = await applyFixes(await readWorksheet(), [fix(2, 2, 'one'), fix(5, 2, 'two')]);
  expect(summary(result)).toEqual(outcome({ stopped: 'EXCEL_SHEET_CHANGED' }));
  expect([2, 3, 4, 5].map((row) => cellIn(host, row, 2))).toEqual(
    table(4)
      .rows.slice(1)
      .map((row) => ({ value: row[1], format: 'General' })),
  );
});

test('does not take a fix back over a later edit', async () => {
  const host = await openExcel(table());
  const { undo } = await applyFixes(await readWorksheet(), [fix(2, 2, 'fixed')]);
  host.user.type('B2', 'theirs');
  expect((await undoFixes(undo)).skipped).toEqual([{ fix: fix(2, 2, 'fixed'), reason: 'cellChanged' }]);
  expect(cellIn(host, 2, 2).value).toBe('theirs');
});

test('fixes one row twice without a new read, and takes both back in turn', async () => {
  const host = await openExcel(table());
  const first = await applyFixes(await readWorksheet(), [fix(2, 1, 'CHF'), fix(2, 1, 'CHT')]);
  const second = await applyFixes(first.sheet, [fix(2, 5, 'N')]);
  expect(first.skipped).toEqual([{ fix: fix(2, 1, 'CHT'), reason: 'cellChanged' }]);
  expect(valuesOf(host)[1]).toEqual(['CHF', '19999999999999', 'Client 1', '', 'N']);
  await undoFixes(second.undo);
  await undoFixes(first.undo);
  expect(valuesOf(host)).toEqual(table().rows);
});

test('says that the sheet is protected', async () => {
  const host = await openExcel(table());
  host.sheet().protected = true;
  expect(summary(await applyFixes(await readWorksheet(), [fix(2, 2, 'x')]))).toEqual(
    outcome({ stopped: 'EXCEL_PROTECTED' }),
  );
});

describe('a batch that fails midway', () => {
  const fixes = [fix(2, 1, 'CHF'), fix(3, 3, 'Fixed')];
  const failSecondWrite = (host, code) => beforeRequest(host, WRITE, () => failCall(host, 'Range.Values', code, 3));

  test('is finished in smaller ones after a generic error, and can be taken back', async () => {
    const host = await openExcel(table());
    failSecondWrite(host, 'GeneralException');
    const result = await applyFixes(await readWorksheet(), fixes);
    expect(summary(result)).toEqual(outcome({ applied: fixes }));
    await undoFixes(result.undo);
    expect([cellIn(host, 2, 1), cellIn(host, 3, 3)]).toEqual(
      ['MES', 'Client 2'].map((value) => ({ value, format: 'General' })),
    );
  });

  test('is otherwise reported as unsure, and what it wrote can be taken back', async () => {
    const host = await openExcel(table());
    failSecondWrite(host, 'AccessDenied');
    const result = await applyFixes(await readWorksheet(), fixes);
    expect(summary(result)).toEqual(outcome({ unsure: fixes, stopped: 'EXCEL_DENIED' }));
    expect(cellIn(host, 2, 1).value).toBe('CHF');
    await undoFixes(result.undo);
    expect(valuesOf(host)).toEqual(table().rows);
  });
});

test('takes two syncs for each 2,500 rows, however many are fixed, and a cancel keeps what was done', async () => {
  const host = await openExcel(table(2_999));
  const fixes = Array.from({ length: 2_999 }, (_, index) => fix(index + 2, 1, 'CHF'));
  const sheet = await readWorksheet();
  host.syncs = 0;
  const { undo, applied } = await applyFixes(sheet, fixes);
  expect([applied, host.syncs]).toEqual([fixes, 2 * 2]);

  const controller = new AbortController();
  beforeRequest(host, WRITE, () => controller.abort());
  const result = await undoFixes(undo, { signal: controller.signal });
  expect(summary(result)).toEqual(outcome({ applied: fixes.slice(0, 2_498), stopped: 'CANCELLED' }));
  expect(columnOf(host, 1)).toEqual(['Type', ...Array(2_498).fill('MES'), ...Array(501).fill('CHF')]);
});
