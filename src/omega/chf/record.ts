/** What has gone out for each PCE. A call is entered as `unknown` before it is made, and again with its outcome. */
import * as z from 'zod/mini';
import { chfResultSchema, type ChfResult } from '../../replies/chf-results';
import type { RecordFormat } from '../ledger/record-format';

const attempt = z.object({ result: chfResultSchema, row: z.string() });
const release = z.object({ released: z.string(), time: z.iso.datetime() });

/** `row` is a fingerprint of the row that was sent. */
export type Attempt = z.output<typeof attempt>;
export type ChfRecordEntry = Attempt | z.output<typeof release>;

export const CHF_RECORD: RecordFormat<ChfRecordEntry> = {
  name: 'chf-record',
  version: 1,
  entry: z.union([attempt, release]),
};

const HOLDING: readonly ChfResult['outcome'][] = ['created', 'toBook', 'unknown'];

/** The PCEs for which nothing more may be sent, each with the attempt that holds it back. */
export function heldBack(entries: readonly ChfRecordEntry[]): Map<string, Attempt> {
  const held = new Map<string, Attempt>();
  for (const entry of entries) {
    if ('released' in entry) held.delete(entry.released);
    else if (HOLDING.includes(entry.result.outcome)) held.set(entry.result.pce, entry);
    else held.delete(entry.result.pce);
  }
  return held;
}
