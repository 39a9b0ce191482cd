/** The records of SDEM files, kept under their points and paired with attempts at each reading. */
import { keptRecord, newRecords, type StatusRecord } from '../../tracking/status-records';
import type { Ledger } from './database';

export interface StoredRecord extends StatusRecord {
  /** Version 1 of the ledger kept a status under the id of its attempt, and nothing else to pair it by. */
  readonly attemptRow?: number;
}

export function recordsOn(ledger: Ledger, points: readonly string[]): StoredRecord[] {
  const sql = `SELECT '[' || coalesce(group_concat(record), '') || ']' AS text
    FROM status_records WHERE point IN (SELECT value FROM json_each(?))`;
  return JSON.parse(ledger.all<{ text: string }>(sql, JSON.stringify(points))[0]?.text ?? '[]') as StoredRecord[];
}

/** Keeps the records that add to those known, without the customer's details, and gives their points. */
export function insertRecords(ledger: Ledger, records: readonly StatusRecord[]): string[] {
  const added = newRecords(records.map(keptRecord), recordsOn(ledger, pointsOf(records)));
  ledger.all(
    `INSERT OR IGNORE INTO status_records SELECT value ->> 'point', value FROM json_each(?)`,
    JSON.stringify(added),
  );
  const known = ledger.note('statusesPublished') ?? '';
  const newest = records.reduce((date, { status: { published } }) => (published > date ? published : date), known);
  if (newest > known) ledger.setNote('statusesPublished', newest);
  return pointsOf(added);
}

function pointsOf(records: readonly StatusRecord[]): string[] {
  return [...new Set(records.map(({ point }) => point))];
}
