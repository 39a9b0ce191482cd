import { mkdir, open, readFile, truncate } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { DmasError } from '../../base/error';
import { omegaError } from '../errors';
import { systemCode } from '../failure';
import { lockFile } from './lock';
import { headerOf, parseRecord, type RecordFormat } from './record-format';

export interface OpenRecord<Entry> {
  readonly file: string;
  /** Oldest first, with those appended since it was opened. */
  readonly entries: readonly Entry[];
  /** Resolves once the entry is on the disk: await it, then act. Calls may overlap. After one fails, all do. */
  append(entry: Entry): Promise<void>;
}

/**
 * Runs `work` as the only user of the record in `recordDir`, which is created if need be.
 * Throws `RECORD_BUSY` if another run still holds it after `waitMs`.
 */
export async function withRecord<Entry, Result>(
  format: RecordFormat<Entry>,
  recordDir: string,
  work: (record: OpenRecord<Entry>) => Result | Promise<Result>,
  waitMs = 5_000,
): Promise<Result> {
  const file = join(recordDir, `${format.name}.jsonl`);
  const unusable = (error: unknown): never => {
    if (error instanceof DmasError) throw error;
    throw omegaError('RECORD_UNUSABLE', { file, reason: systemCode(error) ?? '?' }, error);
  };
  await mkdir(recordDir, { recursive: true, mode: 0o700 }).catch(unusable);
  const lock = await lockFile(file, waitMs).catch(unusable);
  let writing = Promise.resolve();
  try {
    const entries = await load(format, file).catch(unusable);
    const write = async (entry: Entry): Promise<void> => {
      await lock.renew();
      await appendDurably(file, `${JSON.stringify(entry)}\n`).catch(unusable);
      entries.push(entry);
    };
    return await work({ file, entries, append: (entry) => (writing = writing.then(() => write(entry))) });
  } finally {
    // Neither may hide the outcome of the work: a claim left behind is cleared by the next run.
    await Promise.allSettled([writing]);
    await Promise.allSettled([lock.release()]);
  }
}

/** Reads the entries, and leaves the file ending on a whole line. */
async function load<Entry>(format: RecordFormat<Entry>, file: string): Promise<Entry[]> {
  const bytes = await readFile(file).catch((error: unknown) => {
    if (systemCode(error) === 'ENOENT') return Buffer.alloc(0);
    throw error;
  });
  const { entries, length } = parseRecord(format, bytes, file);
  if (length < bytes.length) await truncate(file, length);
  if (length === 0) {
    await appendDurably(file, `${headerOf(format)}\n`);
    await syncFolder(dirname(file));
  } else if (bytes.toString('latin1', length - 1, length) !== '\n') await appendDurably(file, '\n');
  return entries;
}

async function appendDurably(file: string, text: string): Promise<void> {
  const handle = await open(file, 'a');
  try {
    await handle.appendFile(text);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Makes a new file's name survive a power cut. Windows and some network drives cannot, which is no reason to stop. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
