/** A one-row `dmas send`, as a whole process, with a million requests in the ledger and with none. */
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cachedBuild } from '../scripts/build/cache';
import { makeCertificates } from '../preview/omega/certificates';
import { cutOff, publishAcceptance, writeDeposit } from '../test/support/deposits';
import { startFtpSrv } from '../test/support/ftp-srv';
import { fillLedger, PAST_REQUESTS } from './ledger-fill';
import { race } from './measure';

const ROUNDS = 15;
const TARGET = 1.3;
const PASSWORD = 'not-a-real-password';

async function measure(folder: string): Promise<void> {
  const path = (...names: string[]): string => join(folder, ...names);
  const main = join(await cachedBuild('lib'), 'cli/main.js');
  for (const name of ['DEPOT', 'CR']) mkdirSync(path('server/DMASSE', name), { recursive: true });
  const { ca, server: tls } = await makeCertificates();
  writeFileSync(path('ca.pem'), ca);
  await fillLedger(path('full'));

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
  console.log(`  ${PAST_REQUESTS.toLocaleString('en')} requests (${megabytes} MB): ${Math.round(full)} ms`);
  console.log(`  ratio: ${(full / empty).toFixed(2)} (target: at most ${TARGET})`);
  if (full / empty > TARGET) process.exitCode = 1;
}

const scratch = mkdtempSync(join(tmpdir(), 'dmas-bench-'));
void measure(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
