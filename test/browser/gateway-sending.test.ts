import { POINTS } from '../../preview/omega/points';
import { KEY_ITEM } from '../../src/protocol/page';
import { removeUser } from '../../src/gateway/users';
import { button, column, exportZip, openTab, press, sees, states, violations } from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { eventually, useServedPane } from '../support/served-pane';

const DEPOSITS = '**/deposits/*';
const start = useServedPane();
const details = (host) => column(host, 'Detail (DMAS)');
const isPut = (route) => route.request().method() === 'PUT';

async function send(page, count) {
  await press(page, 'Send to OMEGA');
  await press(page, count === 1 ? 'Send 1 request' : `Send ${count} requests`);
}

/** Waits for the pane to have written these States by itself. */
const comeToRead = (host, expected) =>
  eventually(
    () => states(host),
    (now) => String(now) === String(expected),
  );

test('the key is asked for once, stays out of the workbook, and stops working once it is revoked', async () => {
  const team = await start();
  const { page, host, reload } = await team.open(team.nobody, [rowOn('MES', 1)]);
  await page.getByLabel('Your key').fill('dmas_0123');
  await press(page, 'Sign in');
  await sees(page, 'The gateway does not know this key');
  expect(await violations(page)).toEqual([]);
  await page.getByLabel('Your key').fill(` ${team.sam.key} `);
  await press(page, 'Sign in');
  await sees(page, 'Signed in as Sam, sender.');

  await reload();
  await send(page, 1);
  await comeToRead(host, ['Accepted']);
  const stored = JSON.stringify(host.workbook, (_, value) => (value instanceof Map ? [...value] : value));
  expect(stored).toContain('urn:dmas-excel:journal');
  expect(stored).not.toContain(team.sam.key.slice(5));

  removeUser(team.omega.recordDir, 'Sam');
  await press(page, 'Validate');
  await sees(page, 'Your key is no longer valid. Colleagues’ requests could not be checked.');
  expect(await page.evaluate((item) => localStorage.getItem(item), KEY_ITEM)).toBeNull();

  await press(page, 'Sign in');
  await page.getByLabel('Your key').fill(team.vic.key);
  await press(page, 'Sign in');
  await sees(page, 'Signed in as Vic, viewer.');
  await openTab(page, 'Exports');
  await sees(page, 'Accepted, reference');
  expect(await button(page, /Send to OMEGA|Check with OMEGA|never sent/).count()).toBe(0);
});

test('an answer is offered after an edit, and one that came while the pane was closed is written', async () => {
  let answer;
  const team = await start({ omega: { beforeReport: () => new Promise((resolve) => (answer = resolve)) } });
  const release = async () => {
    await eventually(() => answer, Boolean);
    answer();
    answer = undefined;
    await team.settleDown();
  };
  const refused = rowOn('MES', 1, { pce: POINTS.notReadRemotely, readingType: '12' });
  const { page, host, address } = await team.open(team.sam, [refused, rowOn('COUP', 2)]);
  await press(page, 'Send to OMEGA');
  await sees(page, 'OMEGA environment: Recette');
  expect(await page.getByRole('listitem').allInnerTexts()).toEqual(['1 COUP – Cut-off', '1 MES – Move-in']);
  await page.getByText('2 requests, including 1 cut-off').locator('[data-status=warning]').waitFor();
  expect(await page.getByRole('radio').count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  await press(page, 'Send 2 requests');
  await comeToRead(host, ['Sent', 'Sent']);
  expect(await button(page, /never sent/).count()).toBe(0);

  host.user.paste('E2', [[pce(1)]]);
  await release();
  await sees(page, 'An answer has come.');
  expect(states(host)).toEqual(['Sent', 'Sent']);
  await press(page, 'Put on the rows');
  expect(states(host)).toEqual(['Refused', 'Refused']);
  expect(details(host)[0]).toContain('RG_FE_FOU_A2_072');
  expect(await violations(page)).toEqual([]);

  await send(page, 2);
  await page.goto('about:blank');
  await release();
  await page.goto(`${address}taskpane.html`);
  await comeToRead(host, ['Accepted', 'Accepted']);

  host.user.paste('A4', [rowOn('RAD', 4)]);
  await send(page, 1);
  await page.goto('about:blank');
  host.user.paste('A5', [rowOn('RAD', 5)]);
  await release();
  await page.goto(`${address}taskpane.html`);
  await sees(page, 'An answer has come.');
  expect(states(host)[2]).not.toBe('Accepted');
});

test('a lost answer never makes a second request, and a file that the gateway turns down frees its rows', async () => {
  const team = await start();
  const { page, host, reload } = await team.open(team.sam, [rowOn('COUP', 1)]);
  const bodies = [];
  await page.route(DEPOSITS, async (route) => {
    if (!isPut(route) || bodies.push(route.request().postDataBuffer()) > 1) return route.fallback();
    await route.fetch();
    await route.abort();
  });
  await send(page, 1);
  await comeToRead(host, ['Accepted']);
  expect(bodies).toEqual([bodies[0], bodies[0]]);

  // The file itself is lost, and the pane is closed before the user has decided.
  await page.unroute(DEPOSITS);
  await page.route(DEPOSITS, (route) => (isPut(route) ? route.abort() : route.fallback()));
  host.user.paste('A3', [rowOn('COUP', 2)]);
  await send(page, 1);
  expect(states(host)).toEqual(['Accepted', 'Outcome unknown']);
  await page.unroute(DEPOSITS);
  await reload();
  await openTab(page, 'Exports');
  await sees(page, 'Not received by the gateway');
  await press(page, 'Send this file');
  await comeToRead(host, ['Accepted', 'Accepted']);

  // A colleague is quicker, between the last look at the ledger and the deposit.
  const other = await team.open(team.sacha, [rowOn('COUP', 3, { comment: 'Second reminder' })]);
  await page.route(DEPOSITS, async (route) => {
    if (isPut(route)) await send(other.page, 1);
    await route.fallback();
  });
  host.user.paste('A4', [rowOn('COUP', 3), rowOn('RAD', 4)]);
  await send(page, 2);
  await sees(page, 'Nothing was sent');
  expect(states(host).slice(2)).toEqual(['Held', 'To send']);
  expect(details(host)[2]).toContain('(sent, by Sacha)');
  await team.settleDown();
  expect(team.omega.created()).toEqual([1, 2, 3].map((point) => `COUP ${pce(point)}`));
});

test('with the gateway down, Validate and Export work, a held row stays held, and the file is declared later', async () => {
  const team = await start();
  const first = await team.open(team.sam, [rowOn('COUP', 1)]);
  await openTab(first.page, 'Exports');
  await exportZip(first.page);
  const { page, host, address } = await team.open(team.sacha, [
    rowOn('COUP', 1, { comment: 'Again' }),
    rowOn('COUP', 2),
  ]);
  await press(page, 'Validate');
  expect(details(host)[0]).toMatch(/made on 21\/12\/2026 \(exported, by Sam\)/);

  await page.waitForLoadState('networkidle');
  await team.stop();
  await press(page, 'Validate');
  await sees(page, 'The gateway does not answer. Colleagues’ requests could not be checked.');
  await press(page, 'Send to OMEGA');
  await sees(page, 'Try again in a moment');
  await openTab(page, 'Exports');
  await press(page, 'Export for FTP');
  await sees(page, /^Colleagues’ requests could not be checked/);
  const { records } = await exportZip(page, 'Export 1 request');
  expect(records).toEqual([expect.stringContaining(pce(2))]);
  await sees(page, 'The team’s ledger does not know this yet');
  expect(await violations(page)).toEqual([]);

  await team.restart(address);
  await press(page, 'Try again');
  const stageIs = (stage) =>
    eventually(
      () => team.vic.attempts(pce(2)),
      ([attempt]) => attempt?.stage === stage,
    );
  expect(await stageIs('exported')).toMatchObject([{ sender: 'Sacha' }]);
  await press(page, 'Mark as never sent');
  await stageIs('refused');

  await press(first.page, 'Mark as never sent');
  await eventually(
    () => team.vic.attempts(pce(1)),
    ([{ stage }]) => stage === 'refused',
  );
  await press(page, 'Validate');
  // A row that was shown as Held never leaves unticked, even once its reason has gone.
  expect([states(host), details(host)[0]]).toEqual([['Held', 'To send'], expect.stringMatching(/^Still held/)]);
});

test('the team’s quota cuts a file short: the cut-off goes first, and the rest stays due', async () => {
  const team = await start({ quota: 2 });
  const { page, host } = await team.open(team.sam, [rowOn('COUP', 1), rowOn('MES', 2), rowOn('RAD', 3)]);
  await press(page, 'Send to OMEGA');
  await sees(page, 'Quota left today: 2.');
  await sees(page, '1 request stays to be sent on another day');
  await press(page, 'Send 2 requests');
  await comeToRead(host, ['Accepted', 'Accepted', 'To send']);
});
