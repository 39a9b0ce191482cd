import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Attempt } from '../../tracking/attempt';
import type { Request } from '../../validation/request';
import { readRecordDir, type ConfigSource, type LedgerSettings } from '../config';
import { omegaError } from '../errors';
import { attemptsOn } from './attempts';
import { Ledger, onLedger } from './database';
import { ensureFile } from './folder';
import { forgetExpired, rewriteMonthly } from './forget';
import { hasRecords, migrateRecords, readRecordsInto, wasMigrated } from './migrate';

const NAME = 'ledger.sqlite';

/** Opens the ledger of a folder, which is created if need be, and moves the older records into it. Close it after. */
export async function openLedger(recordDir: string, keepMonths?: number): Promise<Ledger> {
  const file = join(recordDir, NAME);
  onLedger(file, () => {
    mkdirSync(recordDir, { recursive: true, mode: 0o700 });
    // In this order: another run may be creating both.
    if (wasMigrated(recordDir) && !existsSync(file)) throw omegaError('RECORD_MISSING', { file });
    ensureFile(file);
  });
  const ledger = await Ledger.open(file, keepMonths);
  try {
    // Created only now, as SQLite may delete its journal on opening and would then make one outside the shared group.
    onLedger(file, () => ensureFile(`${file}-journal`));
    migrateRecords(ledger, recordDir);
    return ledger;
  } catch (error) {
    ledger.close();
    throw error;
  }
}

export async function withLedger<Result>(
  recordDir: string,
  work: (ledger: Ledger) => Result | Promise<Result>,
): Promise<Result> {
  const ledger = await openLedger(recordDir);
  try {
    return await work(ledger);
  } finally {
    ledger.close();
  }
}

/** As `withLedger`, for work that keeps or shows details. Those that have expired go first. */
export async function withKeptDetails<Result>(
  { recordDir, keepMonths }: LedgerSettings,
  work: (ledger: Ledger) => Result | Promise<Result>,
): Promise<Result> {
  const ledger = await openLedger(recordDir, keepMonths);
  try {
    tryToForget(ledger);
    return await work(ledger);
  } finally {
    // A call's result has its PCE while the call is under way.
    if (keepMonths === 0) tryToForget(ledger);
    ledger.close();
  }
}

/** For work that means nothing on an empty ledger: with a wrong folder, it must not seem to have been done. */
export function withExistingLedger<Result>(
  settings: LedgerSettings,
  work: (ledger: Ledger) => Result | Promise<Result>,
): Promise<Result> {
  const { recordDir: folder } = settings;
  if (!existsSync(join(folder, NAME)) && !hasRecords(folder)) throw omegaError('RECORD_NONE', { folder });
  return withKeptDetails(settings, work);
}

/** A ledger that is too busy or too full to forget must not stop a sending, nor hide its outcome. The next run tries again. */
export function tryToForget(ledger: Ledger): void {
  try {
    forgetExpired(ledger);
    rewriteMonthly(ledger);
  } catch (error) {
    if (!omegaError.is(error)) throw error;
  }
}

/**
 * What the ledger knows of the points of these requests. It needs no service's settings and no network. Where there
 * is no ledger yet it creates nothing, and reads the older records as they are.
 */
export async function ledgerAttempts(requests: readonly Request[], source: ConfigSource): Promise<Attempt[]> {
  const recordDir = await readRecordDir(source);
  const read = (ledger: Ledger): Attempt[] => attemptsOn(ledger, requests).attempts;
  const file = join(recordDir, NAME);
  if (existsSync(file) || onLedger(file, () => wasMigrated(recordDir))) return withLedger(recordDir, read);
  if (!hasRecords(recordDir)) return [];
  const copy = await Ledger.open(':memory:');
  try {
    readRecordsInto(copy, recordDir);
    return read(copy);
  } finally {
    copy.close();
  }
}
