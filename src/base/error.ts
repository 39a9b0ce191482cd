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

/** Makes the error of a code, from the parameters of its text and perhaps its cause. */
export type ErrorFactory<Table extends SourceTable> = <Code extends keyof Table & string>(
  code: Code,
  ...given: [NamesOf<Table[Code]>] extends [never]
    ? [params?: Record<string, never>, cause?: unknown]
    : [params: Params<NamesOf<Table[Code]>>, cause?: unknown]
) => DmasError;

/** Turns a table of texts into the function that makes their errors, as instances of `Kind`. */
export function defineErrors<const Table extends SourceTable>(
  table: Table & AgreeingTable<Table>,
  Kind = DmasError,
): ErrorFactory<Table> {
  return (code, ...[params = {}, cause]) => {
    const text: Text<string> = phrase<Phrasing>(table[code]);
    return new Kind(code, localise(text, params), cause === undefined ? undefined : { cause });
  };
}
