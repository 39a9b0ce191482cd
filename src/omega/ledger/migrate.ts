/**
 * Takes over from release 0.1. Each of its records is copied to a backup, then replaced by a notice that it
 * reads as a newer format, and only then read into the ledger from that backup: a crash at any point loses nothing, and
 * never leaves both releases sending.
 */
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { omegaError } from '../errors';
import { systemCode } from '../failure';
import { onLedger, type Ledger } from './database';
import { replaceFile, share } from './folder';
import { parseRecord, RECORD_NAMES, type RecordName } from './records';
import { isRunnerAlive } from './runner';

const BACKUP = /^(ftp-record|chf-record)\.v1(-\w+)?\.jsonl$/;

const fileOf = (folder: string, name: RecordName): string => join(folder, `${name}.jsonl`);
const noticeOf = (name: RecordName): string =>
  `${JSON.stringify({ record: name, version: 2, movedTo: 'ledger.sqlite' })}\n`;

export function hasRecords(folder: string): boolean {
  return RECORD_NAMES.some((name) => existsSync(fileOf(folder, name)));
}

export function wasMigrated(folder: string): boolean {
  return RECORD_NAMES.some((name) => isRetired(folder, name));
}

/** Reads the records where they are, and changes none. */
export function readRecordsInto(ledger: Ledger, folder: string): void {
  for (const name of RECORD_NAMES) {
    const file = fileOf(folder, name);
    parseRecord(name, bytesOf(file), file)(ledger);
  }
}

export function migrateRecords(ledger: Ledger, folder: string): void {
  const live = (): RecordName[] => RECORD_NAMES.filter((name) => !isRetired(folder, name));
  const unread = (): string[] => readdirSync(folder).filter((name) => BACKUP.test(name) && !ledger.isProcessed(name));
  const migrate = (): void => {
    retire(folder, live());
    for (const backup of unread()) {
      const file = join(folder, backup);
      parseRecord(backup.startsWith('ftp') ? 'ftp-record' : 'chf-record', bytesOf(file), file)(ledger);
      ledger.markProcessed(backup);
    }
  };
  if (onLedger(folder, () => live().length + unread().length) > 0) ledger.transaction(migrate);
  // The folder may have been shared since the notices were written.
  for (const name of RECORD_NAMES) onLedger(folder, () => share(fileOf(folder, name)));
}

function isRetired(folder: string, name: RecordName): boolean {
  const file = fileOf(folder, name);
  const notice = noticeOf(name);
  return statSync(file, { throwIfNoEntry: false })?.size === notice.length && readFileSync(file, 'utf8') === notice;
}

function bytesOf(file: string): Buffer {
  return onLedger(file, () => (existsSync(file) ? readFileSync(file) : Buffer.alloc(0)));
}

/** A record that does not exist gets the notice too, or the older release would start an empty one. */
function retire(folder: string, names: readonly RecordName[]): void {
  const claims: string[] = [];
  try {
    for (const name of names) onLedger(fileOf(folder, name), () => claim(fileOf(folder, name), claims));
    const records = names.map((name) => ({ name, file: fileOf(folder, name), bytes: bytesOf(fileOf(folder, name)) }));
    // If either is damaged, neither is touched.
    for (const { name, file, bytes } of records) parseRecord(name, bytes, file);
    for (const { name, file, bytes } of records) {
      onLedger(file, () => {
        if (bytes.length > 0) replaceFile(backupFor(folder, name, bytes), bytes);
        replaceFile(file, noticeOf(name));
      });
    }
  } finally {
    for (const own of claims) rmSync(own, { force: true });
    for (const name of names) removeIfEmpty(`${fileOf(folder, name)}.lock`);
  }
}

/** A second backup is needed if the older release was put back to work after a migration. */
function backupFor(folder: string, name: RecordName, bytes: Buffer): string {
  const first = join(folder, `${name}.v1.jsonl`);
  if (!existsSync(first) || readFileSync(first).equals(bytes)) return first;
  return join(folder, `${name}.v1-${createHash('sha256').update(bytes).digest('hex').slice(0, 8)}.jsonl`);
}

/** The older release's lock: each run puts a claim in a folder, then steps back if it sees a live one. */
function claim(file: string, claims: string[]): void {
  const lock = `${file}.lock`;
  const own = `${process.pid}-${randomBytes(8).toString('hex')}-${encodeURIComponent(hostname())}`;
  mkdirSync(lock, { recursive: true });
  try {
    writeFileSync(join(lock, own), '');
    claims.push(join(lock, own));
  } catch (error) {
    // That release left the folder to the first account that used it. Another can only look for claims.
    if (systemCode(error) !== 'EACCES') throw error;
  }
  for (const other of readdirSync(lock)) {
    const [, pid, host] = /^(\d+)-[0-9a-f]{16}-(.*)$/.exec(other) ?? [];
    const seen = statSync(join(lock, other), { throwIfNoEntry: false })?.mtimeMs;
    if (other !== own && pid && seen && isRunnerAlive(`${pid} ${seen} ${host}`))
      throw omegaError('RECORD_BUSY', { file });
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds another run's claim.
  }
}
