import { colouredCells } from '../../preview/host/colours';
import { sampleAcceptance, sampleRecords, sampleRefusal, sampleTracking, zipped } from '../../preview/sample-answers';
import { closeAll, openPane } from '../support/browser';
import {
  announced,
  column,
  daysPass,
  exportFile,
  saveZip,
  states,
  listed,
  openTab,
  pick,
  press,
  recordFor,
  sees,
  VIOLET,
} from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const violet = (host) =>
  Object.entries(colouredCells(host.sheet()))
    .flatMap(([cell, fill]) => (fill === VIOLET ? cell : []))
    .sort();

/** State and number, by the PCE of each row. */
function answersByPce(host) {
  const [points, words, numbers] = [headerRow()[4], 'State (DMAS)', 'OMEGA number (DMAS)'].map((title) =>
    column(host, title),
  );
  return Object.fromEntries(
    points.flatMap((point, index) => (point ? [[point, `${words[index]} ${numbers[index]}`]] : [])),
  );
}

test('answers find their rows after a sort, through a refusal, a second export and a reload', async () => {
  const { page, host, reload, errors } = await openPane({
    rows: [headerRow(), rowOn('MES', 1), rowOn('CHF', 2), rowOn('RAD', 3)],
  });
  const first = await exportFile(page);

  host.user.sort(5, { descending: true });
  host.user.insertRows(3, 2);
  await openTab(page, 'Answers');
  const blamed = [
    { line: 2, field: 16, code: 'MFP_CLT_LONGUEUR_E' },
    { line: 4, field: 5, code: 'RG_FE_FOU_A2_028' },
  ];
  await pick(page, await zipped(sampleRefusal(first, blamed)));
  expect(violet(host)).toEqual(['E2', 'P6']);
  await press(page, 'See OMEGA’s errors');
  await press(page, 'Validate');
  await sees(page, '2 errors from OMEGA to deal with');
  expect(await page.locator('[data-status=success]').count()).toBe(0);
  expect(await listed(page)).toEqual(['E2 · PCE number', expect.stringMatching(/^P6 · /)]);
  expect(violet(host)).toEqual(['E2', 'P6']);

  host.user.paste('E2', [[pce(4)]]);
  await press(page, 'Validate');
  expect(await page.getByText(/^OMEGA: /).allTextContents()).toEqual(['OMEGA: dealt with', 'OMEGA: to deal with']);
  expect(violet(host)).toEqual(['P6']);
  host.user.paste('P6', [['0639980101']]);

  const second = await exportFile(page);
  expect(second.records).toEqual(
    [rowOn('RAD', 4), rowOn('CHF', 2), rowOn('MES', 1, { 16: '0639980101' })].map(recordFor),
  );
  host.user.sort(5);
  const foreign = { 8: 'A0000000099', 11: 'MES', 17: '010', 26: pce(99) };
  const tracking = await zipped(sampleTracking([...sampleRecords(second, '20270601-0042'), foreign], '202706020600'));
  await openTab(page, 'Answers');
  await pick(page, tracking, await zipped(sampleAcceptance(second, '20270601-0042')));
  await sees(page, 'An accepted file can still hold requests that OMEGA later refuses');
  await press(page, 'Requests made elsewhere (1)');
  await sees(page, `MES, ${pce(99)}`);
  const statuses = answersByPce(host);
  expect(statuses).toEqual({
    [pce(1)]: 'Failed A0000000003',
    [pce(2)]: 'Under way A0000000002',
    [pce(4)]: 'Done A0000000001',
  });

  await reload();
  await press(page, 'Validate');
  await openTab(page, 'Exports');
  await sees(page, 'Accepted, reference 20270601-0042');
  await sees(page, /^Refused$/);
  await openTab(page, 'Answers');
  await pick(page, tracking);
  expect(await announced(page)).toMatch(/This answer had already been imported/);
  expect(answersByPce(host)).toEqual(statuses);
  expect(errors).toEqual([]);
});

test('a refused cell stops each export at the review, also after a file that was never sent', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), rowOn('RAD', 1)] });
  const file = await exportFile(page);
  await openTab(page, 'Answers');
  await pick(page, await zipped(sampleRefusal(file, [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }])));
  await press(page, 'Export for FTP');
  await sees(page, '1 cell that OMEGA refused has not changed');
  await exportFile(page, 'Export 1 request');
  await press(page, 'Mark as never sent');
  await press(page, 'Export for FTP');
  await sees(page, '1 cell that OMEGA refused has not changed');
  expect(violet(host)).toEqual(['E2']);
});

test('a silent export turns late, its CROK’s quota splits the next, and a cancelled MES is asked again', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), rowOn('MES', 1), rowOn('COUP', 2)] });
  const file = await exportFile(page);
  await openTab(page, 'Follow-up');
  await sees(page, 'Nothing has failed, needs action or is late.');
  await daysPass(page, 3);
  await openTab(page, 'Answers');
  await openTab(page, 'Follow-up');
  await sees(page, 'Late (2)');
  await sees(page, 'No report has come since 21/12/2026.');

  await openTab(page, 'Answers');
  const [move, cutOff] = sampleRecords(file);
  const statuses = [
    { ...move, 17: '006' },
    { ...cutOff, 17: '044' },
  ];
  await pick(page, await zipped(sampleAcceptance(file)), await zipped(sampleTracking(statuses, '202612240600')));
  await press(page, 'See the follow-up');
  await sees(page, 'Need action (1)');

  host.user.paste('A4', [rowOn('MES', 1, { requestedDate: '20270701' })]);
  const again = await exportFile(page);
  expect(again.records).toEqual([recordFor(rowOn('MES', 1, { requestedDate: '20270701' }))]);
  await press(page, '1 warning on these rows');
  await sees(page, /21\/12\/2026 \(failed, no\. A0000000001\)/);
  expect(states(host)).toEqual(['Failed', 'Needs action', 'Exported']);

  await openTab(page, 'Answers');
  await pick(page, await zipped({ ...sampleAcceptance(again), csv: '20261224-0043;1;1\r\n' }));
  const urgent = [3, 4].map((n) => rowOn('RAD', n, { requestedDate: '20261224' }));
  host.user.paste('A5', [rowOn('COUP', 5), rowOn('RAD', 6), ...urgent]);
  await press(page, 'Export for FTP');
  for (const text of ['today’s quota has 1 left', '1 request would leave after its date', 'Winter truce'])
    await sees(page, text);
  await press(page, 'Split into 2 files');
  expect((await saveZip(page)).records).toEqual([recordFor(urgent[0])]);
});

test('a dropped export is news to another computer, which then holds its rows, but not to its own', async () => {
  const rows = [headerRow(), rowOn('COUP', 1)];
  const { page } = await openPane({ rows });
  const zip = await exportFile(page);
  await openTab(page, 'Answers');
  await pick(page, zip);
  await sees(page, 'This computer already knew this export');

  const other = await openPane({ rows });
  await openTab(other.page, 'Answers');
  await pick(other.page, zip);
  await sees(other.page, 'This computer now knows this export');
  await press(other.page, 'Export for FTP');
  await sees(other.page, 'Nothing new to export');
});

test('dropped files that are foreign, cut off or empty are each explained, and change nothing in the workbook', async () => {
  const { page, host } = await openPane({ rows: [headerRow(), rowOn('RAD', 1)] });
  const exported = await exportFile(page);
  const before = structuredClone(host.workbook);
  const other = sampleAcceptance({ ...exported, name: exported.name.replace('_0001_', '_0777_') });
  const tracking = sampleTracking(sampleRecords(exported), '202706020600');
  const files = [other, { ...tracking, csv: tracking.csv.slice(0, -30) }, { name: 'empty', csv: '' }];

  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const { name, csv } of dropped) transfer.items.add(new File([csv], `${name}.csv`));
    return transfer;
  }, files);
  await page.dispatchEvent('header', 'drop', { dataTransfer });
  await sees(page, 'which this computer does not know');
  await sees(page, 'is cut off');
  await sees(page, 'This file is empty');
  expect(structuredClone(host.workbook)).toEqual(before);
});
