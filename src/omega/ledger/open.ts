import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Attempt } from '../../tracking/attempt';
import type { Request } from '../../validation/request';
import { readRecordDir, type ConfigSource } from '../config';
import { omegaError } from '../errors';
import { attemptsOn } from './attempts';
import { Ledger, onLedger } from './database';
import { ensureFile } from './folder';
import { hasRecords, migrateRecords, readRecordsInto, wasMigrated } from './migrate';

const NAME = 'ledger.sqlite';

/** Opens the ledger of a folder, which is created if need be, and moves the older records into it. Close it after. */
export async function openLedger(recordDir: string): Promise<Ledger> {
  const file = join(recordDir, NAME);
  onLedger(file, () => {
    mkdirSync(recordDir, { recursive: true, mode: 0o700 });
    // In this order: another run may be creating both.
    if (wasMigrated(recordDir) && !existsSync(file)) throw omegaError('RECORD_MISSING', { file });
    ensureFile(file);
  });
  const ledger = await Ledger.open(file);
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
