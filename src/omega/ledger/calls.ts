/** The rows that went to the web service: one entry for a check and the creation that follows it. */
import { chfResultSchema, type ChfResult } from '../../replies/chf-results';
import { pointKey } from '../../tracking/request-key';
import type { Ledger, NewAttempt } from './database';
import { isRunnerAlive } from './runner';

/** In place of the PCE of a result whose details are erased. The index `calls_with_pce` spells it too. */
export const NO_PCE = '-';

export interface CallFacts {
  readonly result: ChfResult;
  /** When the user said that the request does not exist, or that a new one is wanted. */
  readonly released?: string | undefined;
  readonly runner?: string | undefined;
  readonly sentBy?: string | undefined;
  readonly forced?: boolean | undefined;
  readonly settledBy?: string | undefined;
  /** The id of the gateway's run that made it. */
  readonly run?: string | undefined;
}

export interface PastCall extends CallFacts {
  readonly attempt: NewAttempt;
}

export interface RecordedCall extends CallFacts {
  readonly id: number;
  /** A process is waiting for its answer now. */
  readonly busy: boolean;
}

/** Whether it created a request, or may have. A check never does, whatever became of it: section 2.1 of the guide. */
export function isHolding({ result: { step, outcome }, released }: CallFacts): boolean {
  return released === undefined && step === 'create' && ['created', 'toBook', 'unknown'].includes(outcome);
}

export function callsWithIds(ledger: Ledger, ids: readonly number[]): RecordedCall[] {
  return select(ledger, 'id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
}

/** Oldest first. With a `digest`, only those of that very row. */
export function callsOn(ledger: Ledger, pce: string, digest?: string): RecordedCall[] {
  const condition = 'id IN (SELECT call FROM attempts WHERE point = ?1 AND (?2 IS NULL OR digest = ?2))';
  return select(ledger, condition, pointKey(pce), digest);
}

/** The creations whose outcome is unknown, and that nobody is still waiting for. */
export function unknownCalls(ledger: Ledger): RecordedCall[] {
  return select(ledger, `outcome = 'unknown'`).filter((call) => isHolding(call) && !call.busy);
}

/** The calls that ended before that day, `2027-01-31`, and still have their details. */
export function callsWithPceBefore(ledger: Ledger, day: string): RecordedCall[] {
  const ids = `SELECT id FROM calls WHERE json_extract(result, '$.pce') != '${NO_PCE}' AND json_extract(result, '$.time') < ?`;
  return select(ledger, `id IN (${ids})`, day);
}

export function pointsOfRun(ledger: Ledger, run: string): string[] {
  const sql = 'SELECT DISTINCT point FROM attempts WHERE call IN (SELECT id FROM calls WHERE run = ?)';
  return ledger.all<{ point: string }>(sql, run).map(({ point }) => point);
}

/** From now on no call of that run may start. */
export function closeRun(ledger: Ledger, run: string): void {
  ledger.markProcessed(`closed/${run}`);
}

export function isRunClosed(ledger: Ledger, run: string): boolean {
  return ledger.isProcessed(`closed/${run}`);
}

/** For the gateway as it starts: nobody waits any more for the calls of its earlier runs. */
export function reclaimRuns(ledger: Ledger): void {
  ledger.all(`UPDATE calls SET runner = NULL WHERE run IS NOT NULL AND runner IS NOT NULL`);
}

export function insertCall(ledger: Ledger, call: PastCall): number {
  const { attempt, result, released, runner, sentBy, forced, run } = call;
  const id = ledger.change(
    'INSERT INTO calls (result, outcome, released, runner, sentBy, forced, run) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ...[JSON.stringify(result), result.outcome, released, runner, sentBy, forced === true, run],
  ) as number;
  ledger.addAttempts([attempt], { call: id });
  return id;
}

export function updateCall(ledger: Ledger, id: number, { result, released, runner, settledBy }: CallFacts): void {
  ledger.change(
    'UPDATE calls SET result = ?, outcome = ?, released = ?, runner = ?, settledBy = ? WHERE id = ?',
    ...[JSON.stringify(result), result.outcome, released, runner, settledBy, id],
  );
}

/** The result of a creation that got no answer, once its number is known from elsewhere. */
export function asCreated({ pce, requestedDate, forcedDate, left, print }: ChfResult, number: string): ChfResult {
  const known = { pce, requestedDate, forcedDate, left, print };
  return { ...known, time: new Date().toISOString(), step: 'create', outcome: 'created', number, messages: [] };
}

function select(ledger: Ledger, condition: string, ...values: (string | undefined)[]): RecordedCall[] {
  type CallRow = Omit<RecordedCall, 'result' | 'busy'> & { readonly result: string };
  return ledger.all<CallRow>(`SELECT * FROM calls WHERE ${condition} ORDER BY id`, ...values).map((row) => ({
    ...row,
    result: chfResultSchema.parse(JSON.parse(row.result)),
    forced: Boolean(row.forced),
    busy: isRunnerAlive(row.runner),
  }));
}
