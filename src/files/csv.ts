import Papa from 'papaparse';
import { LIMITS } from '../base/limits';
import { DELIMITERS, type Cell, type Grid } from '../sheet/grid';
import { REQUEST_TYPES } from '../validation/guide/fields';
import { csvCell } from './csv-cell';
import { fileError } from './errors';
import { GridBuilder, LAST_ROW } from './grid-builder';

/** Papa Parse gets the text in blocks of about this many characters, so that a limit stops it early. */
const BLOCK = 64 * 1024;
const LONGEST_ROW = 1_000_000;

/** Rows are numbered as in Excel: a `sep=` line does not count, and a quoted line break starts no row. */
export function readCsv(content: string): Grid {
  // The Ctrl-Z that ends an MS-DOS file gets a row of its own, so that it spoils no value.
  const text = content.endsWith('\x1a') ? `${content.slice(0, -1).replace(/\r?\n$/, '')}\n\x1a` : content;
  const { delimiter, start } = findDelimiter(text);
  const grid = new GridBuilder();
  const fieldCounts: number[] = [];
  let row = 0;
  let unfinished = '';
  for (const lines of blocksOf(text, start)) {
    const block = unfinished + lines;
    if (block.length > LONGEST_ROW) {
      throw fileError(unfinished ? 'CSV_QUOTE' : 'CSV_ROW_TOO_LONG', { row: String(row + 1) });
    }
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta } = parser.parse(block, 0, true) as Papa.ParseResult<string[]>;
    if (errors[0] !== undefined) throw fileError('CSV_QUOTE', { row: String(row + (errors[0].row ?? 0) + 1) });
    if (row + data.length > LAST_ROW) throw fileError('TOO_MANY_ROWS', { limit: LIMITS.rows });
    const plain = !/["#]|Err:/.test(block);
    for (const fields of data) {
      row = fieldCounts.push(fields.length);
      if (!plain && swallowsRows(fields, delimiter)) throw fileError('CSV_QUOTE', { row: String(row) });
      grid.add(row, plain ? fields : fields.map<Cell>(csvCell));
    }
    unfinished = block.slice(meta.cursor);
  }
  if (unfinished !== '') throw fileError('CSV_QUOTE', { row: String(row + 1) });
  const { rows, firstRow = 1 } = grid.build();
  return { rows, firstRow, fieldCounts: fieldCounts.slice(firstRow - 1, firstRow - 1 + rows.length) };
}

/** Whole lines, each ended by `\n`. A line longer than a block comes alone. */
function* blocksOf(text: string, start: number): Generator<string> {
  const lineEnd = /\r\n?|\n|$/g;
  while (start < text.length) {
    let end = start + BLOCK;
    while (end > start && text[end] !== '\n' && text[end] !== '\r') end--;
    lineEnd.lastIndex = end;
    lineEnd.test(text);
    const lines = text.slice(start, lineEnd.lastIndex).replace(/\r\n?/g, '\n');
    start = lineEnd.lastIndex;
    yield lines.endsWith('\n') ? lines : lines + '\n';
  }
}

/**
 * Two stray quotes make well-formed CSV, with all that lies between them in one value. It differs from a true value
 * on several lines by its many delimiters, or by a line that starts as a request does.
 */
function swallowsRows(fields: readonly string[], delimiter: string): boolean {
  return fields.some(
    (field) =>
      field.includes('\n') &&
      (field.split(delimiter).length > Math.max(5, fields.length / 2) ||
        REQUEST_TYPES.some((type) => field.includes(`\n${type}${delimiter}`))),
  );
}

const SAMPLE_LENGTH = 64 * 1024;

/** Excel's way of naming the delimiter. */
const DECLARATION = /^"?sep=([^"\r\n])"?[;,\t ]*(?:\r\n?|\n|$)/i;
const QUOTED = /(?<=^|[;,\t|])"[^"]*(?:""[^"]*)*"(?=[;,\t|]|$)/gm;

/**
 * The delimiter, and where the first row starts. It is the most frequent one over many lines, quoted values aside,
 * so that the commas of a title or of an amount do not decide.
 */
function findDelimiter(text: string): { delimiter: string; start: number } {
  const declared = DECLARATION.exec(text);
  if (declared?.[1] !== undefined) return { delimiter: declared[1], start: declared[0].length };
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH).replace(QUOTED, '');
  const count = (delimiter: string): number => sample.split(delimiter).length;
  return { delimiter: DELIMITERS.reduce((best, next) => (count(next) > count(best) ? next : best)), start: 0 };
}
