/** From the stand-in's workbook to the grid. */
import { SetRangeValuesMutation, type FWorkbook, type FWorksheet } from '@univerjs/preset-sheets-core';
import { BooleanNumber, WrapStrategy, type FUniver, type ICellData } from '@univerjs/presets';
import type { Area } from '../../src/sheet/grid';
import { cellOf, mapCells } from '../host/cells';
import type { Change } from '../host/session';
import type { Sheet, Workbook } from '../host/workbook';
import { gridCell, gridSheet, PIXELS_PER_POINT, rangeOf, sizeOf } from './convert';

export function drawChanges(api: FUniver, book: FWorkbook, workbook: Workbook, changes: readonly Change[]): void {
  for (const sheet of workbook.sheets) {
    const own = changes.filter(({ sheetId }) => sheetId === sheet.id);
    if (own.length === 0) continue;
    const grid = book.getSheetBySheetId(sheet.id) ?? book.insertSheet(sheet.name, { sheet: gridSheet(sheet) });
    const has = (...kinds: Change['kind'][]): boolean => own.some(({ kind }) => kinds.includes(kind));
    if (has('cells', 'layout')) makeRoom(grid, sheet);
    for (const { kind, area } of own) if (area && kind === 'cells') drawCells(api, book, sheet, area);
    if (has('layout')) drawLayout(api, grid, sheet);
    if (has('cells', 'rules')) grid.refreshCanvas();
  }
  for (const grid of book.getSheets()) {
    if (!workbook.sheets.some(({ id }) => id === grid.getSheetId())) book.deleteSheet(grid);
  }
  if (changes.some(({ kind }) => ['sheets', 'activation', 'selection'].includes(kind))) drawSelection(book, workbook);
}

function makeRoom(grid: FWorksheet, sheet: Sheet): void {
  const { rowCount, columnCount } = sizeOf(sheet);
  if (grid.getMaxRows() < rowCount) grid.setRowCount(rowCount);
  if (grid.getMaxColumns() < columnCount) grid.setColumnCount(columnCount);
}

export function drawCells(api: FUniver, book: FWorkbook, sheet: Sheet, area: Area): void {
  const cellValue: Record<number, Record<number, ICellData>> = {};
  const blank = { v: null, t: null, f: null, si: null, p: null, s: null };
  mapCells({ ...area, bottom: Math.min(area.bottom, Math.max(area.top, sheet.rows.length)) }, (row, column) => {
    (cellValue[row - 1] ??= {})[column - 1] = { ...blank, ...gridCell(cellOf(sheet, row, column)) };
  });
  // The mutation, unlike the command, stores text as it is given.
  const place = { unitId: book.getId(), subUnitId: sheet.id };
  api.syncExecuteCommand(SetRangeValuesMutation.id, { ...place, cellValue, isOverrideStyle: true });
}

export function drawLayout(api: FUniver, grid: FWorksheet, sheet: Sheet): void {
  sheet.columns.forEach((style, index) => {
    if (style?.format !== undefined) grid.setColumnDefaultStyle(index, { n: { pattern: style.format } });
    if (style?.clipped) grid.setColumnDefaultStyle(index, { tb: WrapStrategy.CLIP });
    const width = style?.width ? style.width * PIXELS_PER_POINT : grid.getSheet().getConfig().defaultColumnWidth;
    if (width !== grid.getColumnWidth(index)) grid.setColumnWidth(index, width);
    const isHidden = grid.getSheet().getColumnManager().getColumn(index)?.hd === BooleanNumber.TRUE;
    if (style?.hidden && !isHidden) grid.hideColumns(index);
  });
  if (sheet.frozenRows > 0) grid.setFrozenRows(sheet.frozenRows);
  for (const { area, values } of sheet.lists) {
    const range = grid.getRange(rangeOf({ ...area, bottom: Math.min(area.bottom, grid.getMaxRows()) }));
    const rule = api.newDataValidation().requireValueInList(values).setAllowInvalid(true);
    range.setDataValidation(rule.setOptions({ renderMode: api.Enum.DataValidationRenderMode.ARROW }).build());
  }
}

export function drawSelection(book: FWorkbook, { sheets, activeSheetId }: Workbook): void {
  const selection = sheets.find(({ id }) => id === activeSheetId)?.selection;
  if (selection === undefined) return;
  const grid = book.setActiveSheet(activeSheetId);
  const { startRow, startColumn } = rangeOf(selection);
  grid.getRange(startRow, startColumn).activate();
  const shown = grid.getVisibleRange();
  if (!shown) return;
  const row = startRow > shown.startRow && startRow < shown.endRow ? shown.startRow : startRow - 3;
  const column =
    startColumn >= shown.startColumn && startColumn < shown.endColumn ? shown.startColumn : startColumn - 2;
  grid.scrollToCell(Math.max(0, row), Math.max(0, column));
}
