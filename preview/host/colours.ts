import { addressOf, cellOf, mapCells, oneCell, overlaps } from './cells';
import { compileFormula } from './formula';
import type { Result } from './formula-functions';
import { offsetBy, type Reference } from './references';
import type { Rule, Sheet } from './workbook';

export function resultAt(sheet: Sheet, { row, column }: Reference): Result {
  const { value, error } = cellOf(sheet, row, column);
  return error ? { error: String(value) } : value;
}

/** Tells whether a conditional format holds in a cell, by computing its formula as seen from that cell. */
export function ruleTest(sheet: Sheet, { area, formula }: Rule): (row: number, column: number) => boolean {
  const compute = compileFormula(formula ?? 'FALSE');
  return (row, column) => {
    if (!overlaps(area, oneCell(row, column))) return false;
    const locate = (reference: Reference): Reference => offsetBy(reference, row - area.top, column - area.left);
    const result = compute({ row, column, locate, read: (reference) => resultAt(sheet, locate(reference)) });
    return result === true || (typeof result === 'number' && result !== 0);
  };
}

/** The fill that conditional formats give each cell, by address. */
export function colouredCells(sheet: Sheet): Record<string, string> {
  const fills: Record<string, string> = {};
  for (const rule of sheet.rules) {
    const { area, fill } = rule;
    if (fill === undefined) continue;
    const holds = ruleTest(sheet, rule);
    mapCells({ ...area, bottom: Math.min(area.bottom, sheet.rows.length) }, (row, column) => {
      if (holds(row, column)) fills[addressOf(oneCell(row, column))] ??= fill;
    });
  }
  return fills;
}
