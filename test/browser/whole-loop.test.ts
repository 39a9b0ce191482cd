// The page of `npm start`: the built pane, a real gateway, and the stand-in OMEGA over real FTPS and SOAP.
import { button, openTab, press, RED, sees, VIOLET } from '../support/pane';
import { gridReady, openTryIt, valuesIn } from '../support/try-it';
import { goTo, paintedCells, typeIn } from '../support/univer';
import { closeAll } from '../support/visit';

jest.setTimeout(180_000);
afterEach(closeAll);

const pce = (end) => `19990000000${end}`;

/** The cells under a title, top to bottom. */
async function column(pane, title, rows) {
  const [titles, ...cells] = await valuesIn(pane, 0, 0, rows + 1, 30);
  return cells.map((row) => row[titles.indexOf(title)]);
}

async function send(pane, confirmation) {
  await press(pane, 'Send to OMEGA');
  await sees(pane, 'OMEGA environment: Simulation');
  await press(pane, confirmation);
}

test('requests are sent, refused, corrected, accepted and followed, and a colleague cannot repeat a cut-off', async () => {
  let letOmegaAnswer;
  const held = new Promise((resolve) => (letOmegaAnswer = resolve));
  const { page, pane, omega, errors, blocked } = await openTryIt({ standIn: { beforeReport: () => held } });
  await sees(page, 'Stand-ins: not Excel, not OMEGA');
  await page.getByRole('group', { name: 'Excel’s ribbon' }).getByText('Validate').click();
  await sees(pane, '4 errors, 1 warning');
  expect(await paintedCells(page, RED)).toEqual(['D4', 'B5', 'F7', 'G9']);
  await typeIn(page, 'D4', 'T2');
  await typeIn(page, 'B5', pce(224));
  await typeIn(page, 'F7', '0639980226');
  await typeIn(page, 'G9', 'Sonner');
  await send(pane, 'Send 12 requests');
  await sees(pane, /^Sent$/);

  // The refusal blames the reading type of the second request, which this sort takes to row 12.
  await goTo(page, 'B2');
  await button(page, 'Sort Z–A').click();
  letOmegaAnswer();
  await sees(pane, /^Refused$/);
  await press(pane, 'Put on the rows');
  expect(await paintedCells(page, VIOLET)).toEqual(['E12']);
  expect(omega().created()).toEqual([]);

  await typeIn(page, 'E12', '3');
  await send(pane, 'Send 12 requests');
  await sees(pane, /^Accepted/);
  await button(page, 'Publish the next day’s statuses').click();
  await page.getByText('Statuses of 22/12/2026 published').waitFor();
  await openTab(pane, 'Follow-up');
  await press(pane, 'Update statuses');
  await sees(pane, 'Failed or refused (2)');
  expect(await pane.locator('[data-status=success]').count()).toBe(0);
  // By PCE, from 232 down to 221.
  expect((await column(pane, 'State (DMAS)', 12)).join()).toBe(
    'Under way,Done,Under way,Under way,Failed,Done,Needs action,Under way,Under way,Failed,Under way,Under way',
  );

  await page.locator('.grid').getByText('CHF', { exact: true }).click();
  await openTab(pane, 'Exports');
  await press(pane, 'Check with OMEGA');
  await sees(pane, 'A refused check leaves a trace');
  await press(pane, /^Check \d/);
  await sees(pane, 'Numéro de PCE incorrect ou inconnu');
  await openTab(pane, 'Exports');
  await press(pane, 'Create');
  await press(pane, /^Create \d/);
  await sees(pane, /Offered slots: 21\/01\/2027 MAT/);
  expect(await column(pane, 'State (DMAS)', 3)).toEqual(['Accepted', 'Needs action', 'Refused']);

  await page.getByLabel('User').selectOption('demo.b');
  await gridReady(page);
  await press(pane, 'Send to OMEGA');
  await sees(pane, /The same request left on .*sent by demo\.a/);
  // Ticking the held row gets past the pane, but not past the gateway.
  await pane.getByRole('checkbox', { name: 'Send row 2' }).check();
  await press(pane, 'Send 2 requests');
  await sees(pane, /has already left.* by demo\.a/);
  await send(pane, 'Send 1 request');
  await sees(pane, /^Accepted/);

  const { received, created } = omega();
  expect(received.deposits).toHaveLength(3);
  expect(received.calls.filter((call) => call.startsWith('create')).sort()).toEqual(
    [301, 302].map((end) => `create ${pce(end)}`),
  );
  expect(created().filter((request) => request.startsWith('COUP'))).toEqual([`COUP ${pce(229)}`, `COUP ${pce(241)}`]);
  // Twelve and one in files, two by the web service, and the trace of its refusal.
  expect([created().length, new Set(created()).size]).toEqual([16, 16]);
  expect([errors, blocked]).toEqual([[expect.stringContaining('409')], []]);
});
