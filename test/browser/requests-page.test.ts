// The gateway's page at `/`, in a real browser with no Excel.
import { POINTS } from '../../preview/omega/points';
import { removeUser } from '../../src/gateway/users';
import { KEY_ITEM } from '../../src/protocol/page';
import { useListeners } from '../gateway/listeners';
import { cutOff, publishRefusal, serverOf, writeDeposit } from '../support/deposits';
import { button, press, sees, states, violations } from '../support/pane';
import { rowOn } from '../support/replies';
import { eventually, useServedPane } from '../support/served-pane';
import { newVisit } from '../support/visit';

const { mailbox } = useListeners();
const start = useServedPane();

const section = (page, name) => page.getByRole('region', { name, exact: true });
const titlesIn = (page, name) => section(page, name).getByRole('heading', { level: 3 }).allTextContents();
const comesToList = (page, name, count) =>
  eventually(
    () => titlesIn(page, name),
    (titles) => titles.length === count,
  );

async function openPage(address, { key = '', locale = 'en-US', width = 350 } = {}) {
  const visit = await newVisit({ locale, viewport: { width, height: 700 }, reducedMotion: 'reduce' });
  if (key) await visit.page.addInitScript(`localStorage.setItem('${KEY_ITEM}', '${key}')`);
  await visit.page.goto(address);
  return visit;
}

async function search(page, text) {
  await page.getByRole('searchbox').fill(text);
  await page.keyboard.press('Enter');
}

async function pressKey(locator) {
  await locator.focus();
  await locator.page().keyboard.press('Enter');
}

test('a failure in a closed workbook is mailed, found by name and marked as dealt with, by keyboard', async () => {
  const [team, box] = [await start(), await mailbox()];
  const rows = [
    rowOn('MES', 1, { pce: POINTS.unknown, userName: 'Lefèvre-Exemple' }),
    rowOn('MES', 2, { userName: 'Modèle' }),
  ];
  const clerk = await team.open(team.sam, rows);
  await press(clerk.page, 'Send to OMEGA');
  await press(clerk.page, 'Send 2 requests');
  await eventually(
    () => states(clerk.host),
    (now) => String(now) === 'Accepted,Accepted',
  );
  await clerk.context.close();

  await team.omega.publishNextDay();
  await team.catchUp();
  // The digest goes once a day, so the alerts are switched on only now.
  await team.stop();
  const { mailHost, mailPort, mailFrom, mailTo } = box.settings;
  const alerts = { MAIL_HOST: mailHost, MAIL_PORT: mailPort, MAIL_FROM: mailFrom, MAIL_TO: mailTo };
  const variables = Object.entries({ ...alerts, MAIL_PROTOCOL: 'plain', DIGEST_HOUR: 0, LANGUAGE: 'en' });
  const env = Object.fromEntries(variables.map(([name, value]) => [`DMAS_ALERTS_${name}`, String(value)]));
  await team.start({ config: { env: { ...team.omega.env, ...env } } });
  const [mail] = await eventually(
    () => box.mails,
    (mails) => mails.length > 0,
  );
  expect(mail.text).toContain('- Failed: 1');

  const { page, requests, errors } = await openPage(mail.text.split('\n').at(-1));
  await page.getByLabel('Your key').fill(team.sacha.key);
  await page.keyboard.press('Enter');
  const [failed] = await comesToList(page, 'Needs a person', 1);
  expect(failed).toMatch(new RegExp(`Lefèvre-Exemple.* · MES · ${POINTS.unknown}`));
  await comesToList(page, 'All requests', 2);

  await search(page, 'LEFEVRE');
  expect(await comesToList(page, 'Requests found', 1)).toEqual([failed]);
  await pressKey(button(page, 'Its story'));
  await sees(page, /Handed over for sending by Sam on/);
  await sees(page, /OMEGA accepted its file/);
  await pressKey(button(page, 'The record as it left'));
  await sees(page, new RegExp(`;${POINTS.unknown};.*Lefèvre-Exemple`));
  await pressKey(button(page, 'Mark as dealt with'));
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(350);
  await pressKey(button(page, 'Confirm'));
  await sees(page, /Dealt with by Sacha on/);

  await search(page, '');
  await sees(page, 'No request needs a person.');
  expect(await button(page, 'Dismiss this message').count()).toBe(0);
  expect(requests.filter((url) => !url.startsWith(team.origin()) || /lefevre|\?/i.test(url))).toEqual([]);
  expect(errors).toEqual([]);
});

test('a viewer only reads, pages and filters; an administrator erases; a revoked key takes the list away', async () => {
  const team = await start({ omega: { beforeReport: () => new Promise(() => {}) } });
  const rows = Array.from({ length: 21 }, (_, point) => cutOff(point + 1, { reference: `<b>REF${point}` }));
  const file = await writeDeposit(team.omega, 1, rows);
  await team.sam.send(file);
  await team.catchUp();
  await publishRefusal(serverOf(team.omega), file);
  await team.catchUp();

  const { page } = await openPage(team.origin(), { key: team.vic.key, locale: 'fr-FR' });
  await comesToList(page, 'À traiter', 20);
  await sees(page, /^Liste du .* aucun statut d’OMEGA/);
  await section(page, 'À traiter').getByRole('button', { name: 'Voir la suite' }).click();
  expect(new Set(await comesToList(page, 'À traiter', 21)).size).toBe(21);
  await search(page, '1999 0000 0001 01');
  await comesToList(page, 'Demandes trouvées', 1);
  await sees(page, '<b>REF0');
  await button(page, 'Son historique').click();
  await sees(page, /OMEGA a refusé son fichier/);
  expect(await button(page, /traitée|enregistrement|Effacer/).count()).toBe(0);
  await button(page, 'Filtres').click();
  await page.getByLabel('Type').selectOption('MES');
  await sees(page, 'Aucune demande ne correspond.');

  const admin = (await openPage(team.origin(), { key: team.ada.key, width: 1280 })).page;
  await search(admin, 'REF0');
  await comesToList(admin, 'Requests found', 1);
  for (const name of ['Its story', 'Erase this PCE’s details', 'Confirm']) await button(admin, name).click();
  await sees(admin, 'Details of 1 request erased');
  await sees(admin, 'No request matches.');

  await page.getByLabel('Type').selectOption('');
  await comesToList(page, 'Demandes trouvées', 1);
  removeUser(team.omega.recordDir, 'Vic');
  await search(page, 'REF1');
  await sees(page, 'Votre clé n’est plus valable.');
  expect(await page.getByRole('listitem').count()).toBe(0);

  const origin = team.origin();
  await team.stop();
  await search(admin, 'REF1');
  await sees(admin, /The gateway does not answer/);
  await team.restart(origin);
  await button(admin, 'Search').click();
  await comesToList(admin, 'Requests found', 1);
});
