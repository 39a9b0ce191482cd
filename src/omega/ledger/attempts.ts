/** Reads the ledger's tables as attempts, and asks `tracking` which requests may go. */
import { parisToday } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { finish } from '../../base/steps';
import { attemptId, byDeparture, identityOf, type Attempt } from '../../tracking/attempt';
import { attemptOfResult } from '../../tracking/calls';
import { fingerprint } from '../../tracking/fingerprint';
import { decide, type RowDecision } from '../../tracking/life-cycle';
import { withStatuses } from '../../tracking/pairing';
import { pointKey, pointOfKey } from '../../tracking/request-key';
import { hasLeft, type Stage } from '../../tracking/stages';
import type { StatusRecord } from '../../tracking/status-records';
import { F } from '../../validation/guide/fields';
import { layoutOf } from '../../validation/guide/layouts';
import { recordOf, valueOf, type Request } from '../../validation/request';
import { callsWithIds, isHolding, type RecordedCall } from './calls';
import type { Ledger, NewAttempt } from './database';
import {
  dayOfDeposit,
  depositsNamed,
  uploadFailed,
  releaseStaleReservations,
  leadingDeposits,
  type DepositState,
  type RecordedDeposit,
} from './deposits';
import { recordsOn, type StoredRecord } from './status-records';

export const DIGEST_LENGTH = 12;

export const DEPOSIT_STAGES: Readonly<Record<DepositState, Stage>> = {
  declared: 'exported',
  reserved: 'exported',
  unknown: 'unknown',
  delivered: 'sent',
  accepted: 'accepted',
  refused: 'refused',
  'not-sent': 'refused',
};

/** How an attempt left: one of `deposit` and `call` is set. */
export interface Origin {
  readonly id: number;
  readonly digest?: string | undefined;
  readonly deposit?: RecordedDeposit | undefined;
  readonly call?: RecordedCall | undefined;
}

export interface KnownAttempts {
  readonly attempts: Attempt[];
  /** Undefined for a request made elsewhere, of which only an SDEM file tells. */
  readonly originOf: (attempt: Attempt) => Origin | undefined;
}

export interface SendDecision extends RowDecision {
  /** The attempt that keeps the request from going, a live one first, or else the one that it follows. */
  readonly cause?: Attempt | undefined;
  readonly origin?: Origin | undefined;
}

/** The ledger's entries for the very call or files that are being checked, which must not hold them back. */
interface OwnEntries {
  readonly call?: number | undefined;
  /** The names of files that are about to be sent, and may have been declared. */
  readonly declared?: readonly string[];
}

interface AttemptRow extends NewAttempt {
  readonly line: number;
  readonly id: number;
  readonly deposit?: number;
  readonly call?: number;
}

/** A fingerprint of all that a request sends, the web service's own fields included. */
export function digestOf(request: Request): string {
  return fingerprint(recordOf(request), DIGEST_LENGTH);
}

/** A request's identity as its record in a file has it, so that a CHF is the same by FTP and by the web service. */
export function recordIdentity(request: Request): ReturnType<typeof identityOf> {
  return identityOf(request.layout.type === 'CHF' ? { ...request, layout: layoutOf('DMAS', 'CHF') } : request);
}

/** Every attempt on these points, which come from `pointKey`. Those of the older records have no `print`. */
export function attemptsAt(ledger: Ledger, points: readonly string[]): KnownAttempts {
  return toAttempts(ledger, rowsOn(ledger, points), recordsOn(ledger, points));
}

/** Every attempt on the points of these requests. */
export function attemptsOn(ledger: Ledger, requests: readonly Request[], except: OwnEntries = {}): KnownAttempts {
  const byPoint = groupBy(requests, (request) => pointKey(valueOf(request, F.pce)));
  const printOf = ({ key, digest }: AttemptRow): string | undefined => {
    const same = byPoint.get(pointOfKey(key))?.find((request) => digestOf(request) === digest);
    return same && recordIdentity(same).print;
  };
  const named = except.declared ? depositsNamed(ledger, except.declared) : [];
  const declared = named.flatMap(({ id, state }) => (state === 'declared' ? id : []));
  const points = [...byPoint.keys()];
  const rows = rowsOn(ledger, points).filter(({ call, deposit = 0 }) =>
    call === undefined ? !declared.includes(deposit) : call !== except.call,
  );
  return toAttempts(
    ledger,
    rows.map((row) => (row.print === undefined ? { ...row, print: printOf(row) } : row)),
    recordsOn(ledger, points),
  );
}

/** Says which requests may go. Ask in the transaction that reserves them. */
export function checkAgainstLedger(ledger: Ledger, requests: readonly Request[], except?: OwnEntries): SendDecision[] {
  releaseStaleReservations(ledger);
  const { attempts, originOf } = attemptsOn(ledger, requests, except);
  return finish(decide(requests.map(recordIdentity), attempts, parisToday())).map((row) => {
    const cause = row.live.at(-1) ?? (row.decision === 'stays' ? row.shown : row.earlier);
    return { ...row, cause, origin: cause && originOf(cause) };
  });
}

function rowsOn(ledger: Ledger, points: readonly string[]): AttemptRow[] {
  return ledger.many<AttemptRow>(
    ['id', 'key', 'print', 'digest', 'requested', 'line', 'deposit', 'call'],
    'attempts WHERE point IN (SELECT value FROM json_each(?))',
    JSON.stringify(points),
  );
}

function toAttempts(ledger: Ledger, rows: readonly AttemptRow[], records: readonly StoredRecord[]): KnownAttempts {
  const ids = (column: 'deposit' | 'call'): number[] => [...new Set(rows.flatMap((row) => row[column] ?? []))];
  const deposits = new Map(leadingDeposits(ledger, ids('deposit')).map((one) => [one.id, { one, is: ofDeposit(one) }]));
  const calls = new Map(callsWithIds(ledger, ids('call')).map((one) => [one.id, { one, is: ofCall(one) }]));
  const origins = new Map<string, Origin>();
  const attempts = rows.flatMap((row): Attempt[] => {
    const deposit = deposits.get(row.deposit ?? 0);
    const call = calls.get(row.call ?? 0);
    const departure = (deposit ?? call)?.is;
    if (departure === undefined) return [];
    const { id, key, print, digest, requested, line } = row;
    // The key comes last, since an erased call has no PCE to make one from.
    const attempt = { print, requested, line, ...departure, key };
    origins.set(attemptId(attempt), { id, digest, deposit: deposit?.one, call: call?.one });
    return [attempt];
  });
  // Of two copies of a file, a status goes to the first that it fits, which should be one that has left.
  attempts.sort((a, b) => Number(hasLeft(b)) - Number(hasLeft(a)) || byDeparture(a, b));
  return {
    attempts: withStatuses(attempts, recordsToPair(records, origins)).sort(byDeparture),
    originOf: (attempt) => origins.get(attemptId(attempt)),
  };
}

/** Leaves out the records of a request that `dmas chf settle` has released so that a new one can be created. */
function recordsToPair(records: readonly StoredRecord[], origins: ReadonlyMap<string, Origin>): StatusRecord[] {
  if (records.length === 0) return [];
  const attemptOfRow = new Map<number, string>();
  const released = new Set<string | undefined>();
  for (const [attempt, { id, call }] of origins) {
    if (call?.released === undefined) attemptOfRow.set(id, attempt);
    else released.add(call.result.number);
  }
  return records.flatMap((record) => {
    if (released.has(record.number)) return [];
    if (record.attemptRow === undefined) return record;
    const attempt = attemptOfRow.get(record.attemptRow);
    return attempt === undefined ? [] : { ...record, attempt };
  });
}

type Departure = Omit<Attempt, keyof NewAttempt>;

/**
 * What a pane is shown of a deposit. While a process uploads a file, the ledger says `unknown` in case that process
 * dies: a queued file is then still queued, and any other may yet leave no trace.
 */
export function progressOf(deposit: RecordedDeposit): Pick<Attempt, 'stage' | 'queued' | 'provisional'> {
  const { state, busy, queued } = deposit;
  if (state !== 'reserved' && !(state === 'unknown' && busy)) return { stage: DEPOSIT_STAGES[state] };
  return queued ? { stage: 'exported', queued } : { stage: 'unknown', provisional: true };
}

/** An upload that failed is no attempt. */
function ofDeposit(deposit: RecordedDeposit): Departure | undefined {
  if (uploadFailed(deposit)) return undefined;
  const { name: file, by, stamp, sentAt, reference, word, sentBy: sender } = deposit;
  const when = { stamp, time: Date.parse(sentAt), day: dayOfDeposit(deposit) };
  return { ...when, ...progressOf(deposit), unconfirmed: by !== 'report', word, file, reference, sender };
}

/** A check is no attempt, unless it was refused or a creation may follow it at any moment. */
function ofCall(call: RecordedCall): Departure | undefined {
  const { result, released, busy } = call;
  const attempt = { ...attemptOfResult(result), sender: call.sentBy };
  if (busy) return { ...attempt, stage: 'unknown', unconfirmed: undefined, provisional: true };
  if (released !== undefined) return { ...attempt, stage: 'refused', unconfirmed: true };
  return isHolding(call) || result.outcome === 'refused' ? attempt : undefined;
}
