import { randomUUID } from 'node:crypto';
import { link, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { systemCode } from '../../omega/failure';
import { DmasError } from '../../base/error';
import { cliError, systemError } from '../errors';

export interface NewFile {
  readonly path: string;
  /** A string is written as UTF-8. */
  readonly content: Uint8Array | string;
}

/**
 * Writes every file whole, or none of them, and never over an existing one. Folders are made as needed.
 * Rejects with the `DmasError` `FILE_EXISTS` or `WRITE_FAILED`.
 */
export async function writeNewFiles(files: readonly NewFile[]): Promise<void> {
  const drafts = files.map((file) => ({ ...file, draft: join(dirname(file.path), `.dmas-${randomUUID()}.part`) }));
  const published: string[] = [];
  try {
    for (const { path, draft, content } of drafts) await asWriteFailure(path, writeDraft(draft, content));
    for (const { path, draft } of drafts) await asWriteFailure(path, publish(draft, path, published));
  } catch (error) {
    await removeAll(published);
    throw error;
  } finally {
    await removeAll(drafts.map(({ draft }) => draft));
  }
}

function asWriteFailure(path: string, work: Promise<void>): Promise<void> {
  return work.catch((cause: unknown) => {
    throw cause instanceof DmasError ? cause : systemError('WRITE_FAILED', path, cause);
  });
}

async function writeDraft(draft: string, content: Uint8Array | string): Promise<void> {
  await mkdir(dirname(draft), { recursive: true });
  const handle = await open(draft, 'wx');
  try {
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** A hard link appears whole and fails on a taken name. Disks that have none get the name reserved, then a rename. */
async function publish(draft: string, path: string, published: string[]): Promise<void> {
  try {
    await link(draft, path);
    published.push(path);
  } catch {
    const reserved = await open(path, 'wx').catch((cause: unknown) => {
      throw systemCode(cause) === 'EEXIST' ? cliError('FILE_EXISTS', { path }, cause) : cause;
    });
    published.push(path);
    await reserved.close();
    await rename(draft, path);
  }
}

async function removeAll(paths: readonly string[]): Promise<void> {
  await Promise.allSettled(paths.map((path) => rm(path, { force: true })));
}
