import type { Job } from '../../base/job';
import type { Language } from '../../base/wording';
import type { SheetReport } from '../../sheet/reading';
import type { SheetSnapshot } from '../read/read-worksheet';
import type { ColumnOutcome } from './result-column';
import { writeResults } from './write-results';

export { clearMarks } from './write-results';

/** `writeResults`, for findings alone. */
export function writeMarks(
  sheet: SheetSnapshot,
  { findings, reading }: Pick<SheetReport, 'findings' | 'reading'>,
  language: Language,
  job: Job = {},
): Promise<ColumnOutcome> {
  return writeResults(sheet, reading, { findings }, language, job);
}
