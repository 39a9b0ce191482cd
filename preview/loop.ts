/** All that `npm start` runs, on loopback: the try-it page, the stand-in OMEGA and, by a switch, a real gateway. */
import { request as forward } from 'node:http';
import express, { type RequestHandler } from 'express';
import { LIMITS } from '../src/base/limits';
import type { Builds } from './app';
import { ANSWERS_PATH, CONTROLS } from './controls';
import type { Omega } from './omega/omega';
import { serve, type Server } from './serve';
import { startServers, type ServerOptions } from './servers';

export interface Loop extends Server {
  /** The stand-in of the moment: starting again makes another. */
  readonly omega: () => Omega;
}

const ZIP_NAME = /^[\w-]{1,200}\.zip$/i;

/** The keys are given to whoever asks, so another site must not be able to ask, even under a name that leads here. */
const ownPageOnly: RequestHandler = ({ hostname, headers }, response, next) => {
  const isOwn = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  if (isOwn && ['127.0.0.1', 'localhost'].includes(hostname)) next();
  else response.status(403).type('text').send('The try-it page answers at 127.0.0.1 or localhost only.');
};

/** The address is that of a reverse proxy, which stays while the servers behind it start again. Port 0 takes any. */
export async function startLoop(builds: Builds, port = 0, options: ServerOptions = {}): Promise<Loop> {
  let servers = await startServers(builds, options);
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<void>): Promise<void> => {
    const done = turn.then(work);
    turn = done.catch(() => {});
    return done;
  };
  const restart = async (withGateway: boolean): Promise<void> => {
    const old = servers;
    servers = await startServers(builds, { ...options, withGateway });
    await old.stop();
  };

  const app = express()
    .use(ownPageOnly)
    .post(CONTROLS.deposit, express.raw({ type: () => true, limit: LIMITS.fileBytes }), (request, response, next) => {
      const { name } = request.query;
      const body: unknown = request.body;
      if (typeof name === 'string' && ZIP_NAME.test(name) && Buffer.isBuffer(body)) {
        return inTurn(() => servers.deposit(name, body)).then(next);
      }
      return void response.status(400).type('text').send('A deposit needs the name of a ZIP, and its bytes.');
    })
    .post(CONTROLS.nextDay, (_request, _response, next) => inTurn(() => servers.nextDay()).then(next))
    .post(CONTROLS.restart, ({ query }, _response, next) => inTurn(() => restart(query.gateway === 'true')).then(next))
    .all(Object.values(CONTROLS), (_request, response) => void response.json(servers.state()))
    .get(`${ANSWERS_PATH}:name`, ({ params }, response) => {
      const file = servers.answer(params.name);
      if (file) response.attachment(file.name).send(Buffer.from(file.bytes));
      else response.sendStatus(404);
    })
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
