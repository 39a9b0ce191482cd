/** The workbooks that the visitor can open. */
import type { Language } from '../../src/base/wording';
import type { User } from '../controls';
import { Host } from '../host/host';
import type { Workbook } from '../host/workbook';
import { extractWorkbook } from './extract';
import { colleagueWorkbook, morningWorkbook, sampleWorkbook } from './sample';

const SAMPLES = { sample: sampleWorkbook, colleague: colleagueWorkbook, extract: extractWorkbook };

export type Book =
  | { readonly kind: keyof typeof SAMPLES }
  | { readonly kind: 'morning'; readonly morning: number }
  | { readonly kind: 'file'; readonly name: string; readonly workbook: Workbook };

/** The books of one user, at most one of each kind, and the one that is open. */
export interface Shelf {
  readonly books: readonly Book[];
  readonly open: Book;
}

export function firstShelves(): Record<User, Shelf> {
  const shelfOf = (open: Book): Shelf => ({ books: [open, { kind: 'extract' }], open });
  return { 'demo.a': shelfOf({ kind: 'sample' }), 'demo.b': shelfOf({ kind: 'colleague' }) };
}

/** A new book takes the place of the last of its kind, as yesterday's extract is closed without being saved. */
export function withOpen({ books }: Shelf, open: Book): Shelf {
  return { books: books.includes(open) ? books : [...books.filter(({ kind }) => kind !== open.kind), open], open };
}

/** Each is made once, so that the visitor finds it as it was left. */
const workbooks = new WeakMap<Book, Workbook>();
let launches = 0;

function makeWorkbook(book: Book, language: Language): Workbook {
  if (book.kind === 'file') return book.workbook;
  return book.kind === 'morning' ? morningWorkbook(language, book.morning) : SAMPLES[book.kind](language);
}

/** Excel takes its language and its workbook as it starts, so a change of either is another launch. */
export function launch(book: Book, language: Language): { readonly key: number; readonly host: Host } {
  const workbook = workbooks.get(book) ?? makeWorkbook(book, language);
  workbooks.set(book, workbook);
  const profile = { locale: language === 'fr' ? 'fr-FR' : 'en-US', otherSets: { SharedRuntime: '1.1' } };
  return { key: ++launches, host: new Host(workbook, profile) };
}
