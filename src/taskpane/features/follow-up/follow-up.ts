import { runSteps, type Job } from '../../../base/job';
import { followUp, type FollowUp } from '../../../tracking/rows/follow-up';
import type { Context, Run } from '../../kernel/pane';
import { screen } from '../../kernel/screen';
import type { Checked } from '../../workbook/check';
import { inspect } from '../../workbook/inspect';
import { keepAndMark } from '../../workbook/marks';
import { historyOf } from '../../workbook/wiring';
import { EXPORT } from '../../workbook/wording/export';
import { FOLLOW_UP } from './wording';

/** The sheet's requests, with those that left from it and have no row now. */
export async function followSheet(pane: Context, { sheet, tracked }: Checked, job?: Job): Promise<FollowUp> {
  const history = await historyOf(pane);
  const { files, inWorkbook } = history.view();
  const elsewhere = new Set(
    files.filter(({ source }) => source && source.sheetId !== sheet.id).map(({ stamp }) => stamp),
  );
  const stamps = new Set([...inWorkbook].filter((stamp) => !elsewhere.has(stamp)));
  const points = [...(await history.pointsIn([...stamps]))].filter((point) => !tracked.scan.points.has(point));
  const exported = [...tracked.known, ...(await history.attemptsOn(new Set(points), job))].filter(({ stamp }) =>
    stamps.has(stamp),
  );
  return runSteps(followUp(tracked, pane.language, exported), job);
}

/** Every row of the sheet on screen gets its latest stage, whoever made the request. */
export async function updateStatuses(run: Run): Promise<void> {
  const checked = await inspect(run);
  await keepAndMark(run, checked, { statesFirst: true });
  if (checked.history.ledger === 'unavailable')
    run.notify({ intent: 'warning', text: run.t(EXPORT.colleaguesUnchecked) });
  // No green tick: it would stand over the requests that failed.
  if (screen(run).get().notices.length === 0) run.notify({ intent: 'info', text: run.t(FOLLOW_UP.updated) });
}
