/** The customer's details of a request. They serve to find and show it, decide nothing, and can be erased. */
import { termsOf } from '../../tracking/search-text';
import { F } from '../../validation/guide/fields';
import { recordOf, valueOf, type Request } from '../../validation/request';
import type { Ledger } from './database';

export interface Details {
  readonly pce: string;
  /** The end user's or the customer's, or else the contact's. */
  readonly name?: string | undefined;
  readonly supplierReference?: string | undefined;
  readonly tracer?: string | undefined;
  /** As it left: the values of its fields, with `;` between them. */
  readonly record: string;
}

/** The attempts of a deposit, or that of a call. */
type Owner = { readonly deposit: number } | { readonly call: number };

const OTHER_NAMES = [F.companyName, F.customerName, F.mailName, F.contactName];

/** Keeps the details of the requests that have just been entered, unless `keepMonths` is 0. */
export function keepDetails(ledger: Ledger, owner: Owner, requests: readonly Request[]): void {
  if (ledger.keepMonths === 0) return;
  const attempts =
    'deposit' in owner
      ? ledger.many<{ id: number }>(['id'], 'attempts WHERE deposit = ?', owner.deposit)
      : ledger.many<{ id: number }>(['id'], 'attempts WHERE call = ?', owner.call);
  const rows = requests.map((request, index) => ({ attempt: attempts[index]?.id, ...describe(request) }));
  ledger.all(
    `INSERT INTO details SELECT value ->> 'attempt', ?, value ->> 'pce', value ->> 'name', value ->> 'supplierReference',
       value ->> 'tracer', value ->> 'record' FROM json_each(?)`,
    ...[new Date().toISOString().slice(0, 10), JSON.stringify(rows)],
  );
  const terms = rows.flatMap(({ attempt, terms: some }) => some.map((term) => [term, attempt]));
  ledger.all('INSERT OR IGNORE INTO terms SELECT value ->> 0, value ->> 1 FROM json_each(?)', JSON.stringify(terms));
}

/** By the ids of their attempts. */
export function detailsOf(ledger: Ledger, attempts: readonly number[]): Map<number, Details> {
  const rows = ledger.many<Details & { id: number }>(
    ['id', 'pce', 'name', 'supplierReference', 'tracer', 'record'],
    'details WHERE id IN (SELECT value FROM json_each(?))',
    JSON.stringify(attempts),
  );
  return new Map(rows.map(({ id, ...details }) => [id, details]));
}

/** Deletes the details that meet an SQL condition, with their search terms, and counts them. Call it in a transaction. */
export function deleteDetails(ledger: Ledger, condition: string, value: string | number): number {
  const count = ledger.all<{ n: number }>(`SELECT count(*) AS n FROM details WHERE ${condition}`, value)[0]?.n ?? 0;
  if (count === 0) return 0;
  ledger.all(`DELETE FROM terms WHERE attempt IN (SELECT id FROM details WHERE ${condition})`, value);
  ledger.all(`DELETE FROM details WHERE ${condition}`, value);
  ledger.setNote('rewriteDue', 'yes');
  return count;
}

function describe(request: Request): Details & { terms: string[] } {
  const user = `${valueOf(request, F.userFirstName)} ${valueOf(request, F.userName)}`.trim();
  const others = OTHER_NAMES.map((field) => valueOf(request, field));
  const supplierReference = valueOf(request, F.reference);
  const tracer = valueOf(request, F.tracer);
  const searchable = [valueOf(request, F.userFirstName), valueOf(request, F.userName), ...others];
  return {
    pce: valueOf(request, F.pce),
    name: [user, ...others].find((name) => name !== ''),
    supplierReference: supplierReference || undefined,
    tracer: tracer || undefined,
    record: recordOf(request),
    terms: [...searchable, supplierReference, tracer].flatMap(termsOf),
  };
}
