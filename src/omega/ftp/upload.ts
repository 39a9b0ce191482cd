import { createHash } from 'node:crypto';
import { DmasError } from '../../base/error';
import type { Param } from '../../base/wording';
import { orFailure } from '../failure';
import type { Session } from './session';

export type Arrival =
  | { readonly state: 'delivered'; readonly sizeConfirmed: boolean }
  | { readonly state: 'not-sent' | 'unknown'; readonly reason: Param };

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Awaited before any step that could put the file under its name. May be called twice. */
  readonly beforeCommit: () => Promise<void>;
  /** Called when the server does not go along with a temporary name. `leftover` may still be in the folder. */
  readonly onFallback?: ((leftover: string | undefined) => void) | undefined;
}

/**
 * Puts a file in the deposit folder: under a temporary name first, so that OMEGA never meets half a file under the
 * real one, or else directly, since the guide promises no right to rename. Rejects only if `beforeCommit` does.
 */
export async function uploadDeposit(session: Session, upload: Upload): Promise<Arrival> {
  if (session.settings.upload === 'direct') return uploadDirectly(session, upload);
  // Nothing like a deposit's name, so rule 1 of section 3.1.1 keeps OMEGA from acting on it. A retry writes over it.
  const draft = `upload-${createHash('sha256').update(upload.bytes).digest('hex').slice(0, 16)}.part`;
  const arrival = await uploadThenRename(session, upload, draft);
  if (arrival !== undefined && arrival.state !== 'not-sent') return arrival;
  const gone = (await session.remove(draft)) || (arrival === undefined && (await look(session, draft)) === undefined);
  if (arrival !== undefined) return arrival;
  upload.onFallback?.(gone ? undefined : draft);
  return uploadDirectly(session, upload);
}

/** Undefined where the server does not allow this way, and the file has certainly not been given its name. */
async function uploadThenRename(session: Session, upload: Upload, draft: string): Promise<Arrival | undefined> {
  const { name, bytes } = upload;
  const mishap = await session.upload(draft, bytes);
  if (mishap) return mishap.refused && !mishap.started ? undefined : { state: 'not-sent', reason: mishap.reason };
  const size = await look(session, draft);
  if (size === undefined) return undefined;
  if (size !== bytes.length) return { state: 'not-sent', reason: describeSize(size, bytes) };

  await upload.beforeCommit();
  const failed = await session.rename(draft, name);
  if (!failed) return { state: 'delivered', sizeConfirmed: true };
  if (!failed.started) return failed.refused ? undefined : { state: 'not-sent', reason: failed.reason };
  const renamed = await look(session, name);
  if (renamed === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  const untouched = failed.refused && renamed === undefined && (await look(session, draft)) === bytes.length;
  return untouched ? undefined : { state: 'unknown', reason: failed.reason };
}

async function uploadDirectly(session: Session, { name, bytes, beforeCommit }: Upload): Promise<Arrival> {
  await beforeCommit();
  const mishap = await session.upload(name, bytes);
  const size = await look(session, name);
  if (mishap?.started === false) {
    if (size === 0) await session.remove(name);
    return { state: 'not-sent', reason: mishap.reason };
  }
  if (size === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  if (typeof size === 'number') {
    const reason = mishap?.reason ?? describeSize(size, bytes);
    return { state: (await session.remove(name)) ? 'not-sent' : 'unknown', reason };
  }
  // OMEGA may take a file the moment it arrives, so after a completed transfer its absence is no failure.
  return mishap ? { state: 'unknown', reason: mishap.reason } : { state: 'delivered', sizeConfirmed: false };
}

/** A file's size; undefined if the server shows none; the error if it cannot be asked. */
function look(session: Session, name: string): Promise<number | undefined | DmasError> {
  return orFailure(session.sizeOf(name));
}

function describeSize(size: number | DmasError, bytes: Uint8Array): Param {
  return size instanceof DmasError ? size.wording : `SIZE ${size} ≠ ${bytes.length}`;
}
