/** A number, with the format that tells a date or a percentage from a count, or that shows leading zeros. */
export interface FormattedNumber {
  readonly value: number;
  /** In Excel's notation, such as `m/d/yyyy`, `0%` or `00000`. */
  readonly format: string;
}

/** An Excel error such as `#N/A`, as opposed to text that looks like one. */
export interface CellError {
  readonly error: string;
}

/** An empty cell is `''`; a bare number has the General format. */
export type Cell = string | number | boolean | FormattedNumber | CellError;

/** A block of cells, in sheet coordinates: rows and columns count from 1, and both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The cells of one sheet, whether they came from Excel, a CSV file or a workbook file. */
export interface Grid {
  /** Rows may be short, down to `[]`, but have no holes. */
  readonly rows: readonly (readonly Cell[])[];
  /** Where `rows[0][0]` stands in the sheet. Default: 1. */
  readonly firstRow?: number;
  readonly firstColumn?: number;
  readonly date1904?: boolean;
  readonly merges?: readonly Area[];
  /** Sheet row numbers of hidden and filtered-out rows. */
  readonly hiddenRows?: readonly number[];
  /** Sheet row numbers of the totals rows of Excel tables. */
  readonly totalsRows?: readonly number[];
  /** For each of `rows`, how many fields it has in a CSV file, the empty ones at its end included. */
  readonly fieldCounts?: readonly number[];
  /** The filled cells whose text is struck through. */
  readonly struck?: readonly StruckCell[];
}

export interface StruckCell {
  readonly row: number;
  readonly column: number;
  /** Only some of its text is. */
  readonly partly?: true;
}

/** What may stand between the fields of a text file, in order of preference. */
export const DELIMITERS = [';', '\t', ',', '|'];

/** Much quicker than `=== ''`, where a cell may be of several types. */
export function isEmpty(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && cell.length === 0;
}

export function cellAt(grid: Grid, row: number, column: number): Cell {
  return grid.rows[row - (grid.firstRow ?? 1)]?.[column - (grid.firstColumn ?? 1)] ?? '';
}

/** A cell's content as plain text, whatever its format. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'object') return String(cell);
  return 'error' in cell ? cell.error : String(cell.value);
}
