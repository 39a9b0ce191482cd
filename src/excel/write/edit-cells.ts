import { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import { cellAt, type Cell } from '../../sheet/grid';
import { inSpans, rowsPerBlock } from '../host/blocks';
import { numbersFrom, onSheet, rowsIn, type Rows } from '../host/ranges';
import { isFraction, queueCells, stillHolds, plainValue, type LiveCell, type Value } from '../read/live-cells';
import type { SheetSnapshot } from '../read/read-worksheet';
import { isResultCell } from '../result-columns/result-cell';
import { guardedWrite, rowsPerWrite, type LiveView } from './guarded-write';
import type { CellWrite, CellContent } from './write-cells';
import { whileWriting } from './writing';

/** `formula`: the cell is computed. `cellChanged`, `rowChanged`: it, or another of its row, is not as it was read. */
export type SkipReason = 'formula' | 'cellChanged' | 'rowChanged';

export interface EditResult<Edit> {
  /** The edits that were made, each with what its cell held. */
  readonly done: ReadonlyMap<Edit, Required<CellContent>>;
  /** Those that were on their way when the work stopped: they may or may not have been made. */
  readonly unsure: ReadonlyMap<Edit, Required<CellContent>>;
  readonly skipped: ReadonlyMap<Edit, SkipReason>;
  readonly stopped: DmasError | undefined;
}

/** Changes the user's cells, each only if it is no formula and its whole row is still as `sheet` has it. */
export async function editCells<Edit extends CellWrite>(
  sheet: SheetSnapshot,
  byRow: ReadonlyMap<number, readonly Edit[]>,
  job: Job,
): Promise<EditResult<Edit>> {
  const done = new Map<Edit, Required<CellContent>>();
  const unsure = new Map<Edit, Required<CellContent>>();
  const skipped = new Map<Edit, SkipReason>();
  const columns = sheet.used === undefined ? [] : numbersFrom(sheet.used.left, sheet.used.right);
  const dataColumns = columns.filter((column) => !sheet.resultColumns.includes(column));

  async function editBlock(spans: readonly Rows[]): Promise<void> {
    const rows = rowsIn(spans).filter((row) => byRow.has(row));
    const targets = [...new Set(rows.flatMap((row) => byRow.get(row) ?? []).map((edit) => edit.column))];
    // A fraction may come from NOW() or RAND(), so its formula is read too. Other cells are compared by value.
    const mayMove = (column: number): boolean =>
      rows.some((row) => isFraction(plainValue(cellAt(sheet.grid, row, column))));
    const watched = [...new Set([...sheet.keyColumns, ...targets, ...dataColumns.filter(mayMove)])];
    const others = dataColumns.filter((column) => !watched.includes(column));
    const rest = onSheet(sheet.id, job, (worksheet) => queueCells<Value>(worksheet, spans, others, 'values'));
    const going = new Map<Edit, Required<CellContent>>();

    const decide = async (view: LiveView): Promise<CellWrite[]> => {
      const valueAt = await rest;
      for (const row of rows) {
        const ofRow = byRow.get(row) ?? [];
        // After a failed attempt at this block, some of its cells may already hold what we sent.
        const sent = ofRow.filter((edit) => unsure.has(edit) && view.cell(row, edit.column).value === edit.value);
        const isIntact = (column: number): boolean =>
          sent.some((edit) => edit.column === column) ||
          isAsRead(view.cell(row, column), cellAt(sheet.grid, row, column));
        const rowIntact =
          watched.every((column) => !dataColumns.includes(column) || isIntact(column)) &&
          others.every((column) => isAsRead({ value: valueAt(row, column) }, cellAt(sheet.grid, row, column)));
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
    await Promise.all([guardedWrite(sheet.id, { spans, watched, targets, decide, onSent }, job), rest]);
    for (const [edit, before] of going) {
      unsure.delete(edit);
      done.set(edit, before);
    }
  }

  try {
    const size = Math.min(rowsPerWrite(sheet.grid, sheet.keyColumns.length, 1), rowsPerBlock(columns.length));
    await whileWriting(() => inSpans(byRow.keys(), size, job, editBlock));
    return { done, unsure, skipped, stopped: undefined };
  } catch (error) {
    if (error instanceof DmasError) return { done, unsure, skipped, stopped: error };
    throw error;
  }
}

/** A change in our own result columns is not a change to the row. */
function isAsRead(live: LiveCell, read: Cell): boolean {
  return stillHolds(live, read) || [live.value, read].every((cell) => cell === '' || isResultCell(cell));
}
