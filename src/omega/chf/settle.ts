/** How the user, who has looked on the portal, tells the record what became of a request. */
import type { ChfResult } from '../../replies/chf-results';
import { withRecord } from '../ledger/record';
import { chfError } from './errors';
import { CHF_RECORD, heldBack, type Attempt, type ChfRecordEntry } from './record';

export function listUnknown(recordDir: string): Promise<ChfResult[]> {
  return withRecord(CHF_RECORD, recordDir, ({ entries }) =>
    [...heldBack(entries).values()].map(({ result }) => result).filter(({ outcome }) => outcome === 'unknown'),
  );
}

/** The request exists, under this number: its row stays skipped. */
export function settleAsCreated(recordDir: string, pce: string, number: string): Promise<void> {
  return withRecord(CHF_RECORD, recordDir, (record) => {
    const { result, row } = attemptFor(pce, record.entries);
    if (result.outcome !== 'unknown') throw chfError('CHF_ALREADY_CREATED', { pce, number: result.number ?? '?' });
    const { requestedDate, forcedDate } = result;
    const time = new Date().toISOString();
    const known = { pce, requestedDate, forcedDate, time, number, messages: [] };
    return record.append({ result: { ...known, step: 'create', outcome: 'created', settled: true }, row });
  });
}

/** The request does not exist, or a new one is wanted: the next run sends the row. Gives what held it back. */
export function release(recordDir: string, pce: string): Promise<ChfResult> {
  return withRecord(CHF_RECORD, recordDir, async (record) => {
    const { result } = attemptFor(pce, record.entries);
    await record.append({ released: pce, time: new Date().toISOString() });
    return result;
  });
}

function attemptFor(pce: string, entries: readonly ChfRecordEntry[]): Attempt {
  const attempt = heldBack(entries).get(pce);
  if (attempt === undefined) throw chfError('CHF_NOTHING_TO_SETTLE', { pce });
  return attempt;
}
