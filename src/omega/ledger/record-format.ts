import * as z from 'zod/mini';
import { omegaError } from '../errors';

/** A record is `<name>.jsonl`: a header line with this name and version, then one JSON entry a line. */
export interface RecordFormat<Entry> {
  readonly name: string;
  readonly version: number;
  readonly entry: z.ZodMiniType<Entry>;
}

export interface ParsedRecord<Entry> {
  readonly entries: Entry[];
  /** How many bytes are whole. What follows is a line that a crash cut short, so nothing was done on its strength. */
  readonly length: number;
}

const NEWLINE = 0x0a;
const header = z.object({ record: z.string(), version: z.int() });

export function headerOf({ name, version }: RecordFormat<unknown>): string {
  return JSON.stringify({ record: name, version });
}

export function parseRecord<Entry>(format: RecordFormat<Entry>, bytes: Buffer, file: string): ParsedRecord<Entry> {
  const entries: Entry[] = [];
  let start = 0;
  for (let line = 1; start < bytes.length; line++) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const text = bytes.toString('utf8', start, end).trim();
    const value = parseJson(text);
    const torn = value === undefined && bytes[end - 1] !== NEWLINE;
    if (torn && (line > 1 || headerOf(format).startsWith(text))) break;
    if (line === 1) checkHeader(format, value, file);
    else if (text !== '') {
      const entry = z.safeParse(format.entry, value);
      if (!entry.success) throw omegaError('RECORD_DAMAGED', { file, line: String(line) });
      entries.push(entry.data);
    }
    start = end;
  }
  return { entries, length: start };
}

function checkHeader(format: RecordFormat<unknown>, value: unknown, file: string): void {
  const found = header.safeParse(value).data;
  const version = found?.record === format.name ? found.version : 0;
  if (version > format.version) throw omegaError('RECORD_NEWER', { file, version });
  if (version !== format.version) throw omegaError('RECORD_DAMAGED', { file, line: '1' });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
