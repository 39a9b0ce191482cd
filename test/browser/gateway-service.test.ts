import { POINTS } from '../../preview/omega/points';
import { column, openTab, press, sees, states, violations } from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';
import { eventually, useServedPane } from '../support/served-pane';
import { hangUp } from '../support/ftp-faults';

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
  await openTab(page, 'Exports');
  await press(page, 'Check with OMEGA');
  await sees(page, 'A refused check leaves a trace');
  await sees(page, '1 row with errors');
  expect(await violations(page)).toEqual([]);
  expect(team.omega.received.calls).toEqual([]);
  await press(page, 'Check 3 requests');
  expect(states(host).slice(0, 3)).toEqual(['To send', 'To send', 'Refused']);
  expect(column(host, 'Detail (DMAS)')[0]).toMatch(/^Admissible/);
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

test('an administrator sees a deposit that was cut off and settles it, which frees the sender’s row', async () => {
  const team = await start();
  team.omega.always(/^RNTO/, hangUp);
  const { page, host } = await team.open(team.sam, [rowOn('COUP', 1)]);
  await press(page, 'Send to OMEGA');
  await press(page, 'Send 1 request');
  await eventually(
    () => team.ada('openItems'),
    ({ deposits }) => deposits.length > 0,
  );

  const admin = await team.open(team.ada, []);
  await sees(admin.page, '1 item to settle.');
  await press(admin.page, 'See');
  await sees(admin.page, /1 request, Sam/);
  expect(await violations(admin.page)).toEqual([]);
  await admin.page.getByRole('radio').last().check();
  await press(admin.page, 'Settle');
  await sees(admin.page, 'Nothing is overdue or unknown.');

  await eventually(
    () => states(host),
    ([state]) => state === 'To send',
  );
  await sees(page, 'Not taken by OMEGA');
});
