/** A one-row `dmas send`, as a whole process, with a million requests in the ledger and with none. */
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cachedBuild } from '../scripts/build/cache';
import { insertDeposit } from '../src/omega/ledger/deposits';
import { withLedger } from '../src/omega/ledger/open';
import { chfKey } from '../src/tracking/request-key';
import { makeCertificates } from '../preview/omega/certificates';
import { cutOff, publishAcceptance, writeDeposit } from '../test/support/deposits';
import { startFtpSrv } from '../test/support/ftp-srv';
import { race } from './measure';

const [FILES, REQUESTS_A_FILE] = [500, 2_000];
const ROUNDS = 15;
const TARGET = 1.3;
const PASSWORD = 'not-a-real-password';

/** One accepted file a day, each request on a point of its own. The rows that are then sent are on some of them. */
function fill(recordDir: string): Promise<void> {
  return withLedger(recordDir, (ledger) =>
    ledger.transaction(() => {
      for (let file = 0; file < FILES; file++) {
        const sent = new Date(Date.now() - (FILES - file) * 86_400_000);
        const attempts = Array.from({ length: REQUESTS_A_FILE }, (_, line) => {
          const key = chfKey(String(19990000000000 + file * REQUESTS_A_FILE + line));
          return { key, print: key.slice(0, 6), requested: '20270604', line: line + 2 };
        });
        const name = `DMAS_${sent.toISOString().replace(/\D/g, '').slice(0, 16)}_XL_0001_GDFD_A009000000_FRN0000009.zip`;
        const times = { sentAt: sent.toISOString(), learnt: sent.getTime() };
        insertDeposit(ledger, { name, size: 40_000, attempts, state: 'accepted', by: 'report', tries: 1, ...times });
      }
    }),
  );
}

async function measure(folder: string): Promise<void> {
  const path = (...names: string[]): string => join(folder, ...names);
  const main = join(await cachedBuild('lib'), 'cli/main.js');
  for (const name of ['DEPOT', 'CR']) mkdirSync(path('server/DMASSE', name), { recursive: true });
  const { ca, server: tls } = await makeCertificates();
  writeFileSync(path('ca.pem'), ca);
  await fill(path('full'));

  const options = { root: path('server'), tls, protocol: 'ftps', denied: [], password: PASSWORD, refusesZips: false };
  const { port, user, stop } = await startFtpSrv(options);
  const ftp = { host: '127.0.0.1', port, user, password: PASSWORD, caFile: 'ca.pem' };
  writeFileSync(path('config.json'), JSON.stringify({ version: 1, ftp }));
  const reports = {
    publish: (name: string, bytes: Uint8Array) => writeFileSync(path('server/DMASSE/CR', name), bytes),
  };
  let batch = 0;
  const send = (ledger: string) => async () => {
    const file = await writeDeposit({ path }, ++batch, [cutOff(batch)]);
    const env = { DMAS_CONFIG: path('config.json'), DMAS_RECORD_DIR: path(ledger) };
    await promisify(execFile)(process.execPath, [main, 'send', file.path], { env });
    await publishAcceptance(reports, file);
  };
  const { empty, full } = await race({ empty: send('empty'), full: send('full') }, ROUNDS).finally(stop);
  const received = readdirSync(path('server/DMASSE/DEPOT')).length;
  if (received !== batch) throw new Error(`${batch} files were sent, and the server has ${received}.`);

  const megabytes = Math.round(statSync(path('full/ledger.sqlite')).size / 2 ** 20);
  console.log(`One-row dmas send, median of ${ROUNDS}:`);
  console.log(`  empty ledger: ${Math.round(empty)} ms`);
  console.log(`  ${(FILES * REQUESTS_A_FILE).toLocaleString('en')} requests (${megabytes} MB): ${Math.round(full)} ms`);
  console.log(`  ratio: ${(full / empty).toFixed(2)} (target: at most ${TARGET})`);
  if (full / empty > TARGET) process.exitCode = 1;
}

const scratch = mkdtempSync(join(tmpdir(), 'dmas-bench-'));
void measure(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
