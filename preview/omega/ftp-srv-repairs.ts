/** Replaces the parts of ftp-srv that behave unlike a real server, or that keep a process alive. */
import { once, type EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { createServer, type Server, type Socket } from 'node:net';
import { TLSSocket, type TlsOptions } from 'node:tls';
import FtpSrv from 'ftp-srv';

/** What we use of its insides, which have no declared types. */
export interface Connection extends EventEmitter {
  readonly server: Insides;
  commandSocket: Socket;
  secure: boolean;
  reply(code: number): Promise<void>;
  close(code: number): Promise<void>;
}

export interface Insides extends EventEmitter {
  readonly server: Server;
  readonly options: { readonly tls: TlsOptions | false };
  readonly connections: Record<string, Connection>;
  getNextPasvPort(): Promise<number>;
}

interface Passive {
  readonly server: Insides;
  readonly connection: Connection;
  dataServer: Server;
  dataSocket: Socket;
  arrived: Promise<Socket>;
  closeServer(): void;
}

const load = createRequire(require.resolve('ftp-srv'));
const Bluebird = load('bluebird') as PromiseConstructor;
const ignore = (): void => {};

// Its own data connections are polled for, leave timers running, and on closing late undo the next one's set-up.
// These start TLS only once a command needs them, as real servers do.
Object.assign((load('./src/connector/passive') as { prototype: Passive }).prototype, {
  async setupServer(this: Passive) {
    const server = (this.dataServer = createServer({ pauseOnConnect: true }));
    this.arrived = (once(server, 'connection') as Promise<[Socket]>).then(([socket]) => {
      const destroy = (): void => void socket.destroy();
      this.server.once('closing', destroy);
      return socket.on('error', ignore).on('close', () => this.server.off('closing', destroy));
    });
    const close = (): void => this.closeServer();
    this.server.once('closing', close);
    server.on('close', () => this.server.off('closing', close));
    await once(server.listen(await this.server.getNextPasvPort(), '127.0.0.1'), 'listening');
    if (this.connection.commandSocket.destroyed) server.close();
    return server;
  },
  waitForConnection(this: Passive) {
    return Bluebird.resolve(this.arrived).then(async (socket) => {
      if (!this.connection.secure) return (this.dataSocket = socket);
      this.dataSocket = new TLSSocket(socket, { isServer: true, ...this.server.options.tls }).on('error', ignore);
      await once(this.dataSocket, 'secure');
      return this.dataSocket;
    });
  },
});

// Its own answers 234 first and starts TLS a moment later. A client in another process can greet it in between.
Object.assign(load('./src/commands/registration/auth') as object, {
  handler(this: Connection) {
    const plain = this.commandSocket;
    if (!this.server.options.tls) return this.reply(502);
    plain.write('234 Go ahead\r\n');
    this.commandSocket = new TLSSocket(plain, { isServer: true, ...this.server.options.tls });
    for (const event of ['data', 'end', 'close', 'error']) {
      this.commandSocket.on(event, (given) => plain.emit(event, given));
    }
    this.secure = true;
    return undefined;
  },
});

// Its own leaves a timer behind each client.
FtpSrv.prototype.disconnectClient = async function (this: Insides, id) {
  const client = this.connections[id];
  delete this.connections[id];
  await client?.close(0);
};
