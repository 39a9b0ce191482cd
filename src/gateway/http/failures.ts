/** From what was thrown to a status, a body and a line of the log. */
import type { ErrorRequestHandler, Request } from 'express';
import { isIP } from 'node:net';
import type { Language } from '../../base/wording';
import { inMegabytes } from '../../files/size';
import type { ErrorBody } from '../../protocol/problem';
import { CallError } from '../call-error';
import { causeInWords, isStorageFailure } from '../causes';
import { callError } from '../errors';
import { factsOfFailure, type Log } from '../log';
import type { User } from '../users';
import { toWireProblem } from '../views';

const MOST_FINDINGS = 1_000;

export function languageAsked(request: Request): Language {
  return request.acceptsLanguages('en', 'fr') === 'fr' ? 'fr' : 'en';
}

export function answerFailures(log: Log): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) return next(error);
    const problem = forCaller(error);
    const { status } = problem;
    const { user, route } = response.locals as { user?: User; route?: string };
    // A call with no user is logged only if its key is wrong, which is rate-limited, so that nobody can fill the disk.
    if (status >= 500 || (user ? status !== 404 : status === 401 && request.get('Authorization'))) {
      const cause = status >= 500 ? factsOfFailure(error) : { code: problem.code };
      log('refused', { route, status, user: user?.name, from: user ? undefined : addressOf(request), ...cause });
    }
    const language = languageAsked(request);
    const lines = problem.lines?.slice(0, MOST_FINDINGS);
    const findings = lines?.map(({ why, ...place }) => ({
      ...place,
      severity: 'error' as const,
      message: why[language],
    }));
    const body: ErrorBody = { ...toWireProblem(problem, language), findings };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(status).json(body);
  };
}

function forCaller(error: unknown): CallError {
  if (error instanceof CallError) return error;
  if (isStorageFailure(error)) return callError('GATEWAY_UNAVAILABLE', { cause: causeInWords(error) }, error);
  // Express gives its errors a status. Their messages quote the address or the body, so they are not passed on.
  const { status = 500, limit = 0 } = (error ?? {}) as { status?: number; limit?: number };
  if (status === 413) return callError('BODY_TOO_LARGE', { megabytes: inMegabytes(limit) });
  return callError(status === 404 ? 'NOT_FOUND' : status < 500 ? 'BAD_REQUEST' : 'GATEWAY_FAULT');
}

/** Behind a proxy the address comes from a header, so anything that is not an IP address is dropped. */
function addressOf({ ip = '' }: Request): string | undefined {
  return isIP(ip) ? ip : undefined;
}
