/** The CROK and CRKO files that were dropped on a pane. The gateway has no copy of them in its inbox. */
import { stemKey, stemOf } from '../../export/file-name';
import type { Acceptance, Refusal } from '../../replies/reply';
import type { Ledger } from './database';

/** False if the ledger had it already. */
export function keepReport(ledger: Ledger, name: string, report: Acceptance | Refusal): boolean {
  const sql = `INSERT INTO reports SELECT ?1, ?2, ?3
    WHERE NOT EXISTS (SELECT 1 FROM reports WHERE stem = ?1 AND report = ?3) RETURNING kind`;
  return ledger.all(sql, stemKey(name), report.kind, JSON.stringify({ ...report, file: stemOf(name) })).length > 0;
}

/** Of several of one kind, always the same one, whichever came first. */
export function keptReport(ledger: Ledger, name: string, kind: 'CROK' | 'CRKO'): Acceptance | Refusal | undefined {
  const sql = `SELECT report FROM reports WHERE stem = ? AND kind = ? ORDER BY report ->> 'reference', report LIMIT 1`;
  const [row] = ledger.all<{ report: string }>(sql, stemKey(name), kind);
  return row && (JSON.parse(row.report) as Acceptance | Refusal);
}
