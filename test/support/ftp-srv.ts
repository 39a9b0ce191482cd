import { startFtpServer } from '../../preview/omega/ftp-server';
import { resetThenRefuse } from './ftp-faults';

/**
 * Reaches into a server. `commands` is all that clients have sent. `on(pattern, handler)` hands the first matching
 * command to `handler({ connection, argument, proceed })` in place of the server; `always` hands it every one.
 */
export function interceptCommands({ ftpSrv }) {
  const commands = [];
  const hooks = new Set();
  ftpSrv.on('connect', ({ connection }) => {
    const handle = connection.commands.handle.bind(connection.commands);
    connection.commands.handle = async (line) => {
      commands.push(line);
      const hook = [...hooks].find(({ pattern }) => pattern.test(line));
      if (hook === undefined) return handle(line);
      if (hook.once) hooks.delete(hook);
      return hook.handler({ connection, argument: line.replace(/^\S+ /, ''), proceed: () => handle(line) });
    };
  });
  return {
    commands,
    on: (pattern, handler) => hooks.add({ pattern, handler, once: true }),
    always: (pattern, handler) => hooks.add({ pattern, handler }),
  };
}

export async function startFtpSrv({ refusesZips, ...options }) {
  const server = await startFtpServer(options);
  const intercepted = interceptCommands(server);
  if (refusesZips) intercepted.always(/^STOR .*zip$/, resetThenRefuse);
  return { ...server, ...intercepted };
}
