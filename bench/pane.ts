/** The built pane in a browser, on 100,000 rows. The stand-in Excel runs in this process, so the page holds only the pane. */
import Papa from 'papaparse';
import { runScript } from '../scripts/run-script';
import { closeAll, openPane } from '../test/support/browser';
import { announced, press } from '../test/support/pane';
import { sampleCsv } from './rows';

const ROWS = 100_000;

/** Browsers report the tasks of 50 ms and more. */
const OBSERVER = `window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: 'longtask' });`;

async function measure(data: string, rows: string[][], buttons: readonly (string | RegExp)[]): Promise<object[]> {
  const { page } = await openPane({ rows: rows as never, initScript: OBSERVER });
  const lines = [];
  for (const button of buttons) {
    await page.getByRole('button', { name: button }).first().waitFor();
    await page.evaluate('window.longest = 0');
    const start = performance.now();
    await press(page, button);
    const seconds = Math.round((performance.now() - start) / 1000);
    const longest: number = await page.evaluate('window.longest');
    lines.push({
      data,
      button: String(button),
      seconds,
      'longest task, ms': longest,
      result: (await announced(page)).slice(0, 50),
    });
  }
  await closeAll();
  return lines;
}

runScript(async () => {
  const rows = Papa.parse<string[]>(sampleCsv(ROWS, false), { delimiter: ';', skipEmptyLines: true }).data;
  const wrong = rows.map((cells, index) =>
    index === 0 ? cells : cells.map((cell, column) => (column === 42 ? 'a;b' : cell)),
  );
  console.table([
    ...(await measure('clean', rows, ['Validate', 'Export for FTP'])),
    ...(await measure('every row wrong', wrong, ['Validate', 'Next finding', /^Fix all/])),
  ]);
});
