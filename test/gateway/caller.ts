import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { errorBodySchema } from '../../src/protocol/problem';
import { API_ROOT, ROUTES } from '../../src/protocol/routes';
import { pointKey } from '../../src/tracking/request-key';

/** Calls routes by name, and holds each answer to the protocol. `origin` may be a function, for a server that restarts. */
export function caller(origin, key) {
  const call = async (route, { name = '', body, query = '', headers = {} } = {}) => {
    const { method, path, answer } = ROUTES[route];
    const url = (origin.call?.() ?? origin) + API_ROOT + path.replace(':name', encodeURIComponent(name)) + query;
    const response = await fetch(url, {
      method,
      headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
      body: ArrayBuffer.isView(body) || typeof body === 'string' ? body : JSON.stringify(body),
    });
    const { status, ok, headers: given } = response;
    const text = await response.text();
    const parsed = (ok ? answer : errorBodySchema).parse(JSON.parse(text));
    return Object.defineProperties({ status, ...parsed }, { text: { value: text }, headers: { value: given } });
  };
  return Object.assign(call, {
    key,
    send: ({ name, bytes }, query) => call('send', { name, body: bytes, query }),
    deposit: ({ name }) => call('deposit', { name }),
    attempts: async (...pces) => (await call('attempts', { body: { points: pces.map(pointKey) } })).attempts,
    settle: ({ name }, state) => call('settleDeposit', { name, body: { state } }),
    async chf(body, name = randomUUID()) {
      const started = await call('startChf', { name, body });
      return started.status >= 300 ? started : until(() => call('chfRun', { name }), 'finished');
    },
  });
}

/** Asks again until the answer has that property, or passes that test. The test's own time-out ends it. */
export async function until(ask, passes) {
  for (;;) {
    const answer = await ask();
    if (passes.call ? passes(answer) : answer[passes]) return answer;
    await nextTurn();
  }
}

/** Holds one side of a test until the other opens it. */
export function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}
