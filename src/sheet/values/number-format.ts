export interface NumberFormat {
  /** `date` covers times too. */
  readonly shows: 'number' | 'date' | 'percent' | 'scientific';
  /** The fewest digits shown before the decimal point: 5 for `00000`. */
  readonly digits: number;
  readonly decimals: number;
}

export const GENERAL: NumberFormat = { shows: 'number', digits: 1, decimals: 0 };

/** Quoted and escaped text, padding, colours, conditions and locales. `[h]` is elapsed time, and stays. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard/gi;
/** English and French letters for the parts of a date or time: Excel on the web can give either. */
const DATE_PARTS = /[dmyhsja]/i;

const known = new Map<string, NumberFormat>();

export function parseFormat(format: string): NumberFormat {
  let parsed = known.get(format);
  if (parsed === undefined) {
    const [positive = ''] = format.replace(LITERALS, '').split(';');
    const placeholders = positive.replace(/\..*/s, '').replace(/[^0#]/g, '');
    const decimals = /\.([0#]*)/.exec(positive)?.[1]?.length ?? 0;
    parsed = { shows: shownBy(positive), digits: placeholders.replace(/^#+/, '').length, decimals };
    if (known.size < 1000) known.set(format, parsed);
  }
  return parsed;
}

function shownBy(pattern: string): NumberFormat['shows'] {
  if (pattern.includes('%')) return 'percent';
  if (/E[+-]/i.test(pattern)) return 'scientific';
  return DATE_PARTS.test(pattern) ? 'date' : 'number';
}

/** A percentage cell's value out of 100. One too fine for the file, such as a third, means what the cell shows. */
export function percentShown(value: number, { decimals }: NumberFormat): number {
  const percent = withoutDust(value * 100);
  return Number(percent.toFixed(2)) === percent ? percent : Number(percent.toFixed(Math.min(decimals, 8)));
}

/** Arithmetic in binary leaves dust such as 152.29999999999998, far below any fraction that someone means. */
export function withoutDust(value: number): number {
  return Number.isInteger(value) ? value : Number(Number(value.toPrecision(15)).toFixed(8));
}

/** A number with all its digits, the leading zeros that its format shows, and a decimal comma. */
export function numberText(value: number, format: NumberFormat): string {
  if (format.shows === 'percent') return `${numberText(value * 100, GENERAL)}%`;
  const text = String(withoutDust(value));
  return /^\d+$/.test(text) ? text.padStart(format.digits, '0') : text.replace('.', ',');
}
