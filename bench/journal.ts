/** Ten new rows in the built pane, with an empty journal and with a year of 2,000 requests a day, each with its status. */
import { createWorkbook } from '../preview/host/workbook';
import { runScript } from '../scripts/run-script';
import { addDays, timeOfStamp } from '../src/base/calendar';
import { partXml } from '../src/excel/storage/journal-in-workbook';
import { sharedBy } from '../src/tracking/journal/entries';
import { Journal } from '../src/tracking/journal/journal';
import { chfKey } from '../src/tracking/request-key';
import { MemoryStore } from '../test/support/book';
import { closeAll, openPane } from '../test/support/browser';
import { pce, rowOn } from '../test/support/replies';
import { headerRow } from '../test/support/requests';
import { median } from './measure';

const [DAYS, A_DAY, ROUNDS] = [365, 2_000, 15];
/** The year's requests are on the points from this one on. */
const FIRST_POINT = 1_000;
/** Each click is on a sheet of its own, whose points (ten, from the one given) the pane has not looked up yet. */
const CLICKS = [
  ['First Validate', 'Validate', 1],
  ['Next Validate', 'Validate', 11],
  ['First Export', 'Export for FTP', 21],
  ['Next Export', 'Export for FTP', 31],
  ['Validate, one point seen that year', 'Validate', FIRST_POINT - 9],
  ['Validate, all ten seen', 'Validate', FIRST_POINT + 100],
  [`Export of ${A_DAY} new rows`, 'Export for FTP', 2_000_000, A_DAY],
];

async function yearOfParts() {
  const store = new MemoryStore();
  const journal = new Journal(store);
  for (let index = 0; index < DAYS; index++) {
    const day = addDays('20251220', index);
    const [stamp, time] = [`${day}09000000`, timeOfStamp(`${day}09000000`)];
    const source = {
      sheetId: 'a',
      sheetName: 'Requests',
      encoding: 'iso-8859-1',
      lineEnd: 'crlf',
      headerVersion: '01-2',
      digest: '0'.repeat(16),
    };
    const name = `DMAS_${stamp}_XL_0001_GDFD_A009000000_FRN0000009.zip`;
    const entry = {
      name,
      stamp,
      time,
      day,
      channel: 'ftp',
      requests: A_DAY,
      cutOffs: 0,
      state: 'accepted',
      learnt: time,
      reference: `${day}-0001`,
      source,
    };
    const status = { code: '010', published: `${day}2300`, sequence: index, changedOn: day, doneOn: day };
    const attempts = Array.from({ length: A_DAY }, (_, line) => {
      const count = index * A_DAY + line;
      const sent = { key: chfKey(pce(FIRST_POINT + count)), print: 'abcdef', requested: day, stamp, line: line + 2 };
      return { ...sent, ...sharedBy(entry), stage: 'done', status, number: `A${String(count).padStart(10, '0')}` };
    });
    journal.note({ entries: [entry], attempts });
    // The last days are saved one by one, which leaves as many piles as there can be.
    if (index % 100 === 0 || index >= DAYS - 13) await journal.save();
  }
  return [...store.parts].map(([id, part]) => ({ id: `{journal-${id}}`, xml: partXml(part) }));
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

async function timesWith(xmlParts) {
  const sheet = (from, length = 10) => ({
    rows: [headerRow(), ...Array.from({ length }, (_, n) => rowOn('MES', from + n))],
  });
  const workbook = createWorkbook(
    Object.fromEntries(CLICKS.map(([, , from, length]) => [`From ${from}`, sheet(from, length)])),
  );
  workbook.xmlParts = [...xmlParts];
  const { page, host } = await openPane({ workbook });
  await page.getByRole('button', { name: 'Validate' }).first().waitFor();
  const times = [];
  for (const [index, [, label]] of CLICKS.entries()) {
    host.workbook.activeSheetId = host.workbook.sheets[index].id;
    times.push(await timeOf(page, label));
  }
  const exported = host.workbook.sheets.filter((one) => JSON.stringify(one).includes('{omega2')).length;
  if (exported !== 3) throw new Error(`${exported} sheets were exported, not 3.`);
  await closeAll();
  return times;
}

runScript(async () => {
  const year = await yearOfParts();
  const [without, withYear] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    without.push(await timesWith([]));
    withYear.push(await timesWith(year));
  }
  const megabytes = year.reduce((total, { xml }) => total + xml.length, 0) / 1e6;
  console.log(`${DAYS * A_DAY} requests, in ${year.length} parts and ${megabytes.toFixed(0)} MB`);
  console.table(
    CLICKS.map(([work], index) => {
      const [empty, full] = [without, withYear].map((runs) => median(runs.map((times) => times[index])));
      return {
        work,
        'empty, ms': Math.round(empty),
        'a year, ms': Math.round(full),
        ratio: Number((full / empty).toFixed(2)),
      };
    }),
  );
});
