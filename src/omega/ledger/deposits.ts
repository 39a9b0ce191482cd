/** The files that were sent by FTP, and what became of each. */
import { createHash } from 'node:crypto';
import { addDays, parisStamp, toIsoDay } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { isSameFile, isStamp, stemKey } from '../../export/file-name';
import type { Ledger, NewAttempt } from './database';
import { deleteDetails } from './details';
import { isRunnerAlive, isOtherRunnerAlive, thisRunner } from './runner';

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
  /** The id of that person's word. */
  readonly word?: number | undefined;
  /** How many requests its CROK counts. */
  readonly counted?: number | undefined;
}

interface DepositFacts extends DepositSettlement {
  readonly name: string;
  readonly size: number;
  readonly sentAt: string;
  /** When its state last changed, in milliseconds. It orders nothing. */
  readonly updatedAt: number;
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
  'id', 'name', 'stamp', 'size', 'requests', 'sentAt', 'state', 'by', 'updatedAt', 'reference', 'draft', 'tries',
  'queued', 'runner', 'sentBy', 'forced', 'settledBy', 'sha256', 'declaredFor', 'word', 'counted',
];

export function awaitsReport({ state }: DepositSettlement): boolean {
  return state === 'unknown' || state === 'delivered';
}

/** Whether its upload failed. Unlike a person's "never sent", that does not rule out a deposit by hand. */
export function uploadFailed({ state, by }: DepositSettlement): boolean {
  return state === 'not-sent' && by !== 'user';
}

/**
 * The deposit that speaks for the last departure under a name. Several share a stamp when a file was declared and then
 * sent, or sent again after it failed to leave.
 */
export function leadingDeposit(deposits: readonly RecordedDeposit[]): RecordedDeposit | undefined {
  if (deposits.length < 2) return deposits[0];
  const last = deposits.filter((deposit) => !uploadFailed(deposit)).at(-1) ?? deposits.at(-1);
  const sameStamp = deposits.filter(({ stamp }) => stamp === last?.stamp);
  return sameStamp.sort((a, b) => weightOf(a) - weightOf(b) || a.id - b.id).at(-1);
}

/** OMEGA's acceptance, then a transfer, then OMEGA's refusal, which may be of a copy deposited by hand, then people. */
function weightOf(deposit: RecordedDeposit): number {
  const { state, by } = deposit;
  if (by === 'report') return state === 'accepted' ? 6 : 4;
  if (state === 'reserved' || awaitsReport(deposit)) return 5;
  if (state === 'accepted') return 3;
  if (state === 'declared') return 2;
  return uploadFailed(deposit) ? 0 : 1;
}

/** The deposit that speaks for each stamp that these deposits have. */
export function leadingDeposits(ledger: Ledger, ids: readonly number[]): RecordedDeposit[] {
  const condition = 'stamp IN (SELECT stamp FROM deposits WHERE id IN (SELECT value FROM json_each(?)))';
  const departures = groupBy(
    select(ledger, condition, JSON.stringify(ids)),
    ({ name, stamp }) => stamp + stemKey(name),
  );
  return [...departures.values()].flatMap((deposits) => leadingDeposit(deposits) ?? []);
}

/** The requests of a deposit. */
export function linesOf(ledger: Ledger, deposit: RecordedDeposit): { key: string; line: number }[] {
  return ledger.many<{ id: number; key: string; line: number }>(
    ['id', 'key', 'line'],
    'attempts WHERE deposit = ?',
    deposit.id,
  );
}

/** How many requests OMEGA's CROK counts, if the file has another number. */
export function differingCount({
  counted,
  requests,
}: Pick<RecordedDeposit, 'counted' | 'requests'>): number | undefined {
  return counted === requests ? undefined : counted;
}

/** Adds what a later declaration of a file tells, so that the order of declarations does not count. */
export function extendDeclared(
  ledger: Ledger,
  deposit: RecordedDeposit,
  { attempts, sentAt, declaredFor }: Pick<NewDeposit, 'attempts' | 'sentAt' | 'declaredFor'>,
): void {
  const known = new Set(linesOf(ledger, deposit).map(({ key, line }) => `${key} ${line}`));
  const added = attempts.filter(({ key, line }) => !known.has(`${key} ${line}`));
  ledger.addAttempts(added, { deposit: deposit.id });
  ledger.change(
    'UPDATE deposits SET requests = requests + ?, sentAt = min(sentAt, ?), declaredFor = max(declaredFor, ?) WHERE id = ?',
    ...[added.length, sentAt, declaredFor, deposit.id],
  );
}

export function sha256Of(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** Caches the Paris day of each UTC hour: the conversion is slow, and one sheet may ask about hundreds of files. */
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

/** Frees the queued deposits that a stopped gateway was uploading. The gateway calls it as it starts. */
export function reclaimQueue(ledger: Ledger): void {
  ledger.all(`UPDATE deposits SET runner = NULL WHERE state IN ('reserved', 'unknown') AND queued`);
}

/** The deposits that count against that day's quota, or were refused then. Every reserved one counts. */
export function depositsOfDay(ledger: Ledger, day: string): RecordedDeposit[] {
  const recent = select(
    ledger,
    `sentAt >= ? OR declaredFor = ? OR state = 'reserved'`,
    toIsoDay(addDays(day, -1)),
    day,
  );
  return recent.filter((one) => one.state === 'reserved' || (one.state !== 'not-sent' && dayOfDeposit(one) === day));
}

/** Records the release of what a stopped process had reserved, so that it cannot send those requests if it resumes. */
export function releaseStaleReservations(ledger: Ledger): void {
  for (const { id, state } of select(ledger, `state = 'reserved'`)) {
    if (state !== 'reserved') settleDeposit(ledger, id, { state, by: 'server' });
  }
}

export function insertDeposit(ledger: Ledger, deposit: NewDeposit): number {
  const { name, size, attempts, sentAt, state, by, updatedAt, reference, tries, queued, runner, sentBy, forced } =
    deposit;
  const id = ledger.change(
    `INSERT INTO deposits (name, stem, stamp, size, requests, sentAt, state, witness, learnt, reference, tries, queued,
       runner, sentBy, forced, sha256, declaredFor) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[name, stemKey(name), stampFor(ledger, deposit), size, attempts.length, sentAt, state, by, updatedAt, reference],
    ...[tries, queued === true, runner, sentBy, forced === true, deposit.sha256, deposit.declaredFor],
  ) as number;
  ledger.addAttempts(attempts, { deposit: id });
  return id;
}

/** Only OMEGA's word overrules OMEGA's word. */
export function settleDeposit(ledger: Ledger, id: number, settlement: DepositSettlement): void {
  const { state, by, reference, settledBy, word, counted } = settlement;
  ledger.change(
    `UPDATE deposits SET state = ?, witness = ?, reference = ?, settledBy = ?, word = ?, counted = ?, learnt = ?,
       runner = NULL
     WHERE id = ? AND (witness IS NOT 'report' OR ?)`,
    ...[state, by, reference, settledBy, word, counted, Date.now(), id, by === 'report'],
  );
}

/** Records the start of an upload. False if the deposit is no longer in the state `from`, or another process has it. */
export function beginTry(ledger: Ledger, id: number, { draft, from }: { draft?: string; from: DepositState }): boolean {
  const sql = `UPDATE deposits SET state = 'reserved', draft = ?, tries = tries + ?, runner = ? WHERE id = ? AND state = ?`;
  return ledger.transaction(
    () =>
      !isOtherRunnerAlive(depositsWithIds(ledger, [id])[0]?.runner) &&
      ledger.change(sql, draft, from === 'reserved', thisRunner(), id, from) !== undefined,
  );
}

/** Records that the file may now arrive. False if its reservation was released, and then it must not be sent. */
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
      (deposit?.state !== 'reserved' && deposit?.state !== 'unknown') || isOtherRunnerAlive(deposit.runner);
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
    deleteDetails(ledger, 'id IN (SELECT id FROM attempts WHERE deposit = ?)', id);
    ledger.all('DELETE FROM attempts WHERE deposit = ?', id);
    ledger.all('DELETE FROM deposits WHERE id = ?', id);
  });
}

/**
 * A mark names an attempt by its file's stamp. So another file, or a second departure of the same file, gets a stamp
 * of its own, while a file that was only declared or never left keeps its stamp when it is sent.
 */
function stampFor(ledger: Ledger, { name, sentAt, state }: NewDeposit): string {
  const takes = (other: RecordedDeposit): boolean => {
    if (!isSameFile(other.name, name)) return !uploadFailed(other);
    return state !== 'declared' && other.state !== 'declared' && other.state !== 'not-sent';
  };
  const isTaken = (stamp: string): boolean => select(ledger, 'stamp = ?', stamp).some(takes);
  let stamp = name.split('_')[1] ?? '';
  for (let time = Date.parse(sentAt); !isStamp(stamp) || isTaken(stamp); time += 10) stamp = parisStamp(new Date(time));
  return stamp;
}

function select(ledger: Ledger, condition: string, ...values: string[]): RecordedDeposit[] {
  const from = `(SELECT *, witness AS "by", learnt AS updatedAt FROM deposits WHERE ${condition})`;
  return ledger.many<DepositRow>(COLUMNS, from, ...values).map((row) => {
    const busy = isRunnerAlive(row.runner);
    const isAbandoned = row.state === 'reserved' && !row.queued && !busy;
    return Object.assign(row, isAbandoned && ({ state: 'not-sent', by: 'server' } as const), {
      queued: Boolean(row.queued),
      forced: Boolean(row.forced),
      busy,
      overdue: awaitsReport(row) && Date.now() - Date.parse(row.sentAt) > OVERDUE_MS,
    });
  });
}
