// In French, the longer language, and in a small pane: the next step is in sight without scrolling.
import { openPane } from '../support/browser';
import { button, exportZip, press, sees } from '../support/pane';
import { rowOn } from '../support/replies';
import { headerRow } from '../support/requests';
import { useServedPane } from '../support/served-pane';

const start = useServedPane();
const SMALL = { locale: 'fr-FR', viewport: { width: 350, height: 600 } };
const cutOffs = (count, changes) => Array.from({ length: count }, (_, index) => rowOn('COUP', index + 1, changes));
const text = (page, words) => page.getByRole('tabpanel').getByText(words);

/** Each must be whole on screen, with nothing over it, while the panel is at its top. */
async function expectInSight(...locators) {
  for (const locator of locators) {
    const sight = await locator.first().evaluate((element) => {
      const { left, width, top, bottom } = element.getBoundingClientRect();
      const shows = (y) => element.contains(document.elementFromPoint(left + width / 2, y));
      return {
        scrolled: document.querySelector('[role=tabpanel]').scrollTop,
        whole: shows(top + 1) && shows(bottom - 1),
      };
    });
    expect([String(locator), sight]).toEqual([String(locator), { scrolled: 0, whole: true }]);
  }
}

test('with no gateway: after Validate, in the review and on the result', async () => {
  const { page, host } = await openPane({ ...SMALL, rows: [[...headerRow(), 'Agence'], ...cutOffs(8)] });
  const expectResult = () =>
    expectInSight(
      text(page, 'Votre fichier est prêt'),
      text(page, 'Déposez le ZIP'),
      page.getByRole('link', { name: 'Enregistrer le ZIP' }),
    );
  await press(page, 'Valider');
  await expectInSight(text(page, 'Vous pouvez exporter.'), button(page, 'Exporter pour FTP'));
  await exportZip(page, 'Exporter pour FTP');
  await expectResult();
  expect(await page.locator('[data-status=warning]').count()).toBe(0);

  // The second day: eight repeats, a mistake and a new request.
  const added = [rowOn('RAD', 9, { comment: 'Porte B; sonner' }), rowOn('COUP', 10)];
  host.user.paste('A10', [...cutOffs(8, { comment: 'Relance' }), ...added]);
  await press(page, 'Valider');
  await expectInSight(text(page, /^1 erreur$/), button(page, /^Corriger/));
  await press(page, 'Exporter pour FTP');
  await expectInSight(text(page, '1 ligne en erreur'), button(page, 'Exporter 1 demande'));
  await exportZip(page, 'Exporter 1 demande');
  await expectResult();
});

test('with a gateway: the cut-offs and whatever bars the sending stand beside its button', async () => {
  const team = await start();
  const { page, host } = await team.open(team.sam, [...cutOffs(2), rowOn('MES', 3), rowOn('RAD', 4)], SMALL);
  await press(page, 'Valider');
  await expectInSight(text(page, 'Vous pouvez envoyer.'), button(page, 'Envoyer à OMEGA'));
  expect(await button(page, 'Vérifier auprès d’OMEGA').count()).toBe(0);
  await press(page, 'Envoyer à OMEGA');
  await expectInSight(
    text(page, 'dont 2 coupures').filter({ has: page.locator('[data-status=warning]') }),
    text(page, 'Trêve hivernale'),
    button(page, 'Envoyer 4 demandes'),
  );
  await press(page, 'Envoyer 4 demandes');
  await sees(page, /^Accepté/);
  await expectInSight(text(page, /^Accepté/), text(page, 'voyez le Suivi'));

  host.user.paste('A6', [rowOn('COUP', 1, { comment: 'Relance' })]);
  await press(page, 'Envoyer à OMEGA');
  await page.getByLabel('Envoyer la ligne 6').check();
  await sees(page, 'Seul un administrateur');
  await page.getByRole('tabpanel').evaluate((panel) => panel.scrollTo(0, 0));
  await expectInSight(text(page, 'Seul un administrateur'), button(page, 'Envoyer 1 demande'));
});
