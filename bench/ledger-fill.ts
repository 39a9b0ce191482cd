import { insertDeposit } from '../src/omega/ledger/deposits';
import { withLedger } from '../src/omega/ledger/open';
import { chfKey } from '../src/tracking/request-key';

const [FILES, REQUESTS_A_FILE] = [500, 2_000];
export const PAST_REQUESTS = FILES * REQUESTS_A_FILE;

export const pastPoint = (index: number): string => String(19990000000000 + index);

/** One accepted file a day, each request a CHF on a point of its own. With `step`, only one request in so many. */
export function fillLedger(recordDir: string, step = 1): Promise<void> {
  return withLedger(recordDir, (ledger) =>
    ledger.transaction(() => {
      for (let file = 0; file < FILES; file++) {
        const sent = new Date(Date.now() - (FILES - file) * 86_400_000);
        const attempts = Array.from({ length: REQUESTS_A_FILE / step }, (_, index) => {
          const key = chfKey(pastPoint(file * REQUESTS_A_FILE + index * step));
          return { key, print: key.slice(0, 6), requested: '20270604', line: index * step + 2 };
        });
        const name = `DMAS_${sent.toISOString().replace(/\D/g, '').slice(0, 16)}_XL_0001_GDFD_A009000000_FRN0000009.zip`;
        const times = { sentAt: sent.toISOString(), updatedAt: sent.getTime() };
        insertDeposit(ledger, { name, size: 40_000, attempts, state: 'accepted', by: 'report', tries: 1, ...times });
      }
    }),
  );
}
