/** The SQLite file: its version, its transactions, and its failures in our words. */
import type Libsql from 'libsql';
import { DmasError } from '../../base/error';
import type { Identity } from '../../tracking/attempt';
import { pointOfKey } from '../../tracking/request-key';
import { omegaError } from '../errors';
import { systemCode } from '../failure';
import { SCHEMA_STEPS } from './schema';

const VERSION = SCHEMA_STEPS.length;
const BUSY_TIMEOUT_MS = 20_000;
/** A sheet's points lie all over the file: 1,000 of them are on 8 MB of pages, and SQLite would keep 2. */
const CACHE_KB = 64_000;

const DEFAULT_KEEP_MONTHS = 13;

/**
 * `rewriteDue`: details were deleted since the file was last rewritten. `rewrittenIn`: the month in which expiry last
 * rewrote it. `statusesPublished`: the date of the newest SDEM record, kept or not.
 */
type Note = 'rewriteDue' | 'rewrittenIn' | 'statusesPublished';

/** A request as it is stored. The older records have a `digest` of its line, and no `print`. */
export interface NewAttempt extends Omit<Identity, 'print'> {
  readonly print?: string | undefined;
  readonly digest?: string | undefined;
  /** Its line in the file, as a CRKO counts. */
  readonly line?: number;
}

type Value = string | number | boolean | undefined;

/** Every method is synchronous, so nothing can hold the ledger while it waits for the network. */
export class Ledger {
  /** libsql frees a statement only once the event loop has turned, which it does not during a long transaction. */
  private readonly statements = new Map<string, Libsql.Statement>();

  private constructor(
    readonly file: string,
    /** How long the details of a request are kept. */
    readonly keepMonths: number,
    private readonly database: Libsql.Database,
  ) {}

  /** `file` may be `:memory:`. An empty one is given its tables, and an older one is upgraded, wholly or not at all. */
  static async open(file: string, keepMonths = DEFAULT_KEEP_MONTHS): Promise<Ledger> {
    const { default: Database } = await import('libsql');
    const ledger = new Ledger(
      file,
      keepMonths,
      onLedger(file, () => new Database(file, { timeout: BUSY_TIMEOUT_MS })),
    );
    try {
      const isOlder = ledger.version() < VERSION;
      // A rollback journal, which works on a network share. It is emptied and not deleted, so it keeps its group.
      ledger.all('PRAGMA journal_mode = TRUNCATE');
      ledger.all(`PRAGMA cache_size = -${CACHE_KB}`);
      ledger.all('PRAGMA secure_delete = ON');
      if (isOlder) ledger.transaction(() => ledger.upgrade());
      return ledger;
    } catch (error) {
      ledger.close();
      throw error;
    }
  }

  close(): void {
    this.statements.clear();
    this.database.close();
  }

  /** Runs one statement and gives its rows. A NULL is `undefined` both ways, and a boolean goes in as 0 or 1. */
  all<Row = never>(sql: string, ...values: readonly Value[]): Row[] {
    const bound = values.map((value) => (typeof value === 'boolean' ? Number(value) : (value ?? null)));
    const statement = this.statements.get(sql) ?? onLedger(this.file, () => this.database.prepare(sql));
    // One that has failed is not used again.
    this.statements.delete(sql);
    const rows = onLedger(this.file, () => statement.all(bound)) as Record<string, unknown>[];
    this.statements.set(sql, statement);
    for (const row of rows) for (const column in row) row[column] ??= undefined;
    return rows as Row[];
  }

  /** These columns of a table's rows, by `id`. They come as one text, since libsql is slow to hand over each value. */
  many<Row extends { id: number }>(columns: readonly (keyof Row & string)[], from: string, ...values: Value[]): Row[] {
    const sql = `SELECT json_group_array(json_array("${columns.join('","')}")) AS text FROM ${from}`;
    const lists = JSON.parse(this.all<{ text: string }>(sql, ...values)[0]?.text ?? '[]') as unknown[][];
    const rows = lists.map((list) => {
      const row: Record<string, unknown> = {};
      columns.forEach((column, index) => (row[column] = list[index] ?? undefined));
      return row as Row;
    });
    return rows.sort((a, b) => a.id - b.id);
  }

  /** Runs an INSERT or an UPDATE, and gives the id of its row. Undefined if it changed none. */
  change(sql: string, ...values: readonly Value[]): number | undefined {
    return this.transaction(() => this.all<{ id: number }>(`${sql} RETURNING id`, ...values)[0]?.id);
  }

  /** Does all of `work` or none of it, with no other writer in between. It is on the disk when this returns. */
  transaction<Result>(work: () => Result): Result {
    if (this.database.inTransaction) return work();
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } finally {
      if (this.database.inTransaction) this.exec('ROLLBACK');
    }
  }

  /** Files the requests of a deposit, or that of a call, under their points. */
  addAttempts(attempts: readonly NewAttempt[], { deposit, call }: { deposit?: number; call?: number }): void {
    const rows = attempts.map((one) => [
      pointOfKey(one.key),
      one.key,
      one.print,
      one.digest,
      one.requested,
      one.line ?? 0,
    ]);
    this.all(
      `INSERT INTO attempts (point, key, print, digest, requested, line, deposit, call)
       SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, ?, ? FROM json_each(?)`,
      ...[deposit, call, JSON.stringify(rows)],
    );
  }

  /** Whether something that must happen only once, such as reading an SDEM file, has been marked under that name. */
  isProcessed(name: string): boolean {
    return this.all('SELECT 1 FROM taken_in WHERE name = ?', name).length > 0;
  }

  markProcessed(name: string): void {
    this.all('INSERT OR IGNORE INTO taken_in VALUES (?)', name);
  }

  note(name: Note): string | undefined {
    return this.all<{ value?: string }>('SELECT value FROM notes WHERE name = ?', name)[0]?.value;
  }

  setNote(name: Note, value: string | undefined): void {
    this.all('INSERT OR REPLACE INTO notes VALUES (?, ?)', name, value);
  }

  /** Writes the file anew from its rows. Not within a transaction. */
  vacuum(): void {
    this.exec('VACUUM');
  }

  private exec(sql: string): void {
    onLedger(this.file, () => this.database.exec(sql));
  }

  /** Reads the version again, since another process may have upgraded the file meanwhile. */
  private upgrade(): void {
    for (const step of SCHEMA_STEPS.slice(this.version())) this.exec(step);
    this.exec(`PRAGMA user_version = ${VERSION}`);
  }

  private version(): number {
    const version = this.all<{ user_version: number }>('PRAGMA user_version')[0]?.user_version ?? 0;
    if (version > VERSION) throw omegaError('RECORD_NEWER', { file: this.file, version });
    return version;
  }
}

/** Runs work on a ledger's files, and turns an error of the system or of SQLite into a `DmasError`. */
export function onLedger<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof DmasError) throw error;
    const reason = systemCode(error) || (error as Error).message;
    if (reason.startsWith('SQLITE_BUSY')) throw omegaError('RECORD_BUSY', { file }, error);
    if (/^SQLITE_(NOTADB|CORRUPT)/.test(reason))
      throw omegaError('RECORD_DAMAGED', { file, place: `(${reason})` }, error);
    throw omegaError('RECORD_UNUSABLE', { file, reason }, error);
  }
}
