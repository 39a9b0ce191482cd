// The built pane in a real browser, on Microsoft's office.js, over a stand-in host that lives in the test's process.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { installBridge } from '../../preview/host/bridge';
import { Host } from '../../preview/host/host';
import { createWorkbook } from '../../preview/host/workbook';
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from '../../preview/office-js';
import { serve } from '../../preview/serve';
import { built } from './built';
import { closeLater, newVisit } from './visit';

export { closeAll, download } from './visit';

export const SITE = built('site');

/** An `initScript` for a host that bars all browser storage. */
export const NO_STORAGE = `for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
  Object.defineProperty(window, name, { get() { throw new DOMException('Blocked', 'SecurityError'); } });`;

/**
 * Opens the pane. Call `closeAll` afterwards. Every option may be left out:
 * - `rows` for a single sheet, or a `workbook` from `createWorkbook`;
 * - `locale`, `platform`, `theme`, `apiLevel`, `otherSets`: the host's `Profile`; `conditions`: its faults from the start;
 * - `viewport`, and `browser` for other Playwright context options, such as `forcedColors`;
 * - `office`: 'outside' for a page with no host, 'blocked' for no office.js, 'stalled' for its first file alone;
 * - `initScript`, run in the page before anything else; `site`, the folder to serve; `path`, where to serve it;
 *   `origin`, a server that already does, such as a gateway.
 *
 * Gives Playwright's `page`, the `host` (see preview/host/host.ts), `reload()`, which opens the pane again on the
 * same workbook, the site's `address`, and the lists of `newVisit`.
 */
export async function openPane({
  rows = [],
  workbook = createWorkbook({ Requests: { rows } }),
  locale = 'en-US',
  platform = 'windows',
  theme = 'light',
  apiLevel = '1.9',
  otherSets = {},
  conditions = {},
  viewport = { width: 350, height: 720 },
  browser = {},
  office = 'hosted',
  initScript = '',
  site = SITE,
  path = '/',
  origin = '',
} = {}) {
  const host = new Host(workbook, { locale, platform, theme, apiLevel, otherSets });
  Object.assign(host.conditions, conditions);
  const visit = await newVisit({ locale, viewport, reducedMotion: 'reduce', ...browser });
  const { page } = visit;

  await page.route(`${OFFICE_JS_CDN}**`, (route) => {
    const name = new URL(route.request().url()).href.slice(OFFICE_JS_CDN.length).replace(/\?.*/, '');
    const file = join(OFFICE_JS_FOLDER, name);
    const withheld = office === 'blocked' || (office === 'stalled' && name !== 'office.js');
    return withheld || !existsSync(file) ? route.fallback() : route.fulfill({ path: file });
  });
  if (initScript) await page.addInitScript(initScript);
  if (office !== 'outside') await connect(page, host);

  const address = (origin || (await serveSite(site, path))) + path;
  await page.goto(`${address}taskpane.html`);
  return { ...visit, host, address, reload: () => page.reload() };
}

async function serveSite(site, path) {
  const app = express().use(path, express.static(site));
  return closeLater(await serve(app.get('/favicon.ico', (_request, response) => response.sendStatus(204)))).origin;
}

async function connect(page, host) {
  await page.exposeFunction('executeOnHost', (request, flags) => host.execute(request, flags));
  await page.addInitScript(`(${installBridge})(window, ${JSON.stringify(host.profile)}, {
    execute: (request, flags) => window.executeOnHost(request, flags),
    connect: (listener) => { window.deliverHostEvent = listener; },
  })`);
  // As in Excel, an event is lost on a pane that is closed or reloading.
  host.connect((event) => page.evaluate((sent) => window.deliverHostEvent(sent), event).catch(() => {}));
}
