import { randomBytes } from 'node:crypto';
import { DmasError } from '../../base/error';
import type { Param } from '../../base/wording';
import { orFailure } from '../failure';
import type { Mishap, Session } from './session';

export type Arrival =
  | { readonly state: 'delivered'; readonly sizeConfirmed: boolean }
  | { readonly state: 'unknown'; readonly reason: Param }
  /** `lasting`: the server refused the file, and would again. */
  | { readonly state: 'not-sent'; readonly reason: Param; readonly lasting?: boolean };

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Called before each try, with its temporary name if it has one. Nothing whole has arrived by then. */
  readonly onTry: (draft?: string) => void;
  /** Called just before the step that could put the whole file under its name. If it throws, that step is not taken. */
  readonly onCommit: () => void;
  /** Called when the server does not go along with a temporary name. `leftover` may still be in the folder. */
  readonly onFallback?: ((leftover: string | undefined) => void) | undefined;
}

/** Puts a file in the deposit folder: directly, or under a temporary name first. Rejects only if `onTry` throws. */
export async function uploadDeposit(session: Session, upload: Upload): Promise<Arrival> {
  if (session.settings.upload === 'direct') return uploadDirectly(session, upload);
  // Nothing like a deposit's name, so OMEGA can only refuse it (section 3.1.1). That refusal then speaks of this try alone.
  const draft = `upload-${randomBytes(8).toString('hex')}.part`;
  upload.onTry(draft);
  const arrival = await uploadThenRename(session, upload, draft);
  if (arrival?.state === 'delivered') return arrival;
  const removed = await session.remove(draft);
  // A draft that was still there to be removed was never renamed.
  if (arrival !== undefined) return removed ? { ...arrival, state: 'not-sent' } : arrival;
  upload.onFallback?.(removed || (await look(session, draft)) === undefined ? undefined : draft);
  return uploadDirectly(session, upload);
}

/** Undefined where the server does not allow this way, and the file has certainly not been given its name. */
async function uploadThenRename(session: Session, upload: Upload, draft: string): Promise<Arrival | undefined> {
  const { name, bytes } = upload;
  const mishap = await session.upload(draft, bytes);
  if (mishap) return mishap.refused && !mishap.started ? undefined : notSent(mishap);
  const size = await look(session, draft);
  if (size === undefined) return undefined;
  if (size !== bytes.length) return { state: 'not-sent', reason: describeSize(size, bytes) };

  const failed = await session.rename(draft, name, upload.onCommit);
  if (!failed) return { state: 'delivered', sizeConfirmed: true };
  if (!failed.started) return failed.refused ? undefined : notSent(failed);
  if ((await look(session, name)) === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  return failed.refused ? undefined : { state: 'unknown', reason: failed.reason };
}

async function uploadDirectly(session: Session, { name, bytes, onTry, onCommit }: Upload): Promise<Arrival> {
  onTry();
  const mishap = await session.upload(name, bytes, onCommit);
  const size = await look(session, name);
  if (mishap?.started === false) {
    if (size === 0) await session.remove(name);
    return notSent(mishap);
  }
  if (size === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  if (typeof size === 'number') {
    const reason = mishap?.reason ?? describeSize(size, bytes);
    return (await session.remove(name))
      ? { state: 'not-sent', reason, lasting: mishap?.lasting }
      : { state: 'unknown', reason };
  }
  if (mishap?.discarded && size === undefined) return notSent(mishap);
  // OMEGA may take a file the moment it arrives, so after a completed transfer its absence is no failure.
  return mishap ? { state: 'unknown', reason: mishap.reason } : { state: 'delivered', sizeConfirmed: false };
}

function notSent({ reason, lasting }: Mishap): Arrival {
  return { state: 'not-sent', reason, lasting };
}

/** A file's size; undefined if the server shows none; the error if it cannot be asked. */
function look(session: Session, name: string): Promise<number | undefined | DmasError> {
  return orFailure(session.sizeOf(name));
}

function describeSize(size: number | DmasError, bytes: Uint8Array): Param {
  return size instanceof DmasError ? size.wording : `SIZE ${size} ≠ ${bytes.length}`;
}
