import { runSteps, type Job } from '../../base/job';
import { checkExport, type ExportCheck } from '../../export/check-export';
import type { Channel } from '../../export/file-name';
import type { ExportHistory } from '../../export/split';
import type { SheetReport } from '../../sheet/reading';
import { historyOf } from '../../tracking/journal/entries';
import { journalOf } from '../flows/journal';
import { chooseRequests, type Choice, type Choices } from '../review/choice';
import type { Pane } from '../state/pane';
import type { Checked } from '../state/state';

/** What an export would take, and in which files. */
export interface ExportPlan extends Choice {
  readonly channel: Channel;
  readonly choices: Choices;
  /** With `offer` if it takes a split. */
  readonly size: ExportCheck<SheetReport>;
}

export async function planExport(
  pane: Pick<Pane, 'store'>,
  checked: Checked,
  channel: Channel,
  choices: Choices,
  job: Job,
): Promise<ExportPlan> {
  const choice = await runSteps(chooseRequests(checked, choices), job);
  const history = historyFor(pane);
  const size = checkExport(choice.report, { channel, settings: checked.settings, history });
  return { ...choice, channel, choices, size };
}

/** The workbook's exports and, where a gateway tells it, what the whole team has left of today's quota. */
export function historyFor(pane: Pick<Pane, 'store'>): ExportHistory {
  const own = historyOf(journalOf(pane).entries);
  const { day: today, quotaLeft = Infinity } = pane.store.get().gateway?.me ?? {};
  return {
    ...own,
    quotaLeft: (day, quota) => Math.min(own.quotaLeft(day, quota), day === today ? quotaLeft : Infinity),
  };
}

export function canExport({ report }: ExportPlan): boolean {
  return report.requests.length > 0 && report.errors === 0;
}

export function isSamePlan(one: ExportPlan, other: ExportPlan): boolean {
  return one.contents === other.contents && JSON.stringify(one.size.offer) === JSON.stringify(other.size.offer);
}
