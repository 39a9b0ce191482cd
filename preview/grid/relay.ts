/** From the grid to the stand-in's workbook. Univer makes every edit, undo included, out of a few mutations. */
import type { FWorkbook } from '@univerjs/preset-sheets-core';
import { BooleanNumber, ObjectMatrix, type ICommandInfo, type IRange, type Worksheet } from '@univerjs/presets';
import type { Area } from '../../src/sheet/grid';
import { cellOf, mapCells } from '../host/cells';
import type { Host } from '../host/host';
import type { Sheet } from '../host/workbook';
import { areaOf, gridCell, hostCell, PIXELS_PER_POINT } from './convert';

interface Params {
  readonly unitId?: string;
  readonly subUnitId?: string;
  readonly range?: IRange;
  readonly cellValue?: Record<number, Record<number, unknown>>;
  readonly selections?: readonly { readonly range: IRange }[];
}

export function relayCommand(book: FWorkbook, host: Host, { id, params = {} }: ICommandInfo): void {
  const { unitId, subUnitId, range, cellValue, selections } = params as Params;
  const name = /^sheet\.(?:mutation|operation)\.(.*)/.exec(id)?.[1];
  if (name === undefined || unitId !== book.getId()) return;
  if (/^(insert-sheet|copy-worksheet-end|remove-sheet|set-worksheet-name)$/.test(name)) return relaySheets(book, host);
  const grid = (subUnitId === undefined ? book.getActiveSheet() : book.getSheetBySheetId(subUnitId))?.getSheet();
  if (!grid) return;
  const sheet = host.sheet(grid.getSheetId());
  const area = range && areaOf(range);
  const selected = selections?.at(-1)?.range;

  if (name === 'set-worksheet-active') host.user.activate(sheet.id);
  else if (name === 'set-selections' && selected) onSheet(host, sheet, () => host.user.select(areaOf(selected)));
  else if (name === 'set-range-values' && cellValue)
    relayCells(host, grid, areaOf(new ObjectMatrix(cellValue).getDataRange()));
  else if (/^(insert|remove)-(row|col)/.test(name) && area) onSheet(host, sheet, () => relayShift(host, name, area));
  else if (/^(move-|reorder-)|numfmt$/.test(name)) relayCells(host, grid, everything(grid, sheet));
  if (/^(move-(rows|columns)|set-(row|col)-(hidden|visible))$|-(merge|col-width)$/.test(name)) relayLayout(grid, sheet);
}

/** The host's user acts on the active sheet, whereas an undo or a formula can change another. */
function onSheet({ workbook }: Host, sheet: Sheet, act: () => void): void {
  const active = workbook.activeSheetId;
  workbook.activeSheetId = sheet.id;
  act();
  workbook.activeSheetId = active;
}

function relayShift({ user }: Host, name: string, { top, left, bottom, right }: Area): void {
  if (name === 'insert-row') user.insertRows(top, bottom - top + 1);
  else if (name === 'remove-rows') user.deleteRows(top, bottom - top + 1);
  else if (name === 'insert-col') user.insertColumns(left, right - left + 1);
  else user.deleteColumns(left, right - left + 1);
}

function relayCells(host: Host, grid: Worksheet, area: Area): void {
  const sheet = host.sheet(grid.getSheetId());
  let differs = false;
  const rows = mapCells(area, (row, column) => {
    const cell = hostCell(grid, row, column);
    differs ||= JSON.stringify(gridCell(cell)) !== JSON.stringify(gridCell(cellOf(sheet, row, column)));
    return cell;
  });
  if (differs) onSheet(host, sheet, () => host.user.paste(area, rows));
}

function everything(grid: Worksheet, { rows }: Sheet): Area {
  const right = rows.reduce(
    (widest, cells) => Math.max(widest, cells?.length ?? 0),
    grid.getLastColumnWithContent() + 1,
  );
  return { top: 1, left: 1, bottom: Math.max(rows.length, grid.getLastRowWithContent() + 1), right };
}

function relayLayout(grid: Worksheet, sheet: Sheet): void {
  const rows = Array.from({ length: grid.getMaxRows() }, (_, index) => index + 1);
  sheet.hiddenRows = rows.filter((row) => !grid.getRowRawVisible(row - 1));
  sheet.filteredRows = sheet.filteredRows.filter((row) => !grid.getRowRawVisible(row - 1));
  sheet.merges = grid.getMergeData().map(areaOf);
  for (const [index, { w, hd }] of Object.entries(grid.getColumnManager().getColumnData())) {
    const style = { hidden: hd === BooleanNumber.TRUE, width: w && w / PIXELS_PER_POINT };
    sheet.columns[Number(index)] = { ...sheet.columns[Number(index)], ...style };
  }
}

function relaySheets(book: FWorkbook, host: Host): void {
  for (const grid of book.getSheets().map((each) => each.getSheet())) {
    const known = host.workbook.sheets.find(({ id }) => id === grid.getSheetId());
    const sheet = known ?? Object.assign(host.user.addSheet(grid.getName()), { id: grid.getSheetId() });
    sheet.name = grid.getName();
    if (known) continue;
    relayCells(host, grid, everything(grid, sheet));
    relayLayout(grid, sheet);
  }
  for (const { id } of host.workbook.sheets) if (book.getSheetBySheetId(id) === null) host.user.deleteSheet(id);
}
