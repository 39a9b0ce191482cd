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

/** The guides' 9(n). */
export const count = z.pipe(z.string().check(z.regex(/^\d{1,9}$/)), z.transform(Number));
/** A code, known or not. */
export const code = z.string().check(z.minLength(1), z.maxLength(60));

/** Visits each line that holds something, with its fields trimmed. */
export function eachRecord(text: string, visit: (line: Line) => void): Steps<void> {
  return eachLine(text, (line, number) => {
    if (number > MOST_LINES) throw replyError('REPLY_TOO_LARGE', { lines: MOST_LINES });
    if (/[^\s;]/.test(line)) visit({ number, fields: fieldsOf(line) });
  });
}

/** OMEGA does not quote, but a spreadsheet that saved its file may have. A stray quote stays as text. */
export function fieldsOf(line: string): string[] {
  const start = line.slice(0, LIMITS.cellLength);
  const fields = start.includes('"')
    ? [...`${start};`.matchAll(FIELD)].map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare)
    : start.split(';');
  return fields.map((field) => field.trim());
}

/** `shape` gives each value's name, its field number in the guide and its schema. Other fields are not looked at. */
export function recordParser<Shape extends Record<string, readonly [number, z.ZodMiniType]>>(
  kind: string,
  shape: Shape,
): (line: Line) => { [Name in keyof Shape]: z.output<Shape[Name][1]> } {
  const entries = Object.entries(shape);
  const schema = z.object(Object.fromEntries(entries.map(([name, [, type]]) => [name, type])));
  return ({ number, fields }) => {
    const values: Record<string, string | undefined> = {};
    for (const [name, [field]] of entries) values[name] = fields[field - 1];
    const record = schema.safeParse(values);
    if (record.success) return record.data as { [Name in keyof Shape]: z.output<Shape[Name][1]> };
    const field = shape[String(record.error.issues[0]?.path[0])]?.[0] ?? 1;
    throw replyError('REPLY_BAD_LINE', { kind, line: String(number), field });
  };
}
