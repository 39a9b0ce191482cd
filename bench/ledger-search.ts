/** A search and the first page, with a million requests in the ledger and with a thousand. */
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Ledger } from '../src/omega/ledger/database';
import { insertDeposit } from '../src/omega/ledger/deposits';
import { keepDetails } from '../src/omega/ledger/details';
import { erasePoint } from '../src/omega/ledger/forget';
import { openLedger } from '../src/omega/ledger/open';
import { searchRequests } from '../src/omega/ledger/search';
import { chfKey } from '../src/tracking/request-key';
import { layoutOf } from '../src/validation/guide/layouts';
import { validRow } from '../test/support/requests';
import { pastPoint } from './ledger-fill';
import { race } from './measure';

const ROUNDS = 41;
const TARGET = 2;
const FILES = 500;

/** Each with the number of requests that it must find in both ledgers. */
const SEARCHES = [
  ['the first page', {}, 50],
  ['needs a person', { attention: true }, 50],
  ['a PCE', { text: pastPoint(777) }, 1],
  ['a full name', { text: 'Prénom7 Nom777' }, 1],
  ['a first name that one in ten has', { text: 'prenom7' }, 50],
  ['a reference', { text: 'DOS-777' }, 1],
] as const;

/** One file a day, each request a CHF on a point of its own. The last is refused, and the others accepted. */
function fill(ledger: Ledger, files: number, requestsAFile: number): void {
  const layout = layoutOf('DMAS', 'CHF');
  for (let file = 0; file < files; file++) {
    const sent = new Date(Date.now() - (files - file) * 86_400_000);
    const indexes = Array.from({ length: requestsAFile }, (_, line) => file * requestsAFile + line);
    const attempts = indexes.map((index, line) => ({ key: chfKey(pastPoint(index)), print: 'AAAAAA', line: line + 2 }));
    const requests = indexes.map((index, line) => {
      const own = { pce: pastPoint(index), contactName: `Prénom${index % 10} Nom${index}`, reference: `DOS-${index}` };
      return { row: line + 2, layout, values: validRow('CHF', own) };
    });
    const name = `DMAS_${sent.toISOString().replace(/\D/g, '').slice(0, 16)}_XL_0001_GDFD_A009000000_FRN0000009.zip`;
    const state = file === files - 1 ? 'refused' : 'accepted';
    const facts = { sentAt: sent.toISOString(), updatedAt: sent.getTime(), size: 40_000, tries: 1 };
    const deposit = insertDeposit(ledger, { name, attempts, state, by: 'report', ...facts });
    keepDetails(ledger, { deposit }, requests);
  }
}

async function timed(label: string, work: () => unknown): Promise<void> {
  const start = performance.now();
  await work();
  console.log(`${label}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

async function measure(folder: string): Promise<void> {
  const small = await openLedger(join(folder, 'small'));
  const full = await openLedger(join(folder, 'full'));
  small.transaction(() => fill(small, 10, 100));
  await timed('Filling the large ledger', () => full.transaction(() => fill(full, FILES, 2_000)));
  await timed('Indexing it, as after an upgrade', () => searchRequests(full, {}));
  console.log(`Its size: ${Math.round(statSync(full.file).size / 2 ** 20)} MB. Medians of ${ROUNDS}:`);
  for (const [label, query, expected] of SEARCHES) {
    const search = (ledger: Ledger) => async () => {
      const { length } = (await searchRequests(ledger, query)).requests;
      if (length !== expected) throw new Error(`${label}: ${length} requests were found, not ${expected}.`);
    };
    const times = await race({ small: search(small), full: search(full) }, ROUNDS);
    const ratio = times.full / times.small;
    console.log(`  ${label}: ${times.full.toFixed(2)} ms, ratio ${ratio.toFixed(2)} (target: at most ${TARGET})`);
    if (ratio > TARGET) process.exitCode = 1;
  }
  await timed('Erasing one point', () => erasePoint(full, pastPoint(777)));
  for (const ledger of [small, full]) ledger.close();
}

const scratch = mkdtempSync(join(tmpdir(), 'dmas-bench-'));
void measure(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
