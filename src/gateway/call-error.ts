import { defineErrors, DmasError, type ErrorArguments } from '../base/error';
import type { AgreeingTable, Localised, Phrasing } from '../base/wording';
import type { WordedFinding } from '../protocol/problem';

type HttpStatus = 400 | 401 | 403 | 404 | 409 | 413 | 422 | 429 | 500 | 501 | 503;
type CallTable = Readonly<Record<string, Phrasing & { readonly status: HttpStatus }>>;

/** A line of a file, or a row of a grid, that an error is about. `why` quotes no cell. */
export type RejectedLine = Omit<WordedFinding, 'severity' | 'message'> & { readonly why: Localised };

/** A failure that was worded for a caller of the gateway. */
export class CallError extends DmasError {
  constructor(
    { code, wording, cause }: DmasError,
    readonly status: HttpStatus,
    readonly lines?: readonly RejectedLine[],
  ) {
    super(code, wording, { cause });
  }

  withLines(lines: readonly RejectedLine[]): CallError {
    return new CallError(this, this.status, lines);
  }
}

/** As `defineErrors`, for a table in which each error declares its HTTP status. */
export function defineCallErrors<const Table extends CallTable>(
  table: Table & AgreeingTable<Table>,
): <Code extends keyof Table & string>(code: Code, ...given: ErrorArguments<Table[Code]>) => CallError {
  const worded = defineErrors<Table>(table);
  return (code, ...given) => new CallError(worded(code, ...given), table[code].status);
}
