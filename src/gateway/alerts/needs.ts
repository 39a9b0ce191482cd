/** What needs a person, for the morning's digest: the same requests as a search gives with `attention`. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Ledger } from '../../omega/ledger/database';
import { searchRequests } from '../../omega/ledger/search';
import type { AttentionReason } from '../../tracking/attention';

/** For each reason that some request has: how many do, and in which files. */
export type Needs = Map<AttentionReason, { requests: number; readonly files: Set<string> }>;

/** Between two pages the gateway answers calls and sends files. It stops short once `stopping` is set. */
export async function countNeeds(ledger: Ledger, stopping: AbortSignal): Promise<Needs> {
  const needs: Needs = new Map();
  let after: string | undefined;
  do {
    const { requests, next } = await searchRequests(ledger, { attention: true, after }, stopping);
    for (const { attention, file } of requests) {
      if (!attention) continue;
      const found = needs.get(attention) ?? { requests: 0, files: new Set() };
      found.requests++;
      if (file) found.files.add(file);
      needs.set(attention, found);
    }
    after = next;
    await nextTurn();
  } while (after !== undefined && !stopping.aborted);
  return needs;
}
