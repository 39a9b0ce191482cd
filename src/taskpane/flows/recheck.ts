import { DmasError } from '../../base/error';
import { pause, throwIfCancelled, type Job } from '../../base/job';
import { rereadRows } from '../../excel/read/reread-rows';
import type { Pane } from '../state/pane';
import { editsToFollow, revisionOf } from '../state/revision';
import { describeCheck } from '../wording/counts';
import { checkSource } from './inspect';

const EDIT_MODE_MS = 700;

/** Reads the edited rows again, and brings the list and the counts up to date. It writes nothing, so Ctrl+Z is safe. */
export async function recheck(pane: Pick<Pane, 'store' | 'host' | 'language' | 't'>, job: Job): Promise<void> {
  const { store, t } = pane;
  const state = store.get();
  const [last, edited] = [state.checked, editsToFollow(state)];
  if (!last || !edited) return;
  // The same row is often edited several times.
  const spans = [...new Map(edited.map((span) => [`${span.top}:${span.bottom}`, span])).values()];
  try {
    const sheet = await rereadRows(last.sheet, spans, job);
    const checked = sheet && (await checkSource(pane, { ...last, sheet, revision: revisionOf(state, sheet.id) }, job));
    throwIfCancelled(job);
    store.set(checked ? { checked, announcement: describeCheck(checked, t) } : { unfollowed: last.revision });
  } catch (error) {
    if (!(error instanceof DmasError && error.code === 'EXCEL_EDIT_MODE')) throw error;
    // The user is already in the next cell, and leaving it with Escape raises no event.
    await pause(EDIT_MODE_MS);
    return recheck(pane, job);
  }
}
