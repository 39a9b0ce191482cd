import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { TLSSocket } from 'node:tls';
import FtpSrv from 'ftp-srv';
import auth from 'ftp-srv/src/commands/registration/auth';
import Passive from 'ftp-srv/src/connector/passive';
import { resetThenRefuse } from './ftp-faults';

const USER = 'supplier';
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'];
const silent = new Proxy({}, { get: (_target, name) => (name === 'child' ? () => silent : () => {}) });

const Bluebird = createRequire(require.resolve('ftp-srv'))('bluebird');

// Its own data connections are polled for, leave timers running, and on closing late undo the next one's set-up.
// These start TLS only once a command needs them, as real servers do.
Object.assign(Passive.prototype, {
  async setupServer() {
    const server = (this.dataServer = createServer({ pauseOnConnect: true }));
    this.arrived = once(server, 'connection').then(([socket]) => {
      this.server.once('closing', () => socket.destroy());
      return socket.on('error', () => {});
    });
    this.server.once('closing', () => this.closeServer());
    await once(server.listen(await this.server.getNextPasvPort(), '127.0.0.1'), 'listening');
    if (this.connection.commandSocket.destroyed) server.close();
    return server;
  },
  waitForConnection() {
    return Bluebird.resolve(this.arrived).then(async (socket) => {
      if (!this.connection.secure) return (this.dataSocket = socket);
      this.dataSocket = new TLSSocket(socket, { isServer: true, ...this.server.options.tls }).on('error', () => {});
      await once(this.dataSocket, 'secure');
      return this.dataSocket;
    });
  },
});

// Its own answers 234 first and starts TLS a moment later. A client in another process can greet it in between.
auth.handler = function () {
  const plain = this.commandSocket;
  if (!this.server.options.tls) return this.reply(502);
  plain.write('234 Go ahead\r\n');
  this.commandSocket = new TLSSocket(plain, { isServer: true, ...this.server.options.tls });
  for (const event of ['data', 'end', 'close', 'error']) {
    this.commandSocket.on(event, (given) => plain.emit(event, given));
  }
  this.secure = true;
};

// Its own leaves a timer behind each client, which keeps a jest worker alive.
FtpSrv.prototype.disconnectClient = async function (id) {
  const client = this.connections[id];
  delete this.connections[id];
  await client?.close(0);
};

/**
 * `commands` is all that clients have sent. `on(pattern, handler)` hands the first matching command to
 * `handler({ connection, argument, proceed })` in place of the server; `always` hands it every one.
 */
export async function startFtpSrv({ root, tls, protocol, denied, password, refusesZips }) {
  const passive = { host: '127.0.0.1', port: 0 };
  const ownListeners = SIGNALS.map((signal) => process.listeners(signal));
  const server = new FtpSrv({
    url: `${protocol === 'ftps-implicit' ? 'ftps' : 'ftp'}://127.0.0.1:0`,
    pasv_url: () => passive.host,
    tls: protocol !== 'plain-ftp' && tls,
    blacklist: denied,
    log: silent,
  });
  // Each instance would otherwise leave signal handlers on the test's process.
  SIGNALS.forEach((signal, index) => {
    const added = process.listeners(signal).filter((listener) => !ownListeners[index].includes(listener));
    for (const listener of added) process.off(signal, listener);
  });
  server.setMaxListeners(0);
  server.getNextPasvPort = async () => passive.port;
  server.on('login', (given, resolve, reject) => {
    if (given.username === USER && given.password === password) resolve({ root });
    else reject(new Error(`No account for ${given.username} with ${given.password}`));
  });

  const commands = [];
  const hooks = new Set();
  if (refusesZips) hooks.add({ pattern: /^STOR .*zip$/, handler: resetThenRefuse });
  server.on('connect', ({ connection }) => {
    connection.commandSocket.setNoDelay();
    const handle = connection.commands.handle.bind(connection.commands);
    connection.commands.handle = async (line) => {
      commands.push(line);
      const hook = [...hooks].find(({ pattern }) => pattern.test(line));
      if (hook === undefined) return handle(line);
      if (hook.once) hooks.delete(hook);
      return hook.handler({ connection, argument: line.replace(/^\S+ /, ''), proceed: () => handle(line) });
    };
  });
  await server.listen();
  return {
    port: server.server.address().port,
    user: USER,
    commands,
    passive,
    on: (pattern, handler) => hooks.add({ pattern, handler, once: true }),
    always: (pattern, handler) => hooks.add({ pattern, handler }),
    stop: () => server.close(),
  };
}
