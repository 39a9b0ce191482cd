import { DmasError } from '../base/error';
import type { Finding } from '../validation/finding';
import type { Report } from '../validation/report';
import { callError } from './errors';

/** A check that found errors. */
export class RowsRejected extends DmasError {
  readonly findings: readonly Finding[];

  constructor({ errors, findings }: Report) {
    const { code, wording } = callError('ROWS_REFUSED', { count: errors });
    super(code, wording);
    this.findings = findings.filter(({ severity }) => severity === 'error');
  }
}

/** For a reader that gave up. Its own words might quote a cell. */
export function asUnreadable(error: unknown): never {
  throw error instanceof DmasError ? callError('ROWS_UNREADABLE', { cause: error.code }) : error;
}
