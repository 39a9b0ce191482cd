/** @jest-environment ./test/support/pane-environment.js */
// On the web each round trip crosses the internet, so their number is the wait. These go through the pane's own flows.
import { datedRows } from '../../bench/pane-rows';
import { createWorkbook } from '../../preview/host/workbook';
import { exportSheet } from '../../src/taskpane/features/export/export';
import { fixCells } from '../../src/taskpane/features/findings/fixes';
import { peekSheet } from '../../src/taskpane/workbook/peek';
import { validateSheet } from '../../src/taskpane/workbook/validate';
import { Computer, setClock } from '../support/desk';
import { rowOn } from '../support/replies';
import { headerRow } from '../support/requests';
import { TODAY } from '../support/today';
import { beforeRequest, valuesOf } from './sheets';

beforeEach(() => setClock(TODAY));

/** Opens a sheet in a new pane. `cost` runs a flow, which must have nothing to complain of. */
async function open(rows, more = {}) {
  // Excel 2024: it lists merged cells, and still loses Ctrl+Z at each request that is flagged as a write.
  const pane = await new Computer().open(createWorkbook({ Requests: { rows, ...more } }), { apiLevel: '1.17' });
  const { host } = pane;
  async function cost(flow) {
    host.syncs = host.writes = 0;
    await pane.run(flow);
    expect(pane.notices).toEqual([]);
    return { trips: host.syncs, writes: host.writes };
  }
  return { host, pane, cost, report: () => pane.checked.report };
}
const exportForFtp = (run) => exportSheet(run, 'ftp');
/** Where a value stands over an empty cell, a Validate asks for the merged cells, which office.js flags as a write. */
const MERGES = 1;

test('500 clean rows: Validate, Export, then Validate with nothing to change', async () => {
  const { cost, pane, report } = await open(datedRows(500, 0));
  expect(await cost(validateSheet)).toEqual({ trips: 4, writes: MERGES });
  expect([report().requests.length, report().findings]).toEqual([500, []]);
  expect((await cost(exportForFtp)).trips).toBe(11);
  expect(pane.result.names).toHaveLength(1);
  expect(await cost(validateSheet)).toEqual({ trips: 5, writes: MERGES });
});

test('500 rows with five to mark, then the same again', async () => {
  const { cost, report } = await open(datedRows(500, 5));
  expect(await cost(validateSheet)).toEqual({ trips: 7, writes: MERGES + 2 });
  expect(report().errors).toBe(5);
  expect(await cost(validateSheet)).toEqual({ trips: 5, writes: MERGES });
});

test('the next day, in a table, with a history, settings and State columns: mark five, fix them, export', async () => {
  const rows = datedRows(800, 0).slice(0, 301);
  const { cost, host, pane, report } = await open(rows);
  const area = { top: 1, left: 1, bottom: 301, right: rows[0].length };
  host.sheet().tables = [{ id: 'requests', area, showTotals: false }];
  expect((await cost(exportForFtp)).trips).toBe(11);
  const first = pane.result.names;
  host.user.paste('A302', datedRows(800, 8).slice(301));
  const trips = [(await cost(validateSheet)).trips];
  expect(report().errors).toBe(5);
  trips.push((await cost((run) => fixCells(run, report().findings.slice(0, 1)))).trips);
  await cost((run) => fixCells(run, report().findings));
  trips.push((await cost(exportForFtp)).trips);
  expect(trips).toEqual([7, 4, 10]);
  expect(pane.result.names).not.toEqual(first);
});

test('under a filter, neither a Validate of rows with no gap nor the help for a cell counts as a write', async () => {
  const readings = [headerRow(), ...Array.from({ length: 40 }, (_, n) => rowOn('RAD', n + 1))];
  const { cost, host } = await open(readings, { hiddenRows: [3, 15] });
  expect((await cost(validateSheet)).writes).toBe(0);
  expect((await cost((run) => peekSheet(run, host.sheet().id, 16))).writes).toBe(0);
});

test('20,000 rows with five to mark, then one fix, then the others', async () => {
  const { cost, report } = await open(datedRows(20_000, 5));
  expect((await cost(validateSheet)).trips).toBe(27);
  expect((await cost((run) => fixCells(run, report().findings.slice(2, 3)))).trips).toBe(4);
  expect(report().errors).toBe(4);
  expect((await cost((run) => fixCells(run, report().findings))).trips).toBe(5);
  expect(report().errors).toBe(0);
}, 180_000);

test.each([2, 3, 4, 5, 6])('a sort before round trip %i of a Validate leaves no mark on a wrong row', async (trip) => {
  const { host, pane } = await open(datedRows(20, 2));
  beforeRequest(host, '', () => void host.user.sort(1), trip);
  await pane.run(validateSheet);
  expect(valuesOf(host)[1][0]).toBe('CHF');
  const marked = valuesOf(host).filter((cells) => String(cells.at(-1)).startsWith('✖'));
  expect(marked.filter((cells) => !cells.includes('sonner ; attendre'))).toEqual([]);
  expect(marked.length === 2 || pane.notices.length === 1).toBe(true);
});
