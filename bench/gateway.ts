/** `dmas serve`, as its own process, with a million requests in the ledger: a team at work, then the stages of a sheet. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { startOmega, type Omega } from '../preview/omega/omega';
import { cachedBuild } from '../scripts/build/cache';
import { ROOT } from '../scripts/build/targets';
import { parisToday } from '../src/base/calendar';
import { finish } from '../src/base/steps';
import { addUser } from '../src/gateway/users';
import { readRequests } from '../src/library/select-rows';
import { scanSheet, trackSheet } from '../src/tracking/rows/track-sheet';
import { caller } from '../test/gateway/caller';
import { cutOff, writeDeposit } from '../test/support/deposits';
import { headerRow, validRow } from '../test/support/requests';
import { fillLedger, PAST_REQUESTS, pastPoint } from './ledger-fill';
import { race } from './measure';

const [USERS, TURNS, ROWS_A_FILE] = [20, 5, 50];
const [ROWS, ROUNDS, TARGET] = [1_000, 41, 2];
const TIMEOUT_MS = 5 * 60_000;

const scratch = mkdtempSync(join(tmpdir(), 'dmas-bench-'));
const path = (...names: string[]): string => join(scratch, ...names);
const stops: (() => Promise<unknown>)[] = [];
const count = (value: number): string => Math.round(value).toLocaleString('en');

/** The package as it is installed, but for the pane, which nobody opens here. */
async function install(): Promise<void> {
  cpSync(await cachedBuild('lib'), path('dist/lib'), { recursive: true });
  mkdirSync(path('dist/site'));
  writeFileSync(path('dist/site/taskpane.html'), '');
  cpSync(join(ROOT, 'package.json'), path('package.json'));
  symlinkSync(join(ROOT, 'node_modules'), path('node_modules'), 'junction');
}

/** A gateway on that ledger, with a stand-in OMEGA of its own. */
async function serve(ledger: string) {
  const omega = await startOmega(path(`omega-${ledger}`), { quota: PAST_REQUESTS });
  const config = path(`${ledger}.json`);
  writeFileSync(config, JSON.stringify({ version: 1, recordDir: ledger, ...omega.settings }));
  const args = [path('dist/lib/cli/main.js'), 'serve', '--port', '0', '--config', config];
  const child = spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  stops.push(() => (child.kill(), exited.then(omega.stop)));
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  const origin = String(line).split(' ').at(-1);
  return { omega, user: (name: string) => caller(origin, addUser(path(ledger), name, 'sender')) };
}

type Gateway = Awaited<ReturnType<typeof serve>>;

/** At each turn every user sends a file of their own twice at once, and another with the cut-off that all the others send. */
async function teamAtWork({ omega, user }: Gateway): Promise<boolean> {
  const [wanted, answers, taken] = [new Set<string>(), [] as number[], new Map<string, () => Promise<string>>()];
  let [batch, next, stopped] = [0, TURNS, 0];
  const work = async (call: ReturnType<Gateway['user']>): Promise<void> => {
    const send = async (file: { name: string }): Promise<void> => {
      const start = performance.now();
      const { status } = await call.send(file);
      answers.push(performance.now() - start);
      if (status === 409) stopped++;
      else if (status < 300) taken.set(file.name, async () => (await call.deposit(file)).stage);
      else throw new Error(`The gateway answered ${status}.`);
    };
    const fileOn = (points: string[]) => {
      for (const pce of points) wanted.add(`COUP ${pce}`);
      const rows = points.map((pce) => cutOff(0, { pce }));
      return writeDeposit({ path }, ++batch, rows);
    };
    for (let turn = 0; turn < TURNS; turn++) {
      const points = Array.from({ length: ROWS_A_FILE }, () => pastPoint(next++ * 101 + 1));
      const [own, contested] = await Promise.all([fileOn(points), fileOn([pastPoint(turn * 101 + 1)])]);
      await Promise.all([send(own), send(own), send(contested), call.attempts(...points)]);
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: USERS }, (_, index) => work(user(`User ${index + 1}`))));
  let accepted = 0;
  for (const stageOf of taken.values()) {
    while ((await stageOf()) !== 'accepted' && performance.now() - start < TIMEOUT_MS) await sleep(200);
    if ((await stageOf()) === 'accepted') accepted++;
  }
  const { lost, doubled } = tally(wanted, omega);
  const share = (part: number): string => count(answers.sort((a, b) => a - b)[Math.floor(answers.length * part)] ?? 0);
  console.log(`${USERS} users at once, on a ledger of ${count(PAST_REQUESTS)} requests:`);
  console.log(`  ${answers.length} calls to send: median ${share(0.5)} ms, 95th percentile ${share(0.95)} ms`);
  console.log(`  ${stopped} stopped as a colleague's; ${taken.size} files taken, ${accepted} seen accepted`);
  console.log(`  all of it in ${count((performance.now() - start) / 1000)} s`);
  console.log(`  on the stand-in OMEGA's side, of ${count(wanted.size)} cut-offs: ${lost} lost, ${doubled} doubled`);
  return lost + doubled === 0 && accepted === taken.size;
}

function tally(wanted: ReadonlySet<string>, { created }: Omega): { lost: number; doubled: number } {
  const made = new Set(created());
  return { lost: [...wanted].filter((request) => !made.has(request)).length, doubled: created().length - made.size };
}

/** As Update statuses does, from the cells to where each row stands, but for Excel. The rows are in 500 past files. */
async function stagesOfSheet(gateways: Record<'empty' | 'own' | 'full', Gateway>): Promise<boolean> {
  const step = PAST_REQUESTS / ROWS;
  const rows = Array.from({ length: ROWS }, (_, index) => validRow('CHF', { pce: pastPoint(index * step) }));
  const grid = { rows: [headerRow(), ...rows] };
  const { points } = finish(scanSheet(readRequests(grid, {})));
  const contenders = Object.entries(gateways).flatMap(([name, { user }]) => {
    const call = user('Reader');
    const ask = async (asked: ReadonlySet<string>) =>
      (await call('attempts', { body: { points: [...asked] } })).attempts;
    const stages = async (): Promise<void> => {
      const scan = finish(scanSheet(readRequests(grid, {})));
      const sheet = finish(trackSheet(scan, await ask(scan.points), parisToday()));
      const known = sheet.rows.filter(({ earlier }) => earlier).length;
      if (known !== (name === 'empty' ? 0 : ROWS)) throw new Error(`The ${name} ledger knew ${known} rows.`);
    };
    return [
      [name, stages],
      [`${name} call`, () => ask(points)],
    ];
  });
  const times = await race(Object.fromEntries(contenders), ROUNDS);
  const show = (name: string): string =>
    `${times[name].toFixed(1)} ms (the call alone: ${times[`${name} call`].toFixed(1)})`;
  const [toEmpty, toOwn] = [times.full / times.empty, times['full call'] / times['own call']];
  console.log(`The stages of ${count(ROWS)} rows, median of ${ROUNDS}:`);
  console.log(`  empty ledger, which has nothing to send back: ${show('empty')}`);
  console.log(`  ledger with those requests alone: ${show('own')}`);
  console.log(`  ledger with them among ${count(PAST_REQUESTS)}: ${show('full')}`);
  console.log(`  ratio to the empty ledger: ${toEmpty.toFixed(2)} (target: at most ${TARGET})`);
  console.log(`  ratio of the call alone, for the same answer: ${toOwn.toFixed(2)}`);
  return toEmpty <= TARGET;
}

async function measure(): Promise<void> {
  await install();
  await fillLedger(path('full'));
  await fillLedger(path('own'), PAST_REQUESTS / ROWS);
  const gateways = { empty: await serve('empty'), own: await serve('own'), full: await serve('full') };
  const results = [await teamAtWork(gateways.full)];
  // A gateway indexes a ledger that is new to it in the background, once. A search waits for the end of that.
  await gateways.full.user('Finder')('search', { body: {} });
  results.push(await stagesOfSheet(gateways));
  if (results.includes(false)) process.exitCode = 1;
}

void measure().finally(async () => {
  await Promise.all(stops.map((stop) => stop()));
  rmSync(scratch, { recursive: true, force: true });
});
