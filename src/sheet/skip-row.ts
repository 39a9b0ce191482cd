import { fieldNumber } from '../validation/layouts';
import { cellText, isFilled, looksLikePce, looksLikeRequest, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import type { SkippedRow } from './reading';

const TOTALS = /^(?:(?:sous|sub|grand)[- ]?)?tota(?:l|ux)\b/i;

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
  return TOTALS.test(cellText(cells.find(isFilled))) ? 'totals' : undefined;
}
