import { cellAt, type Cell } from '../../sheet/grid';
import type { DmasError } from '../../base/error';
import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import { editCells, type SkipReason } from './edit-cells';
import { runSteps, type Job } from '../../base/job';
import type { SheetSnapshot } from '../read/read-worksheet';
import { withCells } from '../read/with-cells';
import { TEXT_FORMAT, type CellWrite } from './write-cells';

export interface CellFix {
  readonly row: number;
  readonly column: number;
  /** Written as text, so that no zero is lost. Empty empties the cell. */
  readonly text: string;
}

/** What `undoFixes` needs. Keep it in memory as it is. */
export interface Undo {
  readonly sheet: SheetSnapshot;
  readonly edits: readonly Edit[];
}

export interface FixOutcome {
  /** The fixes that were written or, from `undoFixes`, taken back. */
  readonly applied: readonly CellFix[];
  readonly skipped: readonly { readonly fix: CellFix; readonly reason: SkipReason }[];
  /** Why the work ended early, such as `EXCEL_PROTECTED` or `CANCELLED`. Fixes in no list were not tried. */
  readonly stopped?: DmasError;
  /** Those that were on their way when it did, and may or may not have been written. */
  readonly unsure: readonly CellFix[];
  /** The snapshot with these changes in it, for applying further fixes without reading the sheet again. */
  readonly sheet: SheetSnapshot;
  /** Takes back what this call changed. */
  readonly undo: Undo;
}

interface Edit extends CellWrite {
  readonly fix: CellFix;
  /** The cell as a read would then give it. */
  readonly cell: Cell;
}

/**
 * Writes fixes in the user's cells: never over a formula, and never if the cell or the rest of its row has changed
 * since `sheet` was read. Of two fixes for one cell, the first is taken and the other skipped.
 */
export function applyFixes(sheet: SheetSnapshot, fixes: readonly CellFix[], job: Job = {}): Promise<FixOutcome> {
  const edits = fixes.map((fix) => {
    const { row, column, text } = fix;
    return { row, column, value: text, enterAs: text === '' ? undefined : TEXT_FORMAT, cell: text, fix };
  });
  return change(sheet, edits, job);
}

/** Gives fixed cells their value and number format back, under the same guards. */
export function undoFixes({ sheet, edits }: Undo, job: Job = {}): Promise<FixOutcome> {
  return change(sheet, edits, job);
}

async function change(sheet: SheetSnapshot, edits: readonly Edit[], job: Job): Promise<FixOutcome> {
  const { byRow, twice } = await runSteps(groupByRow(edits));
  const { done, unsure, skipped, stopped } = await editCells(sheet, byRow, job);
  const undoing: Edit[] = [];
  for (const sent of [done, unsure]) {
    for (const [{ row, column, fix }, { value, enterAs, format }] of sent) {
      undoing.push({ row, column, fix, value, enterAs, format, cell: cellAt(sheet.grid, row, column) });
    }
  }
  const after = await runSteps(withCells(sheet, done.keys()));
  return {
    applied: Array.from(done.keys(), ({ fix }) => fix),
    skipped: [
      ...Array.from(skipped, ([{ fix }, reason]) => ({ fix, reason })),
      ...twice.map(({ fix }) => ({ fix, reason: 'cellChanged' as const })),
    ],
    ...(stopped && { stopped }),
    unsure: Array.from(unsure.keys(), ({ fix }) => fix),
    sheet: after,
    undo: { sheet: await runSteps(withCells(after, unsure.keys())), edits: undoing },
  };
}

function* groupByRow(edits: readonly Edit[]): Steps<{ byRow: Map<number, Edit[]>; twice: Edit[] }> {
  const byRow = new Map<number, Edit[]>();
  const twice: Edit[] = [];
  for (const [index, edit] of edits.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / edits.length;
    const ofRow = byRow.get(edit.row);
    if (ofRow === undefined) byRow.set(edit.row, [edit]);
    else (ofRow.some(({ column }) => column === edit.column) ? twice : ofRow).push(edit);
  }
  return { byRow, twice };
}
