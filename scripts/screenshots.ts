// Makes the pictures of the user guide and of the README, from the built pane over the stand-in host.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createWorkbook } from '../preview/host/workbook';
import { sampleRecords, sampleTracking, zipped } from '../preview/sample-answers';
import { FINDINGS } from '../src/taskpane/workbook/wording/findings';
import { REVIEW } from '../src/taskpane/features/export/review/wording';
import { SHELL } from '../src/taskpane/kernel/wording/shell';
import { fill, LANGUAGES, type Language } from '../src/base/wording';
import { closeAll, openPane } from '../test/support/browser';
import { exportFile, openTab, pick, press } from '../test/support/pane';
import { headerRow, validRow } from '../test/support/requests';
import { TODAY } from '../test/support/today';
import { openTryIt } from '../test/support/try-it';
import { ROOT } from './build/targets';
import { runScript } from './run-script';

const FOLDER = join(ROOT, 'docs', 'images');
const LOCALES = { fr: 'fr-FR', en: 'en-GB' };
const SHEET_NAMES = { fr: 'Juin', en: 'June' };

const pce = (n: number): string => `19990000000${100 + n}`;
const KINDS = ['MES', 'CHF', 'CHF', 'RAD', 'MES', 'CHF', 'CHT', 'MES'];
const FIRST_DAY = [headerRow(), ...KINDS.map((kind, index) => validRow(kind, { pce: pce(index + 1) }))];
const SECOND_DAY = [
  validRow('MES', { pce: pce(11) }),
  validRow('RAD', { pce: pce(12), comment: 'Porte B; 2e étage' }),
  validRow('COUP', { pce: pce(13) }),
  validRow('CHF', { pce: pce(14), requestedDate: '31/06/2027' }),
];
const STATUSES = ['010', '063', '006', '010', '044', '050', '010', '050'];

async function shoot(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(FOLDER, `${name}.png`), animations: 'disabled' });
}

async function shootPane(language: Language): Promise<void> {
  const workbook = createWorkbook({ [SHEET_NAMES[language]]: { rows: FIRST_DAY } });
  const { page, host } = await openPane({ workbook, locale: LOCALES[language], viewport: { width: 350, height: 650 } });
  const file = await exportFile(page, SHELL.exportFtp[language]);
  const records = sampleRecords(file).map((record, index) => ({ ...record, 17: STATUSES[index] ?? '' }));
  await openTab(page, SHELL.answers[language]);
  await pick(page, await zipped(sampleTracking(records, `${TODAY}0600`)));
  await shoot(page, `answers.${language}`);

  host.user.paste('A10', SECOND_DAY);
  host.user.paste('F4', [['11/06/2027']]);
  await press(page, SHELL.validate[language]);
  await page.getByRole('list', { name: FINDINGS.list[language] }).waitFor();
  await shoot(page, `findings.${language}`);

  await press(page, SHELL.exportFtp[language]);
  await page.getByRole('checkbox').waitFor();
  await shoot(page, `review.${language}`);

  await exportFile(page, fill(REVIEW.exportFtp, language, { count: 2 }));
  await shoot(page, `exported.${language}`);

  await openTab(page, SHELL.followUp[language]);
  await page.getByRole('table').waitFor();
  await shoot(page, `follow-up.${language}`);
}

async function shootTryIt(): Promise<void> {
  const { page, pane } = await openTryIt({ viewport: { width: 1280, height: 720 } });
  await press(pane, SHELL.validate.en);
  await pane.getByRole('list', { name: FINDINGS.list.en }).waitFor();
  // The grid works out its colours, and paints them on a canvas, with no sign of when it is done.
  await page.waitForTimeout(3_000);
  await shoot(page, 'try-it');
}

runScript(async () => {
  mkdirSync(FOLDER, { recursive: true });
  try {
    for (const language of LANGUAGES) await shootPane(language);
    await shootTryIt();
  } finally {
    await closeAll();
  }
});
