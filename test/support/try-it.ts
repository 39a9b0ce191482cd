import { startLoop } from '../../preview/loop';
import { built } from './built';
import './native-errors';
import { button, settled } from './pane';
import { closeLater, newVisit } from './visit';

const FOLDERS = { preview: built('preview'), site: built('site') };

/**
 * Opens the page of `npm start`, with its switch already on if `withGateway`.
 * Gives `page`, the `pane` in its frame, the stand-in `omega()` and the lists of `newVisit`.
 */
export async function openTryIt({
  locale = 'en-US',
  viewport = { width: 1440, height: 800 },
  browser = {},
  standIn = {},
  withGateway = false,
} = {}) {
  const { origin, omega } = closeLater(await startLoop(FOLDERS, 0, { ...standIn, withGateway }));
  const visit = await newVisit({ locale, viewport, ...browser });
  await visit.page.goto(origin);
  await gridReady(visit.page);
  return { ...visit, omega, pane: visit.page.frameLocator('iframe.pane') };
}

export function gridReady(page) {
  return page.locator('.grid[aria-busy=false]').waitFor();
}

/** Does what makes the page open another pane, and waits for that pane and its grid. */
export async function relaunch(page, act) {
  const old = await page.locator('iframe.pane').elementHandle();
  await act();
  await old.waitForElementState('hidden');
  await gridReady(page);
  await settled(page.frameLocator('iframe.pane'));
}

export const openNextMorning = (page) => relaunch(page, () => button(page, 'The next morning’s extract').click());

/** Clicks one of the stand-in's buttons, then has the page drop its answer on the pane. */
async function handAnswerOf(page, name) {
  await button(page, name).click();
  await button(page, 'Hand the answer to the pane').and(page.locator('.next')).click();
  await page.getByRole('status').filter({ hasNotText: 'Hand it to the pane' }).waitFor();
  await settled(page.frameLocator('iframe.pane'));
}

/** With no gateway: deposits the ZIP that the pane has just exported, and hands it the report. */
export const depositAndHandReport = (page) => handAnswerOf(page, 'Deposit the ZIP');

/** With no gateway: has the next day's statuses published, and hands them to the pane. */
export const publishAndHandStatuses = (page) => handAnswerOf(page, 'Publish the next day’s statuses');

/** What the add-in reads in a range of the active sheet. */
export function valuesIn(pane, ...indexes) {
  const script = `Excel.run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(${indexes}).load('values');
    await context.sync();
    return JSON.stringify(range.values);
  })`;
  return pane.locator('body').evaluate(script).then(JSON.parse);
}
