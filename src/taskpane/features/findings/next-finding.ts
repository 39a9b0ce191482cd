import type { Run } from '../../kernel/pane';
import { SHELL } from '../../kernel/wording/shell';
import { check, currentCheck, editsToFollow } from '../../workbook/check';
import { recheck } from '../../workbook/recheck';
import { validateSheet } from '../../workbook/validate';
import { findings } from './state';

/** Goes to the next finding, after a Validate if those at hand are not for the sheet as it is on screen. */
export async function goToNextFinding(run: Run): Promise<void> {
  const state = check(run).get();
  const usable = editsToFollow(state) ? state.checked : currentCheck(state);
  if (!usable || (state.place && state.place.sheetId !== usable.sheet.id)) await validateSheet(run);
  else if (usable !== currentCheck(state)) await recheck(run, run.step(run.t(SHELL.working)));
  const { report, faults = [] } = check(run).get().checked ?? {};
  run.show('findings');
  findings(run).set({ wantsNext: (report?.findings.length ?? 0) + faults.length > 0 });
}
