import { tryItApp } from '../../preview/app';
import { serve } from '../../preview/serve';
import { built } from './built';
import { closeLater, newVisit } from './visit';

const FOLDERS = { preview: built('preview'), site: built('site') };

/** Opens the page of `npm start`. Gives `page`, the `pane` in its frame, and the lists of `newVisit`. */
export async function openTryIt({ locale = 'en-US', viewport = { width: 1440, height: 800 }, browser = {} } = {}) {
  const { origin } = closeLater(await serve(tryItApp(FOLDERS)));
  const visit = await newVisit({ locale, viewport, ...browser });
  await visit.page.goto(origin);
  await gridReady(visit.page);
  return { ...visit, pane: visit.page.frameLocator('iframe.pane') };
}

export function gridReady(page) {
  return page.locator('.grid[aria-busy=false]').waitFor();
}
