/** The files that were sent by FTP, and what became of each. */
import { createHash } from 'node:crypto';
import { addDays, parisStamp, toIsoDay } from '../../base/calendar';
import { isStamp, stemKey } from '../../export/file-name';
import type { Ledger, NewAttempt } from './database';
import { isAtWork, isAtWorkElsewhere, thisRunner } from './runner';

const OVERDUE_MS = 24 * 3_600_000;

/**
 * `declared`: a pane exported it, to leave some other way. `reserved`: its requests are taken, and none of its bytes has
 * left. `unknown`: they may have, and no more is known.
 */
export type DepositState = 'declared' | 'reserved' | 'unknown' | 'delivered' | 'accepted' | 'refused' | 'not-sent';

export interface DepositSettlement {
  readonly state: DepositState;
  /** Whose word that is. */
  readonly by?: 'server' | 'report' | 'user' | undefined;
  /** OMEGA's reference, from a CROK. */
  readonly reference?: string | undefined;
  readonly settledBy?: string | undefined;
  /** When that was learnt, in milliseconds. Default: now. */
  readonly learnt?: number;
}

interface DepositFacts extends DepositSettlement {
  readonly name: string;
  readonly size: number;
  readonly sentAt: string;
  readonly learnt: number;
  /** How many uploads were begun. Each may have left a broken file for OMEGA to refuse. */
  readonly tries: number;
  /** It stays reserved until it is uploaded, whatever becomes of the process that reserved it. */
  readonly queued?: boolean | undefined;
  readonly runner?: string | undefined;
  readonly sentBy?: string | undefined;
  readonly forced?: boolean | undefined;
  /** Of its bytes. */
  readonly sha256?: string | undefined;
  /** Set for good on a file that was declared: the day on which it is to leave, `AAAAMMJJ`. */
  readonly declaredFor?: string | undefined;
}

export interface NewDeposit extends DepositFacts {
  readonly attempts: readonly NewAttempt[];
}

export interface RecordedDeposit extends DepositFacts {
  readonly id: number;
  readonly stamp: string;
  readonly requests: number;
  /** The temporary name of its last try. */
  readonly draft?: string | undefined;
  /** A process is uploading it now, or is about to. */
  readonly busy: boolean;
  /** It has had no report for 24 hours. */
  readonly overdue: boolean;
}

type DepositRow = Omit<RecordedDeposit, 'busy' | 'overdue'>;

// prettier-ignore
const COLUMNS: readonly (keyof DepositRow)[] = [
  'id', 'name', 'stamp', 'size', 'requests', 'sentAt', 'state', 'by', 'learnt', 'reference', 'draft', 'tries', 'queued',
  'runner', 'sentBy', 'forced', 'settledBy', 'sha256', 'declaredFor',
];

export function awaitsReport({ state }: DepositSettlement): boolean {
  return state === 'unknown' || state === 'delivered';
}

/** Its upload failed. Unlike a user's word, that says nothing of a file that may yet leave some other way. */
export function failedOnTheWay({ state, by }: DepositSettlement): boolean {
  return state === 'not-sent' && by !== 'user';
}

export function sha256Of(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** By the hour in UTC. The time zone's tables are slow, and one sheet may ask about hundreds of files. */
const parisDays = new Map<string, string>();

/** The day whose quota it takes: `AAAAMMJJ`. */
export function dayOfDeposit({ declaredFor, sentAt }: RecordedDeposit): string {
  if (declaredFor !== undefined) return declaredFor;
  const hour = sentAt.slice(0, 13);
  if (!parisDays.has(hour)) parisDays.set(hour, parisStamp(new Date(sentAt)).slice(0, 8));
  return parisDays.get(hour) as string;
}

/** Oldest first, like every list here. */
export function allDeposits(ledger: Ledger): RecordedDeposit[] {
  return select(ledger, 'TRUE');
}

export function depositsWithIds(ledger: Ledger, ids: readonly number[]): RecordedDeposit[] {
  return select(ledger, 'id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
}

/** Every deposit under these names, whatever their case and extension. */
export function depositsNamed(ledger: Ledger, names: string | readonly string[]): RecordedDeposit[] {
  return select(ledger, 'stem IN (SELECT value FROM json_each(?))', JSON.stringify([names].flat().map(stemKey)));
}

export function awaitedDeposits(ledger: Ledger): RecordedDeposit[] {
  return select(ledger, `state IN ('unknown', 'delivered')`);
}

/** The queued deposits that have yet to leave, or may have to again. */
export function queuedDeposits(ledger: Ledger): RecordedDeposit[] {
  return select(ledger, `state IN ('reserved', 'unknown') AND queued`);
}

/** For the one process that uploads them, as it starts: whoever was at work on them is gone. */
export function reclaimQueue(ledger: Ledger): void {
  ledger.all(`UPDATE deposits SET runner = NULL WHERE state IN ('reserved', 'unknown') AND queued`);
}

/** Those that take the quota of that day, or that OMEGA refused then. What is queued will leave today at best. */
export function depositsOfDay(ledger: Ledger, day: string): RecordedDeposit[] {
  const recent = select(
    ledger,
    `sentAt >= ? OR declaredFor = ? OR state = 'reserved'`,
    toIsoDay(addDays(day, -1)),
    day,
  );
  return recent.filter((one) => one.state === 'reserved' || (one.state !== 'not-sent' && dayOfDeposit(one) === day));
}

/** What a process that has gone had reserved, it can no longer send. Written down, that binds it if it wakes up. */
export function liftAbandoned(ledger: Ledger): void {
  for (const { id, state } of select(ledger, `state = 'reserved'`)) {
    if (state !== 'reserved') settleDeposit(ledger, id, { state, by: 'server' });
  }
}

export function insertDeposit(ledger: Ledger, deposit: NewDeposit): number {
  const { name, size, attempts, sentAt, state, by, learnt, reference, tries, queued, runner, sentBy, forced } = deposit;
  const id = ledger.change(
    `INSERT INTO deposits (name, stem, stamp, size, requests, sentAt, state, witness, learnt, reference, tries, queued,
       runner, sentBy, forced, sha256, declaredFor) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[name, stemKey(name), stampFor(ledger, deposit), size, attempts.length, sentAt, state, by, learnt, reference],
    ...[tries, queued === true, runner, sentBy, forced === true, deposit.sha256, deposit.declaredFor],
  ) as number;
  ledger.addAttempts(attempts, { deposit: id });
  return id;
}

/** Only OMEGA's word overrules OMEGA's word. */
export function settleDeposit(ledger: Ledger, id: number, settlement: DepositSettlement): void {
  const { state, by, reference, settledBy, learnt = Date.now() } = settlement;
  ledger.change(
    `UPDATE deposits SET state = ?, witness = ?, reference = ?, settledBy = ?, learnt = ?, runner = NULL
     WHERE id = ? AND (witness IS NOT 'report' OR ?)`,
    ...[state, by, reference, settledBy, learnt, id, by === 'report'],
  );
}

/** An upload begins, and nothing whole has arrived. False if it has left the state `from`, or another process has it. */
export function beginTry(ledger: Ledger, id: number, { draft, from }: { draft?: string; from: DepositState }): boolean {
  const sql = `UPDATE deposits SET state = 'reserved', draft = ?, tries = tries + ?, runner = ? WHERE id = ? AND state = ?`;
  return ledger.transaction(
    () =>
      !isAtWorkElsewhere(depositsWithIds(ledger, [id])[0]?.runner) &&
      ledger.change(sql, draft, from === 'reserved', thisRunner(), id, from) !== undefined,
  );
}

/** From here on the file may arrive. False if its reservation has been lifted, and then it must not. */
export function commitTry(ledger: Ledger, id: number): boolean {
  const sql = `UPDATE deposits SET state = 'unknown', sentAt = ?, learnt = ?, runner = ? WHERE id = ? AND state = 'reserved'`;
  const now = new Date();
  return ledger.change(sql, now.toISOString(), now.getTime(), thisRunner(), id) !== undefined;
}

/** Notes how an upload ended. A queued deposit that did not leave waits for its next try. */
export function endTry(ledger: Ledger, id: number, state: 'delivered' | 'unknown' | 'not-sent'): void {
  ledger.transaction(() => {
    const [deposit] = depositsWithIds(ledger, [id]);
    const isLifted =
      (deposit?.state !== 'reserved' && deposit?.state !== 'unknown') || isAtWorkElsewhere(deposit.runner);
    if (state !== 'not-sent') settleDeposit(ledger, id, { state, by: state === 'unknown' ? undefined : 'server' });
    else if (!isLifted) settleDeposit(ledger, id, deposit.queued ? { state: 'reserved' } : { state, by: 'server' });
  });
}

/** Gives up a reservation that is not queued. One that was never tried leaves no trace. */
export function withdraw(ledger: Ledger, id: number): void {
  ledger.transaction(() => {
    const [deposit] = depositsWithIds(ledger, [id]);
    if (deposit?.state !== 'reserved' || deposit.queued) return;
    if (deposit.tries > 0) return settleDeposit(ledger, id, { state: 'not-sent', by: 'server' });
    ledger.all('DELETE FROM attempts WHERE deposit = ?', id);
    ledger.all('DELETE FROM deposits WHERE id = ?', id);
  });
}

/** A mark names an attempt by its file's stamp. A second departure needs another; a declared file keeps its own. */
function stampFor(ledger: Ledger, { name, sentAt }: NewDeposit): string {
  const sql = `SELECT 1 FROM deposits WHERE stamp = ? AND state != 'not-sent' AND (state != 'declared' OR stem != ?)`;
  const isTaken = (stamp: string): boolean => ledger.all(`${sql} LIMIT 1`, stamp, stemKey(name)).length > 0;
  let stamp = name.split('_')[1] ?? '';
  for (let time = Date.parse(sentAt); !isStamp(stamp) || isTaken(stamp); time += 10) stamp = parisStamp(new Date(time));
  return stamp;
}

function select(ledger: Ledger, condition: string, ...values: string[]): RecordedDeposit[] {
  const from = `(SELECT *, witness AS "by" FROM deposits WHERE ${condition})`;
  return ledger.many<DepositRow>(COLUMNS, from, ...values).map((row) => {
    const busy = isAtWork(row.runner);
    const isAbandoned = row.state === 'reserved' && !row.queued && !busy;
    return Object.assign(row, isAbandoned && ({ state: 'not-sent', by: 'server' } as const), {
      queued: Boolean(row.queued),
      forced: Boolean(row.forced),
      busy,
      overdue: awaitsReport(row) && Date.now() - Date.parse(row.sentAt) > OVERDUE_MS,
    });
  });
}
