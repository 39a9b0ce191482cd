import FtpSrv from 'ftp-srv';
import Passive from 'ftp-srv/src/connector/passive';

const USER = 'supplier';
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'];
const silent = new Proxy({}, { get: (_target, name) => (name === 'child' ? () => silent : () => {}) });

// It looks for the data connection every 50 ms, which would be most of these tests' time.
const { waitForConnection } = Passive.prototype;
Passive.prototype.waitForConnection = function () {
  return waitForConnection.call(this, { delay: 2, timeout: 30_000 });
};

/**
 * `commands` is all that clients have sent. `on(pattern, handler)` hands the first matching command to
 * `handler({ connection, argument, proceed })` in place of the server; `always` hands it every one.
 */
export async function startFtpSrv({ root, tls, protocol, denied, password }) {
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
  server.getNextPasvPort = async () => passive.port;
  server.on('login', (given, resolve, reject) => {
    if (given.username === USER && given.password === password) resolve({ root });
    else reject(new Error(`No account for ${given.username} with ${given.password}`));
  });

  const commands = [];
  const hooks = new Set();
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
