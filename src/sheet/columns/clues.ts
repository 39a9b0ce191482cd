/** What a cell or a row looks like, before we know which column holds what. */
import { SCIENTIFIC } from '../../validation/cells/forms';
import { F } from '../../validation/guide/fields';
import { textOf, type Cell } from '../grid';
import { readCode } from '../values/code';
import { tidy } from '../values/text';

export type Cells = readonly Cell[];

export function cellText(cell: Cell | undefined): string {
  return cell === undefined ? '' : tidy(textOf(cell));
}

export function isFilled(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const first = cell.length > 0 ? cell.charCodeAt(0) : 0;
  return (first > 0x20 && first < 0x7f) || (cell.length > 0 && tidy(cell) !== '');
}

export function looksLikeType(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || cell.length < 3 || cell.length > 80) return false;
  return F.type.values?.includes(readCode(tidy(cell), F.type)) ?? false;
}

/** A PCE, or what Excel leaves of one. */
export function looksLikePce(cell: Cell | undefined): boolean {
  const text = cellText(cell).replaceAll(' ', '');
  return /^(?:\d{13,14}|GI\d{6})$/i.test(text) || SCIENTIFIC.test(text);
}

export function looksLikeRequest(cells: Cells): boolean {
  return cells.some(looksLikePce) && cells.some(looksLikeType);
}

/** Words only: no request type, and no long number such as a PCE, a CAD or a phone number. */
export function looksLikeWords(cells: Cells): boolean {
  return !cells.some((cell) => looksLikeType(cell) || /\d{6}/.test(cellText(cell)));
}

/** The index of the column in which most cells pass `test`, the leftmost on a tie. */
export function likeliestColumn(rows: readonly Cells[], test: (cell: Cell) => boolean): number | undefined {
  const counts: number[] = [];
  for (const cells of rows) {
    cells.forEach((cell, index) => {
      counts[index] = (counts[index] ?? 0) + (cell !== '' && test(cell) ? 1 : 0);
    });
  }
  const most = Math.max(0, ...counts);
  return most === 0 ? undefined : counts.indexOf(most);
}
