/** A report for people, as a CSV file that a spreadsheet opens without harm. */
import Papa from 'papaparse';
import { ROWS_PER_STEP, type Steps } from '../base/steps';
import { fill, phrase, type Language } from '../base/wording';

/** Excel reads a CSV as UTF-8 only when it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * Where a spreadsheet could start a formula: at the start of a value, or after a character on which it may split
 * the line when its own list separator is not ours.
 */
const FORMULA_START = /(^|[,;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

const QUOTED = phrase({ fr: '« {value} »', en: '“{value}”' });

/** The file's text, in pieces to be written one after the other as UTF-8. */
export function* spreadsheetCsv<Item>(
  titles: readonly string[],
  items: readonly Item[],
  lineOf: (item: Item) => readonly string[],
): Steps<string[]> {
  const pieces = [BYTE_ORDER_MARK + csvLines([titles])];
  for (let start = 0; start < items.length; start += ROWS_PER_STEP) {
    pieces.push(csvLines(items.slice(start, start + ROWS_PER_STEP).map(lineOf)));
    yield start / items.length;
  }
  return pieces;
}

/** Quotation marks keep a spreadsheet from taking a value for a number, and so from dropping its zeros or digits. */
export function quoted(value: string | undefined, language: Language): string {
  return value ? fill(QUOTED, language, { value }) : '';
}

export function csvLines(lines: readonly (readonly string[])[]): string {
  const inert = lines.map((line) => line.map((text) => text.replace(FORMULA_START, "$1'")));
  return Papa.unparse(inert, { delimiter: ';', newline: '\r\n' }) + '\r\n';
}
