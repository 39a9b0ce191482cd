import { LIMITS } from '../../base/limits';
import { fileError } from '../errors';
import type { ArchiveEntry } from '../zip';
import { parseArea } from './area';

const SAMPLE_BYTES = 2048;
const DIMENSION = /<dimension ref="([^"]*)"/;
const CELL = /<c r="[A-Z]+(\d+)"([^>]*)><v>([^<]+)<\/v>/g;

/** Thrown to stop unpacking. */
export class StopReading extends Error {}

/**
 * Refuses a sheet of too many rows without parsing it, by sampling cells as it is unpacked. Only a sheet that announces
 * so many is skimmed. The announcement alone proves nothing, since it counts rows that are merely formatted.
 */
export async function refuseIfTooLong(part: ArchiveEntry, strings: readonly string[]): Promise<void> {
  const decoder = new TextDecoder();
  let started = false;
  let firstRow: number | undefined;
  const skim = (chunk: Uint8Array): void => {
    const sample = decoder.decode(chunk.subarray(0, SAMPLE_BYTES));
    if (!started) {
      const { top = 0, bottom = 0 } = parseArea(DIMENSION.exec(sample)?.[1]) ?? {};
      if (bottom - top < LIMITS.rows) throw new StopReading();
      started = true;
    }
    for (const [, row, attributes = '', value] of sample.matchAll(CELL)) {
      if (attributes.includes('t="s"') && !strings[Number(value)]) continue;
      firstRow ??= Number(row);
      if (Number(row) - firstRow >= LIMITS.rows) throw fileError('TOO_MANY_ROWS', { limit: LIMITS.rows });
      return;
    }
  };
  await part.stream(skim).catch(ignoreStopReading);
}

export function ignoreStopReading(error: unknown): void {
  if (!(error instanceof StopReading)) throw error;
}
