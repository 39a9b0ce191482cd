import type { Cell } from '../../sheet/grid';
import { xmlText, type Runs, type SharedStrings } from './strings';
import type { CellStyle } from './styles';
import { isTrue, type Attributes } from './xml';

/** What the cells of every sheet refer to. */
export interface CellTables extends SharedStrings {
  readonly styles: readonly CellStyle[];
  readonly date1904: boolean;
  /** The writer asks for every formula to be worked out on opening, and may have put 0 for each result. */
  readonly needsCalculation: boolean;
}

const MILLISECONDS_PER_DAY = 86_400_000;

/** The value of a `<c>` element, from its attributes and its text. Undefined if they make no sense. */
export function cellValue({ t = 'n', s }: Attributes, text: string, tables: CellTables): Cell | undefined {
  if (text === '') return '';
  const format = tables.styles[Number(s ?? 0)]?.format;
  switch (t) {
    case 's':
      return text.trim() === '' ? undefined : tables.strings[Number(text)];
    case 'str':
    case 'inlineStr':
      return xmlText(text);
    case 'b':
      return isTrue(text) || (text === '0' || text === 'false' ? false : undefined);
    case 'e':
      return { error: xmlText(text) };
    case 'd':
      return isoDate(text, format ?? 'yyyy-mm-dd', tables.date1904);
    case 'n': {
      const value = Number(text);
      if (!Number.isFinite(value) || text.trim() === '') return undefined;
      return format === undefined ? value : { value, format };
    }
    default:
      return undefined;
  }
}

/** How much of a cell's text is struck through. `inline` is for rich text that the cell holds itself. */
export function strikeOf(
  { t, s }: Attributes,
  text: string,
  inline: Runs | undefined,
  tables: CellTables,
): 'all' | 'part' | undefined {
  const byFont = tables.styles[Number(s ?? 0)]?.struck;
  const runs = t === 's' ? tables.runs.get(Number(text)) : inline;
  if (runs === undefined) return byFont ? 'all' : undefined;
  if (!runs.struck && !(runs.asCell && byFont)) return undefined;
  return runs.clear || (runs.asCell && !byFont) ? 'part' : 'all';
}

/** Whether a formula's cell lacks a real result. Only a text result can be empty. */
export function lacksResult({ t }: Attributes, text: string | undefined, tables: CellTables): boolean {
  if (text === undefined) return true;
  return text === '' ? t !== 'str' && t !== 'inlineStr' : text === '0' && tables.needsCalculation && (t ?? 'n') === 'n';
}

/** A time or a duration alone stays text. So does a date with a time zone, which may move its day. */
function isoDate(text: string, format: string, date1904: boolean): Cell | undefined {
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?))?/.exec(text) ?? [];
  if (day === undefined || /T.*[Z+-]/.test(text)) return xmlText(text);
  const instant = new Date(`${day}T${time}Z`);
  if (instant.toJSON()?.slice(0, 10) !== day) return undefined;
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return { value: (instant.getTime() - epoch) / MILLISECONDS_PER_DAY, format };
}
