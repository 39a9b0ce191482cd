// The page of `npm start`, and the gestures of an office's week on it. A `page` is one computer.
import { CONTROLS } from '../../preview/controls';
import { parseAddress } from '../../preview/host/cells';
import { startLoop } from '../../preview/loop';
import { ACCOUNT, COLUMNS } from '../../preview/page/sample';
import { built } from './built';
import './native-errors';
import { button, openTab, press, sees, settled } from './pane';
import { goTo, typeIn } from './univer';
import { closeLater, newVisit } from './visit';

const FOLDERS = { preview: built('preview'), site: built('site') };

const paneOf = (page) => page.frameLocator('iframe.pane');

/**
 * Opens the page, with its switch already on if `withGateway`. Gives `page`, the `pane` in its frame, the lists of
 * `newVisit`, the stand-in `omega()`, and `anotherComputer()`, which opens the same page with empty browser storage.
 */
export async function openTryIt({
  locale = 'en-US',
  viewport = { width: 1440, height: 800 },
  browser = {},
  standIn = {},
  withGateway = false,
} = {}) {
  const { origin, omega } = closeLater(await startLoop(FOLDERS, 0, { ...standIn, withGateway }));
  const anotherComputer = async () => {
    const visit = await newVisit({ locale, viewport, ...browser });
    await visit.page.goto(origin);
    await gridReady(visit.page);
    return { ...visit, pane: paneOf(visit.page) };
  };
  return { ...(await anotherComputer()), omega, anotherComputer };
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
  await settled(paneOf(page));
}

/** Opens a new workbook: five rows of the one before, then five new ones. Every computer gets the same series. */
export const openNextMorning = (page) => relaunch(page, () => button(page, 'The next morning’s extract').click());

/** With a gateway: goes to the workbook, the key and the databases of 'demo.a' or 'demo.b'. */
export const switchUser = (page, user) => relaunch(page, () => page.getByLabel('User').selectOption(user));

/** Mends the sample's four errors. The stand-in still refuses its file, until E3 holds reading type 3. */
export async function correctSample(page) {
  await typeIn(page, 'D4', 'T2');
  await typeIn(page, 'B5', '19990000000224');
  await typeIn(page, 'F7', '0639980226');
  await typeIn(page, 'G9', 'Sonner');
}

/** A valid cut-off, in the columns of the sample and of the mornings' extracts. */
export function cutOffRow(pce) {
  const fields = { ...ACCOUNT, type: 'COUP', pce, contactName: 'Loge', contactPhone: '0639980100', cutOffCode: 'Z5' };
  return COLUMNS.map((name) => fields[name] ?? '');
}

/** Pastes from the clipboard, under a sheet's rows or over them. */
export async function pasteRows(page, address, rows) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await goTo(page, address);
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows.map((row) => row.join('\t')).join('\n'));
  await page.keyboard.press('ControlOrMeta+V');
  const { top, left } = parseAddress(address);
  const pasted = async () => (await valuesIn(paneOf(page), top - 1, left - 1, rows.length, rows[0].length)).join();
  for (let tries = 0; tries < 100; tries++) {
    if ((await pasted()) === rows.join()) return;
    await page.waitForTimeout(100);
  }
  throw new Error(`After the paste, ${address} holds ${await pasted()}`);
}

/** Clicks one of the stand-in's buttons, and waits until the page has heard what came of it. */
async function order(page, name, control) {
  await Promise.all([page.waitForResponse((response) => response.url().includes(control)), button(page, name).click()]);
  await page.getByRole('button', { name: 'Start again', disabled: false }).waitFor();
}

/** With no gateway: deposits the ZIP that the pane saved last. The pane does not hear of the report yet. */
export const deposit = (page) => order(page, 'Deposit the ZIP', CONTROLS.deposit);

/** Has the stand-in publish the next day's statuses, and moves on the clock of each computer's pane. A gateway's stays. */
export async function nextDay(page, ...otherPages) {
  await order(page, 'Publish the next day’s statuses', CONTROLS.nextDay);
  const script = 'if (window !== top) { const now = Date.now; Date.now = () => now() + 86_400_000; }';
  for (const computer of [page, ...otherPages]) {
    await computer.addInitScript(script);
    for (const frame of computer.frames()) await frame.evaluate(script);
  }
}

/** With no gateway: has the page drop on the pane the answers that are new to it, whichever computer they are for. */
export async function handAnswers(page) {
  const { answers } = await (await fetch(new URL(CONTROLS.state, page.url()))).json();
  const pane = paneOf(page);
  await settled(pane);
  await pane.locator('body').evaluate(() => {
    window.dropped = new Promise((resolve) => window.addEventListener('drop', () => resolve(), { once: true }));
  });
  // The button's title lists the answers that the page has heard of.
  await button(page, 'Hand the answer to the pane')
    .and(page.getByTitle(answers.at(-1)))
    .click();
  await pane.locator('body').evaluate(() => window.dropped);
  await settled(pane);
}

/** Drops a `{ name, bytes }` file of the test's choice on the pane, such as `omega().lastStatuses()` or an earlier ZIP. */
export async function dropFile(page, { name, bytes }) {
  await settled(paneOf(page));
  const drop = (body, file) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
    body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  };
  await paneOf(page)
    .locator('body')
    .evaluate(drop, { name, bytes: [...bytes] });
  await settled(paneOf(page));
}

/** With a gateway: sends, through the review, whose button reads `confirmation`. */
export async function send(pane, confirmation) {
  await press(pane, 'Send to OMEGA');
  await sees(pane, 'OMEGA environment: Simulation');
  await press(pane, confirmation);
}

/** With a gateway: brings the statuses that it has fetched to the rows. */
export async function updateStatuses(pane) {
  await openTab(pane, 'Follow-up');
  await press(pane, 'Update statuses');
}

/** Those of `omega().created()` that the stand-in has created more than once, as `COUP 19990000000229`. */
export const createdTwice = (omega) =>
  omega()
    .created()
    .filter((request, at, all) => all.indexOf(request) !== at);

/** The State column of the first rows of the active sheet. */
export async function statesIn(pane, rows) {
  const [titles, ...cells] = await valuesIn(pane, 0, 0, rows + 1, 30);
  return cells.map((row) => row[titles.indexOf('State (DMAS)')]);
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
