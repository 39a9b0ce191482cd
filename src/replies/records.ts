/** The lines of an answer file, each parsed by zod. */
import * as z from 'zod/mini';
import { eachLine } from '../base/text-lines';
import { LIMITS } from '../base/limits';
import type { Steps } from '../base/steps';
import { replyError } from './errors';

/** A refusal has a line for each error, so several for a request. */
const MOST_LINES = 5 * LIMITS.rows;
const FIELD = /(?:"((?:[^"]|"")*)"|([^;]*));/gy;

export interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

/** A whole number, which the guides write 9(n). */
export const count = z.pipe(z.string().check(z.regex(/^\d{1,9}$/)), z.transform(Number));
/** A code, known or not. */
export const code = z.string().check(z.minLength(1), z.maxLength(60));

/** Visits each line that holds something, or every line, with its fields trimmed. */
export function eachRecord(text: string, visit: (line: Line) => void, { keepEmpty = false } = {}): Steps<void> {
  return eachLine(text, (line, number) => {
    if (number > MOST_LINES) throw replyError('REPLY_TOO_LARGE', { lines: MOST_LINES });
    if (keepEmpty || /[^\s;]/.test(line)) visit({ number, fields: splitRecord(line) });
  });
}

/** OMEGA does not quote, but a spreadsheet that saved its file may have. A stray quote stays as text. */
export function splitRecord(line: string): string[] {
  const start = line.slice(0, LIMITS.cellLength);
  const fields = start.includes('"')
    ? [...`${start};`.matchAll(FIELD)].map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare)
    : start.split(';');
  return fields.map((field) => field.trim());
}

/** Each value's name, with its field number in the guide and its schema. Other fields are not looked at. */
type Shape = Record<string, readonly [number, z.ZodMiniType]>;
type Values<Fields extends Shape> = { [Name in keyof Fields]: z.output<Fields[Name][1]> };

/** Gives a line's values, or else the number of its first wrong field. */
export function fieldReader<Fields extends Shape>(shape: Fields): (line: Line) => Values<Fields> | number {
  const entries = Object.entries(shape);
  const schema = z.object(Object.fromEntries(entries.map(([name, [, type]]) => [name, type])));
  return ({ fields }) => {
    const values: Record<string, string | undefined> = {};
    for (const [name, [field]] of entries) values[name] = fields[field - 1];
    const record = schema.safeParse(values);
    return record.success
      ? (record.data as Values<Fields>)
      : (shape[String(record.error.issues[0]?.path[0])]?.[0] ?? 1);
  };
}

/** For a line that the file cannot do without. */
export function recordParser<Fields extends Shape>(kind: string, shape: Fields): (line: Line) => Values<Fields> {
  const read = fieldReader(shape);
  return (line) => {
    const values = read(line);
    if (typeof values === 'number')
      throw replyError('REPLY_BAD_LINE', { kind, line: String(line.number), field: values });
    return values;
  };
}
