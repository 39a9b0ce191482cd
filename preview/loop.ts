/** All that `npm start` runs: the try-it page, a real gateway and the stand-in OMEGA, on loopback. */
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { request as forward } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express, { type RequestHandler } from 'express';
import { startGateway } from '../src/gateway/start';
import { addUser } from '../src/gateway/users';
import { ENVIRONMENT, tryItApp, type Builds } from './app';
import { CONTROLS, USERS, type LoopState } from './controls';
import { startOmega, type Omega, type OmegaOptions } from './omega/omega';
import { serve, type Server } from './serve';

export interface Loop extends Server {
  /** The stand-in of the moment: starting again makes another. */
  readonly omega: () => Omega;
}

/** A gateway with an empty ledger and a stand-in that has received nothing, in a temporary folder. */
async function startServers(pages: RequestHandler, options: OmegaOptions) {
  const folder = await mkdtemp(join(tmpdir(), 'dmas-try-it-'));
  const omega = await startOmega(join(folder, 'omega'), options);
  const [file, recordDir] = [join(folder, 'config.json'), join(folder, 'records')];
  await writeFile(file, JSON.stringify({ version: 1, recordDir, ...omega.settings }));
  const keys: Record<string, string> = {};
  for (const [name, role] of Object.entries(USERS)) keys[name] = addUser(recordDir, name, role);
  // No environment: the visitor's own DMAS_ variables may name the real OMEGA.
  const config = { file, env: {} };
  const gateway = await startGateway({ config, host: '127.0.0.1', port: 0, environment: ENVIRONMENT, pages });
  let published: string | undefined;
  return {
    omega,
    origin: gateway.origin,
    state(): LoopState {
      const { deposits, calls } = omega.received;
      return { keys, files: deposits.length, calls: calls.length, requests: omega.created().length, published };
    },
    async nextDay(): Promise<void> {
      const day = await omega.publishNextDay();
      await gateway.catchUp();
      published = day;
    },
    async stop(): Promise<void> {
      await gateway.stop();
      await omega.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** The keys are given to whoever asks, so another site must not be able to ask, even under a name that leads here. */
const ownPageOnly: RequestHandler = ({ hostname, headers }, response, next) => {
  const isOwn = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  if (isOwn && ['127.0.0.1', 'localhost'].includes(hostname)) next();
  else response.status(403).type('text').send('The try-it page answers at 127.0.0.1 or localhost only.');
};

/** The address is that of a reverse proxy, which stays while the servers behind it start again. Port 0 takes any. */
export async function startLoop(builds: Builds, port = 0, options: OmegaOptions = {}): Promise<Loop> {
  const pages = tryItApp(builds);
  let servers = await startServers(pages, options);
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<void>): Promise<void> => {
    const done = turn.then(work);
    turn = done.catch(() => {});
    return done;
  };
  const restart = async (): Promise<void> => {
    const old = servers;
    servers = await startServers(pages, options);
    await old.stop();
  };

  const app = express()
    .use(ownPageOnly)
    .post(CONTROLS.nextDay, (_request, _response, next) => inTurn(() => servers.nextDay()).then(next))
    .post(CONTROLS.restart, (_request, _response, next) => inTurn(restart).then(next))
    .all(Object.values(CONTROLS), (_request, response) => void response.json(servers.state()))
    .use((request, response) => {
      const { method, headers, url: path } = request;
      const onward = forward(servers.origin, { method, headers, path }, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
      });
      request.pipe(onward.on('error', () => response.destroy()));
    });
  const front = await serve(app, port).catch(async (error: unknown) => {
    await servers.stop();
    throw error;
  });
  return {
    origin: front.origin,
    omega: () => servers.omega,
    close: () => front.close().then(() => inTurn(() => servers.stop())),
  };
}
