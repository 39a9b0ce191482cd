/** What the gateway keeps beside the ledger, in a folder that is closed to other accounts. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DmasError } from '../../base/error';
import { systemCode } from '../../omega/failure';
import { setupError } from '../errors';

/** The path of one part of it, which is created if need be. */
export function gatewayFolder(recordDir: string, part: '' | 'users' | 'outbox' | 'inbox' = ''): string {
  const path = join(recordDir, 'gateway', part);
  onDisk(path, () => mkdirSync(path, { recursive: true, mode: 0o700 }));
  return path;
}

/** Runs work on files, and turns a system error into a `DmasError`. */
export function onDisk<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const reason = systemCode(error);
    if (error instanceof DmasError || reason === undefined) throw error;
    throw setupError('GATEWAY_FOLDER', { path, reason }, error);
  }
}

/** Undefined if the file is not there. */
export function ifPresent<Result>(path: string, work: () => Result): Result | undefined {
  return onDisk(path, () => {
    try {
      return work();
    } catch (error) {
      if (systemCode(error) === 'ENOENT') return undefined;
      throw error;
    }
  });
}

/**
 * Keeps a second gateway off this ledger, and gives the function that lets go. It is SQLite's lock on an empty file,
 * which the system lifts however the process ends.
 */
export async function lockFolder(recordDir: string): Promise<() => void> {
  const { default: Database } = await import('libsql');
  const folder = gatewayFolder(recordDir);
  const file = join(folder, 'lock');
  const lock = onDisk(file, () => new Database(file, { timeout: 0 }));
  try {
    onDisk(file, () => lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE'));
  } catch (error) {
    lock.close();
    throw systemCode((error as Error).cause) === 'SQLITE_BUSY' ? setupError('GATEWAY_RUNNING', { folder }) : error;
  }
  return () => {
    lock.exec('COMMIT');
    lock.close();
  };
}
