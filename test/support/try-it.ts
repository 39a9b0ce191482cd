import { startLoop } from '../../preview/loop';
import { built } from './built';
import './native-errors';
import { closeLater, newVisit } from './visit';

const FOLDERS = { preview: built('preview'), site: built('site') };

/** Opens the page of `npm start`. Gives `page`, the `pane` in its frame, the stand-in `omega()` and the lists of `newVisit`. */
export async function openTryIt({
  locale = 'en-US',
  viewport = { width: 1440, height: 800 },
  browser = {},
  standIn = {},
} = {}) {
  const { origin, omega } = closeLater(await startLoop(FOLDERS, 0, standIn));
  const visit = await newVisit({ locale, viewport, ...browser });
  await visit.page.goto(origin);
  await gridReady(visit.page);
  return { ...visit, omega, pane: visit.page.frameLocator('iframe.pane') };
}

export function gridReady(page) {
  return page.locator('.grid[aria-busy=false]').waitFor();
}

/** What the add-in reads in a range of the active sheet. */
export function valuesIn(pane, ...indexes) {
  const script = `Excel.run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(${indexes}).load('values');
    await context.sync();
    return JSON.stringify(range.values);
  })`;
  return pane.locator('body').evaluate(script).then(JSON.parse);
}
