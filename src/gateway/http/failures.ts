/** From what was thrown to a status, a body and a line of the log. */
import type { ErrorRequestHandler, Request } from 'express';
import { isIP } from 'node:net';
import { DmasError } from '../../base/error';
import type { Language } from '../../base/wording';
import { inMegabytes } from '../../files/size';
import type { ErrorBody } from '../../protocol/problem';
import { callError } from '../errors';
import { factsOfFailure, type Log } from '../log';
import { LinesRejected } from '../rejection';
import type { User } from '../users';
import { onWire } from '../views';

const MOST_FINDINGS = 1_000;

/** A failure that is not here was not worded for a caller, who gets only its code. */
const STATUSES: Readonly<Record<string, number>> = {
  BAD_REQUEST: 400,
  KEY_REFUSED: 401,
  ROLE_REFUSED: 403,
  ORIGIN_REFUSED: 403,
  NOT_FOUND: 404,
  DEPOSIT_UNKNOWN: 404,
  RUN_UNKNOWN: 404,
  SEND_TAKEN: 409,
  SEND_NAME_TAKEN: 409,
  RUN_TAKEN: 409,
  RUN_CLOSED: 409,
  DEPOSIT_UNDER_WAY: 409,
  DEPOSIT_AWAITED: 409,
  DEPOSIT_ANSWERED: 409,
  CALL_UNDER_WAY: 409,
  CALL_SETTLED: 409,
  BODY_TOO_LARGE: 413,
  ROWS_REFUSED: 422,
  ROWS_UNREADABLE: 422,
  TOO_MANY_KEYS: 429,
  GATEWAY_FAULT: 500,
  CHANNEL_MISSING: 501,
};

export function languageAsked(request: Request): Language {
  return request.acceptsLanguages('en', 'fr') === 'fr' ? 'fr' : 'en';
}

export function answerFailures(log: Log): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);
    const problem = forCaller(error);
    const status = STATUSES[problem.code] ?? 503;
    const { user, route } = response.locals as { user?: User; route?: string };
    // Of strangers' calls only wrong keys are noted, up to their limit, so that nobody can fill the disk.
    if (status >= 500 || (user ? status !== 404 : status === 401 && request.get('Authorization'))) {
      const cause = status >= 500 ? factsOfFailure(error) : { code: problem.code };
      log('refused', { route, status, user: user?.name, from: user ? undefined : addressOf(request), ...cause });
    }
    const language = languageAsked(request);
    const lines = error instanceof LinesRejected ? error.lines.slice(0, MOST_FINDINGS) : undefined;
    const findings = lines?.map(({ why, ...place }) => ({
      ...place,
      severity: 'error' as const,
      message: why[language],
    }));
    const body: ErrorBody = { ...onWire(problem, language), findings };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(status).json(body);
  };
}

function forCaller(error: unknown): DmasError {
  if (error instanceof DmasError) {
    return error.code in STATUSES ? error : callError('GATEWAY_UNAVAILABLE', { cause: error.code });
  }
  // Express's own, whose words quote the address or the body.
  const { status = 500, limit = 0 } = (error ?? {}) as { status?: number; limit?: number };
  if (status === 413) return callError('BODY_TOO_LARGE', { megabytes: inMegabytes(limit) });
  return callError(status === 404 ? 'NOT_FOUND' : status < 500 ? 'BAD_REQUEST' : 'GATEWAY_FAULT');
}

/** Behind a proxy it comes from a header, which could hold anything. */
function addressOf({ ip = '' }: Request): string | undefined {
  return isIP(ip) ? ip : undefined;
}
