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

/** The reports on these files, in an order that does not depend on which came first. Each has its `file`. */
export function keptReports(ledger: Ledger, names: readonly string[]): (Acceptance | Refusal)[] {
  const sql = `SELECT report FROM reports WHERE stem IN (SELECT value FROM json_each(?))
    ORDER BY report ->> 'reference', report`;
  const rows = ledger.all<{ report: string }>(sql, JSON.stringify(names.map(stemKey)));
  return rows.map(({ report }) => JSON.parse(report) as Acceptance | Refusal);
}
