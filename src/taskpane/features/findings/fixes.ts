import { someOf } from '../../../base/wording';
import { asOneUndo } from '../../../excel/host/batch';
import type { SheetSnapshot } from '../../../excel/read/read-worksheet';
import { applyFixes, undoFixes, type FixOutcome, type Undo } from '../../../excel/write/fixes';
import { cellAddress } from '../../../sheet/address';
import type { Finding } from '../../../validation/finding';
import { isFixable } from '../../../validation/fixable';
import type { Run } from '../../kernel/pane';
import { describeCheck } from '../../workbook/wording/counts';
import { FIXES } from './fixes-wording';
import { showCheck } from '../../workbook/inspect';
import { markSheet } from '../../workbook/marks';
import { validateSheet } from '../../workbook/validate';
import { check, currentCheck, noteEdit } from '../../workbook/check';
import { findings as state } from './state';

/** Each batch that can be taken back holds on to a copy of the sheet, so a large sheet gets fewer of them. */
const ROWS_REMEMBERED = 100_000;
const MOST_UNDOS = 50;

/** Writes the offered fixes of some findings of the last check, then checks again. */
export async function fixCells(run: Run, findings: readonly Finding[]): Promise<void> {
  const { t } = run;
  const { checked } = check(run).get();
  const { undos } = state(run).get();
  if (!checked) return;
  const { sheet } = checked;
  const fixes = findings.filter(isFixable).map(({ row, column, fix }) => ({ row, column, text: fix }));
  await change(run, sheet, async () => {
    const outcome = await applyFixes(sheet, fixes, run.step(t(FIXES.fixing)));
    if (outcome.undo.edits.length > 0) {
      const kept = Math.min(MOST_UNDOS, Math.ceil(ROWS_REMEMBERED / sheet.grid.rows.length));
      state(run).set({ undos: [...undos, outcome.undo].slice(-kept) });
      run.announce(`${t(FIXES.fixed, { count: outcome.applied.length })}.`);
    }
    return outcome;
  });
}

export async function takeBackFixes(run: Run, undo: Undo): Promise<void> {
  const { t } = run;
  await change(run, undo.sheet, async () => {
    const outcome = await undoFixes(undo, run.step(t(FIXES.takingBack)));
    if (!outcome.stopped)
      state(run).set({
        undos: state(run)
          .get()
          .undos.filter((other) => other !== undo),
      });
    const count = outcome.applied.length;
    if (count > 0) run.notify({ intent: 'success', text: t(FIXES.takenBack, { count }) });
    return outcome;
  });
}

/** Writes cells, and their new marks with them. With no surprise the sheet is not read again, whatever its size. */
async function change(run: Run, from: SheetSnapshot, write: () => Promise<FixOutcome>): Promise<void> {
  const { t } = run;
  const surprise = await asOneUndo(async () => {
    const outcome = await write();
    const last = currentCheck(check(run).get());
    if (last?.sheet !== from || outcome.stopped || outcome.skipped.length > 0) return outcome;
    const checked = await showCheck(run, { ...last, sheet: outcome.sheet }).catch((error: unknown) => {
      // After a cancel, the results on show are those from before the fix.
      noteEdit(run, from.id);
      throw error;
    });
    run.announce(describeCheck(checked, t));
    await markSheet(run, checked);
    return undefined;
  });
  if (surprise) await conclude(run, surprise);
}

async function conclude(run: Run, { sheet, applied, unsure, skipped, stopped }: FixOutcome): Promise<void> {
  const { t } = run;
  const touched = applied.length + unsure.length > 0;
  if (touched) noteEdit(run, sheet.id);
  for (const isFormula of [true, false]) {
    const left = skipped.filter(({ reason }) => (reason === 'formula') === isFormula);
    if (left.length === 0) continue;
    const cells = someOf(left.map(({ fix }) => cellAddress(fix) ?? ''));
    const text = t(isFormula ? FIXES.skippedFormula : FIXES.skippedChanged, { count: left.length, cells });
    run.notify({ intent: 'warning', text });
  }
  if (!stopped) return validateSheet(run, sheet.id);
  run.notify({ intent: 'warning', title: t(touched ? FIXES.partlyDone : FIXES.notDone), text: run.explain(stopped) });
}
