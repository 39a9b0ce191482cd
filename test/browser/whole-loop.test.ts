// The page of `npm start`: the built pane and the stand-in OMEGA, alone or with a real gateway over real FTPS and SOAP.
import { button, daysPass, exportZip, openTab, press, RED, sees, settled, VIOLET } from '../support/pane';
import {
  correctSample,
  deposit,
  handAnswers,
  nextDay,
  openNextMorning,
  openTryIt,
  relaunch,
  send,
  statesIn,
  switchUser,
  updateStatuses,
  valuesIn,
} from '../support/try-it';
import { goTo, paintedCells, typeIn } from '../support/univer';
import { closeAll, download } from '../support/visit';

jest.setTimeout(180_000);
afterEach(closeAll);

const pce = (end) => `19990000000${end}`;

test('with no gateway, the visitor carries the files both ways, then opens each morning’s extract', async () => {
  const { page, pane, omega, errors, blocked, requests } = await openTryIt();
  await press(pane, 'Validate');
  expect(await button(pane, 'Send to OMEGA').count()).toBe(0);
  expect(await button(page, 'Deposit the ZIP').isDisabled()).toBe(true);
  await correctSample(page);
  await press(pane, 'Export for FTP');
  await sees(pane, 'GRDF will read the free text of column G');
  const first = await exportZip(pane, 'Export 12 requests');
  await deposit(page);
  await handAnswers(page);
  expect(await paintedCells(page, VIOLET)).toEqual(['E3']);
  await page.getByText(`PCE ${pce(222)} is not read remotely`).waitFor();
  expect((await download(page.getByRole('link', { name: 'Download the answer' }))).name).toBe(`CRKO_${first.name}`);

  await typeIn(page, 'E3', '3');
  const second = await exportZip(pane);
  await deposit(page);
  await handAnswers(page);
  expect(await statesIn(pane, 12)).toEqual(Array(12).fill('Accepted'));
  await nextDay(page);
  await handAnswers(page);
  expect(await statesIn(pane, 3)).toEqual(['Under way', 'Under way', 'Failed']);
  expect(omega().received.deposits).toEqual([first.name, second.name]);
  expect(omega().created()).toHaveLength(12);

  const cutOffsIn = (rows) => rows.filter(([type]) => type === 'COUP');
  let yesterday = await valuesIn(pane, 1, 0, 12, 23);
  for (const day of ['Day 2', 'Day 3']) {
    // The page itself is left open overnight.
    await daysPass(page, 1);
    await openNextMorning(page);
    await page.locator('.grid').getByText(day).waitFor();
    const [titles, ...rows] = await valuesIn(pane, 0, 0, 11, 30);
    expect(titles.join()).not.toContain('DMAS');
    const today = rows.map((row) => row.slice(0, 23));
    expect(yesterday).toEqual(expect.arrayContaining(today.slice(0, 5)));
    expect(cutOffsIn(today.slice(0, 5))).toHaveLength(2);
    expect(today.filter((row) => yesterday.some((old) => old[1] === row[1]))).toHaveLength(5);
    yesterday = today;
  }
  await press(pane, 'Validate');
  expect(await paintedCells(page, RED)).toEqual([]);
  expect(requests.filter((address) => address.includes('/api/'))).toEqual([]);
  expect([errors, blocked]).toEqual([[], []]);
});

test('in French, an extract is exported, deposited and followed', async () => {
  const { page, pane, errors } = await openTryIt({ locale: 'fr-FR' });
  await relaunch(page, () => button(page, 'Extraction du lendemain').click());
  await exportZip(pane, 'Exporter pour FTP');
  const hand = 'Remettre la réponse au volet';
  for (const name of ['Déposer le ZIP', hand, 'Publier les statuts du lendemain', hand]) {
    await button(page, name).and(page.locator('.next')).click();
    // The pane takes no second file while it is reading one.
    if (name === hand) await sees(pane, 'Voir le suivi').then(() => settled(pane));
  }
  await sees(pane, 'Suivi du 22/12/2026');
  await sees(page, 'Fichiers : 1 · Demandes : 10');
  expect(errors).toEqual([]);
});

test('with a gateway, requests are sent, refused, corrected, accepted and followed, and a colleague cannot repeat a cut-off', async () => {
  let letOmegaAnswer;
  const held = new Promise((resolve) => (letOmegaAnswer = resolve));
  const { page, pane, omega, errors, blocked } = await openTryIt({
    withGateway: true,
    standIn: { beforeReport: () => held },
  });
  await sees(page, 'Stand-ins: not Excel, not OMEGA');
  await page.getByRole('group', { name: 'Excel’s ribbon' }).getByText('Validate').click();
  await sees(pane, '4 errors, 1 warning');
  expect(await paintedCells(page, RED)).toEqual(['D4', 'B5', 'F7', 'G9']);
  await correctSample(page);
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
  await nextDay(page);
  await page.getByText('Statuses of 22/12/2026 published').waitFor();
  await updateStatuses(pane);
  await sees(pane, 'Failed or refused (2)');
  expect(await pane.locator('[data-status=success]').count()).toBe(0);
  // By PCE, from 232 down to 221.
  expect((await statesIn(pane, 12)).join()).toBe(
    'Under way,Done,Under way,Under way,Failed,Done,Needs action,Under way,Under way,Failed,Under way,Under way',
  );

  await page.locator('.grid').getByText('CHF', { exact: true }).click();
  await press(pane, 'Validate');
  await press(pane, 'Check with OMEGA');
  await sees(pane, 'A refused check leaves a trace');
  await press(pane, /^Check \d/);
  await sees(pane, 'Numéro de PCE incorrect ou inconnu');
  await openTab(pane, 'Exports');
  await press(pane, 'Create');
  await press(pane, /^Create \d/);
  await sees(pane, /Offered slots: 21\/01\/2027 MAT/);
  expect(await statesIn(pane, 3)).toEqual(['Accepted', 'Needs action', 'Refused']);

  await switchUser(page, 'demo.b');
  await press(pane, 'Send to OMEGA');
  await sees(pane, /The same request was made on .*by demo\.a/);
  // A sender's tick is not enough for a request that is live.
  await pane.getByRole('checkbox', { name: 'Send row 2' }).check();
  await sees(pane, 'Only an administrator can send it');
  expect(await button(pane, 'Send 2 requests').isDisabled()).toBe(true);
  await send(pane, 'Send 1 request');
  await sees(pane, /^Accepted/);

  const { received, created } = omega();
  expect(received.deposits).toHaveLength(3);
  expect(received.calls.filter((call) => call.startsWith('create')).sort()).toEqual(
    [301, 302].map((end) => `create ${pce(end)}`),
  );
  expect(created().filter((request) => request.startsWith('COUP'))).toEqual(
    [232, 229, 241].map((end) => `COUP ${pce(end)}`),
  );
  // Twelve and one in files, two by the web service, and the trace of its refusal.
  expect([created().length, new Set(created()).size]).toEqual([16, 16]);
  expect([errors, blocked]).toEqual([[], []]);
});
