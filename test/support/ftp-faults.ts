/** Handlers for the `on` and `always` of an ftp-srv server. */
import { writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';

/** Does `work`, if any, with its replies lost, then drops the connection. */
export async function hangUp({ connection }, work = () => {}) {
  connection.reply = async () => {};
  await work();
  connection.connector.socket?.destroy();
  connection.commandSocket.destroy();
}

/** Carries the command out and leaves the client waiting for its reply. */
export function unanswered({ connection, proceed }) {
  connection.reply = async () => {};
  return proceed();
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
