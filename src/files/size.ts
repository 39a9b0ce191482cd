import { LIMITS } from '../base/limits';
import { fileError } from './errors';

export function inMegabytes(bytes: number): number {
  return Math.round(bytes / 1024 / 1024);
}

/** Refuses an empty or oversized file. Call it with the size that the system reports, before loading the file. */
export function checkFileSize(bytes: number): void {
  if (bytes === 0) throw fileError('FILE_EMPTY');
  if (bytes > LIMITS.fileBytes) throw fileError('FILE_TOO_LARGE', { megabytes: inMegabytes(LIMITS.fileBytes) });
}
