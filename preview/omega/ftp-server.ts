import type { AddressInfo } from 'node:net';
import type { TlsOptions } from 'node:tls';
import FtpSrv from 'ftp-srv';
import './ftp-srv-repairs';
import type { Connection, Insides } from './ftp-srv-repairs';

const USER = 'supplier';
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'] as const;
const silent: object = new Proxy({}, { get: (_target, name) => (name === 'child' ? () => silent : () => {}) });

export interface FtpServerOptions {
  readonly root: string;
  readonly tls: TlsOptions;
  readonly password: string;
  readonly protocol?: 'ftps' | 'ftps-implicit' | 'plain-ftp';
  /** The commands that the account has no right to. */
  readonly denied?: string[];
  /** Called when an upload or a renaming has put a file somewhere under `root`. */
  readonly onFile?: (path: string) => void;
}

export interface FtpServer {
  readonly port: number;
  readonly user: string;
  /** The address that passive mode announces. Port 0 is any free one. */
  readonly passive: { host: string; port: number };
  readonly ftpSrv: FtpSrv;
  readonly stop: () => Promise<void>;
}

/** A real FTPS server on loopback, with one account. */
export async function startFtpServer(options: FtpServerOptions): Promise<FtpServer> {
  const { root, tls, password, protocol = 'ftps', denied = [], onFile } = options;
  const passive = { host: '127.0.0.1', port: 0 };
  const ownListeners = new Set(SIGNALS.flatMap((signal) => process.listeners(signal)));
  const ftpSrv = new FtpSrv({
    url: `${protocol === 'ftps-implicit' ? 'ftps' : 'ftp'}://127.0.0.1:0`,
    // It takes a function too, whatever its types say.
    pasv_url: (() => passive.host) as unknown as string,
    tls: protocol !== 'plain-ftp' && tls,
    blacklist: denied,
    log: silent,
  });
  // Each instance adds signal handlers that end the process.
  for (const signal of SIGNALS) {
    for (const listener of process.listeners(signal)) if (!ownListeners.has(listener)) process.off(signal, listener);
  }
  ftpSrv.on('login', (given, resolve, reject) => {
    if (given.username === USER && given.password === password) resolve({ root });
    else reject(new Error(`No account for ${given.username} with ${given.password}`));
  });

  const insides = ftpSrv as unknown as Insides;
  insides.setMaxListeners(0);
  insides.getNextPasvPort = () => Promise.resolve(passive.port);
  insides.on('connect', ({ connection }: { connection: Connection }) => {
    connection.commandSocket.setNoDelay();
    for (const command of ['STOR', 'RNTO'])
      connection.on(command, (error: unknown, path: string) => error || onFile?.(path));
  });
  await ftpSrv.listen();
  const { port } = insides.server.address() as AddressInfo;
  return { port, user: USER, passive, ftpSrv, stop: async () => void (await ftpSrv.close()) };
}
