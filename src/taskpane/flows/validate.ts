import type { Run } from '../state/pane';
import { describeCounts, describeScope } from '../wording/counts';
import { FINDINGS } from '../wording/findings';
import { inspect } from './inspect';
import { markSheet } from './marks';

/** Checks a sheet, the one on screen by default, and marks its cells. */
export async function validateSheet(run: Run, sheetId?: string): Promise<void> {
  const { store, t } = run;
  store.set({ view: 'findings' });
  const inspection = await inspect(run, sheetId);
  const { sheet, report, loaded } = inspection;
  run.announce(`${describeCounts(report, t)}. ${describeScope(report, sheet.name, t)}.`);
  if (loaded.unreadable) {
    run.notify({ intent: 'warning', title: t(FINDINGS.repeatsUnchecked), text: run.explain(loaded.unreadable) });
  }
  await markSheet(run, inspection);
}
