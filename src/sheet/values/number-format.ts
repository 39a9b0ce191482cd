/** Excel's number formats: what kind of value one shows, and the text that it makes of a number. */

/** One of the parts between a format's semicolons. */
interface Section {
  /** Its placeholders `0`, `#` and `?`, its decimal point, and its literal text behind a `"`. */
  readonly tokens: readonly string[];
  readonly grouped: boolean;
  /** How many times a comma after the digits divides the number by a thousand. */
  readonly thousands: number;
  readonly condition?: (value: number) => boolean;
}

export interface NumberFormat {
  /** `date` covers times too. */
  readonly shows: 'number' | 'date' | 'percent' | 'scientific' | 'fraction';
  readonly decimals: number;
  /** A date format that names the month and not the day. */
  readonly monthOnly: boolean;
  /** The words or currency shown beside a positive number. */
  readonly unit: string;
  readonly sections: readonly Section[];
}

/** Quoted and escaped text, padding, colours, conditions and locales. `[h]` is elapsed time, and stays. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard/gi;
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|General|Standard|./gis;
/** English and French letters for the parts of a date or time: Excel on the web can give either. */
const DATE_PARTS = /[dmyhsja]/i;
/** A unit that a program wrote into a format without quotes, whose letters would pass for a date's. */
const BARE_UNIT = /(?<=[0#] ?)(?:[kMG]Wh|m[3³]|euros?)(?=;|$)/gi;
const ALL_DIGITS = '@';

const known = new Map<string, NumberFormat>();

export function parseFormat(format: string): NumberFormat {
  let parsed = known.get(format);
  if (parsed === undefined) {
    const quoted = format.replace(BARE_UNIT, '"$&"');
    const [positive = ''] = quoted.replace(LITERALS, '').split(';');
    const sections = splitSections(quoted).map(parseSection);
    const shows = shownBy(positive);
    const literals = sections[0]?.tokens.filter(isLiteral).map((token) => token.slice(1)) ?? [];
    const words = shows === 'scientific' ? literals.filter((literal) => !/^e$/i.test(literal)) : literals;
    parsed = {
      shows,
      decimals: /\.([0#]*)/.exec(positive)?.[1]?.length ?? 0,
      monthOnly: /m/i.test(positive) && /[ya]/i.test(positive) && !/[dj]/i.test(positive),
      // Excel reports its user's own currency as a bare dollar sign, whichever it is.
      unit: words
        .join('')
        .replace(/[\s()+-]+/g, ' ')
        .replace(format.includes('[$$') ? '' : '$', '')
        .trim(),
      sections,
    };
    if (known.size < 1000) known.set(format, parsed);
  }
  return parsed;
}

export const GENERAL = parseFormat('General');

function isLiteral(token: string): boolean {
  return token.startsWith('"');
}

function shownBy(pattern: string): NumberFormat['shows'] {
  if (pattern.includes('%')) return 'percent';
  if (/E[+-]/i.test(pattern)) return 'scientific';
  if (DATE_PARTS.test(pattern)) return 'date';
  return pattern.includes('?/') ? 'fraction' : 'number';
}

function splitSections(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? [ALL_DIGITS]) {
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  // A last section with an @ is for text.
  return sections.filter((tokens, index) => index === 0 || (index < 3 && !tokens.includes('@')));
}

function parseSection(written: readonly string[]): Section {
  const tokens = written.flatMap((token) => {
    if (/^[0#?.]$/.test(token)) return token;
    if (/^(?:General|Standard|@)$/i.test(token)) return ALL_DIGITS;
    if (token.startsWith('[')) return `"${/^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''}`;
    return /^[_*,]/.test(token) ? [] : `"${token.replace(/^\\|^"|"$/g, '')}`;
  });
  const pattern = written.filter((token) => token.length === 1).join('');
  const [, sign = '', bound] = /\[([<>=]+)(-?[\d.]+)\]/.exec(written.join('')) ?? [];
  const condition = (value: number): boolean =>
    sign.includes(value < Number(bound) ? '<' : value > Number(bound) ? '>' : '=');
  return {
    tokens,
    grouped: /[0#?],[0#?]/.test(pattern),
    thousands: /[0#?](,+)(?![0#?,])/.exec(pattern)?.[1]?.length ?? 0,
    condition: bound === undefined ? undefined : condition,
  };
}

function sectionFor(value: number, { sections }: NumberFormat): Section | undefined {
  if (sections[0]?.condition) return sections.find(({ condition }) => condition?.(value) ?? true);
  return sections[value < 0 ? 1 : value === 0 ? 2 : 0] ?? sections[0];
}

export function showsNothingForZero(format: NumberFormat): boolean {
  return sectionFor(0, format)?.tokens.every((token) => /^(?:[#?]|"\s*)$/.test(token)) ?? false;
}

/** A percentage cell's value out of 100. One too fine for the file, such as a third, means what the cell shows. */
export function percentShown(value: number, { decimals }: NumberFormat): number {
  const percent = withoutFloatError(value * 100);
  return Number(percent.toFixed(2)) === percent ? percent : Number(percent.toFixed(Math.min(decimals, 8)));
}

/** Rounds away floating-point error, as in 152.29999999999998, far below any fraction that someone means. */
export function withoutFloatError(value: number): number {
  if (Number.isInteger(value) || Math.round(value * 100) / 100 === value) return value;
  return Number(Number(value.toPrecision(15)).toFixed(8));
}

/** A number with all its digits, and a decimal comma. */
export function plainNumber(value: number): string {
  if (value > 0 && Number.isSafeInteger(value)) return digitsOf(value);
  return String(withoutFloatError(value)).replace('.', ',');
}

/** A reusable buffer of character codes for each number of digits. */
const CODES = Array.from({ length: 17 }, (_, length) => Array.from({ length }, () => 0));

/** `String` takes several times as long on a PCE, which it treats as a fraction. */
function digitsOf(whole: number): string {
  let length = 1;
  for (let bound = 10; bound <= whole; bound *= 10) length++;
  const codes = CODES[length] ?? [];
  for (let rest = whole; length > 0;) {
    const tens = Math.floor(rest / 10);
    codes[--length] = 48 + (rest - tens * 10);
    rest = tens;
  }
  return String.fromCharCode(...codes);
}

/** What French Excel shows in a wide column, for any format but a date's. General shows every digit. */
export function shownNumber(value: number, format: NumberFormat): string {
  if (format.shows === 'percent') return `${plainNumber(value * 100)}%`;
  if (format.shows === 'scientific') {
    const text = value.toExponential(Math.min(format.decimals, 20)).toUpperCase();
    return text.replace('.', ',').replace(/(?<=[+-])\d$/, '0$&');
  }
  const section = format === GENERAL || format.shows !== 'number' ? undefined : sectionFor(value, format);
  if (section === undefined || Math.abs(value) >= 1e21) return plainNumber(value);
  const sign = value < 0 && section === format.sections[0] ? '-' : '';
  return sign + fillSection(Math.abs(value) / 1000 ** section.thousands, section);
}

function fillSection(value: number, { tokens, grouped }: Section): string {
  if (tokens.includes(ALL_DIGITS))
    return tokens.map((token) => (token === ALL_DIGITS ? plainNumber(value) : token.slice(1))).join('');
  const point = tokens.includes('.') ? tokens.indexOf('.') : tokens.length;
  const after = tokens.slice(point + 1);
  const places = after.filter((token) => !isLiteral(token));
  const [whole = '', decimals = ''] = withoutFloatError(value).toFixed(Math.min(places.length, 20)).split('.');
  const fraction = decimals.replace(/0+$/, '').padEnd(places.lastIndexOf('0') + 1, '0');

  // The whole part fills its placeholders from the right, and the first of them takes what is left.
  let digits = whole === '0' ? '' : whole;
  let text = '';
  const first = tokens.findIndex((token) => !isLiteral(token));
  for (let index = point - 1; index >= 0; index--) {
    const token = tokens[index] ?? '';
    const taken = isLiteral(token) ? '' : index === first ? digits : digits.slice(-1);
    digits = digits.slice(0, digits.length - taken.length);
    text = (isLiteral(token) ? token.slice(1) : taken || (token === '0' ? '0' : '')) + text;
  }
  if (first === point) text += digits;
  if (grouped) text = text.replace(/\d(?=(?:\d{3})+(?!\d))/g, '$& ');
  return text + (fraction && `,${fraction}`) + after.map((token) => token.slice(1)).join('');
}
