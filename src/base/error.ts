import { fill, type Localised, type Params } from './wording';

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

export type ErrorFactory<Code extends string> = (code: Code, params?: Params, cause?: unknown) => DmasError;

/** Turns a folder's table of templates into the function that makes its errors. */
export function defineErrors<Code extends string>(templates: Record<Code, Localised>): ErrorFactory<Code> {
  return (code, params, cause) => {
    const wording = { fr: fill(templates[code], 'fr', params), en: fill(templates[code], 'en', params) };
    return new DmasError(code, wording, cause === undefined ? undefined : { cause });
  };
}
