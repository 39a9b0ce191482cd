import type { Text } from '../../base/wording';
import { describeReading } from '../../sheet/describe-reading';
import type { SheetReport } from '../../sheet/reading';
import { countRepeats } from '../../tracking/answers/repeats';
import type { Run } from '../state/pane';
import type { Checked } from '../state/state';
import { EXPORT } from '../wording/export';

/** All that the file holds, or lacks, which the user might not expect. `exported` is the part that goes in it. */
export function exportNotes({ t, language }: Run, { report, omega }: Checked, exported: SheetReport): string[] {
  const { reading, lowered, warnings, requests } = exported;
  const resent = countRepeats(exported);
  const rows = new Set(omega.faults.length > 0 ? requests.map(({ row }) => row) : []);
  const counts: [Text<'count' | 'codes'>, number][] = [
    [EXPORT.repeatsIncluded, resent],
    [EXPORT.repeatsLeftOut, report.requests.length - requests.length],
    [EXPORT.lowered, lowered.length],
    [EXPORT.omegaLeft, omega.faults.filter(({ row, dealtWith }) => !dealtWith && rows.has(row)).length],
    [EXPORT.warningsLeft, warnings - resent],
  ];
  const codes = lowered.join(', ');
  // The first line says where the titles are, which needs no second look.
  const [, ...leftOut] = describeReading(reading, language);
  return [...leftOut, ...counts.filter(([, count]) => count > 0).map(([text, count]) => t(text, { count, codes }))];
}
