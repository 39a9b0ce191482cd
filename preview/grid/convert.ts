/** Between the stand-in's workbook and Univer's, whose rows and columns count from 0. */
import { BooleanNumber, CellValueType, VerticalAlign, WrapStrategy } from '@univerjs/presets';
import type { ICellData, IRange, IStyleData, IWorksheetData, Worksheet } from '@univerjs/presets';
import type { Area } from '../../src/sheet/grid';
import { cellOf } from '../host/cells';
import type { FullCell, Look, Sheet } from '../host/workbook';

export const PIXELS_PER_POINT = 4 / 3;
const SPARE = { rows: 200, columns: 26 };
/** Excel's code for the short date of the user's region, which Univer would show month first. */
const SHORT_DATE = { code: 'm/d/yyyy', shown: 'dd/mm/yyyy' };
const ERROR = /^#[A-Z/0]+[!?]?$/;

export function rangeOf({ top, left, bottom, right }: Area): IRange {
  return { startRow: top - 1, startColumn: left - 1, endRow: bottom - 1, endColumn: right - 1 };
}

export function areaOf({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow + 1, left: startColumn + 1, bottom: endRow + 1, right: endColumn + 1 };
}

export function styleOf({ fill, font, bold, italic, wrap, struck }: Look): IStyleData {
  return {
    ...(fill && { bg: { rgb: fill } }),
    ...(font && { cl: { rgb: font } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(struck === true && { st: { s: BooleanNumber.TRUE } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
  };
}

export function gridCell({ value, format = 'General', formula, look = {} }: FullCell): ICellData {
  const pattern = format === SHORT_DATE.code ? SHORT_DATE.shown : format;
  const style = { ...styleOf(look), ...(pattern !== 'General' && { n: { pattern } }) };
  const cell = { ...(formula && { f: formula }), ...(Object.keys(style).length > 0 && { s: style }) };
  if (typeof value === 'boolean') return { ...cell, v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === 'number') return { ...cell, v: value, t: CellValueType.NUMBER };
  if (look.struck === 'partly' && value.length > 1) {
    // The stand-in does not keep which part is struck, so the first half stands for it.
    const textRuns = [{ st: 0, ed: value.length >> 1, ts: styleOf({ struck: true }) }];
    return { ...cell, p: { id: 'struck', documentStyle: {}, body: { dataStream: `${value}\r\n`, textRuns } } };
  }
  return value === '' ? cell : { ...cell, v: value, t: CellValueType.STRING };
}

/** What the grid holds in a cell. `row` and `column` count from 1. */
export function hostCell(grid: Worksheet, row: number, column: number): FullCell {
  const cell = grid.getCellRaw(row - 1, column - 1) ?? {};
  const { n, bg, cl, bl, it, tb, st } = grid.getComposedCellStyleByCellData(row - 1, column - 1, cell);
  const raw = cell.p?.body?.dataStream.replace(/\r\n$/, '').replaceAll('\r', '\n') ?? cell.v ?? '';
  const value = raw !== '' && cell.t === CellValueType.BOOLEAN ? Boolean(raw) : raw;
  const struck = struckText(cell, String(raw).length) ?? st?.s === BooleanNumber.TRUE;
  const look: Look = {
    ...(bg?.rgb && { fill: bg.rgb }),
    ...(cl?.rgb && { font: cl.rgb }),
    ...(bl === BooleanNumber.TRUE && { bold: true }),
    ...(it === BooleanNumber.TRUE && { italic: true }),
    ...(tb === WrapStrategy.WRAP && { wrap: true }),
    ...(struck && { struck }),
  };
  return {
    value,
    format: n?.pattern ?? 'General',
    ...(cell.f && { formula: cell.f }),
    ...(ERROR.test(String(value)) && { error: true }),
    ...(Object.keys(look).length > 0 && { look }),
  };
}

/** Undefined unless the cell has rich text with some of it struck through. */
function struckText({ p }: ICellData, length: number): Look['struck'] {
  const runs = p?.body?.textRuns?.filter(({ ts }) => ts?.st?.s === BooleanNumber.TRUE) ?? [];
  const count = runs.reduce((sum, { st, ed }) => sum + ed - st, 0);
  return count === 0 ? undefined : count >= length || 'partly';
}

/** A sheet's cells, with room to type around them. */
export function gridSheet(sheet: Sheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  sheet.rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if ((cell ?? '') !== '') (cellData[row] ??= {})[column] = gridCell(cellOf(sheet, row + 1, column + 1));
    }),
  );
  const hiddenRows = [...sheet.hiddenRows, ...sheet.filteredRows];
  return {
    id: sheet.id,
    name: sheet.name,
    ...sizeOf(sheet),
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE, pd: { l: 4, r: 4 } },
    cellData,
    rowData: Object.fromEntries(hiddenRows.map((row) => [row - 1, { hd: BooleanNumber.TRUE }])),
    mergeData: sheet.merges.map(rangeOf),
  };
}

export function sizeOf({ rows, columns }: Sheet): { rowCount: number; columnCount: number } {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells?.length ?? 0), columns.length);
  return { rowCount: rows.length + SPARE.rows, columnCount: width + SPARE.columns };
}
