/** The parts in which releases 0.1 and 0.2 kept a workbook's journal. They are read, and never written. */
import { runSteps, type Job } from '../../base/job';
import { historyError } from '../../tracking/history/errors';
import type { Fact } from '../../tracking/history/facts';
import { factsOfJournal, readEntries, type Entry } from '../../tracking/history/released/journal';
import { openVersion1 } from '../../tracking/history/released/version-1';
import { readRoots, type XmlPart } from './xml-parts';
import { fromXmlText } from './xml-text';

/** Version 1 kept its index here, and version 2 its lists of exports. */
export const INDEX = 'urn:dmas-excel:journal';
/** An empty index of this version makes those releases call the journal newer, and leave it alone. */
export const GUARD_VERSION = 3;
/** Version 2's attempts, one on each line, or a filter over them that is not needed to read them. */
export const LINES = /^urn:dmas-excel:journal-part:(\w+):(\d+)$/;
/** Version 1 cut its text into pieces, which its index counts. */
export const PIECES = 'urn:dmas-excel:journal-pieces:';

/** @throws DmasError `JOURNAL_DAMAGED` or `JOURNAL_NEWER`. */
export async function readReleasedJournal(parts: readonly XmlPart[], job: Job): Promise<Fact[]> {
  const wanted = parts.filter(({ namespace }) => !LINES.exec(namespace)?.[1]?.startsWith('sieve'));
  const roots = (await readRoots(wanted, job)).map(whole);
  const indexes = roots.filter(({ namespaceURI }) => namespaceURI === INDEX);
  const entries: Entry[][] = [];
  const lines: string[][] = [];
  for (const index of indexes) {
    const version = numberIn(index, 'version');
    if (version > GUARD_VERSION) throw historyError('JOURNAL_NEWER', { version });
    if (version === GUARD_VERSION) continue;
    const text = version === 2 ? whole(fromXmlText(index)) : version1Text(index, indexes, roots);
    const opened = text.startsWith('[') ? { entries: readEntries(text), lines: [] } : openVersion1(text);
    entries.push(opened.entries);
    lines.push(opened.lines);
  }
  for (const { namespaceURI, textContent } of roots) {
    const length = LINES.exec(namespaceURI ?? '')?.[2];
    if (length !== undefined && textContent.length !== Number(length)) throw historyError('JOURNAL_DAMAGED');
    if (length !== undefined && textContent !== '') lines.push(textContent.split('\n'));
  }
  return runSteps(factsOfJournal(entries.flat(), lines.flat()), { signal: job.signal });
}

/** An index whose pieces are gone is left over from a save that a later index completed. */
function version1Text(index: Element, indexes: readonly Element[], roots: readonly Element[]): string {
  const piecesOf = (root: Element): Element[] =>
    roots.filter(({ namespaceURI }) => namespaceURI === PIECES + root.getAttribute('save'));
  const isWhole = (root: Element): boolean => piecesOf(root).length === numberIn(root, 'pieces');
  const replaces = (other: Element): boolean =>
    numberIn(other, 'version') === 2 || (isWhole(other) && numberIn(other, 'serial') >= numberIn(index, 'serial'));
  if (!isWhole(index) && indexes.some(replaces)) return '[]';
  const pieces = piecesOf(index).sort((a, b) => numberIn(a, 'number') - numberIn(b, 'number'));
  const isInOrder = pieces.every((piece, turn) => numberIn(piece, 'number') === turn);
  const text = pieces.map((piece) => whole(fromXmlText(piece))).join('');
  if (!isWhole(index) || !isInOrder || text.length !== numberIn(index, 'length')) throw historyError('JOURNAL_DAMAGED');
  return text;
}

function numberIn(root: Element, attribute: string): number {
  return Number(root.getAttribute(attribute) ?? NaN);
}

function whole<Value>(value: Value | undefined): Value {
  if (value === undefined) throw historyError('JOURNAL_DAMAGED');
  return value;
}
