/** The built pane in a browser. The stand-in Excel runs in this process, so the page holds only the pane. */
import { createWorkbook } from '../preview/host/workbook';
import { runScript } from '../scripts/run-script';
import { closeAll, openPane } from '../test/support/browser';
import { announced, press } from '../test/support/pane';
import { datedRows } from './pane-rows';

/** Browsers report the tasks of 50 ms and more. */
const OBSERVER = `window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: 'longtask' });`;

const [VALIDATE, EXPORT, NEXT, FIX, FIX_ALL] = [
  /^Validate$/,
  /^Export for FTP$/,
  /^Next finding$/,
  /^(Replace|Fix|Apply)(?! all)/,
  /^Fix all/,
];

/** Rows, wrong rows, and the buttons pressed in turn. */
const CASES: readonly [number, number, readonly RegExp[]][] = [
  [500, 0, [VALIDATE, EXPORT, VALIDATE]],
  [500, 5, [VALIDATE, VALIDATE]],
  [20_000, 5, [VALIDATE, NEXT, FIX]],
  [100_000, 0, [VALIDATE, EXPORT]],
  [100_000, 100_000, [VALIDATE, NEXT, FIX_ALL]],
];

async function measure(rows: number, wrong: number, buttons: readonly RegExp[]): Promise<object[]> {
  const workbook = createWorkbook({ Requests: { rows: datedRows(rows, wrong) } });
  // The level of Excel 2024, where no sort has to be polled for, which would add to the count.
  const { page, host } = await openPane({ workbook, apiLevel: '1.17', initScript: OBSERVER });
  const lines = [];
  let validateMs: number | undefined;
  for (const button of buttons) {
    await page.getByRole('button', { name: button }).first().waitFor();
    await page.waitForLoadState('networkidle');
    await page.evaluate('window.longest = 0');
    host.syncs = host.writes = 0;
    const start = performance.now();
    await press(page, button);
    const ms = performance.now() - start;
    const counts = { 'round trips': host.syncs, 'flagged as writes': host.writes };
    const longest: number = await page.evaluate('window.longest');
    lines.push({
      rows,
      wrong,
      button: button === FIX ? 'One fix' : button.source.replace(/[$^]/g, ''),
      ...counts,
      seconds: Number((ms / 1000).toFixed(1)),
      'times Validate': Number((ms / (validateMs ??= ms)).toFixed(2)),
      'longest task, ms': longest,
      result: (await announced(page)).slice(0, 40),
    });
  }
  await closeAll();
  return lines;
}

runScript(async () => {
  const lines = [];
  for (const [rows, wrong, buttons] of CASES) lines.push(...(await measure(rows, wrong, buttons)));
  console.table(lines);
});
