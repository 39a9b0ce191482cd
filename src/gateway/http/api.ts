/** Mounts the table of routes on express. A body is read only once the key and the role have passed. */
import express, { type RequestHandler, type Router } from 'express';
import type * as z from 'zod/mini';
import { MOST_BODY_BYTES } from '../../protocol/deposits';
import { ROUTES, type Route, type RouteName } from '../../protocol/routes';
import { callError } from '../errors';
import type { ApiCall, Handlers } from '../handlers';
import type { User } from '../users';
import { languageAsked } from './failures';
import { apiHeaders, keyGuards, sameOriginOnly } from './guards';

const METHODS = { GET: 'get', PUT: 'put', POST: 'post', DELETE: 'delete' } as const;
const READING = { type: () => true, limit: MOST_BODY_BYTES, inflate: false };

/** `working` holds the calls under way, which may outlast their connections. */
export function apiRouter(recordDir: string, handlers: Handlers, working: Set<Promise<unknown>>): Router {
  const router = express.Router().use(apiHeaders, sameOriginOnly);
  const guardFor = keyGuards(recordDir);
  for (const [name, route] of Object.entries<Route>(ROUTES)) {
    const { method, path, role, body } = route;
    const handler = handlers[name as RouteName] as (call: ApiCall<RouteName>) => unknown;
    const label: RequestHandler = (_request, response, next) => {
      response.locals.route = name;
      next();
    };
    const answer: RequestHandler = async (request, response) => {
      const call = {
        user: response.locals.user as User,
        name: String(request.params.name ?? ''),
        query: parsed(route.query, request.query),
        body: body === 'zip' ? ((request.body as Buffer | undefined) ?? new Uint8Array()) : parsed(body, request.body),
        language: languageAsked(request),
        accepted: () => void response.status(202),
      };
      const work = Promise.resolve(handler(call as ApiCall<RouteName>));
      working.add(work);
      // Not `json()`, which would hash each answer for an ETag that nobody may store.
      response.type('json').end(JSON.stringify(await work.finally(() => working.delete(work))));
    };
    const reader = body === undefined ? [] : [body === 'zip' ? express.raw(READING) : express.json(READING)];
    router[METHODS[method]](path, label, ...(role ? [guardFor(role)] : []), ...reader, answer);
  }
  return router.use(guardFor('viewer'), notFound);
}

export const notFound: RequestHandler = (_request, _response, next) => next(callError('NOT_FOUND'));

function parsed(schema: z.ZodMiniType | undefined, given: unknown): unknown {
  const result = schema?.safeParse(given);
  if (result?.success === false) throw callError('BAD_REQUEST');
  return result?.data;
}
