// The life of a request, as a clerk meets it over several days.
import { createWorkbook } from '../../preview/host/workbook';
import { sampleAcceptance, sampleRecords, sampleTracking, zipped } from '../../preview/sample-answers';
import released from '../fixtures/formats/workbook-v1.json';
import { closeAll, download, openPane } from '../support/browser';
import {
  announced,
  button,
  column,
  exportFile,
  exportZip,
  openTab,
  pick,
  press,
  recordFor,
  saveZip,
  sees,
  settled,
  states,
} from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const readings = (count) => Array.from({ length: count }, (_, index) => rowOn('RAD', index + 1));

async function answer(page, ...samples) {
  await openTab(page, 'Answers');
  await pick(page, ...(await Promise.all(samples.map(zipped))));
}

test('3,000 accepted rows, one with a semicolon since, neither warn nor hold back two new ones', async () => {
  const { page, host, reload, errors } = await openPane({ rows: [headerRow(), ...readings(3000)] });
  const { name } = sampleAcceptance(await exportFile(page));
  await answer(page, { name, csv: '20261221-0042;3000;2000\r\n' });
  await reload();
  host.user.type('AQ10', 'ring; wait');
  const added = [rowOn('RAD', 3001), rowOn('RAD', 3002, { requestedDate: '20261201' })];
  host.user.paste('A3002', added);

  await press(page, 'Validate');
  expect(await announced(page)).toBe(
    'No errors, 1 warning. 2 requests to send in “Requests”. 1 row held. 2,999 rows already requested.',
  );
  expect((await exportZip(page)).records).toEqual(added.map(recordFor));
  const all = states(host);
  expect([all[0], all[8], all[3000], all[3001]]).toEqual(['Accepted', 'Held', 'Exported', 'Exported']);
  await press(page, '1 row held');
  await sees(page, 'Changed since the request of 21/12/2026');
  expect(errors).toEqual([]);
}, 120_000);

test('497 good rows leave today, and the three wrong ones alone once corrected', async () => {
  const rows = readings(500);
  const wrong = [7, 250, 499];
  const typed = rows.map((row, index) =>
    wrong.includes(index) ? rowOn('RAD', index + 1, { requestedDate: '31/06/2027' }) : row,
  );
  const { page, host, reload } = await openPane({ rows: [headerRow(), ...typed] });
  await press(page, 'Export for FTP');
  await sees(page, '3 rows with errors');
  const good = await exportZip(page, 'Export 497 requests');
  expect(good.records).toEqual(rows.filter((_, index) => !wrong.includes(index)).map(recordFor));
  await press(page, '3 rows with errors');
  await sees(page, 'MFP_CLT_DATE_8');

  await reload();
  for (const index of wrong) host.user.paste(`F${index + 2}`, [['20270604']]);
  expect((await exportZip(page)).records).toEqual(wrong.map((index) => recordFor(rows[index])));
});

test('of three failures, the two that are corrected and picked leave with a new row', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), ...[1, 2, 3, 4].map((n) => rowOn('CHF', n))] });
  const file = await exportFile(page);
  const records = sampleRecords(file).map((record, index) => ({ ...record, 17: ['050', '006', '022', '023'][index] }));
  await answer(page, sampleAcceptance(file), sampleTracking(records, '202612210900'));
  await sees(page, '3 requests failed, 1 under way.');
  await page.getByRole('heading', { name: /^Problem SDEM_/ }).waitFor();
  expect(states(host)).toEqual(['Under way', 'Failed', 'Failed', 'Failed']);

  await press(page, 'See the follow-up');
  await sees(page, 'Failed or refused (3)');
  expect(await page.getByRole('row').allTextContents()).toEqual(['Under way1', 'Failed3']);
  const selected = new Promise((resolve) => host.subscribe(() => host.sheet().selection.top === 4 && resolve(true)));
  await press(page, 'Row 4');
  expect(await selected).toBe(true);
  await press(page, 'Report');
  const report = await download(page.getByRole('link', { name: 'Save the report' }));
  expect(
    report.bytes
      .toString()
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(';')[4]),
  ).toEqual(['State', 'Under way', 'Failed', 'Failed', 'Failed']);

  const next = [2, 3, 5].map((n) => rowOn('CHF', n, { requestedDate: '20270611' }));
  host.user.paste('F3', [['20270611'], ['20270611']]);
  host.user.paste('A6', [next[2]]);
  await press(page, 'Validate');
  await press(page, '2 rows held');
  await sees(page, 'Export 1 request');
  for (const row of [3, 4]) await page.getByLabel(`Send row ${row}`).check();
  expect((await exportZip(page, 'Export 3 requests')).records).toEqual(next.map(recordFor));
  expect(states(host)).toEqual(['Under way', 'Exported', 'Exported', 'Failed', 'Exported']);
});

test('two sheets are exported and the pane is closed: both ZIPs can still be had', async () => {
  const workbook = createWorkbook({
    A: { rows: [headerRow(), rowOn('MES', 1)] },
    B: { rows: [headerRow(), rowOn('RAD', 2)] },
  });
  const { page, host, reload } = await openPane({ workbook });
  const first = await exportZip(page);
  host.user.activate('B');
  const second = await exportZip(page);

  await reload();
  await openTab(page, 'Exports');
  await sees(page, 'A file that is deposited twice doubles each of its requests.');
  for (const [sheet, { name, bytes }] of Object.entries({ A: first, B: second })) {
    const card = page.getByRole('group', { name });
    await card.getByText(`Sheet “${sheet}”`).waitFor();
    expect(await download(button(card, 'Save again'))).toEqual({ name, bytes });
    await settled(page);
  }
  expect((await saveZip(page, 1)).bytes).toEqual(first.bytes);
});

// The first release exported four rows, and read their CROK and three statuses; then one row, which has no answer;
// then one more, whose PCE a CRKO blamed.
test('a workbook of the first release opens whole', async () => {
  const { page, host, reload, errors } = await openPane({ workbook: structuredClone(released) });
  const typed = () => structuredClone(host.sheet().rows.map((row) => row.slice(0, 69)));
  const before = typed();
  await press(page, 'Validate');
  expect(await announced(page)).toBe(
    '1 error from OMEGA to deal with. 1 request to send in “Requests”. 5 rows already requested.',
  );
  await sees(page, '1 error from OMEGA to deal with');
  expect(states(host)).toEqual(['Done', 'Under way', 'Failed', 'Accepted', 'Exported', 'Refused']);
  expect(column(host, 'OMEGA number (DMAS)').slice(0, 3)).toEqual(['A0000000001', 'A0000000002', 'A0000000003']);
  expect(JSON.stringify(host.sheet().rows)).not.toContain('{omega1');
  expect(typed()).toEqual(before);

  await reload();
  await openTab(page, 'Exports');
  for (const text of ['Waiting for an answer (1)', 'Accepted, reference 20261221-0042', /^Refused$/])
    await sees(page, text);
  host.user.paste('E7', [[pce(7)]]);
  const { name, records } = await exportZip(page);
  expect([name.split('_')[3], records, errors]).toEqual(['0004', [recordFor(rowOn('RAD', 7))], []]);
});
