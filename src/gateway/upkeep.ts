/** Erases the details that have had their time, and keeps the listing up to date so that a search has little to wait for. */
import { setTimeout as sleep } from 'node:timers/promises';
import { forgetExpired, rewriteMonthly } from '../omega/ledger/forget';
import { withListing } from '../omega/ledger/listing';
import { factsOfFailure } from './log';
import type { Services } from './services';

const PAUSE_MS = 10 * 60_000;

/** Works at once, then at intervals until the gateway stops. It never rejects. */
export async function runUpkeep({ ledger, log, stopping }: Services): Promise<void> {
  while (!stopping.aborted) {
    try {
      if (forgetExpired(ledger)) log('details-expired');
      rewriteMonthly(ledger);
      await withListing(ledger, () => {}, stopping);
    } catch (error) {
      if (!stopping.aborted) log('upkeep-failed', factsOfFailure(error));
    }
    await sleep(PAUSE_MS, undefined, { signal: stopping, ref: false }).catch(() => {});
  }
}
