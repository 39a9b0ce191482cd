import type { Client } from 'basic-ftp';
import { Readable, Writable } from 'node:stream';
import { DmasError } from '../../base/error';
import { LIMITS } from '../../base/limits';
import type { Param } from '../../base/wording';
import { inMegabytes } from '../../files/size';
import { connectFtp, connectionFailure, isServerRefusal, reasonOf } from './connect';
import { ftpError } from './errors';
import type { FtpSettings } from './settings';

/** A folder of the server, by the name of its setting. */
export type Folder = 'depositDir' | 'reportDir' | 'sdemDir';

export interface RemoteFile {
  readonly folder: Folder;
  /** As the server spells it: not to be trusted. */
  readonly name: string;
  readonly size: number;
}

/** How a command that changes the server went wrong. */
export interface Mishap {
  /** False if it failed before the first byte of an upload, or the second half of a rename, had left. */
  readonly started: boolean;
  /** The server said no, as opposed to saying nothing. */
  readonly refused: boolean;
  readonly reason: Param;
}

/** Runs `work` with a session, and closes it. */
export async function withSession<Result>(
  settings: FtpSettings,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const session = new Session(settings);
  try {
    return await work(session);
  } finally {
    session.close();
  }
}

/** The FTP commands that we use. It connects when first needed, and again after a failure, but repeats no command. */
export class Session {
  private link: { readonly client: Client; home?: string; folder?: Folder } | undefined;

  constructor(readonly settings: FtpSettings) {}

  close(): void {
    this.link?.client.close();
  }

  /** Throws unless the server is there and opens the folder: it tells a lost server from one bad file. */
  open(folder: Folder): Promise<void> {
    return this.ask(folder, () => Promise.resolve());
  }

  /** Throws `FTP_FOLDER` if the server will not open or list the folder. */
  list(folder: Folder): Promise<RemoteFile[]> {
    return this.ask(folder, async (client) => {
      const listing = await client.list().catch((error: unknown) => this.failFolder(folder, error));
      return listing.filter((file) => !file.isDirectory).map(({ name, size }) => ({ folder, name, size }));
    });
  }

  /** The size of a file in the deposit folder. Undefined if it is not there, or the server does not show it. */
  sizeOf(name: string): Promise<number | undefined> {
    return this.ask('depositDir', async (client) => {
      const size = await client.size(name).catch(undefinedIfRefused);
      if (size !== undefined) return size;
      const listing = await client.list().catch(undefinedIfRefused);
      return listing?.find((file) => file.name.toLowerCase() === name.toLowerCase())?.size;
    });
  }

  /** Holds the file to the size that was listed, and so to the limit, whatever the server goes on sending. */
  async download({ folder, name, size }: RemoteFile): Promise<Uint8Array> {
    if (size > LIMITS.fileBytes) throw ftpError('FTP_DOWNLOAD_TOO_LARGE', { megabytes: inMegabytes(LIMITS.fileBytes) });
    const chunks: Buffer[] = [];
    let received = 0;
    const sink = new Writable({
      write(chunk: Buffer, _encoding, done): void {
        chunks.push(chunk);
        done((received += chunk.length) > size ? new Error('More bytes than were listed') : undefined);
      },
    });
    await this.ask(folder, (client) =>
      client.downloadTo(sink, name).catch((error: unknown) => {
        this.close();
        if (isServerRefusal(error)) throw ftpError('FTP_DOWNLOAD_REFUSED', { reason: reasonOf(error, this.settings) });
        if (received <= size) throw error;
      }),
    );
    if (received !== size) throw ftpError('FTP_DOWNLOAD_INCOMPLETE', { received, size });
    return Buffer.concat(chunks);
  }

  upload(name: string, bytes: Uint8Array): Promise<Mishap | undefined> {
    return this.change(async (client, start) => {
      const source = new Readable({
        read(): void {
          start();
          this.push(bytes);
          this.push(null);
        },
      });
      await client.uploadFrom(source, name);
    });
  }

  rename(from: string, to: string): Promise<Mishap | undefined> {
    return this.change(async (client, start) => {
      await client.send(`RNFR ${from}`);
      start();
      await client.send(`RNTO ${to}`);
    });
  }

  /** Only ever for what this run has itself put in the deposit folder. */
  async remove(name: string): Promise<boolean> {
    return (await this.change((client) => client.remove(name))) === undefined;
  }

  private async change(work: (client: Client, start: () => void) => Promise<unknown>): Promise<Mishap | undefined> {
    let started = false;
    try {
      await work(await this.enter('depositDir'), () => (started = true));
      return undefined;
    } catch (error) {
      // Replies to a broken transfer may still be on their way, and would be taken for those of the next command.
      this.close();
      const reason = error instanceof DmasError ? error.wording : reasonOf(error, this.settings);
      return { started, refused: isServerRefusal(error), reason };
    }
  }

  private async ask<Result>(folder: Folder, work: (client: Client) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.enter(folder));
    } catch (error) {
      this.close();
      throw error instanceof DmasError ? error : connectionFailure(error, this.settings);
    }
  }

  private async enter(folder: Folder): Promise<Client> {
    if (this.link === undefined || this.link.client.closed) this.link = { client: await connectFtp(this.settings) };
    const { client, home } = this.link;
    if (this.link.folder === folder) return client;
    if (home === undefined) this.link.home = await client.pwd();
    else await client.cd(home);
    await client.cd(this.settings[folder] ?? '').catch((error: unknown) => this.failFolder(folder, error));
    this.link.folder = folder;
    return client;
  }

  private failFolder(key: Folder, error: unknown): never {
    if (!isServerRefusal(error)) throw error;
    throw ftpError('FTP_FOLDER', { key, folder: this.settings[key] ?? '', reason: reasonOf(error, this.settings) });
  }
}

function undefinedIfRefused(error: unknown): undefined {
  if (!isServerRefusal(error)) throw error;
  return undefined;
}
