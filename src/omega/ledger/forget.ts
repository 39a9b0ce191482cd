/** How details leave the ledger. The digests stay, so a repeat is still held. */
import type { ChfResult } from '../../replies/chf-results';
import { pointKey } from '../../tracking/request-key';
import { isClosed, isUnauthorised } from '../chf/messages';
import { callsOn, callsWithPceBefore, isHolding, NO_PCE, updateCall, type RecordedCall } from './calls';
import type { Ledger } from './database';
import { deleteDetails } from './details';

export interface Erasure {
  /** How many requests lost their details. */
  readonly erased: number;
  /** How many calls keep the PCE, as they are under way or have yet to be settled by it. */
  readonly callsInDoubt: number;
}

/** Erases the details of every request on a point, from the file's bytes too. */
export function erasePoint(ledger: Ledger, pce: string): Erasure {
  const erasure = ledger.transaction(() => {
    const point = pointKey(pce);
    const sql = 'SELECT call FROM attempts JOIN details USING (id) WHERE point = ?';
    const detailed = new Set(ledger.all<{ call?: number }>(sql, point).map(({ call }) => call));
    const deleted = deleteDetails(ledger, 'id IN (SELECT id FROM attempts WHERE point = ?)', point);
    const calls = callsOn(ledger, pce).filter(({ result }) => result.pce !== NO_PCE);
    const stripped = stripCalls(ledger, calls);
    const erased = deleted + stripped.filter(({ id }) => !detailed.has(id)).length;
    return { erased, callsInDoubt: calls.length - stripped.length };
  });
  // Also when nothing was left to delete: an earlier erasure may have failed here.
  if (erasure.erased > 0 || ledger.note('rewriteDue')) rewrite(ledger);
  return erasure;
}

/** Erases the details that are older than `keepMonths`. False if there were none. */
export function forgetExpired(ledger: Ledger): boolean {
  const before = firstDayKept(ledger.keepMonths);
  const expiredCalls = (): RecordedCall[] => callsWithPceBefore(ledger, before).filter((call) => !isInDoubt(call));
  const hasExpired = ledger.all('SELECT 1 FROM details WHERE day < ? LIMIT 1', before).length > 0;
  if (!hasExpired && expiredCalls().length === 0) return false;
  ledger.transaction(() => {
    deleteDetails(ledger, 'day < ?', before);
    stripCalls(ledger, expiredCalls());
  });
  return true;
}

/** Something expires every day, and a large ledger takes seconds to rewrite: so that is done once a month at most. */
export function rewriteMonthly(ledger: Ledger): void {
  const month = new Date().toISOString().slice(0, 7);
  if (!ledger.note('rewriteDue') || ledger.note('rewrittenIn') === month) return;
  rewrite(ledger);
  ledger.setNote('rewrittenIn', month);
}

/** SQLite zeroes a deleted row, but not the copies that it left behind when it moved that row between pages. */
function rewrite(ledger: Ledger): void {
  ledger.vacuum();
  ledger.setNote('rewriteDue', undefined);
}

/** As `2027-01-31`, in UTC. A day that the month lacks, such as 31 February, still sorts in its place. */
function firstDayKept(keepMonths: number): string {
  if (keepMonths === 0) return '9999-12-31';
  const now = new Date();
  const month = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - keepMonths));
  return month.toISOString().slice(0, 8) + now.toISOString().slice(8, 10);
}

function isInDoubt(call: RecordedCall): boolean {
  return call.busy || (call.result.outcome === 'unknown' && isHolding(call));
}

/** Gives the calls that it has changed. */
function stripCalls(ledger: Ledger, calls: readonly RecordedCall[]): RecordedCall[] {
  const settled = calls.filter((call) => !isInDoubt(call));
  for (const call of settled) updateCall(ledger, call.id, { ...call, result: withoutDetails(call.result) });
  if (settled.length > 0) ledger.setNote('rewriteDue', 'yes');
  return settled;
}

/** Codes and dates. OMEGA's messages may quote the row, so each keeps its code alone, unless it is about the service. */
function withoutDetails(result: ChfResult): ChfResult {
  const { requestedDate, time, left, print, step, outcome, cause, number, code, forcedDate, settled } = result;
  const messages = result.messages.flatMap((message) => {
    if (isClosed([message]) || isUnauthorised([message])) return message;
    const text = /DEM_[A-Z]+\d+/.exec(message.text)?.[0] ?? code ?? '';
    return { ...message, text };
  });
  return {
    pce: NO_PCE,
    requestedDate,
    time,
    left,
    print,
    step,
    outcome,
    cause,
    number,
    code,
    forcedDate,
    settled,
    messages,
  };
}
