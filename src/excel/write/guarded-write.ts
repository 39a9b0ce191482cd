import { throwIfCancelled, type Job } from '../../base/job';
import type { Grid } from '../../sheet/grid';
import { batchWithoutEvents } from '../host/batch';
import { rowsPerBlock } from '../host/blocks';
import { excelError } from '../host/errors';
import { hostCode } from '../host/host-error';
import { onSheet, rangeOf, rowsIn, sendToSheet, type Rows } from '../host/ranges';
import { queueCells, queueLiveCells, type LiveCells } from '../read/live-cells';
import { queueWrites, TEXT_FORMAT, type CellWrite, type CellContent } from './write-cells';

/** More one-row writes than this would block the page, and come near the payload cap. */
const MOST_SINGLE_ROWS = 525;
const MOST_ROWS = 2_500;
/** The errors with which Excel turns a batch away before running any of it. */
const REJECTED_BEFORE_RUNNING = ['InvalidOperationInCellEditMode', 'RequestPayloadSizeLimitExceeded'];

export interface LiveView {
  readonly cell: LiveCells;
  /** What would put a cell of a target column back as it is now. */
  readonly contentOf: (row: number, column: number) => Required<CellContent>;
  /** The spans in which some row is hidden. */
  readonly hidden: readonly Rows[];
}

export interface GuardedWrite {
  readonly spans: readonly Rows[];
  /** The columns that the decision rests on. */
  readonly watched: readonly number[];
  /** The columns that may be written. */
  readonly targets: readonly number[];
  /** Decides from the cells as they now stand. It may throw, to write nothing. */
  readonly decide: (view: LiveView) => readonly CellWrite[] | Promise<readonly CellWrite[]>;
  /** Called when the writes have, or may have, reached the sheet, even if the call then fails. */
  readonly onSent: () => void;
  /** Has Excel paint the sheet again: a conditional format that reads another cell does not always follow it. */
  readonly repaint?: boolean;
  /** More to queue after the writes, in their batch. It is not taken back with them. */
  readonly alongside?: (sheet: Excel.Worksheet) => void;
}

/** How many rows a guarded write should take at once, when it watches and writes so many columns. */
export function rowsPerWrite({ hiddenRows = [] }: Grid, watched: number, targets: number): number {
  return Math.min(hiddenRows.length > 0 ? MOST_SINGLE_ROWS : MOST_ROWS, rowsPerBlock(2 * watched + 4 * targets));
}

/**
 * Reads, decides, then writes. Excel has no lock, so the batch that writes begins by reading the cells again:
 * if the user changed them in between, the cells are put back and `EXCEL_SHEET_CHANGED` is thrown.
 * It takes two round trips however much there is to write, and one if there is nothing.
 * @throws DmasError `EXCEL_READ_ONLY` or `EXCEL_PROTECTED`, before anything is written.
 */
export async function guardedWrite(sheetId: string, write: GuardedWrite, job: Job): Promise<void> {
  const seen = await onSheet(sheetId, job, (sheet) => {
    const protection = sheet.protection.load('protected');
    const workbook = sheet.context.workbook.load('readOnly');
    const view = queueView(sheet, write);
    return () => {
      if (workbook.readOnly) throw excelError('EXCEL_READ_ONLY');
      if (protection.protected) throw excelError('EXCEL_PROTECTED');
      return view();
    };
  });
  const writes = await write.decide(seen);
  if (writes.length === 0) return;
  if (rowsIn(seen.hidden).length > MOST_SINGLE_ROWS) throw excelError('EXCEL_TOO_MUCH_DATA');
  throwIfCancelled(job);

  // Once sent, a write is awaited even if the user cancels, so that its outcome is known.
  const uncancellable = { timeoutMs: job.timeoutMs };
  const rereadAndWrite = (sheet: Excel.Worksheet): (() => LiveView) => {
    if (write.repaint) sheet.context.application.suspendScreenUpdatingUntilNextSync();
    const view = queueView(sheet, write);
    queueSpans(sheet, write.spans, writes, seen);
    write.alongside?.(sheet);
    return view;
  };
  const found = await onSheet(sheetId, uncancellable, rereadAndWrite, batchWithoutEvents).catch((error: unknown) => {
    if (!REJECTED_BEFORE_RUNNING.includes(hostCode(error) ?? '')) write.onSent();
    throw error;
  });
  if (isSame(seen, found, write)) return write.onSent();

  await undoWrites(sheetId, write, writes, found, uncancellable).catch((error: unknown) => {
    write.onSent();
    throw error;
  });
  throw excelError('EXCEL_SHEET_CHANGED');
}

function queueSpans(
  sheet: Excel.Worksheet,
  spans: readonly Rows[],
  writes: readonly CellWrite[],
  view: LiveView,
): void {
  for (const span of spans) {
    const ofSpan = writes.filter(({ row }) => row >= span.top && row <= span.bottom);
    queueWrites(sheet, ofSpan, view.hidden.includes(span));
  }
}

/** Restores the cells that hold what we sent. A filter that was just turned on may have sent it to other rows. */
async function undoWrites(
  sheetId: string,
  write: GuardedWrite,
  sent: readonly CellWrite[],
  before: LiveView,
  job: Job,
): Promise<void> {
  const now = await onSheet(sheetId, job, (sheet) => queueView(sheet, write));
  const values = new Set(sent.map(({ value }) => value));
  const undoing = write.targets.flatMap((column) =>
    rowsIn(write.spans).flatMap((row) => {
      const was = before.contentOf(row, column);
      const is = now.contentOf(row, column);
      return values.has(is.value) && (is.value !== was.value || is.format !== was.format)
        ? [{ row, column, ...was }]
        : [];
    }),
  );
  await sendToSheet(sheetId, job, (sheet) => queueSpans(sheet, write.spans, undoing, now), batchWithoutEvents);
}

function queueView(sheet: Excel.Worksheet, { spans, watched, targets }: GuardedWrite): () => LiveView {
  const live = queueLiveCells(sheet, spans, [...watched, ...targets]);
  const formats = queueCells<string>(sheet, spans, targets, 'numberFormat');
  const types = queueCells<string>(sheet, spans, targets, 'valueTypes');
  const blocks = spans.map((span) => rangeOf(sheet, { ...span, left: 1, right: 1 }).load('rowHidden'));
  return () => {
    const cell = live();
    const formatAt = formats();
    const typeAt = types();
    const contentOf = (row: number, column: number): Required<CellContent> => {
      const { value, formula } = cell(row, column);
      const isText = formula === undefined && typeAt(row, column) === 'String';
      return { value: formula ?? value, enterAs: isText ? TEXT_FORMAT : 'General', format: formatAt(row, column) };
    };
    return { cell, contentOf, hidden: spans.filter((_, index) => blocks[index]?.rowHidden !== false) };
  };
}

function isSame(before: LiveView, after: LiveView, { spans, watched, targets }: GuardedWrite): boolean {
  if (after.hidden.some((span) => !before.hidden.includes(span))) return false;
  const columns = [...watched, ...targets];
  return rowsIn(spans).every((row) =>
    columns.every((column) => {
      const was = before.cell(row, column);
      const is = after.cell(row, column);
      return (was.formula ?? was.value) === (is.formula ?? is.value);
    }),
  );
}
