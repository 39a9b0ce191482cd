import { batch } from './batch';
import { rangeOf, sendToSheet } from './ranges';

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

export function activeCell(): Promise<Place> {
  return batch({}, (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load('id');
    const cell = context.workbook.getActiveCell().untrack().load('rowIndex,columnIndex');
    return () => ({ sheetId: sheet.id, row: cell.rowIndex + 1, column: cell.columnIndex + 1 });
  });
}
