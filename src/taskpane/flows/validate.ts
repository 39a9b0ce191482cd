import type { Run } from '../state/pane';
import { FINDINGS } from '../wording/findings';
import { scopeOf, verdictOf } from '../wording/verdict';
import { inspect } from './inspect';
import { markSheet } from './marks';

/** Checks a sheet, the one on screen by default, and marks its cells. */
export async function validateSheet(run: Run, sheetId?: string): Promise<void> {
  const { store, t } = run;
  store.set({ view: 'findings' });
  const inspection = await inspect(run, sheetId);
  const { sheet, report, loaded } = inspection;
  run.announce(`${verdictOf(report, t)}. ${scopeOf(report, sheet.name, t)}.`);
  if (loaded.unreadable) {
    run.notify({ intent: 'warning', title: t(FINDINGS.repeatsUnchecked), text: run.explain(loaded.unreadable) });
  }
  await markSheet(run, inspection);
}
