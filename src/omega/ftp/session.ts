import { FTPError } from 'basic-ftp';
import { Readable, Writable } from 'node:stream';
import { DmasError } from '../../base/error';
import { LIMITS } from '../../base/limits';
import type { Param } from '../../base/wording';
import { inMegabytes } from '../../files/size';
import type { FtpClient } from './client';
import { connectFtp, connectionFailure, isServerRefusal, reasonOf } from './connect';
import { ftpError } from './errors';
import type { FtpSettings } from './settings';

const LISTING_CUT = /^226[ -].*truncated/im;
/** No room, over quota, name not allowed. Other failures, such as 426, are also reported of files that came whole. */
const NOT_STORED = [452, 552, 553];

/** A folder of the server, by the name of its setting. */
export type Folder = 'depositDir' | 'reportDir' | 'sdemDir';

export interface RemoteFile {
  readonly folder: Folder;
  /** As the server spells it: not to be trusted. */
  readonly name: string;
  readonly size: number;
}

/** How a command that changes the server went wrong. */
export interface FtpFailure {
  /** False if it failed before the first byte of an upload, or the second half of a rename, had left. */
  readonly started: boolean;
  /** The server said no, as opposed to saying nothing. */
  readonly refused: boolean;
  /** A retry would be refused too. */
  readonly permanent: boolean;
  /** The server said that it could not store the file. */
  readonly discarded: boolean;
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
  private link: { readonly client: FtpClient; home?: string; folder?: Folder } | undefined;

  /** The folders whose listing the server said it had cut short. */
  readonly cutShort = new Set<Folder>();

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
      if (LISTING_CUT.test(client.lastHeard)) this.cutShort.add(folder);
      return listing.filter((file) => !file.isDirectory).map(({ name, size }) => ({ folder, name, size }));
    });
  }

  /** Asks for one file by its name, which works where a listing is refused or cut short. */
  find(folder: Folder, name: string): Promise<RemoteFile | undefined> {
    return this.ask(folder, async (client) => {
      const size = await client.sizeIfTold(name).catch(undefinedIfRefused);
      return size === undefined ? undefined : { folder, name, size };
    });
  }

  /** The size of a file in the deposit folder. Undefined if it is not there, or the server does not show it. */
  sizeOf(name: string): Promise<number | undefined> {
    return this.ask('depositDir', async (client) => {
      const size = await client.sizeIfTold(name).catch(undefinedIfRefused);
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

  /** `onStart` is called once the server has agreed, just before the first byte. If it throws, none leaves. */
  upload(name: string, bytes: Uint8Array, onStart?: () => void): Promise<FtpFailure | undefined> {
    return this.change(async (client, start) => {
      let isRead = false;
      const source = new Readable({
        read(): void {
          onStart?.();
          isRead = true;
          this.push(bytes);
          this.push(null);
        },
      });
      await client.uploadFrom(source, name).catch(async (error: unknown) => {
        const failure = await client.explain(error);
        if (isRead && client.dataOpened) start();
        throw failure;
      });
    });
  }

  /** `onStart` is called between its two halves. If it throws, the file keeps its name. */
  rename(from: string, to: string, onStart: () => void): Promise<FtpFailure | undefined> {
    return this.change(async (client, start) => {
      await client.send(`RNFR ${from}`);
      onStart();
      start();
      await client.send(`RNTO ${to}`);
    });
  }

  /** Deletes a file from the deposit folder. Call it only for a file that this program uploaded. */
  async remove(name: string): Promise<boolean> {
    return (await this.change((client) => client.remove(name))) === undefined;
  }

  private async change(
    work: (client: FtpClient, start: () => void) => Promise<unknown>,
  ): Promise<FtpFailure | undefined> {
    let started = false;
    try {
      await work(await this.enter('depositDir'), () => (started = true));
      return undefined;
    } catch (error) {
      // Replies to a broken transfer may still be on their way, and would be taken for those of the next command.
      this.close();
      const reason = error instanceof DmasError ? error.wording : reasonOf(error, this.settings);
      // Once a transfer has begun, some servers answer 550 to any breakdown. 552 and 553 are about the file itself.
      const permanent = error instanceof FTPError && error.code >= (started ? 552 : 500);
      const discarded = error instanceof FTPError && NOT_STORED.includes(error.code);
      return { started, refused: isServerRefusal(error), permanent, discarded, reason };
    }
  }

  private async ask<Result>(folder: Folder, work: (client: FtpClient) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.enter(folder));
    } catch (error) {
      this.close();
      throw error instanceof DmasError ? error : connectionFailure(error, this.settings);
    }
  }

  private async enter(folder: Folder): Promise<FtpClient> {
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
