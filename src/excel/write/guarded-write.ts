import { throwIfCancelled, type Job } from '../../base/job';
import type { Grid } from '../../sheet/grid';
import { quietBatch } from '../host/batch';
import { rowsPerBlock } from '../host/blocks';
import { excelError } from '../host/errors';
import { hostCode } from '../host/host-error';
import { loaded, numbersFrom, onSheet, rangeOf, sendToSheet, type Rows } from '../host/ranges';
import { queueLiveCells, type LiveCells } from '../read/live-cells';
import { queueWrites, TEXT_FORMAT, type CellWrite, type Content } from './write-cells';

/** More one-cell writes than this would block the page, and come near the payload cap. */
const MOST_SINGLE_WRITES = 500;
const MOST_ROWS = 2_500;
/** The errors with which Excel turns a batch away before running any of it. */
const TURNED_AWAY = ['InvalidOperationInCellEditMode', 'RequestPayloadSizeLimitExceeded'];

export interface LiveView {
  readonly cell: LiveCells;
  /** What would put a cell of a target column back as it is now. */
  readonly contentOf: (row: number, column: number) => Required<Content>;
  readonly hasHiddenRows: boolean;
}

export interface GuardedWrite {
  readonly rows: Rows;
  /** The columns that the decision rests on. */
  readonly watched: readonly number[];
  /** The columns that may be written. */
  readonly targets: readonly number[];
  /** Decides from the cells as they now stand. It may throw, to write nothing. */
  readonly decide: (view: LiveView) => readonly CellWrite[];
  /** Called when the writes have, or may have, reached the sheet, even if the call then fails. */
  readonly onSent: () => void;
}

/** How many rows a guarded write should take at once, when it watches so many columns. */
export function rowsPerWrite({ hiddenRows = [] }: Grid, watched: number): number {
  return Math.min(hiddenRows.length > 0 ? MOST_SINGLE_WRITES : MOST_ROWS, rowsPerBlock(2 * watched + 4));
}

/**
 * Looks, decides, then writes. Excel has no lock, so the batch that writes begins by looking again:
 * if the user got in between, the cells are put back and `EXCEL_SHEET_CHANGED` is thrown.
 * It takes two round trips however much there is to write.
 */
export async function guardedWrite(sheetId: string, write: GuardedWrite, job: Job): Promise<void> {
  const seen = await onSheet(sheetId, job, (sheet) => queueView(sheet, write));
  const writes = write.decide(seen);
  if (seen.hasHiddenRows && writes.length > MOST_SINGLE_WRITES) throw excelError('EXCEL_TOO_MUCH_DATA');
  throwIfCancelled(job);

  // Once sent, a write is awaited even if the user cancels, so that its outcome is known.
  const toTheEnd = { patienceMs: job.patienceMs };
  const lookAndWrite = (sheet: Excel.Worksheet): (() => LiveView) => {
    const view = queueView(sheet, write);
    queueWrites(sheet, writes, seen.hasHiddenRows);
    return view;
  };
  const found = await onSheet(sheetId, toTheEnd, lookAndWrite, quietBatch).catch((error: unknown) => {
    if (writes.length > 0 && !TURNED_AWAY.includes(hostCode(error) ?? '')) write.onSent();
    throw error;
  });
  if (writes.length === 0) return;
  if (isSame(seen, found, write)) return write.onSent();

  await takeBack(sheetId, write, writes, found, toTheEnd).catch((error: unknown) => {
    write.onSent();
    throw error;
  });
  throw excelError('EXCEL_SHEET_CHANGED');
}

/** Looks for where the values really went: a filter that was just turned on may have sent them to other rows. */
async function takeBack(
  sheetId: string,
  write: GuardedWrite,
  sent: readonly CellWrite[],
  before: LiveView,
  job: Job,
): Promise<void> {
  const now = await onSheet(sheetId, job, (sheet) => queueView(sheet, write));
  const values = new Set(sent.map(({ value }) => value));
  const undoing = write.targets.flatMap((column) =>
    numbersFrom(write.rows.top, write.rows.bottom).flatMap((row) => {
      const [was, is] = [before.contentOf(row, column), now.contentOf(row, column)];
      return values.has(is.value) && (is.value !== was.value || is.format !== was.format)
        ? [{ row, column, ...was }]
        : [];
    }),
  );
  await sendToSheet(sheetId, job, (sheet) => queueWrites(sheet, undoing, now.hasHiddenRows), quietBatch);
}

function queueView(sheet: Excel.Worksheet, { rows, watched, targets }: GuardedWrite): () => LiveView {
  const { top, bottom } = rows;
  const live = queueLiveCells(sheet, rows, [...watched, ...targets]);
  const block = rangeOf(sheet, { top, bottom, left: 1, right: 1 }).load('rowHidden');
  const ranges = targets.map((left) =>
    rangeOf(sheet, { top, bottom, left, right: left }).load('numberFormat,valueTypes'),
  );
  return () => {
    const cell = live();
    const formats = ranges.map((range) => loaded<string>(range.numberFormat));
    const types = ranges.map((range) => loaded<string>(range.valueTypes));
    const contentOf = (row: number, column: number): Required<Content> => {
      const { value, formula } = cell(row, column);
      const target = targets.indexOf(column);
      const isText = formula === undefined && types[target]?.[row - top]?.[0] === 'String';
      const format = formats[target]?.[row - top]?.[0] ?? 'General';
      return { value: formula ?? value, enterAs: isText ? TEXT_FORMAT : 'General', format };
    };
    return { cell, contentOf, hasHiddenRows: block.rowHidden !== false };
  };
}

function isSame(before: LiveView, after: LiveView, { rows, watched, targets }: GuardedWrite): boolean {
  if (after.hasHiddenRows && !before.hasHiddenRows) return false;
  const columns = [...watched, ...targets];
  for (let row = rows.top; row <= rows.bottom; row++) {
    for (const column of columns) {
      const [was, is] = [before.cell(row, column), after.cell(row, column)];
      if ((was.formula ?? was.value) !== (is.formula ?? is.value)) return false;
    }
  }
  return true;
}
