import { columnNumber } from '../../sheet/address';
import type { Area } from '../../sheet/grid';

/** Reads `B2:D5`, or a single cell. */
export function parseArea(reference = ''): Area | undefined {
  const corners = /^([A-Z]{1,3})(\d{1,7})(?::([A-Z]{1,3})(\d{1,7}))?$/.exec(reference.replaceAll('$', ''));
  if (corners === null) return undefined;
  const [, left = '', top, right = left, bottom = top] = corners;
  return { top: Number(top), left: columnNumber(left), bottom: Number(bottom), right: columnNumber(right) };
}

/** The column of a cell's address; 0 unless it is an address in that row. It runs for every cell, hence no pattern. */
export function columnInRow(address: string, row: number): number {
  let letters = 0;
  while (address.charCodeAt(letters) >= 65 && address.charCodeAt(letters) <= 90) letters++;
  return letters > 3 || Number(address.slice(letters)) !== row ? 0 : columnNumber(address.slice(0, letters));
}
