import type { ChfResult } from '../../../replies/chf-results';

/**
 * A call that brought no answer. It keeps a few words of the error behind it and never the error itself,
 * which may hold the request or the client's key.
 */
export class CallFailure extends Error {
  constructor(
    /** `notSent` only when the service cannot have read the request. */
    readonly outcome: 'notSent' | 'unknown',
    readonly reason: NonNullable<ChfResult['cause']>,
    readonly detail?: string,
  ) {
    super(reason);
  }
}
