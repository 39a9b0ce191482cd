/** Between the ledger's tables and `tracking`, which alone says what may go and which attempt a status is about. */
import { parisToday } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { finish } from '../../base/steps';
import type { Tracking } from '../../replies/reply';
import { attemptId, identityOf, mergeAttempts, type Attempt, type Status } from '../../tracking/attempt';
import { attemptOfResult } from '../../tracking/calls';
import { byChange } from '../../tracking/claims';
import { fingerprint } from '../../tracking/fingerprint';
import { decide, type Standing } from '../../tracking/life-cycle';
import { pointKey, pointOfKey } from '../../tracking/request-key';
import { stageOfStatus, type Stage } from '../../tracking/stages';
import { pairStatuses } from '../../tracking/statuses';
import { F } from '../../validation/guide/fields';
import { layoutOf } from '../../validation/guide/layouts';
import { recordOf, valueOf, type Request } from '../../validation/request';
import { asCreated, callsWithIds, isHolding, updateCall, type RecordedCall } from './calls';
import type { Ledger, NewAttempt } from './database';
import {
  dayOfDeposit,
  depositsNamed,
  depositsWithIds,
  failedOnTheWay,
  liftAbandoned,
  settleDeposit,
  type DepositState,
  type RecordedDeposit,
} from './deposits';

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
  readonly originOf: (attempt: Attempt) => Origin | undefined;
}

/** Where a request stands, with the deposit or the call that keeps it from going, or that it follows. */
export interface Clearance extends Standing {
  readonly origin?: Origin | undefined;
}

/** What does not stand in a departure's way, being that departure itself. */
interface OwnTraces {
  readonly call?: number | undefined;
  /** The names of files that are about to be sent, and may have been declared. */
  readonly declared?: readonly string[];
}

interface AttemptRow extends NewAttempt {
  readonly line: number;
  readonly id: number;
  readonly deposit?: number;
  readonly call?: number;
  readonly number?: string;
  readonly status?: string;
}

/** A fingerprint of all that a request sends, the web service's own fields included. */
export function digestOf(request: Request): string {
  return fingerprint(recordOf(request), DIGEST_LENGTH);
}

/** A row has one identity, whichever channel it takes. */
export function flatIdentity(request: Request): ReturnType<typeof identityOf> {
  return identityOf(request.layout.type === 'CHF' ? { ...request, layout: layoutOf('DMAS', 'CHF') } : request);
}

/** Every attempt on these points, which come from `pointKey`. Those of the older records have no `print`. */
export function attemptsAt(ledger: Ledger, points: readonly string[]): KnownAttempts {
  return toAttempts(ledger, rowsOn(ledger, points));
}

/** Every attempt on the points of these requests. */
export function attemptsOn(ledger: Ledger, requests: readonly Request[], except: OwnTraces = {}): KnownAttempts {
  const byPoint = groupBy(requests, (request) => pointKey(valueOf(request, F.pce)));
  const printOf = ({ key, digest }: AttemptRow): string | undefined => {
    const same = byPoint.get(pointOfKey(key))?.find((request) => digestOf(request) === digest);
    return same && flatIdentity(same).print;
  };
  const named = except.declared ? depositsNamed(ledger, except.declared) : [];
  const declared = named.flatMap(({ id, state }) => (state === 'declared' ? id : []));
  const rows = rowsOn(ledger, [...byPoint.keys()]).filter(({ call, deposit = 0 }) =>
    call === undefined ? !declared.includes(deposit) : call !== except.call,
  );
  return toAttempts(
    ledger,
    rows.map((row) => (row.print === undefined ? { ...row, print: printOf(row) } : row)),
  );
}

/** Says which requests may go. Ask in the transaction that reserves them. */
export function clear(ledger: Ledger, requests: readonly Request[], except?: OwnTraces): Clearance[] {
  liftAbandoned(ledger);
  const { attempts, originOf } = attemptsOn(ledger, requests, except);
  return finish(decide(requests.map(flatIdentity), attempts, parisToday())).map((standing) => {
    const cause = standing.decision === 'stays' ? standing.shown : standing.earlier;
    return { ...standing, origin: cause && originOf(cause) };
  });
}

/** Notes the statuses of an SDEM file. OMEGA follows up only what it has, so they also settle what was in doubt. */
export function noteStatuses(ledger: Ledger, tracking: Tracking): void {
  const names = [...new Set(tracking.requests.flatMap(({ file }) => file ?? []))];
  const points = tracking.requests.map(({ pce }) => pointKey(pce));
  ledger.transaction(() => {
    const stamps = new Map(names.map((name) => [name, depositsNamed(ledger, name).at(-1)?.stamp]));
    const { attempts, originOf } = attemptsAt(ledger, points);
    const older = new Map(attempts.map((attempt) => [attemptId(attempt) + (attempt.number ?? ''), attempt.status]));
    const accepted = new Map<number, string | undefined>();
    const news: [number, string, string][] = [];
    for (const { attempt } of pairStatuses(tracking, attempts, (name) => stamps.get(name))) {
      const origin = attempt && originOf(attempt);
      if (!origin || !attempt.status) continue;
      const { number = '', status, reference } = attempt;
      const before = older.get(attemptId(attempt) + number);
      if (!before || byChange(before, status) < 0) news.push([origin.id, number, JSON.stringify(kept(status))]);
      const { deposit, call } = origin;
      if (deposit && (deposit.state !== 'accepted' || deposit.by !== 'report')) accepted.set(deposit.id, reference);
      if (call?.result.outcome === 'unknown' && isHolding(call) && number) {
        updateCall(ledger, call.id, { result: asCreated(call.result, number) });
      }
    }
    ledger.all(
      'INSERT OR REPLACE INTO statuses SELECT value ->> 0, value ->> 1, value ->> 2 FROM json_each(?)',
      JSON.stringify(news),
    );
    for (const [id, reference] of accepted) settleDeposit(ledger, id, { state: 'accepted', by: 'report', reference });
  });
}

/** Codes and dates. A comment, a meter and its reading are the customer's. */
function kept(status: Status): Status {
  const { code, published, sequence, changedOn, requestedFor, scheduledFor, doneOn, notDoneOn, reason } = status;
  return { code, published, sequence, changedOn, requestedFor, scheduledFor, doneOn, notDoneOn, reason };
}

function rowsOn(ledger: Ledger, points: readonly string[]): AttemptRow[] {
  return ledger.many<AttemptRow>(
    ['id', 'key', 'print', 'digest', 'requested', 'line', 'deposit', 'call', 'number', 'status'],
    'attempts LEFT JOIN statuses ON attempt = id WHERE point IN (SELECT value FROM json_each(?))',
    JSON.stringify(points),
  );
}

function toAttempts(ledger: Ledger, rows: readonly AttemptRow[]): KnownAttempts {
  const ids = (column: 'deposit' | 'call'): number[] => [...new Set(rows.flatMap((row) => row[column] ?? []))];
  const deposits = new Map(depositsWithIds(ledger, ids('deposit')).map((one) => [one.id, { one, is: ofDeposit(one) }]));
  const calls = new Map(callsWithIds(ledger, ids('call')).map((one) => [one.id, { one, is: ofCall(one) }]));
  const origins = new Map<string, Origin>();
  const versions = rows.flatMap((row): Attempt[] => {
    const [deposit, call] = [deposits.get(row.deposit ?? 0), calls.get(row.call ?? 0)];
    const departure = (deposit ?? call)?.is;
    if (departure === undefined) return [];
    const { id, key, print, digest, requested, line } = row;
    const status = row.status === undefined || call?.one.released ? undefined : (JSON.parse(row.status) as Status);
    const news = status && { status, stage: stageOfStatus(status.code), number: row.number || undefined };
    const attempt = { key, print, requested, line, ...departure, ...news };
    origins.set(attemptId(attempt), { id, digest, deposit: deposit?.one, call: call?.one });
    return [attempt];
  });
  return { attempts: mergeAttempts(versions), originOf: (attempt) => origins.get(attemptId(attempt)) };
}

type Departure = Omit<Attempt, keyof NewAttempt>;

/** An upload that failed is no attempt. */
function ofDeposit(deposit: RecordedDeposit): Departure | undefined {
  const { state, by, stamp, sentAt, learnt, reference, sentBy: sender } = deposit;
  if (failedOnTheWay(deposit)) return undefined;
  const [time, day] = [Date.parse(sentAt), dayOfDeposit(deposit)];
  return { stamp, time, day, learnt, stage: DEPOSIT_STAGES[state], unconfirmed: by !== 'report', reference, sender };
}

/** Nor is a check, unless it was refused or a creation may follow it at any moment. */
function ofCall(call: RecordedCall): Departure | undefined {
  const { result, released, busy } = call;
  const attempt = { ...attemptOfResult(result), sender: call.sentBy };
  if (busy) return { ...attempt, stage: 'unknown' };
  if (released !== undefined) return { ...attempt, stage: 'refused', unconfirmed: true, learnt: Date.parse(released) };
  return isHolding(call) || result.outcome === 'refused' ? attempt : undefined;
}
