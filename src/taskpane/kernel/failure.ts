import { hostCode } from '../../excel/host/host-error';
import { DmasError } from '../../base/error';
import type { Localised } from '../../base/wording';
import { FAILURES } from './wording/failures';

/** What to tell the user about anything thrown. */
export function wordingOf(error: unknown): Localised {
  if (error instanceof DmasError) return error.wording;
  return error instanceof Error && error.name === 'ChunkLoadError' ? FAILURES.notDownloaded : FAILURES.ourFault;
}

/** A failure for the diagnostics: codes and places in our code, but no message, since one may quote a cell. */
export function traceOf(error: unknown): string {
  if (error instanceof DmasError) return [error.code, hostCode(error)].filter(Boolean).join(' ');
  if (!(error instanceof Error)) return typeof error;
  const places = error.stack?.replace(error.message, '').match(/[\w.-]+\.js:\d+:\d+/g) ?? [];
  return [error.name, ...places.slice(0, 3)].join(' ');
}
