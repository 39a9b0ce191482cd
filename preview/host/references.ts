import { columnLetters, columnNumber } from '../../src/sheet/address';
import { WHOLE_SHEET } from './workbook';

export interface Reference {
  readonly row: number;
  readonly column: number;
  readonly fixedRow: boolean;
  readonly fixedColumn: boolean;
}

const TEXT_OR_REFERENCE = /"(?:[^"]|"")*"|(?<![\w.])\$?[A-Z]{1,3}\$?\d+(?![\w(])/g;

export function parseReference(text: string): Reference | undefined {
  const [, fixedColumn, letters, fixedRow, digits] = /^(\$?)([A-Z]{1,3})(\$?)(\d+)$/.exec(text) ?? [];
  if (letters === undefined) return undefined;
  return {
    row: Number(digits),
    column: columnNumber(letters),
    fixedRow: fixedRow === '$',
    fixedColumn: fixedColumn === '$',
  };
}

/** Rewrites each cell reference of a formula. One that `move` drops becomes `#REF!`. */
export function mapReferences(formula: string, move: (reference: Reference) => Reference | undefined): string {
  return formula.replace(TEXT_OR_REFERENCE, (text) => {
    const reference = parseReference(text);
    if (reference === undefined) return text;
    const to = move(reference);
    if (to === undefined) return '#REF!';
    return `${to.fixedColumn ? '$' : ''}${columnLetters(to.column)}${to.fixedRow ? '$' : ''}${to.row}`;
  });
}

/** A reference as seen from a cell so many rows and columns away. It wraps round the sheet's edges, as in Excel. */
export function offsetBy(reference: Reference, rows: number, columns: number): Reference {
  const wrap = (position: number, size: number): number => ((position - 1 + size) % size) + 1;
  return {
    ...reference,
    row: reference.fixedRow ? reference.row : wrap(reference.row + rows, WHOLE_SHEET.bottom),
    column: reference.fixedColumn ? reference.column : wrap(reference.column + columns, WHOLE_SHEET.right),
  };
}
