import {
  localise,
  phrase,
  type AgreeingTable,
  type Localised,
  type NamesOf,
  type Params,
  type Phrasing,
  type SourceTable,
  type Text,
} from './wording';

/** A failure that the user can act on, such as an unusable file. Anything else that is thrown is our fault. */
export class DmasError extends Error {
  override readonly name = 'DmasError';

  constructor(
    /** Stable and machine-readable, such as `FILE_EMPTY`. */
    readonly code: string,
    readonly wording: Localised,
    options?: ErrorOptions,
  ) {
    super(wording.en, options);
  }
}

/** An error whose code the compiler knows. */
export type ErrorWith<Code extends string> = DmasError & { readonly code: Code };

/** What follows a code: the parameters of its text, and perhaps its cause. */
export type ErrorArguments<Written extends Phrasing> = [NamesOf<Written>] extends [never]
  ? [params?: Record<string, never>, cause?: unknown]
  : [params: Params<NamesOf<Written>>, cause?: unknown];

export interface ErrorFactory<Table extends SourceTable> {
  <Code extends keyof Table & string>(code: Code, ...given: ErrorArguments<Table[Code]>): ErrorWith<Code>;
  /** Whether an error has one of these codes or, with none given, any of the table's. A misspelt code does not compile. */
  readonly is: (error: unknown, ...codes: readonly (keyof Table & string)[]) => boolean;
}

/** Turns a table of texts into the function that makes their errors, as instances of `Kind`. */
export function defineErrors<const Table extends SourceTable>(
  table: Table & AgreeingTable<Table>,
  Kind = DmasError,
): ErrorFactory<Table> {
  const make = <Code extends keyof Table & string>(
    code: Code,
    ...[params = {}, cause]: ErrorArguments<Table[Code]>
  ) => {
    const text: Text<string> = phrase<Phrasing>(table[code]);
    return new Kind(code, localise(text, params), cause === undefined ? undefined : { cause }) as ErrorWith<Code>;
  };
  const is = (error: unknown, ...codes: readonly string[]): boolean =>
    error instanceof DmasError && (codes.length > 0 ? codes : Object.keys(table)).includes(error.code);
  return Object.assign(make, { is });
}
