import type { Run } from '../state/pane';
import { describeCheck } from '../wording/counts';
import { inspect } from './inspect';
import { keepAndMark } from './marks';

/** Checks the rows that are due in a sheet, the one on screen by default, and marks their cells. */
export async function validateSheet(run: Run, sheetId?: string): Promise<void> {
  run.store.set({ view: 'findings', review: undefined });
  const checked = await inspect(run, sheetId);
  run.announce(describeCheck(checked, run.t));
  await keepAndMark(run, checked);
}
