/** Erases the details that have had their time, at the start and then every hour. */
import { forgetExpired, rewriteMonthly } from '../omega/ledger/forget';
import { factsOfFailure } from './log';
import type { Services } from './services';

const PAUSE_MS = 3_600_000;

export function startUpkeep({ ledger, log, stopping }: Services): void {
  const round = (): void => {
    try {
      if (forgetExpired(ledger)) log('details-expired');
      rewriteMonthly(ledger);
    } catch (error) {
      log('upkeep-failed', factsOfFailure(error));
    }
  };
  const timer = setInterval(round, PAUSE_MS).unref();
  stopping.addEventListener('abort', () => clearInterval(timer));
  round();
}
