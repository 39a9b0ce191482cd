import { DmasError } from '../base/error';

/** A connection failed before anything left: trying again is safe. */
export class ConnectionError extends DmasError {}

/** Something left, and whether OMEGA has it is not known: trying again could double a request. */
export class OutcomeUnknownError extends DmasError {}

/** How a whole piece of work ended, for a caller that has one word to answer with. */
export type RunOutcome = 'done' | 'dataErrors' | 'unusable' | 'notSent' | 'outcomeUnknown';

export function outcomeOfFailure(failure: unknown): RunOutcome {
  if (failure instanceof OutcomeUnknownError) return 'outcomeUnknown';
  return failure instanceof ConnectionError ? 'notSent' : 'unusable';
}

/** Gives a `DmasError` as a value, for work that goes on after it. Anything else is our fault, and still rejects. */
export function orFailure<Result>(work: Promise<Result>): Promise<Result | DmasError> {
  return work.catch((error: unknown) => {
    if (error instanceof DmasError) return error;
    throw error;
  });
}

/** The code that Node gives a system or TLS error, such as `ENOENT` or `CERT_HAS_EXPIRED`. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
