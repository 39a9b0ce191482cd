/** @jest-environment jsdom */
// An Excel with a shared runtime, undo groups and the desktop API.
import { asOneUndo } from '../../src/excel/host/batch';
import { ACTIONS, onCommand } from '../../src/excel/host/ribbon';
import { focusGrid } from '../../src/excel/host/selection';
import { startExcel } from '../../src/excel/host/start';
import { writeResults } from '../../src/excel/result-columns/write-results';
import { applyFixes } from '../../src/excel/write/fixes';
import { openExcel, settle } from '../support/office';
import { columnOf, error, failCall, mark, readingOf, table, valuesOf } from './sheets';

beforeAll(async () => {
  await openExcel(undefined, { apiLevel: '1.20', otherSets: { SharedRuntime: '1.1', ExcelApiDesktop: '1.1' } });
  await startExcel();
});
afterEach(() => jest.restoreAllMocks());

test('buttons and shortcuts show the pane and reach it, even the click that came before it was ready', async () => {
  const host = await openExcel();
  const commands = [];
  const heard = (count) =>
    new Promise((resolve) => onCommand((command) => commands.push(command) === count && resolve()));
  host.user.closePane();
  host.user.command(ACTIONS.validate);
  while (!host.paneShown) await settle();
  await heard(1);
  host.user.command(ACTIONS.export);
  await heard(2);
  host.user.command(ACTIONS.nextFinding, 'shortcut');
  await heard(3);
  expect(commands).toEqual(['validate', 'export', 'nextFinding']);
});

test('with no shared runtime, a button exports nothing behind the user’s back and points to the pane', async () => {
  const host = await openExcel();
  const [{ context }, listener] = [Office, jest.fn()];
  onCommand(listener);
  const page = await new Promise((resolve) => {
    const displayDialogAsync = (url, _, done) => (resolve(url), done({ status: 'failed' }));
    window.Office = {
      ...Office,
      context: { requirements: { isSetSupported: () => false }, ui: { displayDialogAsync } },
      real: Office,
    };
    host.user.command(ACTIONS.export);
  });
  window.Office = Office.real;
  await settle();
  expect([page, listener.mock.calls, Office.context]).toEqual([
    'http://localhost/assets/use-the-pane.html',
    [],
    context,
  ]);
});

describe('a fix and its marks', () => {
  async function fixAndMark(host, before = () => {}) {
    const { sheet } = await mark([error(2, 1), error(3, 1)]);
    const run = jest.spyOn(Excel, 'run');
    before(host);
    await asOneUndo(async () => {
      const fixed = await applyFixes(sheet, [{ row: 2, column: 1, text: 'CHF' }]);
      await writeResults(fixed.sheet, readingOf(), { findings: [error(3, 1)] }, 'en');
    });
    expect([valuesOf(host)[1][0], columnOf(host, 4).map(Boolean)]).toEqual(['CHF', [true, false, true, false]]);
    return run.mock.calls.map(([first]) => first);
  }

  test('go in one run that asks for one undo step', async () => {
    expect(await fixAndMark(await openExcel(table()))).toEqual([{ mergeUndoGroup: true }]);
  });

  test('are still made when Excel refuses the group', async () => {
    const runs = await fixAndMark(await openExcel(table()), (host) =>
      failCall(host, 'Workbook.Worksheets', 'GeneralException'),
    );
    expect(runs).toHaveLength(1 + 4);
  });
});

// The npm copy of office.js is older than this call.
test('the grid is given the keyboard, and an Excel that cannot do it causes no error', async () => {
  await openExcel();
  await focusGrid();
  Excel.Workbook.prototype.focus = jest.fn();
  await focusGrid();
  expect(Excel.Workbook.prototype.focus).toHaveBeenCalledTimes(1);
});
