import { ROWS_PER_STEP, type Steps } from './steps';

/** Visits the lines of a text, numbered from 1, whether they end in CRLF, LF or CR. The last may lack its end. */
export function* eachLine(text: string, visit: (line: string, number: number) => void): Steps<void> {
  const lineEnd = /\r\n?|\n/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = lineEnd.exec(text);
    visit(text.slice(start, end?.index), number);
    start = end ? lineEnd.lastIndex : text.length;
    if (number % ROWS_PER_STEP === 0) yield start / text.length;
  }
}
