import { mayBeTooLarge } from './host-error';
import { throwIfCancelled, type Job } from '../../base/job';
import { numbersFrom, type Rows } from './ranges';

/** Under 1 MB of ordinary cells, against the 5 MB that Excel on the web allows a call. */
const CELLS_PER_BLOCK = 70_000;

/** How many rows to take at once when each brings this many cell properties. */
export function rowsPerBlock(propertiesPerRow: number): number {
  return Math.max(1, Math.floor(CELLS_PER_BLOCK / propertiesPerRow));
}

/** Works down `rows` block by block. A block that Excel finds too large is halved and tried again. */
export async function inBlocks(
  rows: Rows,
  size: number,
  job: Job,
  work: (block: Rows) => Promise<void>,
): Promise<void> {
  let height = size;
  for (let top = rows.top; top <= rows.bottom;) {
    throwIfCancelled(job);
    const bottom = Math.min(top + height - 1, rows.bottom);
    try {
      await work({ top, bottom });
    } catch (error) {
      if (bottom === top || !mayBeTooLarge(error)) throw error;
      height = Math.ceil((bottom - top + 1) / 2);
      continue;
    }
    job.onProgress?.((bottom - rows.top + 1) / (rows.bottom - rows.top + 1));
    top = bottom + 1;
    // One huge cell must not slow every block after it.
    height = Math.min(size, Math.ceil(height * 1.1));
  }
}

/** Rows this near each other are cheaper as one range, with those between them, than as two. */
const NEAR = 25;

/** Works through some rows, wherever they stand in the sheet, in blocks that each cost no more than `size` rows. */
export function inSpans(
  rows: Iterable<number>,
  size: number,
  job: Job,
  work: (spans: readonly Rows[]) => Promise<void>,
): Promise<void> {
  const wanted = new Set(rows);
  const tiles = new Set(Array.from(wanted, (row) => row - (row % NEAR)));
  const covered = [...tiles].sort((a, b) => a - b).flatMap((first) => numbersFrom(first, first + NEAR - 1));
  return inBlocks({ top: 0, bottom: covered.length - 1 }, size, job, async ({ top, bottom }) => {
    const spans: { top: number; bottom: number }[] = [];
    for (const row of covered.slice(top, bottom + 1)) {
      if (!wanted.has(row)) continue;
      const last = spans.at(-1);
      if (last !== undefined && row - last.bottom <= NEAR) last.bottom = row;
      else spans.push({ top: row, bottom: row });
    }
    if (spans.length > 0) await work(spans);
  });
}
