import { phase, type Steps } from '../base/steps';
import type { ExportFile } from '../export/build-export';
import type { Journal } from './journal';
import { linesFor } from './journal-lines';

/** The journal with these files added, as exported and not yet answered. */
export function* recordExport(journal: Journal, files: readonly ExportFile[]): Steps<Journal> {
  const entries = [...journal.entries];
  for (const [index, { name, stamp, day, channel, requests }] of files.entries()) {
    const lines = yield* phase(linesFor(requests), index / files.length, (index + 1) / files.length);
    entries.push({ name, stamp, day, channel, requests: lines.length, state: 'exported', lines: lines.join('') });
  }
  return { entries };
}
