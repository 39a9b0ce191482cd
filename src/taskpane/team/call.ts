/** The only code of the pane that makes a request, and only to the origin that served it. */
import { parisToday } from '../../base/calendar';
import { defineErrors, DmasError } from '../../base/error';
import { jobError, throwIfCancelled, type Job } from '../../base/job';
import { errorBodySchema, type ErrorBody } from '../../protocol/problem';
import { API_ROOT, ROUTES } from '../../protocol/routes';
import type { AnswerOf, BodyOf, QueryOf, Route, RouteName } from '../../protocol/routes';
import { currentKey, keepKey } from './key';
import { type Context } from '../kernel/pane';
import { type Checked } from '../workbook/check';
import { link, noteStatus, noteUser } from './link';
import { dismissNotice, isBusy } from '../kernel/screen';

const TIMEOUT_MS = 20_000;

const linkError = defineErrors({
  GATEWAY_DOWN: {
    fr: 'La passerelle ne répond pas. Réessayez dans un instant ; si cela dure, prévenez votre administrateur.',
    en: 'The gateway does not answer. Try again in a moment; if it lasts, tell your administrator.',
  },
  GATEWAY_NO_KEY: {
    fr: 'Saisissez d’abord votre clé, sous Plus > Passerelle.',
    en: 'Enter your key first, under More > Gateway.',
  },
  GATEWAY_ODD: {
    fr: 'La réponse de la passerelle est incompréhensible (HTTP {status}). Fermez le volet et rouvrez-le ; si cela dure, prévenez votre administrateur.',
    en: 'The gateway’s answer makes no sense (HTTP {status}). Close the pane and open it again; if it lasts, tell your administrator.',
  },
});

/** The gateway said no, and so did nothing. After any other failure it may have acted. */
export class Declined extends DmasError {
  constructor(
    readonly status: number,
    readonly body: Pick<ErrorBody, 'code' | 'wording' | 'findings'>,
  ) {
    super(body.code, body.wording);
  }
}

interface Given<Name extends RouteName> extends Job {
  readonly name?: string;
  readonly body?: BodyOf<Name>;
  readonly query?: QueryOf<Name>;
  /** One to try, in place of the user's. */
  readonly key?: string;
}

/** Calls a route, and notes in the pane's state whether the gateway is there and still takes the key. */
export async function callGateway<Name extends RouteName>(
  pane: Context,
  route: Name,
  given: Given<Name> = {},
): Promise<AnswerOf<Name>> {
  const key = given.key ?? currentKey(pane);
  if (key === undefined) throw new Declined(401, linkError('GATEWAY_NO_KEY'));
  const note = (status: 'ready' | 'down'): void => {
    if (key === currentKey(pane)) noteStatus(pane, status);
  };
  const { timeoutMs = TIMEOUT_MS } = given;
  const { status, json } = await exchange(ROUTES[route], { ...given, key, timeoutMs });
  throwIfCancelled(given);

  const answer = status >= 200 && status < 300 ? ROUTES[route].answer.safeParse(json) : undefined;
  const problem = errorBodySchema.safeParse(json).data;
  // A reverse proxy answers for a gateway that is not there.
  const isDown = status === 0 || (status >= 500 && !problem);
  note(isDown ? 'down' : 'ready');
  if (answer?.success) return answer.data as AnswerOf<Name>;
  if (isDown) throw linkError('GATEWAY_DOWN');
  if (status === 401 && problem && key === currentKey(pane)) {
    keepKey(pane, undefined);
    noteStatus(pane, 'keyRefused');
    // One of them may still say that the user is signed in.
    if (!isBusy(pane)) dismissNotice(pane);
  }
  const odd = linkError('GATEWAY_ODD', { status: String(status) });
  if (status >= 400 && status < 500 && (problem || status === 413)) throw new Declined(status, problem ?? odd);
  throw problem ? new DmasError(problem.code, problem.wording) : odd;
}

/** Asks who the user is, and what is left of the quota. */
export async function greetGateway(pane: Context, given: Given<'me'> = {}): Promise<void> {
  const key = currentKey(pane);
  const me = await callGateway(pane, 'me', given);
  if (key === currentKey(pane)) noteUser(pane, { ...me, day: parisToday() });
}

/** Throws why, unless the check had the ledger's word. */
export async function requireLedger(pane: Context, { history }: Checked): Promise<void> {
  if (history.ledger !== 'unavailable') return;
  if (link(pane).get().status !== 'down') await greetGateway(pane);
  throw linkError('GATEWAY_DOWN');
}

/** For a failure that the state already shows, or that the next try will. Anything else is our fault. */
export function ignoreExpectedError(error: unknown): undefined {
  if (!(error instanceof DmasError) || jobError.is(error)) throw error;
}

/** The status is 0 if no whole answer came. */
async function exchange<Name extends RouteName>(
  { method, path }: Route,
  { name = '', body, query, key, signal, timeoutMs }: Given<Name>,
): Promise<{ status: number; json?: unknown }> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, signal?.aborted ? 0 : timeoutMs);
  signal?.addEventListener('abort', stop);
  const search = query ? `?${new URLSearchParams(query).toString()}` : '';
  const isZip = body instanceof Uint8Array;
  try {
    // Beside the page, so that a reverse proxy may put both under a path of its own.
    const address = `.${API_ROOT}${path.replace(':name', () => encodeURIComponent(name))}${search}`;
    const response = await fetch(address, {
      method,
      headers: {
        authorization: `Bearer ${key}`,
        'accept-language': document.documentElement.lang,
        ...(body && { 'content-type': isZip ? 'application/zip' : 'application/json' }),
      },
      body: isZip ? (body as Uint8Array<ArrayBuffer>) : JSON.stringify(body),
      cache: 'no-store',
      redirect: 'error',
      signal: controller.signal,
    });
    return { status: response.status, json: jsonIn(await response.text()) };
  } catch {
    return { status: 0 };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
