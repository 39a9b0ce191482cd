import { POINTS } from '../../preview/omega/points';
import { insertCall } from '../../src/omega/ledger/calls';
import { withLedger } from '../../src/omega/ledger/open';
import { chfKey } from '../../src/tracking/request-key';
import { column, openTab, press, sees, states, violations } from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';
import { eventually, useServedPane } from '../support/served-pane';

const start = useServedPane();
const chf = (point) => rowOn('CHF', 1, { pce: point });

test('CHF rows are checked, then created, with the answers and the offered slots on the rows', async () => {
  const team = await start();
  const rows = [chf(pce(1)), chf(POINTS.shutOff), chf(POINTS.unknown), chf('123'), rowOn('COUP', 5)];
  const withNotes = [
    [...headerRow(), 'Internal note'],
    ...rows.map((row) => [...headerRow().map((_, at) => row[at] ?? ''), 'Bad payer']),
  ];
  const { page, host } = await team.open(team.sam, [], { rows: withNotes });
  const posted = [];
  page.on('request', (request) => request.url().includes('/chf/') && posted.push(request.postData()));
  await press(page, 'Validate');
  await openTab(page, 'Exports');
  await press(page, 'Check with OMEGA');
  await sees(page, 'A refused check leaves a trace');
  await sees(page, '1 row with errors');
  expect(await violations(page)).toEqual([]);
  expect(team.omega.received.calls).toEqual([]);
  await press(page, 'Check 3 requests');
  expect(states(host).slice(0, 3)).toEqual(['To send', 'To send', 'Refused']);
  expect(column(host, 'Detail (DMAS)')[0]).toMatch(/^Admissible/);
  expect(column(host, 'Detail (DMAS)')[2]).toMatch(/Numéro de PCE incorrect.* To check: PCE number$/);
  expect(team.omega.received.calls).toHaveLength(3);

  // The answer to the order is lost. The refused row has not changed, and leaves no second trace.
  await page.route('**/chf/runs/*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await openTab(page, 'Exports');
  await press(page, 'Create');
  await press(page, 'Create 2 requests');
  expect(states(host).slice(0, 3)).toEqual(['Accepted', 'Needs action', 'Refused']);
  expect(column(host, 'Detail (DMAS)')[1]).toContain('Offered slots: ');
  await sees(page, 'Offered slots: ');
  expect(team.omega.received.calls).toHaveLength(7);
  expect(posted.join()).toContain(pce(1));
  expect(posted.join()).not.toMatch(new RegExp(`Bad payer|${pce(5)}`));
});

test('an administrator settles an overdue deposit and a creation of unknown outcome, which frees the sender’s row', async () => {
  const team = await start({ omega: { beforeReport: () => new Promise(() => {}) } });
  const { page, host } = await team.open(team.sam, [rowOn('COUP', 1)]);
  await press(page, 'Send to OMEGA');
  await press(page, 'Send 1 request');
  await sees(page, /^Sent$/);

  const time = new Date().toISOString();
  const result = { pce: pce(2), requestedDate: '2027-06-04', time, step: 'create', outcome: 'unknown', messages: [] };
  const call = { result, sentBy: 'Sacha', attempt: { key: chfKey(pce(2)) } };
  await withLedger(team.omega.recordDir, async (ledger) => {
    ledger.all('UPDATE deposits SET sentAt = ?', new Date(Date.now() - 25 * 3_600_000).toISOString());
    insertCall(ledger, call);
  });

  const admin = await team.open(team.ada, []);
  await sees(admin.page, '2 items to settle.');
  await press(admin.page, 'See');
  await sees(admin.page, /1 request, Sam/);
  expect(await violations(admin.page)).toEqual([]);
  await sees(admin.page, 'First say what the portal shows.');
  await admin.page.getByLabel('OMEGA never got it').check();
  await press(admin.page, 'Settle');
  await sees(admin.page, 'To settle (1)');
  await admin.page.getByLabel('The request exists').check();
  await sees(admin.page, 'First enter the request’s number');
  await admin.page.getByLabel('Its OMEGA number').fill('70000042');
  await press(admin.page, 'Settle');
  await sees(admin.page, 'Nothing is overdue or unknown.');

  expect(await team.vic.attempts(pce(2))).toMatchObject([{ stage: 'accepted', number: '70000042' }]);
  await eventually(
    () => states(host),
    ([state]) => state === 'To send',
  );
  await sees(page, 'Never sent (marked by hand)');
});
