/** A real gateway in this process, before the stand-in OMEGA, and a team that calls it over HTTP. */
import { startGateway } from '../../src/gateway/start';
import { addUser } from '../../src/gateway/users';
import { useOmega } from '../support/omega';
import { headerRow, validRow } from '../support/requests';
import { caller } from './caller';

const TEAM = { Vic: 'viewer', Sam: 'sender', Sacha: 'sender', Ada: 'admin' };

function makeTeam(recordDir, origin) {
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
      catchUp: () => gateway.catchUp(),
      /** Sends the queue, lets OMEGA answer, and fetches that. */
      async settleDown() {
        await gateway.catchUp();
        await omega.idle();
        await gateway.catchUp();
      },
    };
  };
}
