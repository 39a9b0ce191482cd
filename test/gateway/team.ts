/** A real gateway in this process, before the stand-in OMEGA, and a team that calls it over HTTP. */
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { startGateway } from '../../src/gateway/start';
import { addUser } from '../../src/gateway/users';
import { errorBodySchema } from '../../src/protocol/problem';
import { API_ROOT, ROUTES } from '../../src/protocol/routes';
import { pointKey } from '../../src/tracking/request-key';
import { useOmega } from '../support/omega';
import { headerRow, validRow } from '../support/requests';

const TEAM = { Vic: 'viewer', Sam: 'sender', Sacha: 'sender', Ada: 'admin' };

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

export function makeTeam(recordDir, origin) {
  const members = Object.entries(TEAM).map(([name, role]) => [name, caller(origin, addUser(recordDir, name, role))]);
  return { ...Object.fromEntries(members.map(([name, call]) => [name.toLowerCase(), call])), nobody: caller(origin) };
}

export function chfOrder(goal, pces, more = {}) {
  return { goal, grid: { rows: [headerRow(), ...pces.map((pce) => validRow('CHF', { pce }))] }, options: {}, ...more };
}

export const pceOf = (point) => String(19990000000100 + point);

export function useTeam() {
  const running = [];
  // Before OMEGA stops and the folder goes.
  afterEach(() => Promise.all(running.splice(0).map((gateway) => gateway.stop())));
  const startOmega = useOmega();

  return async ({ omega: omegaOptions, later = false, ...options } = {}) => {
    const omega = await startOmega(omegaOptions);
    const log = [];
    let gateway;
    const start = async (more = {}) => {
      const pages = (_request, _response, next) => next();
      const usual = { config: { env: omega.env }, host: '127.0.0.1', port: 0, environment: 'Recette', pages };
      running.push((gateway = await startGateway({ ...usual, log: (line) => log.push(line), ...options, ...more })));
    };
    if (!later) await start();
    return {
      ...makeTeam(omega.recordDir, () => gateway.origin),
      omega,
      log,
      start,
      origin: () => gateway.origin,
      stop: () => gateway.stop(),
      /** Sends the queue, lets OMEGA answer, and fetches that. */
      async settleDown() {
        await gateway.catchUp();
        await omega.idle();
        await gateway.catchUp();
      },
    };
  };
}
