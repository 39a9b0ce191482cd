import { fieldNumber } from '../validation/guide/layouts';
import { cellText, isFilled, looksLikePce, looksLikeRequest, looksLikeType, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import { numberedField } from './columns/titles';
import type { SkippedRow } from './reading';

const END_OF_FILE = '\x1a';
const FEWEST_IN_LEGEND = 3;
const FORMAT =
  /^(?:(?:n?(?:var)?char2?|number|num[ée]rique|numeric|num|nombre|alpha(?:num(?:[ée]rique)?)?|texte?|string|cha[iî]ne|date|entier|int(?:eger)?|d[ée]cimal|bool[ée][ea]n|liste?|enum)(?!\p{L})|[AYJDM/-]{6,10}$|###|\d+ (?:car|chiffres|digits|char))/iu;
const PRESENCE =
  /^\(?(?:oblig|facult|optionn?[ae]l|conditionn?[ae]l|requis|required|mandatory|non utilis|unused|sous condition)/i;
const TOTALS = /(?:^|[ -]|sub)tota(?:l|ux)(?: |:|$)|^(?:somme|nombre|count)\b/i;

/** Whether a row above the header or the first request is a request all the same, and so must not pass for a title. */
export function isStrayRequest(cells: Cells, plan: Plan): boolean {
  const type = plan.columns.find(({ field }) => field === 1);
  return (
    looksLikeRequest(cells) ||
    (type !== undefined && looksLikeType(cells[type.index]) && cells.filter(isFilled).length > 3)
  );
}

/** The reason to skip a row with no known type; undefined if it is a faulty request, as any row with a PCE is. */
export function reasonToSkip(
  cells: Cells,
  plan: Plan,
  header: Cells,
  place: { readonly isTableTotals?: boolean; readonly isUnderTable?: boolean } = {},
): SkippedRow['reason'] | undefined {
  if (looksLikeRequest(cells)) return undefined;
  if (place.isTableTotals) return 'totals';
  if (cells.every((cell) => cell === '' || cell === END_OF_FILE)) return 'endMark';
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
  if (isCaptioned && texts.filter((text) => /\p{L}/u.test(text)).length <= 2) return 'totals';
  const filled = texts.filter(Boolean);
  if (isLegend(filled)) return 'legend';
  return place.isUnderTable && fields.length > 1 && isNote(filled[0] ?? '') ? 'note' : undefined;
}

/** A line that says of each column its number, its format or whether it is mandatory. */
function isLegend(texts: readonly string[]): boolean {
  const numbers = texts.flatMap((text) => numberedField(text) ?? []);
  // Tells a line of field numbers from a request, whose small numbers repeat and stand among other values.
  if (numbers.length === texts.length)
    return numbers.length >= FEWEST_IN_LEGEND && new Set(numbers).size >= numbers.length * 0.9;
  const described = texts.filter((text) => FORMAT.test(text) || PRESENCE.test(text)).length;
  const isInitials = texts.every((text) => /^[OFCMX]$/.test(text));
  return texts.length >= FEWEST_IN_LEGEND && (isInitials || described >= texts.length * 0.6);
}

/** Words, rather than a mistyped request type or a PCE with something beside it. */
function isNote(text: string): boolean {
  return /\p{L}/u.test(text) && !/^(?:(?!FIN$|END$)[A-Z]{2,5}|GI[\d ]+|\D{0,5}[\d ]{6,}\D{0,5})$/i.test(text);
}

/** The index of the last row that has more than one filled cell of the user's. */
export function lastOfTable(rows: readonly Cells[], plan: Plan): number {
  const own = new Set(plan.columns.flatMap(({ use, index }) => (use === 'field' || use === 'ignored' ? index : [])));
  const isInTable = (cells: Cells = []): boolean =>
    cells.filter((cell, index) => own.has(index) && isFilled(cell)).length > 1 || cells.some(looksLikePce);
  let last = rows.length - 1;
  while (last >= 0 && !isInTable(rows[last])) last--;
  return last;
}
