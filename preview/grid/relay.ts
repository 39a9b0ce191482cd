/** From the grid to the stand-in's workbook. Univer makes every edit, undo included, out of a few mutations. */
import type { FWorkbook } from '@univerjs/preset-sheets-core';
import { BooleanNumber, ObjectMatrix, type ICommandInfo, type IRange, type Worksheet } from '@univerjs/presets';
import type { Area } from '../../src/sheet/grid';
import { cellOf, mapCells } from '../host/cells';
import type { Host } from '../host/host';
import type { Sheet } from '../host/workbook';
import { areaOf, gridCell, hostCell, PIXELS_PER_POINT } from './convert';

/** Each command has only those that its handler reads. */
interface Params {
  readonly unitId?: string;
  readonly subUnitId?: string;
  readonly range: IRange;
  readonly cellValue?: Record<number, Record<number, unknown>>;
  readonly selections: readonly { readonly range: IRange }[];
}

const SHEET_COMMANDS = ['insert-sheet', 'copy-worksheet-end', 'remove-sheet', 'set-worksheet-name'];

export function relayCommand(book: FWorkbook, host: Host, command: ICommandInfo): void {
  const params = command.params as Params | undefined;
  const name = /^sheet\.(?:mutation|operation)\.(.*)/.exec(command.id)?.[1];
  if (name === undefined || params?.unitId !== book.getId()) return;
  if (SHEET_COMMANDS.includes(name)) return relaySheets(book, host);
  const grid = book.getSheetBySheetId(params.subUnitId ?? host.workbook.activeSheetId)?.getSheet();
  if (grid) relayInSheet(host, grid, name, params);
}

function relayInSheet(host: Host, grid: Worksheet, name: string, { range, cellValue, selections }: Params): void {
  const { user } = host;
  const sheet = host.sheet(grid.getSheetId());
  const act = (action: () => void): void => onSheet(host, sheet, action);
  switch (name) {
    case 'set-worksheet-active':
      return user.activate(sheet.id);
    case 'set-selections':
      return selections
        .slice(-1)
        .forEach((last) =>
          act(() => user.select(areaOf(last.range), ...selections.slice(0, -1).map((other) => areaOf(other.range)))),
        );
    case 'insert-row':
      return act(() => user.insertRows(range.startRow + 1, range.endRow - range.startRow + 1));
    case 'remove-rows':
      return act(() => user.deleteRows(range.startRow + 1, range.endRow - range.startRow + 1));
    case 'insert-col':
      return act(() => user.insertColumns(range.startColumn + 1, range.endColumn - range.startColumn + 1));
    case 'remove-col':
      return act(() => user.deleteColumns(range.startColumn + 1, range.endColumn - range.startColumn + 1));
    case 'set-range-values':
      return relayCells(host, grid, areaOf(new ObjectMatrix(cellValue).getDataRange()));
    case 'reorder-range':
    case 'move-range':
    case 'set.numfmt':
    case 'remove.numfmt':
      return relayCells(host, grid, everything(grid, sheet));
    case 'move-rows':
    case 'move-columns':
      relayCells(host, grid, everything(grid, sheet));
      return relayLayout(grid, sheet);
    case 'set-row-hidden':
    case 'set-row-visible':
    case 'set-col-hidden':
    case 'set-col-visible':
    case 'set-worksheet-col-width':
    case 'add-worksheet-merge':
    case 'remove-worksheet-merge':
      return relayLayout(grid, sheet);
  }
}

/** The host's user acts on the active sheet, whereas an undo or a formula can change another. */
function onSheet({ workbook }: Host, sheet: Sheet, act: () => void): void {
  const active = workbook.activeSheetId;
  workbook.activeSheetId = sheet.id;
  act();
  workbook.activeSheetId = active;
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
  for (let index = 0; index < grid.getMaxColumns(); index++) {
    const { w, hd } = grid.getColumnManager().getColumn(index) ?? {};
    if (w === undefined && hd === undefined) continue;
    sheet.columns[index] = {
      ...sheet.columns[index],
      hidden: hd === BooleanNumber.TRUE,
      width: w && w / PIXELS_PER_POINT,
    };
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
