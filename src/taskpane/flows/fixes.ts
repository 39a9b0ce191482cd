import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import { applyFixes, undoFixes, type FixOutcome, type Undo } from '../../excel/write/fixes';
import { cellAddress } from '../../sheet/address';
import type { Finding } from '../../validation/finding';
import { isFixable } from '../findings/fixable';
import { currentCheck, noteEdit } from '../state/revision';
import type { Run } from '../state/pane';
import { someOf } from '../wording/counts';
import { FIXES } from '../wording/fixes';
import { showCheck } from './inspect';
import { presentCheck, validateSheet } from './validate';

/** Each batch that can be taken back holds on to a copy of the sheet, so a large sheet gets fewer of them. */
const ROWS_REMEMBERED = 100_000;
const MOST_UNDOS = 50;

/** Writes the offered fixes of some findings of the last check, then checks again. */
export async function fixCells(run: Run, findings: readonly Finding[]): Promise<void> {
  const { store, t } = run;
  const { checked, undos } = store.get();
  if (!checked) return;
  const { sheet } = checked;
  const fixes = findings.filter(isFixable).map(({ row, column, fix }) => ({ row, column, text: fix }));
  const outcome = await applyFixes(sheet, fixes, run.stage(t(FIXES.fixing)));
  if (outcome.undo.edits.length > 0) {
    const kept = Math.min(MOST_UNDOS, Math.ceil(ROWS_REMEMBERED / sheet.grid.rows.length));
    store.set({ undos: [...undos, outcome.undo].slice(-kept) });
    run.announce(`${t(FIXES.fixed, { count: outcome.applied.length })}.`);
  }
  await conclude(run, sheet, outcome);
}

export async function takeBackFixes(run: Run, undo: Undo): Promise<void> {
  const { store, t } = run;
  const outcome = await undoFixes(undo, run.stage(t(FIXES.takingBack)));
  if (!outcome.stopped) store.set({ undos: store.get().undos.filter((other) => other !== undo) });
  const count = outcome.applied.length;
  if (count > 0) run.notify({ intent: 'success', text: t(FIXES.takenBack, { count }) });
  await conclude(run, undo.sheet, outcome);
}

async function conclude(run: Run, from: SheetSnapshot, outcome: FixOutcome): Promise<void> {
  const { t } = run;
  const { sheet, applied, unsure, skipped, stopped } = outcome;
  const touched = applied.length + unsure.length > 0;
  const checked = currentCheck(run.store.get());
  // With no surprise, the sheet in memory is the sheet, and it need not be read again.
  if (checked && checked.sheet === from && !stopped && skipped.length === 0)
    return presentCheck(run, await showCheck(run, { ...checked, sheet }));
  if (touched) noteEdit(run.store, sheet.id);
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
