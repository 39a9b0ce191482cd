// What the browser tests of the pane have in common: the user's gestures, and what they then see.
import { AxeBuilder } from '@axe-core/playwright';
import JSZip from 'jszip';
import { parseAddress, valueAt } from '../../preview/host/cells';
import { readDeposit } from '../../src/export/check/read-deposit';
import { download } from './visit';

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

/**
 * Waits for the run under way, if any, to end, and for what the pane then shows to be loaded: only then may a test read it.
 * Playwright's own wait would look only twice a second.
 */
export const settled = (page) =>
  page.locator('body:has(header [role=tablist])').evaluate(
    // Kept on the window, or the browser may collect it as garbage.
    (body) =>
      (window.settling = new Promise((resolve) => {
        const look = () => {
          if (!body.querySelector('header button:not([role=tab], [aria-disabled=true])')) return;
          if (body.querySelector('[aria-busy=true]')) return;
          observer.disconnect();
          resolve(undefined);
        };
        const observer = new MutationObserver(look);
        observer.observe(body, { subtree: true, childList: true, attributeFilter: ['aria-disabled', 'aria-busy'] });
        look();
      })),
  );

/** Moves the page's clock on, until it is next reloaded. */
export const daysPass = (page, days) =>
  page.evaluate(`{ const now = Date.now; Date.now = () => now() + ${days} * 86_400_000; }`);

/** A wait that fails says what was on screen. */
async function showingOnFailure(page, wait) {
  try {
    return await wait({ timeout: 15_000 });
  } catch (error) {
    const text = await page.locator('body').innerText();
    throw new Error(`${error.message}\nOn screen: ${text.replace(/\n+/g, ' | ')}`, { cause: error });
  }
}

/** Clicks a button, and waits for whatever it starts. */
export async function press(page, name) {
  await showingOnFailure(page, (limit) => button(page, name).first().click(limit));
  await settled(page);
}

export async function openTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await settled(page);
}

/** Goes to one of the things under the last tab, which may be folded away for the support team. */
export async function openTool(page, name) {
  await page.getByRole('tab').last().click();
  await settled(page);
  const tool = new RegExp(`^${name}`);
  if ((await button(page, tool).count()) === 0) await press(page, /support( team)?$/);
  await press(page, tool);
}

/** Waits for a text to be in sight, as opposed to being only read out. */
export const sees = (page, text) =>
  showingOnFailure(page, (limit) =>
    page.getByText(text).and(page.locator(':not([role=status], option)')).first().waitFor(limit),
  );

export const announced = (page) => page.getByRole('status').textContent();

/** Hands `{ name, bytes }` files to the view's file picker. */
export async function pick(page, ...files) {
  const given = files.map(({ name, bytes }) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(bytes),
  }));
  await page.locator('input[type=file]').setInputFiles(given);
  await settled(page);
}

/** Saves a ZIP on offer, and gives it with the name and the lines of its one file. */
export async function saveZip(page, index = 0) {
  return opened(await download(page.locator('a[download$=".zip"]').nth(index)), page);
}

/** Clicks a button that exports, and gives the ZIP whose download starts by itself. */
export async function exportZip(page, name = 'Export for FTP') {
  return opened(await showingOnFailure(page, () => download(button(page, name).first())), page);
}

/** The same, with its requests, for the makers of sample answers. */
export async function exportFile(page, name = 'Export for FTP') {
  const zip = await exportZip(page, name);
  return { ...zip, requests: (await readDeposit(zip.name, zip.bytes)).requests };
}

async function opened({ name, bytes }, page) {
  await settled(page);
  const entries = Object.values((await JSZip.loadAsync(bytes)).files);
  const lines = (await entries[0].async('nodebuffer')).toString('latin1').split('\r\n');
  return { name, bytes, entries: entries.map((entry) => entry.name), lines, records: lines.slice(1, -2) };
}

export function cell(host, address) {
  const { top, left } = parseAddress(address);
  return valueAt(host.sheet(), top, left);
}

/** The cells under one of the sheet's titles. */
export function column(host, title) {
  const sheet = host.sheet();
  const index = sheet.rows[0].findIndex((_, at) => valueAt(sheet, 1, at + 1) === title);
  return index < 0 ? undefined : sheet.rows.slice(1).map((_, at) => valueAt(sheet, at + 2, index + 1));
}

export const states = (host) => column(host, 'State (DMAS)');

/** What axe finds, with every one of its default rules on and nothing left out of the page. */
export async function violations(page) {
  // A button that has just been enabled still has its grey for a moment.
  await page.waitForFunction(() => !document.getAnimations().some((one) => 'transitionProperty' in one));
  // Its source is large, and need not be sent to the same page twice.
  const axeSource = (await page.evaluate("'axe' in window")) ? ';' : undefined;
  const found = await new AxeBuilder({ page, axeSource })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Excel's "Bad" and "Neutral" tints, and OMEGA's violet. */
export const [RED, YELLOW, VIOLET] = ['#FFC7CE', '#FFEB9C', '#E4D5F7'];

/** The places that the list of findings shows, top to bottom. */
export async function listed(page) {
  await page.getByRole('listitem').locator('button[aria-describedby]').first().waitFor();
  return page.getByRole('listitem').locator('button[aria-describedby]').allTextContents();
}

/** Fills in settings by their labels, and applies them. */
export async function setSettings(page, values) {
  await openTool(page, 'Settings');
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
  await press(page, 'Apply');
}

/** A row by position as the file holds it: section 2.3 of the guide gives each type its number of fields. */
export function recordFor(row) {
  return row.slice(0, { MES: 69, CHF: 69, RAD: 64, COUP: 64 }[row[0]]).join(';');
}
