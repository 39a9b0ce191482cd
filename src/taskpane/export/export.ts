/** Export, step by step: read afresh, choose the requests, ask if there is something to decide, make the files. */
import { DmasError } from '../../base/error';
import type { Localised } from '../../base/wording';
import { selectedRows } from '../../excel/host/selection';
import type { Channel } from '../../export/file-name';
import { inspect } from '../flows/inspect';
import { journalOf } from '../flows/journal';
import { keepAndMark } from '../flows/marks';
import { changeLink } from '../gateway/link';
import { leavesNothingToDecide, safeChoices } from '../review/choice';
import type { Run } from '../state/pane';
import type { Checked } from '../state/state';
import { EXPORT } from '../wording/export';
import { REVIEW } from '../wording/review';
import { makeFiles } from './make-files';
import { canExport, isSamePlan, planExport, type ExportPlan } from './plan';

/** Exports what is due in the sheet on screen, in one click if it can. What `sends` to a gateway is always confirmed. */
export function exportSheet(run: Run, channel: Channel, sends = false): Promise<void> {
  return mindingCoAuthors(async () => {
    const { store, t } = run;
    const { checked, plan } = await planSafely(run, channel);
    if (!sends && leavesNothingToDecide(plan) && !plan.size.offer && !journalOf(run).unreadable)
      return makeFiles(run, checked, plan);
    const { requests, errors } = checked.due.valid;
    const isAllWrong = requests.length > 0 ? errors > 0 : plan.leftOut.invalid > 0 && plan.leftOut.otherContract === 0;
    if (!isAllWrong) return ask(run, checked, plan, sends);
    store.set({ view: 'findings', review: undefined });
    const text = t(EXPORT.refused, { count: checked.report.errors });
    run.notify({ intent: 'error', title: t(sends ? EXPORT.nothingSent : EXPORT.nothingExported), text });
    await keepAndMark(run, checked);
  });
}

/** Opens the review, for a user who wants to choose. */
export async function reviewSheet(run: Run, channel: Channel, sheetId?: string, sends = false): Promise<void> {
  const { checked, plan } = await planSafely(run, channel, sheetId);
  await ask(run, checked, plan, sends);
}

/** Reads the sheet afresh, and exports only if the very requests that the review showed would leave: by `send`, if given. */
export function exportReviewed(run: Run, sheetId: string, shown: ExportPlan, send?: typeof makeFiles): Promise<void> {
  return mindingCoAuthors(async () => {
    const { t } = run;
    const checked = await inspect(run, sheetId);
    const plan = await planExport(run, checked, shown.channel, shown.choices, run.stage(t(EXPORT.choosing)));
    if (canExport(plan) && isSamePlan(plan, shown)) return (send ?? makeFiles)(run, checked, plan);
    run.notify({
      intent: 'warning',
      title: t(send ? EXPORT.nothingSent : EXPORT.nothingExported),
      text: t(REVIEW.changed),
    });
    await ask(run, checked, plan, send !== undefined);
  });
}

export function reviewTitle({ report }: Checked, sends: boolean): Localised {
  if (report.requests.length > 0) return sends ? REVIEW.sendTitle : REVIEW.title;
  return sends ? REVIEW.nothingToSend : REVIEW.nothingDue;
}

async function planSafely(
  run: Run,
  channel: Channel,
  sheetId?: string,
): Promise<{ checked: Checked; plan: ExportPlan }> {
  // A chart or a shape may be what is selected.
  const selecting = selectedRows().catch(() => undefined);
  const checked = await inspect(run, sheetId);
  const selected = await selecting;
  const choices = safeChoices(checked, selected?.sheetId === checked.sheet.id ? selected.spans : []);
  return { checked, plan: await planExport(run, checked, channel, choices, run.stage(run.t(EXPORT.choosing))) };
}

async function ask(run: Run, checked: Checked, plan: ExportPlan, sends: boolean): Promise<void> {
  const serial = (run.store.get().review?.serial ?? 0) + 1;
  run.store.set({ view: 'exports', review: { serial, sheetId: checked.sheet.id, plan, sends } });
  changeLink(run, { chf: undefined });
  run.announce(`${run.t(reviewTitle(checked, sends))}.`);
  await keepAndMark(run, checked);
}

/** A co-author has just exported, perhaps these very requests: look again, with their export in view. */
async function mindingCoAuthors(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof DmasError && error.code === 'JOURNAL_CHANGED')) throw error;
    await work();
  }
}
