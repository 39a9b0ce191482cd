import type { Text } from '../../base/wording';
import { describeReading } from '../../sheet/describe-reading';
import type { Pane } from '../state/pane';
import type { Checked } from '../state/state';
import { EXPORT } from '../wording/export';
import type { ExportPlan } from './plan';

/** The winter truce, from 1 November to 31 March. `day` is `AAAAMMJJ`. */
export function isInWinterTruce(day: string): boolean {
  return day.slice(4) >= '1101' || day.slice(4) <= '0331';
}

/** All that the file holds, or lacks, which the user might not expect. */
export function exportNotes(
  { t, language }: Pick<Pane, 't' | 'language'>,
  { faults }: Checked,
  plan: ExportPlan,
): string[] {
  const { reading, lowered, requests } = plan.report;
  const rows = new Set(faults.length > 0 ? requests.map(({ row }) => row) : []);
  const counts: [Text<'count' | 'codes'>, number][] = [
    [EXPORT.picked, plan.picked],
    [EXPORT.lowered, lowered.length],
    [EXPORT.omegaLeft, faults.filter(({ row, dealtWith }) => !dealtWith && rows.has(row)).length],
  ];
  const codes = lowered.join(', ');
  // The first line says where the titles are, which needs no second look.
  const [, ...leftOut] = describeReading(reading, language);
  return [...leftOut, ...counts.filter(([, count]) => count > 0).map(([text, count]) => t(text, { count, codes }))];
}
