import type { Preset } from '../../settings/preset';
import { cellText, isFilled, looksLikeRequest, looksLikeType, looksLikeWords, type Cells } from './clues';
import { labelledField, mappedUse, numberedField } from './titles';

/** Rows are given by their index in the grid. */
export interface HeaderRows {
  readonly titles: number;
  /** A row of field numbers beside the titles. */
  readonly numbers?: number;
}

const ROWS_SEARCHED = 200;

function isNumbersRow(cells: Cells = []): boolean {
  const filled = cells.filter(isFilled);
  const numbers = filled.flatMap((cell) => numberedField(cellText(cell)) ?? []);
  return numbers.length >= 3 && numbers.length >= filled.length * 0.75 && !filled.some(looksLikeType);
}

/** How many titles of the row name a field; 0 if they are too few to make it a header. */
function titleCount(cells: Cells, { columns, fixed }: Preset): number {
  const titles = cells.filter(isFilled).map(cellText);
  const names = titles.flatMap((title) => mappedUse(title, columns) ?? labelledField(title) ?? []);
  const hasEssentials = (names.includes('type') || fixed?.type !== undefined) && names.includes('pce');
  // `Fournisseur | FRN0000009 | CAD | A009000000` has titles too, but their values stand beside them.
  return hasEssentials || names.length >= (looksLikeWords(cells) ? 3 : 6) ? names.length : 0;
}

/** Looks above the first request for the row with the most known titles, or else for a row of field numbers. */
export function findHeader(rows: readonly Cells[], preset: Preset): HeaderRows | undefined {
  const candidates: number[] = [];
  for (const [index, cells] of rows.entries()) {
    if (candidates.length === ROWS_SEARCHED || looksLikeRequest(cells)) break;
    if (cells.some(isFilled)) candidates.push(index);
  }
  const counts = candidates.map((index) => titleCount(rows[index] ?? [], preset));
  const most = Math.max(0, ...counts);
  const best = most > 0 ? counts.indexOf(most) : -1;
  const titles = candidates[best];
  if (titles !== undefined) {
    const beside = [candidates[best - 1], candidates[best + 1]];
    return { titles, numbers: beside.find((index) => index !== undefined && isNumbersRow(rows[index])) };
  }
  const numbers = candidates.find((index) => isNumbersRow(rows[index]));
  if (numbers === undefined) return undefined;
  const below = candidates.includes(numbers + 1) && looksLikeWords(rows[numbers + 1] ?? []);
  return below ? { titles: numbers + 1, numbers } : { titles: numbers };
}
