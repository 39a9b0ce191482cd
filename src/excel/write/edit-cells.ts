import { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import { cellAt } from '../../sheet/grid';
import { inBlocks } from '../host/blocks';
import { numbersFrom, type Rows } from '../host/ranges';
import { stillHolds } from '../read/live-cells';
import type { SheetSnapshot } from '../read/read-worksheet';
import { isResultCell } from '../result-columns/result-cell';
import { guardedWrite, rowsPerWrite, type LiveView } from './guarded-write';
import type { CellWrite, Content } from './write-cells';
import { writingIn } from './writing';

/** `formula`: the cell is computed. `cellChanged`, `rowChanged`: it, or another of its row, is not as it was read. */
export type SkipReason = 'formula' | 'cellChanged' | 'rowChanged';

export interface EditResult<Edit> {
  /** The edits that were made, each with what its cell held. */
  readonly done: ReadonlyMap<Edit, Required<Content>>;
  /** Those that were on their way when the work stopped: they may or may not have been made. */
  readonly unsure: ReadonlyMap<Edit, Required<Content>>;
  readonly skipped: ReadonlyMap<Edit, SkipReason>;
  readonly stopped: DmasError | undefined;
}

/** Changes the user's cells, each only if it is no formula and its whole row is still as `sheet` has it. */
export async function editCells<Edit extends CellWrite>(
  sheet: SheetSnapshot,
  byRow: ReadonlyMap<number, readonly Edit[]>,
  job: Job,
): Promise<EditResult<Edit>> {
  const done = new Map<Edit, Required<Content>>();
  const unsure = new Map<Edit, Required<Content>>();
  const skipped = new Map<Edit, SkipReason>();
  const watched = sheet.used === undefined ? [] : numbersFrom(sheet.used.left, sheet.used.right);

  async function editBlock({ top, bottom }: Rows): Promise<void> {
    const rows = numbersFrom(top, bottom).filter((row) => byRow.has(row));
    const edits = rows.flatMap((row) => byRow.get(row) ?? []);
    if (edits.length === 0) return;
    const going = new Map<Edit, Required<Content>>();

    const decide = (view: LiveView): CellWrite[] => {
      for (const row of rows) {
        const ofRow = byRow.get(row) ?? [];
        // After a failed attempt at this block, some of its cells may already hold what we sent.
        const sent = ofRow.filter((edit) => unsure.has(edit) && view.cell(row, edit.column).value === edit.value);
        const isIntact = (column: number): boolean =>
          sent.some((edit) => edit.column === column) || isAsRead(sheet, view, row, column);
        const rowIntact = watched.every(isIntact);
        for (const edit of ofRow) {
          if (view.cell(row, edit.column).formula !== undefined) skipped.set(edit, 'formula');
          else if (!isIntact(edit.column)) skipped.set(edit, 'cellChanged');
          else if (!rowIntact) skipped.set(edit, 'rowChanged');
          else going.set(edit, unsure.get(edit) ?? view.contentOf(row, edit.column));
        }
      }
      for (const edit of going.keys()) skipped.delete(edit);
      return [...going.keys()];
    };
    const onSent = (): void => going.forEach((before, edit) => unsure.set(edit, before));
    const targets = [...new Set(edits.map((edit) => edit.column))];
    const span = { top: Math.min(...rows), bottom: Math.max(...rows) };
    await guardedWrite(sheet.id, { rows: span, watched, targets, decide, onSent }, job);
    for (const [edit, before] of going) {
      unsure.delete(edit);
      done.set(edit, before);
    }
  }

  try {
    const size = rowsPerWrite(sheet.grid, watched.length);
    await writingIn(sheet.id, job, async () => sheet.used && inBlocks(sheet.used, size, job, editBlock));
    return { done, unsure, skipped, stopped: undefined };
  } catch (error) {
    if (error instanceof DmasError) return { done, unsure, skipped, stopped: error };
    throw error;
  }
}

/** Our own result cells come and go without the row having changed. */
function isAsRead(sheet: SheetSnapshot, view: LiveView, row: number, column: number): boolean {
  const [live, read] = [view.cell(row, column), cellAt(sheet.grid, row, column)];
  if (stillHolds(live, read)) return true;
  return [live.value, read].every((cell) => cell === '' || isResultCell(cell));
}
