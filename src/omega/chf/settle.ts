/** How the user, who has looked on the portal, tells the ledger what became of requests. */
import type { ChfResult } from '../../replies/chf-results';
import { asCreated, callsOn, isHolding, updateCall } from '../ledger/calls';
import type { Ledger } from '../ledger/database';
import { chfError } from './errors';

export interface CallSettlement {
  readonly pce: string;
  /** The request exists under this number, and its row stays skipped. Without one, the next run sends the row. */
  readonly created?: string | undefined;
}

/** Settles them all, or none. Gives what had held each PCE back. */
export function settleCalls(ledger: Ledger, settlements: readonly CallSettlement[], user: string): ChfResult[] {
  return ledger.transaction(() => settlements.map((settlement) => settleOne(ledger, settlement, user)));
}

function settleOne(ledger: Ledger, { pce, created }: CallSettlement, settledBy: string): ChfResult {
  const calls = callsOn(ledger, pce);
  if (calls.some(({ busy }) => busy)) throw chfError('CHF_UNDER_WAY', { pce });
  const holding = calls.filter(isHolding);
  const unknown = holding.filter(({ result }) => result.outcome === 'unknown').at(-1);
  const call = unknown ?? holding.at(-1);
  if (call === undefined) throw chfError('CHF_NOTHING_TO_SETTLE', { pce });
  const { id, result } = call;
  if (created === undefined) updateCall(ledger, id, { result, released: new Date().toISOString(), settledBy });
  else if (unknown) updateCall(ledger, id, { result: { ...asCreated(result, created), settled: true }, settledBy });
  else throw chfError('CHF_ALREADY_CREATED', { pce, number: result.number ?? '?' });
  return { ...result, pce };
}
