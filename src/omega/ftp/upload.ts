import { randomBytes } from 'node:crypto';
import { DmasError } from '../../base/error';
import type { Param } from '../../base/wording';
import { orFailure } from '../failure';
import type { FtpFailure, Session } from './session';

export type Arrival =
  | { readonly state: 'delivered'; readonly sizeConfirmed: boolean }
  | { readonly state: 'unknown'; readonly reason: Param }
  /** `permanent`: the server refused the file, and would again. */
  | { readonly state: 'not-sent'; readonly reason: Param; readonly permanent?: boolean };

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
  // OMEGA can only refuse this name (section 3.1.1), and that refusal cannot be mistaken for one of the deposit.
  const draft = `upload-${randomBytes(8).toString('hex')}.part`;
  upload.onTry(draft);
  const arrival = await uploadThenRename(session, upload, draft);
  if (arrival?.state === 'delivered') return arrival;
  const removed = await session.remove(draft);
  // A draft that was still there to be removed was never renamed.
  if (arrival !== undefined) return removed ? { ...arrival, state: 'not-sent' } : arrival;
  upload.onFallback?.(removed || (await sizeOrFailure(session, draft)) === undefined ? undefined : draft);
  return uploadDirectly(session, upload);
}

/** Undefined where the server does not allow this way, and the file has certainly not been given its name. */
async function uploadThenRename(session: Session, upload: Upload, draft: string): Promise<Arrival | undefined> {
  const { name, bytes } = upload;
  const failure = await session.upload(draft, bytes);
  if (failure) return failure.refused && !failure.started ? undefined : notSent(failure);
  const size = await sizeOrFailure(session, draft);
  if (size === undefined) return undefined;
  if (size !== bytes.length) return { state: 'not-sent', reason: describeSize(size, bytes) };

  const failed = await session.rename(draft, name, upload.onCommit);
  if (!failed) return { state: 'delivered', sizeConfirmed: true };
  if (!failed.started) return failed.refused ? undefined : notSent(failed);
  if ((await sizeOrFailure(session, name)) === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  return failed.refused ? undefined : { state: 'unknown', reason: failed.reason };
}

async function uploadDirectly(session: Session, { name, bytes, onTry, onCommit }: Upload): Promise<Arrival> {
  onTry();
  const failure = await session.upload(name, bytes, onCommit);
  const size = await sizeOrFailure(session, name);
  if (failure?.started === false) {
    if (size === 0) await session.remove(name);
    return notSent(failure);
  }
  if (size === bytes.length) return { state: 'delivered', sizeConfirmed: true };
  if (typeof size === 'number') {
    const reason = failure?.reason ?? describeSize(size, bytes);
    return (await session.remove(name))
      ? { state: 'not-sent', reason, permanent: failure?.permanent }
      : { state: 'unknown', reason };
  }
  if (failure?.discarded && size === undefined) return notSent(failure);
  // OMEGA may take a file the moment it arrives, so after a completed transfer its absence is no failure.
  return failure ? { state: 'unknown', reason: failure.reason } : { state: 'delivered', sizeConfirmed: false };
}

function notSent({ reason, permanent }: FtpFailure): Arrival {
  return { state: 'not-sent', reason, permanent };
}

/** A file's size; undefined if the server shows none; the error if it cannot be asked. */
function sizeOrFailure(session: Session, name: string): Promise<number | undefined | DmasError> {
  return orFailure(session.sizeOf(name));
}

function describeSize(size: number | DmasError, bytes: Uint8Array): Param {
  return size instanceof DmasError ? size.wording : `SIZE ${size} ≠ ${bytes.length}`;
}
