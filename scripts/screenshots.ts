// Makes the pictures of the user guide and of the README, from the built pane over the stand-in host.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createWorkbook } from '../preview/host/workbook';
import { sampleRefusal, zipped } from '../preview/sample-answers';
import { readDeposit } from '../src/export/check/read-deposit';
import { FINDINGS } from '../src/taskpane/wording/findings';
import { SHELL } from '../src/taskpane/wording/shell';
import { LANGUAGES, type Language } from '../src/base/wording';
import { closeAll, openPane } from '../test/support/browser';
import { openTab, pick, press, saveZip } from '../test/support/pane';
import { headerRow, validRow } from '../test/support/requests';
import { openTryIt } from '../test/support/try-it';
import { ROOT } from './build/targets';
import { runScript } from './run-script';

const FOLDER = join(ROOT, 'docs', 'images');
const LOCALES = { fr: 'fr-FR', en: 'en-GB' };
const SHEET_NAMES = { fr: 'Juin', en: 'June' };

const ROWS = [
  headerRow(),
  validRow('MES', { pce: '19990000000101' }),
  validRow('CHF', { pce: '19990000000102', requestedDate: '31/06/2027' }),
  validRow('RAD', { pce: '19990000000103', comment: 'Porte B; 2e étage' }),
  validRow('COUP', { pce: '19990000000104', contactPhone: '639980100' }),
];

async function shoot(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(FOLDER, `${name}.png`), animations: 'disabled' });
}

async function shootPane(language: Language): Promise<void> {
  const workbook = createWorkbook({ [SHEET_NAMES[language]]: { rows: ROWS } });
  const { page, host } = await openPane({ workbook, locale: LOCALES[language], viewport: { width: 350, height: 600 } });
  await press(page, SHELL.validate[language]);
  await page.getByRole('list', { name: FINDINGS.list[language] }).waitFor();
  await shoot(page, `findings.${language}`);

  host.user.paste('F3', [['30/06/2027']]);
  host.user.paste('AQ4', [['Porte B, 2e étage']]);
  host.user.paste('P5', [['0639980100']]);
  await press(page, SHELL.exportFtp[language]);
  const { name, bytes } = await saveZip(page);
  await shoot(page, `file.${language}`);

  const { requests } = await readDeposit(name, bytes, {});
  await openTab(page, SHELL.answers[language]);
  await pick(page, await zipped(sampleRefusal({ name, requests }, [{ line: 4, field: 5, code: 'RG_FE_FOU_A2_028' }])));
  await page.setViewportSize({ width: 350, height: 720 });
  await shoot(page, `answers.${language}`);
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
