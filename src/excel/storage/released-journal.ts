/** The parts in which releases 0.1 and 0.2 kept a workbook's journal. They are read, and never written. */
import { DmasError } from '../../base/error';
import { runSteps, type Job } from '../../base/job';
import { historyError } from '../../tracking/history/errors';
import { factsOfJournal, readEntries, type Entry } from '../../tracking/history/released/journal';
import { openVersion1 } from '../../tracking/history/released/version-1';
import type { PartContent } from '../../tracking/history/stores';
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

interface Opened {
  readonly entries: readonly Entry[];
  readonly lines: readonly string[];
}

const NOTHING: Opened = { entries: [], lines: [] };

/** A part that cannot be read gives the `problem`, `JOURNAL_DAMAGED` or `JOURNAL_NEWER`, and the others still count. */
export async function readReleasedJournal(parts: readonly XmlPart[], job: Job): Promise<PartContent> {
  const wanted = parts.filter(({ namespace }) => !LINES.exec(namespace)?.[1]?.startsWith('sieve'));
  const read = await readRoots(wanted, job);
  const roots = read.filter((root) => root !== undefined);
  const indexes = roots.filter(({ namespaceURI }) => namespaceURI === INDEX);
  const version = Math.max(...indexes.map((index) => numberIn(index, 'version') || 0));
  if (version > GUARD_VERSION) return { facts: [], problem: historyError('JOURNAL_NEWER', { version }) };

  let problem: DmasError | undefined;
  const opened = read.map((root): Opened => {
    try {
      return whole(root).namespaceURI === INDEX ? openIndex(whole(root), indexes, roots) : openLines(whole(root));
    } catch (error) {
      if (!(error instanceof DmasError)) throw error;
      problem ??= error;
      return NOTHING;
    }
  });
  const steps = factsOfJournal(
    opened.flatMap(({ entries }) => entries),
    opened.flatMap(({ lines }) => lines),
  );
  const content = await runSteps(steps, { signal: job.signal });
  return { facts: content.facts, problem: problem ?? content.problem };
}

function openIndex(index: Element, indexes: readonly Element[], roots: readonly Element[]): Opened {
  const version = numberIn(index, 'version');
  if (version === GUARD_VERSION) return NOTHING;
  const text = version === 2 ? whole(fromXmlText(index)) : version1Text(index, indexes, roots);
  return text.startsWith('[') ? { entries: readEntries(text), lines: [] } : openVersion1(text);
}

/** A piece of version 1 gives nothing here: it is read with its index. */
function openLines({ namespaceURI, textContent }: Element): Opened {
  const length = LINES.exec(namespaceURI ?? '')?.[2];
  if (length === undefined) return NOTHING;
  if (textContent.length !== Number(length)) throw historyError('JOURNAL_DAMAGED');
  return { entries: [], lines: textContent === '' ? [] : textContent.split('\n') };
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
