import type { Preset } from '../../settings/preset';
import { fieldNumber } from '../../validation/guide/layouts';
import { sheetError } from '../errors';
import { planByHeader } from './by-header';
import { planByPosition } from './by-position';
import {
  cellText,
  isFilled,
  likeliestColumn,
  looksLikePce,
  looksLikeRequest,
  looksLikeType,
  looksLikeWords,
  type Cells,
} from './clues';
import { findHeader } from './find-header';
import type { Plan } from './plan';
import { labelledField, numberIn } from './titles';

const ROWS_SAMPLED = 200;
const PCE_OFFSET = { DMAS: 4, OPRE: 5 };

/** Decides how to read a sheet: by its header if it has one, else by position. */
export function planSheet(rows: readonly Cells[], preset: Preset): Plan {
  const sample: Cells[] = [];
  for (const cells of rows) if (cells.some(isFilled) && sample.push(cells) === ROWS_SAMPLED) break;
  if (sample.length === 0) throw sheetError('SHEET_EMPTY');

  const header = findHeader(rows, preset);
  if (header !== undefined) {
    const plan = planByHeader(rows, header, preset);
    const hasPce = plan.columns.some(({ field }) => field === fieldNumber(plan.flux, 'pce'));
    const named = plan.columns.some(({ field, title }) => field !== undefined && /\p{L}/u.test(title));
    if ((hasPce && named) || sample.some((cells) => cells.some(looksLikeType))) return plan;
    throw sheetError('SHEET_NOT_DMAS');
  }

  const types = likeliestColumn(sample, looksLikeType);
  const pces = likeliestColumn(sample, looksLikePce);
  const mostlyTyped =
    types !== undefined && sample.filter((cells) => looksLikeType(cells[types])).length * 2 >= sample.length;
  if (types === undefined || !(mostlyTyped || sample.some(looksLikeRequest)))
    return planWithoutTypes(rows, sample, pces);

  const plan = planByPosition(rows, types);
  const pcesInPlace = pces === undefined || sample.some((cells) => looksLikePce(cells[types + PCE_OFFSET[plan.flux]]));
  const above = rows[plan.firstDataRow - 1] ?? [];
  const titlesInPlace = above.every((cell, index) => {
    const number = numberIn(plan.flux, labelledField(cellText(cell)));
    return number === undefined || number === index - types + 1;
  });
  // Columns in an order of their own, under titles that we mostly do not know: the user can map them.
  const isHeader = above.filter(isFilled).length > 2 && looksLikeWords(above);
  const ownTitles = isHeader && !(pcesInPlace && titlesInPlace);
  return ownTitles ? planByHeader(rows, { titles: plan.firstDataRow - 1 }, preset) : plan;
}

/** Rows whose types are all wrong still deserve their findings, if a CAD and a PCE stand where they should. */
function planWithoutTypes(rows: readonly Cells[], sample: readonly Cells[], pces: number | undefined): Plan {
  if (pces !== undefined && sample.some((cells) => looksLikeCad(cells[pces - 1]))) {
    const isOpre = sample.some((cells) => cells[pces - PCE_OFFSET.OPRE + 1] === 'OPC');
    const start = pces - PCE_OFFSET[isOpre ? 'OPRE' : 'DMAS'];
    if (start >= 0) return planByPosition(rows, start);
  }
  throw sheetError('SHEET_NOT_DMAS');
}

function looksLikeCad(cell: unknown): boolean {
  return typeof cell === 'string' && /^[A-Z][A-Z\d]{8}\d$/i.test(cell.trim());
}
