/** The ledger's files are closed to other accounts, unless their folder is shared with a group. */
import { chmodSync, chownSync, closeSync, fsyncSync, openSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { systemCode } from '../failure';

const PRIVATE = 0o600;
const SHARED = 0o660;
const GROUP_WRITE = 0o020;

/** Creates an empty file unless there is one, with the rights that its folder calls for. */
export function ensureFile(file: string): void {
  try {
    closeSync(openSync(file, 'wx', PRIVATE));
  } catch (error) {
    if (systemCode(error) !== 'EEXIST') throw error;
  }
  share(file);
}

/** Puts a whole file in place of another, or of none, so that it survives a power cut. */
export function replaceFile(file: string, content: Uint8Array | string): void {
  const draft = `${file}.${process.pid}.new`;
  writeFileSync(draft, content, { mode: PRIVATE });
  flush(draft, 'r+');
  share(draft);
  renameSync(draft, file);
  try {
    flush(dirname(file), 'r');
  } catch {
    // Windows and some network drives cannot flush a folder, which is no reason to stop.
  }
}

/** Opens a file to its folder's group, if that group may write in the folder. */
export function share(file: string): void {
  const folder = statSync(dirname(file));
  const own = statSync(file);
  const isShared = own.gid === folder.gid && (own.mode & SHARED) === SHARED;
  if (!(folder.mode & GROUP_WRITE) || isShared) return;
  try {
    chownSync(file, -1, folder.gid);
    chmodSync(file, SHARED);
  } catch {
    // It is another account's file, or we are not of the folder's group: it stays as closed as it is.
  }
}

function flush(path: string, flags: string): void {
  const handle = openSync(path, flags);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}
