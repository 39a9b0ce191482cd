import { FLUX_WIDTH } from '../../validation/guide/layouts';
import { cellText, isFilled, looksLikePce, looksLikeType, type Cells } from './clues';
import { columnIndexes, firstTexts, fluxBySecondField, resultColumns, type Plan, type PlannedColumn } from './plan';

const FIRST_FIELDS = [0, 1, 2, 3, 4, 5];

/** Takes the columns in the guide's order, field 1 being at `start`. */
export function planByPosition(rows: readonly Cells[], start: number): Plan {
  const firstDataRow = firstRequestRow(rows, start);
  const flux = fluxBySecondField(rows, firstDataRow, start + 1);
  const end = start + FLUX_WIDTH[flux];
  const indexes = columnIndexes(rows, end);
  const texts = firstTexts(rows, firstDataRow, indexes);
  const results = resultColumns(indexes.map((index) => texts.get(index) ?? ''));
  const columns = indexes.flatMap((index): PlannedColumn[] => {
    const result = results.get(index);
    if (result) return [{ index, title: '', use: result }];
    if (index >= start && index < end) return [{ index, title: '', use: 'field', field: index - start + 1 }];
    return texts.has(index) ? [{ index, title: '', use: 'ignored' }] : [];
  });
  return { flux, firstDataRow, columns };
}

/**
 * The first row that could be a request, however damaged. A row is a title only if nothing in it looks like a request.
 */
function firstRequestRow(rows: readonly Cells[], start: number): number {
  const hasPce = (cells: Cells): boolean => looksLikePce(cells[start + 4]) || looksLikePce(cells[start + 5]);
  // A title can be, or begin with, a request type.
  const isLone = (cells: Cells): boolean => cells.filter(isFilled).length < 2;
  const anchor = rows.find((cells) => hasPce(cells) || (looksLikeType(cells[start]) && !isLone(cells))) ?? [];
  const sharesField = (cells: Cells): boolean =>
    FIRST_FIELDS.some((offset) => {
      const text = cellText(cells[start + offset]);
      return text !== '' && text === cellText(anchor[start + offset]);
    });
  return Math.max(
    0,
    rows.findIndex((cells) => cells === anchor || (sharesField(cells) && !isLone(cells))),
  );
}
