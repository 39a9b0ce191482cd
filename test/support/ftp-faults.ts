/** Handlers for the `on` and `always` of an ftp-srv server. */
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';

/** Does `work`, if any, with its replies lost, then drops the connection. */
export async function hangUp({ connection }, work = () => {}) {
  connection.reply = async () => {};
  await work();
  connection.connector.socket?.destroy();
  connection.commandSocket.destroy();
}

/** For STOR: takes the whole file and, where it would say so, does `work` and drops the connection. */
export function loseLastReply(work) {
  return (command) => {
    const { connection } = command;
    const reply = connection.reply.bind(connection);
    connection.reply = (code, ...rest) => (code === 226 ? hangUp(command, work) : reply(code, ...rest));
    return command.proceed();
  };
}

/** For STOR: takes the whole file and, where it would say so, does `work` and gives another reply. */
export function replaceLastReply(other, work) {
  return ({ connection, proceed }) => {
    const reply = connection.reply.bind(connection);
    connection.reply = (code, ...rest) => (code === 226 ? (work(), reply(other, 'Failed')) : reply(code, ...rest));
    return proceed();
  };
}

/** Carries the command out and leaves the client waiting for its reply. */
export function unanswered({ connection, proceed }) {
  connection.reply = async () => {};
  return proceed();
}

/** For STOR, as ProFTPD does for a name that it does not allow: the data connection is reset before the reply. */
export async function resetThenRefuse({ connection, argument }) {
  await once((await connection.connector.arrived).resetAndDestroy(), 'close');
  await connection.reply(550, `${argument}: Forbidden filename`);
}

/** For STOR: creates the file, agrees to take its bytes, and is gone. OMEGA takes the empty file at once. */
export function cutAfterGoAhead(server) {
  return async (command) => {
    writeFileSync(server.depot(command.argument), '');
    server.take(command.argument);
    await command.connection.reply(150);
    await hangUp(command);
  };
}

/** For STOR: keeps the first 100 bytes of the upload, then reads no more and calls `then`. */
export function stallAfterFirstBytes(server, then) {
  return (command) => {
    command.connection.fs.write = (name) =>
      new Writable({
        write(chunk) {
          writeFileSync(server.depot(name), chunk.subarray(0, 100));
          then(command);
        },
      });
    return command.proceed();
  };
}

export function cutAfterFirstBytes(server) {
  return stallAfterFirstBytes(server, (command) => hangUp(command));
}
