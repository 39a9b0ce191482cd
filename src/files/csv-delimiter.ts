/** In order of preference. */
const DELIMITERS = [';', '\t', ','];
const SAMPLE_LENGTH = 64 * 1024;

/** Excel's way of naming the delimiter. */
const DECLARATION = /^"?sep=([^"\r\n])"?[;,\t ]*(?:\r\n?|\n|$)/i;
const QUOTED = /(?<=^|[;,\t])"[^"]*(?:""[^"]*)*"(?=[;,\t]|$)/gm;

/**
 * The delimiter, and where the first row starts. It is the most frequent one over many lines, quoted values aside,
 * so that the commas of a title or of an amount do not decide.
 */
export function findDelimiter(text: string): { delimiter: string; start: number } {
  const declared = DECLARATION.exec(text);
  if (declared?.[1] !== undefined) return { delimiter: declared[1], start: declared[0].length };
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH).replace(QUOTED, '');
  const count = (delimiter: string): number => sample.split(delimiter).length;
  return { delimiter: DELIMITERS.reduce((best, next) => (count(next) > count(best) ? next : best)), start: 0 };
}
