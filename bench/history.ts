/**
 * Ten rows in the built pane, on a computer with no history and on one with a year of 2,000 requests a day. Each has a
 * browser profile on disk. `--profiles DIR` keeps them, so that another run need not live through the year again.
 */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import express from 'express';
import webpack from 'webpack';
import { createWorkbook } from '../preview/host/workbook';
import { serve } from '../preview/serve';
import { runScript } from '../scripts/run-script';
import { closeAll, openPane, SITE } from '../test/support/browser';
import { button, settled, states } from '../test/support/pane';
import { pce, rowOn } from '../test/support/replies';
import { headerRow } from '../test/support/requests';
import { median } from './measure';

const DAYS = 365;
const A_DAY = 2_000;
const TARGET = { ratio: 1.5, megabytes: 3 };
const OPTIONS = { profiles: { type: 'string' }, rounds: { type: 'string', default: '15' } } as const;

/**
 * In turn, each on a sheet of its own. The PCEs of a `known` one had their MES on ten different days. Rows are CHFs, so
 * both computers give the same result; but for `repeats`, which has no target, as one side alone writes ten warnings.
 */
const CLICKS = [
  { work: 'Validate, first click after opening', label: 'Validate' },
  { work: 'Validate, new PCEs', label: 'Validate' },
  { work: 'Validate, known PCEs', label: 'Validate', known: true },
  { work: 'Export, the first', label: 'Export for FTP' },
  { work: 'Export, new PCEs', label: 'Export for FTP' },
  { work: 'Export, known PCEs', label: 'Export for FTP', known: true },
  { work: 'Validate, ten repeats', label: 'Validate', known: true, repeats: true },
];

async function bundleYear(folder) {
  const loader = { test: /\.ts$/, loader: 'swc-loader', options: { jsc: { target: 'es2022' } } };
  const stats = await promisify(webpack)({
    mode: 'none',
    entry: join(__dirname, 'history-year.ts'),
    resolve: { extensions: ['.ts', '...'] },
    module: { rules: [loader] },
    output: { path: folder, filename: 'year.js', asyncChunks: false, uniqueName: 'year' },
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return join(folder, 'year.js');
}

async function open({ origin, profileFolder }, workbook) {
  const opened = await openPane({ workbook, origin, browser: { profileFolder } });
  await button(opened.page, 'Validate').first().waitFor();
  return opened;
}

/** Gives the workbook's parts at the end of it, and the most that they weighed. */
async function liveYear(computer) {
  const { page, host } = await open(computer, createWorkbook({ Requests: { rows: [] } }));
  await page.addScriptTag({ url: 'year.js' });
  let heaviest = 0;
  for (let day = 0; day < DAYS; day++) {
    const pces = Array.from({ length: A_DAY }, (_, line) => pce(day * A_DAY + line));
    await page.evaluate((given) => window.liveDay(...given), [DAYS - day, rowOn('MES', 0), pces]);
    heaviest = Math.max(heaviest, Buffer.byteLength(host.workbook.xmlParts.map(({ xml }) => xml).join('')));
    process.stderr.write(`\rDay ${day + 1} of ${DAYS}`);
  }
  process.stderr.write('\n');
  const { usage } = await page.evaluate(() => navigator.storage.estimate());
  await closeAll();
  return { xmlParts: host.workbook.xmlParts, heaviest, usage, roundsDone: 0 };
}

/** From the click to the end of its run, timed in the page. */
function timeOf(page, label) {
  return page.evaluate(`new Promise((resolve) => {
    const button = [...document.querySelectorAll('header button')].find((one) => one.textContent === ${JSON.stringify(label)});
    const start = performance.now();
    new MutationObserver(() => button.ariaDisabled !== 'true' && resolve(performance.now() - start))
      .observe(button, { attributeFilter: ['aria-disabled'] });
    button.click();
  })`);
}

/** Starts the browser, and gives the time of each click. No two clicks of any round share a PCE. */
async function playRound(computer, round, xmlParts) {
  const sheets = CLICKS.map(({ work, known, repeats }, index) => {
    const serial = round * CLICKS.length + index;
    const pointOf = (row) => (known ? (row * 33 + 1) * A_DAY + serial : 1e6 + serial * 10 + row);
    const rows = Array.from({ length: 10 }, (_, row) => rowOn(repeats ? 'MES' : 'CHF', pointOf(row)));
    return [work, { rows: [headerRow(), ...rows] }];
  });
  const workbook = createWorkbook(Object.fromEntries(sheets));
  workbook.xmlParts = xmlParts.map(({ id, xml }) => ({ id: `year${id}`, xml }));
  const { page, host } = await open(computer, workbook);
  const times = [];
  for (const [index, { work, label, repeats }] of CLICKS.entries()) {
    workbook.activeSheetId = workbook.sheets[index].id;
    times.push(await timeOf(page, label));
    await settled(page);
    const exported = states(host)?.filter((state) => state === 'Exported').length ?? 0;
    if (exported !== (label === 'Validate' ? 0 : 10)) throw new Error(`${work}: ${exported} rows were exported.`);
    const isWarned = JSON.stringify(host.sheet().rows).includes('CTRL_ALREADY_EXPORTED');
    if (isWarned !== Boolean(repeats && xmlParts.length > 0))
      throw new Error(`${work}: the pane is wrong about which PCEs it knows.`);
  }
  await page.addScriptTag({ url: 'year.js' });
  await page.evaluate(xmlParts.length === 0 ? 'forgetAll()' : 'answerAll()');
  await closeAll();
  return times;
}

async function measure(folder, rounds) {
  const script = await bundleYear(folder);
  const notes = join(folder, 'year.json');
  const kept = existsSync(notes) ? JSON.parse(readFileSync(notes, 'utf8')) : undefined;
  const app = express().get('/year.js', (_request, response) => response.sendFile(script));
  // A browser keeps a database for each origin, so the port must not change.
  const { origin, close } = await serve(app.use(express.static(SITE)), kept?.port);
  try {
    const [empty, full] = ['empty', 'full'].map((name) => ({ origin, profileFolder: join(folder, name) }));
    const year = kept ?? { ...(await liveYear(full)), port: Number(new URL(origin).port) };
    writeFileSync(notes, JSON.stringify({ ...year, roundsDone: year.roundsDone + rounds + 1 }));
    const runs = [];
    for (let round = year.roundsDone; round <= year.roundsDone + rounds; round++)
      runs.push([await playRound(empty, round, []), await playRound(full, round, year.xmlParts)]);
    return { year, runs: runs.slice(1) };
  } finally {
    await closeAll();
    await close();
  }
}

runScript(async () => {
  const { profiles, rounds } = parseArgs({ options: OPTIONS }).values;
  const folder = profiles ?? mkdtempSync(join(tmpdir(), 'dmas-history-'));
  const { year, runs } = await measure(folder, Number(rounds)).finally(
    () => profiles ?? rmSync(folder, { recursive: true }),
  );
  const lines = CLICKS.map(({ work }, index) => {
    const [none, full] = [0, 1].map((side) => median(runs.map((run) => run[side][index])));
    return { work, 'none, ms': Math.round(none), 'a year, ms': Math.round(full), ratio: +(full / none).toFixed(2) };
  });
  console.table(lines);
  const megabytes = year.heaviest / 1e6;
  console.log(`${DAYS * A_DAY} requests take ${(year.usage / 1e6).toFixed(0)} MB on this computer.`);
  console.log(`The workbook's history took at most ${megabytes.toFixed(2)} MB.`);
  if (megabytes > TARGET.megabytes || lines.some(({ ratio }, at) => ratio > TARGET.ratio && !CLICKS[at].repeats))
    throw new Error(`A target was missed: ${TARGET.ratio} times, and ${TARGET.megabytes} MB.`);
});
