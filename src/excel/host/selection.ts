import type { Job } from '../../base/job';
import { send, sharedBatch } from './batch';
import { rangeOf, sendToSheet, type Rows } from './ranges';

/** A cell of the workbook. Rows and columns count from 1. */
export interface Place {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

/** Shows the sheet and selects a cell, or the row's first cell for a finding that has no column. */
export function selectCell(sheetId: string, row: number, column = 1): Promise<void> {
  return sendToSheet(sheetId, {}, (sheet) => {
    sheet.activate();
    rangeOf(sheet, { top: row, bottom: row, left: column, right: column }).select();
  });
}

/** Gives the keyboard back to the grid, where Excel can: on the desktop, from ExcelApiDesktop 1.1. It never fails. */
export async function focusGrid(): Promise<void> {
  if (!Office.context.requirements.isSetSupported('ExcelApiDesktop', '1.1')) return;
  await send({}, ({ workbook }) => workbook.focus()).catch(() => {});
}

export function activeCell(): Promise<Place> {
  return sharedBatch({}, (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load('id');
    const cell = context.workbook.getActiveCell().untrack().load('rowIndex,columnIndex');
    return () => ({ sheetId: sheet.id, row: cell.rowIndex + 1, column: cell.columnIndex + 1 });
  });
}

export interface SelectedRows {
  readonly sheetId: string;
  /** From the top down, none touching another. A whole column is one span, so test rows against them: never list them. */
  readonly spans: readonly Rows[];
}

/** The rows that the selection touches, in all its areas. As in Excel, a drag across hidden rows includes them. */
export function selectedRows(job: Job = {}): Promise<SelectedRows> {
  return sharedBatch(job, (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load('id');
    const areas = context.workbook.getSelectedRanges().areas.load('items/rowIndex,items/rowCount');
    return () => {
      const spans: { top: number; bottom: number }[] = [];
      for (const { rowIndex, rowCount } of [...areas.items].sort((a, b) => a.rowIndex - b.rowIndex)) {
        const last = spans.at(-1);
        if (last !== undefined && rowIndex <= last.bottom) last.bottom = Math.max(last.bottom, rowIndex + rowCount);
        else spans.push({ top: rowIndex + 1, bottom: rowIndex + rowCount });
      }
      return { sheetId: sheet.id, spans };
    };
  });
}
