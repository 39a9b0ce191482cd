import { addressOf, cellOf, mapCells, oneCell } from './cells';
import { compileFormula } from './formula';
import type { Result } from './formula-functions';
import { offsetBy, type Reference } from './references';
import type { Sheet } from './workbook';

export function resultAt(sheet: Sheet, { row, column }: Reference): Result {
  const { value, error } = cellOf(sheet, row, column);
  return error ? { error: String(value) } : value;
}

/** The fill that conditional formats give each cell, by address, found by computing their formulas. */
export function colouredCells(sheet: Sheet): Record<string, string> {
  const fills: Record<string, string> = {};
  for (const { area, formula, fill } of sheet.rules) {
    if (formula === undefined || fill === undefined) continue;
    const compute = compileFormula(formula);
    mapCells({ ...area, bottom: Math.min(area.bottom, sheet.rows.length) }, (row, column) => {
      const read = (reference: Reference): Result =>
        resultAt(sheet, offsetBy(reference, row - area.top, column - area.left));
      const result = compute({ row, column, read });
      if (result === true || (typeof result === 'number' && result !== 0))
        fills[addressOf(oneCell(row, column))] ??= fill;
    });
  }
  return fills;
}
