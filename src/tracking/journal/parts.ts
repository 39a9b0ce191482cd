/** The pieces in which a journal is stored, and what each holds. */
import * as z from 'zod/mini';
import type { Job } from '../../base/job';
import { entrySchema, journalError, type ExportEntry } from './entries';
import { openVersion1 } from './version-1';

/** The part that lists the exports, as JSON. In version 1 it is the whole journal. */
export const EXPORTS = 'exports';

export interface Part {
  readonly id: string;
  readonly name: string;
}

export interface NewPart {
  readonly name: string;
  readonly text: string;
}

/** Where the parts are kept. Several may have one name. */
export interface PartStore {
  readonly list: (job: Job) => Promise<readonly Part[]>;
  readonly read: (parts: readonly Part[], job: Job) => Promise<readonly string[]>;
  /** Adds in the order given, and only then removes. Resolves to the ids of the new parts. */
  readonly write: (added: readonly NewPart[], removed: readonly Part[], job: Job) => Promise<readonly string[]>;
}

export interface PartContent {
  readonly entries: readonly ExportEntry[];
  /** Attempts, one on each line, or a sieve. */
  readonly lines: string;
  /** Whether a small save should leave it where it is. */
  readonly isLong: boolean;
}

/** In characters. */
export const LONG = 16_000;
const entriesSchema = z.array(entrySchema);

/** `entries` spares parsing a list of exports that was just written. */
export function contentOfPart({ name, text }: NewPart, entries?: readonly ExportEntry[]): PartContent {
  const isLong = text.length > LONG;
  if (name !== EXPORTS) return { entries: [], lines: text, isLong };
  if (!text.startsWith('[')) return { ...openVersion1(text), isLong: false };
  try {
    return { entries: entries ?? entriesSchema.parse(JSON.parse(text)), lines: '', isLong };
  } catch (cause) {
    throw journalError('JOURNAL_DAMAGED', {}, cause);
  }
}

/** A part's name without the digest that some end in. */
export function baseName({ name }: Part): string {
  const end = name.indexOf('_');
  return end < 0 ? name : name.slice(0, end);
}
