import { fieldNumber } from '../validation/guide/layouts';
import { cellText, isFilled, looksLikePce, looksLikeRequest, looksLikeType, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import type { SkippedRow } from './reading';

const TOTALS = /(?:^|[ -]|sub)tota(?:l|ux)(?: |:|$)|^(?:somme|nombre|count)\b/i;

/** Whether a row above the header or the first request is a request all the same, and so must not pass for a title. */
export function isStrayRequest(cells: Cells, plan: Plan): boolean {
  const type = plan.columns.find(({ field }) => field === 1);
  return (
    looksLikeRequest(cells) ||
    (type !== undefined && looksLikeType(cells[type.index]) && cells.filter(isFilled).length > 3)
  );
}

/** Why a row with no known type is not a faulty request, if it is not. One that holds a PCE always is. */
export function reasonToSkip(
  cells: Cells,
  plan: Plan,
  header: Cells,
  isTableTotals: boolean,
): SkippedRow['reason'] | undefined {
  if (looksLikeRequest(cells)) return undefined;
  if (isTableTotals) return 'totals';
  const fields = plan.columns.filter(({ use }) => use === 'field');
  const pce = fields.find(({ field }) => field === fieldNumber(plan.flux, 'pce'));
  if (pce !== undefined && looksLikePce(cells[pce.index])) return undefined;

  const texts = fields.map(({ index }) => cellText(cells[index]));
  const [first = '', second = '', , fourth = ''] = texts;
  if (header.length > 0 && fields.every(({ index }, at) => texts[at] === cellText(header[index])))
    return 'repeatedHeader';
  if ((first === plan.flux && /\.csv$/i.test(second)) || fourth === 'EOF') return 'envelope';
  // Totals have a caption, then figures. A request has its supplier and CAD too.
  const isCaptioned = TOTALS.test(cellText(cells.find(isFilled)));
  return isCaptioned && texts.filter((text) => /\p{L}/u.test(text)).length <= 2 ? 'totals' : undefined;
}
