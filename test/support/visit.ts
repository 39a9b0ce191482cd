import { readFileSync } from 'node:fs';
import { launchChromium, launchProfile } from './chromium';
import { browserClock } from './today';

const toClose = [];

// The tests of a file share one browser. A script has no `afterAll`, so each of its visits has its own.
const underJest = typeof afterAll === 'function';
let shared;
if (underJest) afterAll(async () => (await shared)?.close());

/** Registers what `closeAll` must undo. */
export function closeLater(resource) {
  toClose.push(resource);
  return resource;
}

/** Closes every page and server opened so far: `afterEach(closeAll)`. */
export async function closeAll() {
  for (const resource of toClose.splice(0).reverse()) await resource.close();
}

/**
 * A blank page in a browser profile of its own, which can reach loopback alone. Takes Playwright's context options,
 * and a `profileFolder` for a profile that lasts.
 * `requests` lists every address asked for, `blocked` those that were aborted, `errors` what was thrown or logged.
 */
export async function newVisit({ profileFolder = '', ...options } = {}) {
  const browser = async () => (underJest ? (shared ??= launchChromium()) : closeLater(await launchChromium()));
  const context = closeLater(
    profileFolder ? await launchProfile(profileFolder, options) : await (await browser()).newContext(options),
  );
  await context.addInitScript(browserClock());
  const visit = { context, requests: [], blocked: [], errors: [] };
  context.on('request', (request) => visit.requests.push(request.url()));
  context.on('weberror', (error) => visit.errors.push(String(error.error())));
  context.on('console', (message) => message.type() === 'error' && visit.errors.push(message.text()));
  await context.route(
    (url) => url.protocol !== 'blob:' && url.hostname !== '127.0.0.1',
    (route) => {
      visit.blocked.push(route.request().url());
      return route.abort();
    },
  );
  return { ...visit, page: await context.newPage() };
}

/** Clicks a link or a button, and gives the file that the browser then saves. */
export async function download(locator) {
  const [saved] = await Promise.all([locator.page().waitForEvent('download'), locator.click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}
