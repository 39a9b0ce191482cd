/** @jest-environment jsdom */
// On the web each round trip crosses the internet, so their number is the wait. These go through the pane's own flows.
import './browser-globals';
import { datedRows } from '../../bench/pane-rows';
import { startExcel } from '../../src/excel/host/start';
import { exportSheet } from '../../src/taskpane/export/export';
import { fixCells } from '../../src/taskpane/flows/fixes';
import { peekSheet } from '../../src/taskpane/flows/peek';
import { validateSheet } from '../../src/taskpane/flows/validate';
import { createPane } from '../../src/taskpane/state/pane';
import { openExcel } from '../support/office';

let excel;

/** Opens a sheet in a new pane. `cost` runs a flow, which must have nothing to complain of. */
async function open(rows, more = {}) {
  const host = await openExcel({ rows, ...more });
  const pane = createPane((excel ??= await startExcel()));
  async function cost(flow) {
    host.syncs = host.writes = 0;
    await pane.run(flow);
    expect(pane.store.get().notices).toEqual([]);
    return { trips: host.syncs, writes: host.writes };
  }
  return { host, pane, cost, report: () => pane.store.get().checked.report };
}
const exportForFtp = (run) => exportSheet(run, 'ftp');

test('500 clean rows: Validate, Export, then Validate with nothing to change', async () => {
  const { cost, pane, report } = await open(datedRows(500, 0));
  expect(await cost(validateSheet)).toEqual({ trips: 4, writes: 0 });
  expect([report().requests.length, report().findings]).toEqual([500, []]);
  expect((await cost(exportForFtp)).trips).toBeLessThanOrEqual(12);
  expect(pane.store.get().result.names).toHaveLength(1);
  expect(await cost(validateSheet)).toEqual({ trips: 5, writes: 0 });
});

test('a second export, with a journal, settings and State columns in the workbook', async () => {
  const rows = datedRows(1_000, 0);
  const { cost, host, pane } = await open(rows.slice(0, 301));
  await cost(exportForFtp);
  const first = pane.store.get().result.names;
  host.user.paste('A302', rows.slice(301, 801));
  expect((await cost(exportForFtp)).trips).toBeLessThanOrEqual(12);
  expect(pane.store.get().result.names).not.toEqual(first);
});

test('500 rows with five to mark, then the same again', async () => {
  const { cost, report } = await open(datedRows(500, 5));
  expect(await cost(validateSheet)).toEqual({ trips: 7, writes: 2 });
  expect(report().errors).toBe(5);
  expect(await cost(validateSheet)).toEqual({ trips: 5, writes: 0 });
});

test('under a filter, neither a Validate that changes nothing nor the help for a cell counts as a write', async () => {
  const { cost, host } = await open(datedRows(100, 0), { hiddenRows: [3, 50] });
  expect((await cost(validateSheet)).writes).toBe(0);
  expect((await cost((run) => peekSheet(run, host.sheet().id, 60))).writes).toBe(0);
});

test('20,000 rows with five to mark, then one fix, then the others', async () => {
  const { cost, report } = await open(datedRows(20_000, 5));
  expect((await cost(validateSheet)).trips).toBeLessThanOrEqual(30);
  expect((await cost((run) => fixCells(run, report().findings.slice(2, 3)))).trips).toBe(4);
  expect(report().errors).toBe(4);
  expect((await cost((run) => fixCells(run, report().findings))).trips).toBe(5);
  expect(report().errors).toBe(0);
});
