import * as z from 'zod/mini';
import { excelError } from '../host/errors';

/**
 * The journal's text is kept in custom XML parts: any number of pieces, then one small index that makes them count.
 * Each save has a namespace of its own for its pieces, so those of a save that failed are never read.
 */
const VERSION = 1;
export const INDEX_NAMESPACE = 'urn:dmas-excel:journal';
const PIECE_NAMESPACE = 'urn:dmas-excel:journal-pieces:';

const count = z.pipe(z.pipe(z.string().check(z.regex(/^\d{1,15}$/)), z.transform(Number)), z.number());
const indexSchema = z.object({ serial: count, save: z.string().check(z.regex(/^\w+$/)), pieces: count, length: count });
export type JournalIndex = z.infer<typeof indexSchema>;

export function pieceNamespace(save: string): string {
  return PIECE_NAMESPACE + save;
}

export function isPieceNamespace(namespace: string): boolean {
  return namespace.startsWith(PIECE_NAMESPACE);
}

export function indexXml({ serial, save, pieces, length }: JournalIndex): string {
  return `<journal xmlns="${INDEX_NAMESPACE}" version="${VERSION}" serial="${serial}" save="${save}" pieces="${pieces}" length="${length}"/>`;
}

export function readIndex(xml: string): JournalIndex {
  const attributes = Object.fromEntries(Array.from(rootOf(xml).attributes, ({ name, value }) => [name, value]));
  if (Number(attributes.version) > VERSION) throw excelError('JOURNAL_STORE_NEWER');
  const index = indexSchema.safeParse(attributes);
  if (!index.success || attributes.version !== String(VERSION)) throw excelError('JOURNAL_STORE_DAMAGED');
  return index.data;
}

/** The text goes as a JSON string in plain ASCII, which XML can neither refuse nor normalise. */
export function pieceXml(save: string, number: number, text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const content = JSON.stringify(text).replace(/[<>&\u007f-\uffff]/g, escape);
  return `<piece xmlns="${pieceNamespace(save)}" number="${number}">${content}</piece>`;
}

export function readPiece(xml: string): { number: number; text: string } {
  const root = rootOf(xml);
  try {
    return { number: count.parse(root.getAttribute('number')), text: z.string().parse(JSON.parse(root.textContent)) };
  } catch (error) {
    throw excelError('JOURNAL_STORE_DAMAGED', {}, error);
  }
}

function rootOf(xml: string): Element {
  const parsed = new DOMParser().parseFromString(xml, 'application/xml');
  if (parsed.querySelector('parsererror') !== null) throw excelError('JOURNAL_STORE_DAMAGED');
  return parsed.documentElement;
}
