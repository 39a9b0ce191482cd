import { isRealDay } from '../../src/base/calendar';
import { cellOf, putCell } from './cells';
import { resultAt } from './colours';
import { serialOf } from './dates';
import { compileFormula } from './formula';
import type { FullCell, Sheet, Value } from './workbook';

/** How a string is understood: the API always works in US conventions, a user in those of their region. */
export interface Conventions {
  readonly french: boolean;
  readonly date1904: boolean;
}

const ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!)$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SHORT_DATE = 'm/d/yyyy';

/**
 * Enters a value as Excel does: outside the Text format, a string that looks like something else becomes it.
 * @throws SyntaxError if it begins like a formula and is none.
 */
export function enter(sheet: Sheet, row: number, column: number, input: Value, conventions: Conventions): void {
  const { format, look } = cellOf(sheet, row, column);
  let content: FullCell = { value: input };
  if (format === '@') content = { value: typeof input === 'boolean' ? input : String(input) };
  else if (typeof input === 'string')
    content = literal(input, conventions) ?? formula(sheet, row, column, input) ?? content;
  putCell(sheet, row, column, {
    ...content,
    format: format === 'General' ? (content.format ?? format) : format,
    ...(look && { look }),
  });
}

function literal(input: string, { french, date1904 }: Conventions): FullCell | undefined {
  if (input.startsWith("'")) return { value: input.slice(1) };
  const text = input.trim();
  const truth = (french ? ['FAUX', 'VRAI'] : ['FALSE', 'TRUE']).indexOf(text.toUpperCase());
  if (truth >= 0) return { value: truth === 1 };
  if (ERROR.test(text)) return { value: text, error: true };

  const digits = (french ? text.replace(/[.,]/g, (sign) => (sign === ',' ? '.' : ',')) : text).replace(/ ?%$/, '');
  if (NUMBER.test(digits)) {
    const value = Number(keepDigits(digits));
    return text.endsWith('%') ? { value: value / 100, format: '0%' } : { value };
  }
  const [year = 0, month = 0, day = 0] = dateParts(text, french);
  return isRealDay(year, month, day) ? { value: serialOf(year, month, day, date1904), format: SHORT_DATE } : undefined;
}

/** Excel keeps 15 digits, and the rest become zeros. */
function keepDigits(number: string): string {
  return number.replace(
    /^([+-]?0*[1-9]\d{14})(\d+)$/,
    (_, kept: string, lost: string) => kept + '0'.repeat(lost.length),
  );
}

function dateParts(text: string, dayFirst: boolean): number[] {
  if (/^\d{4}-\d\d?-\d\d?$/.test(text)) return text.split('-').map(Number);
  if (!/^\d\d?[/-]\d\d?([/-]\d{4})?$/.test(text)) return [];
  const [first = 0, second = 0, year = new Date().getFullYear()] = text.split(/[/-]/).map(Number);
  return dayFirst ? [year, second, first] : [year, first, second];
}

function formula(sheet: Sheet, row: number, column: number, input: string): FullCell | undefined {
  if (!/^[=+-]./.test(input)) return undefined;
  const result = compileFormula(input)({
    row,
    column,
    locate: (reference) => reference,
    read: (reference) => resultAt(sheet, reference),
  });
  const source = input.startsWith('=') ? input : `=${input}`;
  return typeof result === 'object'
    ? { value: result.error, error: true, formula: source }
    : { value: result, formula: source };
}
