import { excelError } from '../../excel/host/errors';
import { pause, throwIfCancelled, type Job } from '../../base/job';
import { rereadRows } from '../../excel/read/reread-rows';
import type { Context } from '../kernel/pane';
import { describeCheck } from './wording/counts';
import { checkSource } from './inspect';
import { check, editsToFollow, revisionOf, showResults, stopFollowing } from './check';

const EDIT_MODE_MS = 700;

/** Reads the edited rows again, and brings the list and the counts up to date. It writes nothing, so Ctrl+Z is safe. */
export async function recheck(pane: Context, job: Job): Promise<void> {
  const state = check(pane).get();
  const last = state.checked;
  const edited = editsToFollow(state);
  if (!last || !edited) return;
  // The same row is often edited several times.
  const spans = [...new Map(edited.map((span) => [`${span.top}:${span.bottom}`, span])).values()];
  try {
    const sheet = await rereadRows(last.sheet, spans, job);
    const checked =
      sheet &&
      (await checkSource({ ...pane, step: () => job }, { ...last, sheet, revision: revisionOf(state, sheet.id) }));
    throwIfCancelled(job);
    if (!checked) return stopFollowing(pane, last.revision);
    showResults(pane, checked);
    pane.announce(describeCheck(checked, pane.t));
  } catch (error) {
    if (!excelError.is(error, 'EXCEL_EDIT_MODE')) throw error;
    // The user is already in the next cell, and leaving it with Escape raises no event.
    await pause(EDIT_MODE_MS);
    return recheck(pane, job);
  }
}
