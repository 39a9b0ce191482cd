import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { refuseLockFile } from '../../files/kind';
import { checkFileSize } from '../../files/size';
import { DmasError } from '../../base/error';
import { systemError } from '../errors';

/** A file's bytes. A missing, unreadable, empty or oversized file is a `DmasError`. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    refuseLockFile(basename(path));
    if (!stats.isFile()) return await readPipe(path);
    checkFileSize(stats.size);
    return await readFile(path);
  } catch (cause) {
    throw cause instanceof DmasError ? cause : systemError('READ_FAILED', path, cause);
  }
}

/** A pipe does not tell its size beforehand. */
async function readPipe(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
