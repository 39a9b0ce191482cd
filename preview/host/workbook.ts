import type { Area, Cell, Grid } from '../../src/sheet/grid';

/** The stand-in's workbook is plain data: it can be cloned, or saved as JSON. Rows and columns count from 1. */
export interface Workbook {
  /** The file's, with its extension. */
  name: string;
  sheets: Sheet[];
  activeSheetId: string;
  date1904: boolean;
  readOnly: boolean;
  /** The add-in's own, as JSON. They belong to one way of installing it: empty them to install it another way. */
  settings: Record<string, unknown>;
  xmlParts: { id: string; xml: string }[];
  /** The last number given to a sheet or an XML part. */
  lastId: number;
}

export interface Sheet {
  id: string;
  name: string;
  /** From A1. Both levels may have holes. Read it through `cellOf`. */
  rows: ((StoredCell | undefined)[] | undefined)[];
  /** What applies to a whole column, by column minus one. */
  columns: (ColumnStyle | undefined)[];
  /** Conditional formats, highest priority first. */
  rules: Rule[];
  /** Hidden by hand. */
  hiddenRows: number[];
  filteredRows: number[];
  merges: Area[];
  tables: { id: string; area: Area; showTotals: boolean }[];
  /** Dropdown lists. */
  lists: { area: Area; values: string[]; showAlert: boolean }[];
  frozenRows: number;
  protected: boolean;
  /** The area that has the active cell, and those that were picked before it with Ctrl. */
  selection: Area;
  alsoSelected: Area[];
}

export type Value = string | number | boolean;

export interface Look {
  fill?: string;
  font?: string;
  bold?: boolean;
  italic?: boolean;
  wrap?: boolean;
  /** `partly`: some of the cell's text is struck through. */
  struck?: boolean | 'partly';
}

export interface FullCell {
  value: Value;
  /** Default: the column's, else General. */
  format?: string;
  /** Computed when it is entered, and never again. */
  formula?: string;
  /** `value` is then the error's text. */
  error?: true;
  /** The type of a picture or of a linked data type, whose value reads as `#VALUE!`. */
  type?: 'RichValue' | 'Unknown';
  look?: Look;
}

/** Most cells are a bare value, which keeps a sheet of millions small. */
export type StoredCell = Value | FullCell;

export interface ColumnStyle {
  format?: string;
  hidden?: boolean;
  /** Long text does not spill into the next cell. */
  clipped?: boolean;
  /** In points. */
  width?: number;
}

export interface Rule extends Look {
  /** `Custom`, or another of Excel's types, which the stand-in keeps but does not evaluate. */
  type: string;
  area: Area;
  /** Written for the area's top left cell. */
  formula?: string;
  /** Faults that Excel for Windows is reported to have. */
  unreadable?: boolean;
  undeletable?: boolean;
}

export const WHOLE_SHEET: Area = { top: 1, left: 1, bottom: 1_048_576, right: 16_384 };

/** No two workbooks share an id, since one page may be shown several in turn. */
let workbooksMade = 0;

/** A workbook with one sheet for each grid, by name. The first one is active. */
export function createWorkbook(grids: Readonly<Record<string, Grid>> = { Sheet1: { rows: [] } }): Workbook {
  const date1904 = Object.values(grids).some((grid) => grid.date1904);
  const workbook: Workbook = {
    name: 'Workbook.xlsx',
    sheets: [],
    activeSheetId: '',
    date1904,
    readOnly: false,
    settings: {},
    xmlParts: [],
    lastId: 1000 * workbooksMade++,
  };
  for (const [name, grid] of Object.entries(grids)) addSheet(workbook, name, grid);
  workbook.activeSheetId = workbook.sheets[0]?.id ?? '';
  return workbook;
}

export function newId(workbook: Workbook): string {
  return `{00000000-0001-0000-0000-${String(++workbook.lastId).padStart(12, '0')}}`;
}

/** A grid's strings stay text, its hidden rows are filtered out, and each of its totals rows ends a table. */
export function addSheet(workbook: Workbook, name: string, grid: Grid = { rows: [] }): Sheet {
  const { firstRow = 1, firstColumn = 1 } = grid;
  const margin = Array<StoredCell>(firstColumn - 1).fill('');
  const tables = (grid.totalsRows ?? []).map((bottom) => {
    const right = firstColumn + Math.max(1, grid.rows[bottom - firstRow]?.length ?? 0) - 1;
    return { id: newId(workbook), area: { top: firstRow, left: firstColumn, bottom, right }, showTotals: true };
  });
  const sheet: Sheet = {
    id: newId(workbook),
    name,
    rows: [
      ...Array.from({ length: firstRow - 1 }, () => []),
      ...grid.rows.map((row) => margin.concat(row.map(stored))),
    ],
    columns: [],
    rules: [],
    hiddenRows: [],
    filteredRows: [...(grid.hiddenRows ?? [])],
    merges: [...(grid.merges ?? [])],
    tables,
    lists: [],
    frozenRows: 0,
    protected: false,
    selection: { top: 1, left: 1, bottom: 1, right: 1 },
    alsoSelected: [],
  };
  for (const { row, column, partly } of grid.struck ?? []) {
    const cells = sheet.rows[row - 1] ?? [];
    const cell = cells[column - 1] ?? '';
    cells[column - 1] = {
      ...(typeof cell === 'object' ? cell : { value: cell }),
      look: { struck: partly ? 'partly' : true },
    };
  }
  workbook.sheets.push(sheet);
  return sheet;
}

function stored(cell: Cell): StoredCell {
  if (typeof cell !== 'object') return cell;
  return 'error' in cell ? { value: cell.error, error: true } : { ...cell };
}
