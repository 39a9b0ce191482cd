/**
 * The journal's parts, as custom XML parts. The list of exports has the namespace in which version 1 kept its index, so
 * that a pane of that version sees a newer journal and leaves it alone. Each other part has its name and its length in
 * its namespace, which a listing gives without reading it.
 */
import { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import { journalError } from '../../tracking/journal/entries';
import { EXPORTS, type NewPart, type Part, type PartStore } from '../../tracking/journal/parts';
import { batch, send, sharedBatch } from '../host/batch';
import { hostCode } from '../host/host-error';
import { fromXmlText, rootElement, toXmlText } from './xml-text';

const VERSION = 2;
const INDEX = 'urn:dmas-excel:journal';
const PART = /^urn:dmas-excel:journal-part:(\w+):(\d+)$/;
/** Version 1 cut its text into pieces of 400,000 characters, which its index made count. */
const PIECES = 'urn:dmas-excel:journal-pieces:';
const PIECE_LENGTH = 400_000;
/** Characters, against the 5 MB that Excel on the web allows a call. */
const BATCH_LENGTH = 3_000_000;

interface XmlPart {
  readonly id: string;
  readonly namespace: string;
}

export function workbookJournalStore(): PartStore {
  let listed: readonly XmlPart[] = [];
  const lengthOf = ({ id }: Pick<Part, 'id'>): number => {
    const { namespace = '' } = listed.find((part) => part.id === id) ?? {};
    return Number(PART.exec(namespace)?.[2] ?? PIECE_LENGTH);
  };

  async function rootsOf(parts: readonly Pick<Part, 'id'>[], job: Job): Promise<Element[]> {
    const roots: Element[] = [];
    for (const some of inBatches(parts, lengthOf)) {
      const texts = await sharedBatch(job, (context) => {
        const results = some.map(({ id }) => context.workbook.customXmlParts.getItem(id).getXml());
        return () => results.map(({ value }) => value);
      }).catch((error: unknown) => {
        // A co-author's save has replaced the part since it was listed.
        throw hostCode(error) === 'ItemNotFound' ? journalError('JOURNAL_CHANGED') : error;
      });
      roots.push(...texts.map((xml) => whole(rootElement(xml))));
      job.onProgress?.(roots.length / parts.length);
    }
    return roots;
  }

  /** An index whose pieces are gone is left over from a save that a later index completed. */
  async function version1Text(index: Element, indexes: readonly Element[], job: Job): Promise<string> {
    const number = (root: Element, name: string): number => Number(root.getAttribute(name) ?? NaN);
    const piecesOf = (root: Element): XmlPart[] =>
      listed.filter(({ namespace }) => namespace === PIECES + root.getAttribute('save'));
    const isWhole = (root: Element): boolean => piecesOf(root).length === number(root, 'pieces');
    const replaces = (other: Element): boolean =>
      number(other, 'version') === VERSION || (isWhole(other) && number(other, 'serial') >= number(index, 'serial'));
    if (!isWhole(index) && indexes.some(replaces)) return '[]';
    const pieces = (await rootsOf(piecesOf(index), job)).sort((a, b) => number(a, 'number') - number(b, 'number'));
    const isInOrder = pieces.every((piece, turn) => number(piece, 'number') === turn);
    const text = pieces.map((piece) => whole(fromXmlText(piece))).join('');
    if (!isWhole(index) || !isInOrder || text.length !== number(index, 'length')) throw journalError('JOURNAL_DAMAGED');
    return text;
  }

  return {
    async list(job) {
      listed = await sharedBatch(job, (context) => {
        const parts = context.workbook.customXmlParts.load('items/id,items/namespaceUri');
        return () => parts.items.map(({ id, namespaceUri }) => ({ id, namespace: namespaceUri ?? '' }));
      });
      return listed.flatMap(({ id, namespace }) => {
        const name = namespace === INDEX ? EXPORTS : PART.exec(namespace)?.[1];
        return name === undefined ? [] : { id, name };
      });
    },

    async read(parts, job) {
      const roots = await rootsOf(parts, job);
      const indexes = roots.filter(({ namespaceURI }) => namespaceURI === INDEX);
      const texts: string[] = [];
      for (const root of roots) {
        const version = indexes.includes(root) ? Number(root.getAttribute('version')) : undefined;
        if (version !== undefined && version > VERSION) throw journalError('JOURNAL_NEWER', { version });
        if (version === undefined) texts.push(linesIn(root));
        else texts.push(version === VERSION ? whole(fromXmlText(root)) : await version1Text(root, indexes, job));
      }
      return texts;
    },

    async write(added, removed, job) {
      const ids: string[] = [];
      const old = [...removed, ...listed.filter(({ namespace }) => namespace.startsWith(PIECES))];
      for (const some of inBatches(added, ({ text }) => text.length)) {
        const more = await batch(job, (context) => {
          const parts = some.map((part) => context.workbook.customXmlParts.add(partXml(part)).load('id'));
          return () => parts.map(({ id }) => id);
        });
        ids.push(...more);
      }
      listed = listed.filter((part) => !old.some(({ id }) => id === part.id));
      if (old.length > 0) await remove(old, { patienceMs: job.patienceMs });
      return ids;
    },
  };
}

/** The journal is saved by now. What is left over only takes room, and the next save sweeps it up. */
async function remove(parts: readonly Pick<Part, 'id'>[], job: Job): Promise<void> {
  try {
    await send(job, (context) => parts.forEach(({ id }) => context.workbook.customXmlParts.getItem(id).delete()));
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
  }
}

function inBatches<Item>(items: readonly Item[], lengthOf: (item: Item) => number): Item[][] {
  const batches: Item[][] = [];
  let room = 0;
  for (const item of items) {
    if ((room -= lengthOf(item)) < 0 || batches.length === 0) {
      batches.push([]);
      room = BATCH_LENGTH - lengthOf(item);
    }
    batches.at(-1)?.push(item);
  }
  return batches;
}

/** Attempts are plain ASCII, and need no escaping. */
export function partXml({ name, text }: NewPart): string {
  if (name === EXPORTS) return `<journal xmlns="${INDEX}" version="${VERSION}">${toXmlText(text)}</journal>`;
  return `<part xmlns="${INDEX}-part:${name}:${text.length}">${text}</part>`;
}

function whole<Value>(value: Value | undefined): Value {
  if (value === undefined) throw journalError('JOURNAL_DAMAGED');
  return value;
}

function linesIn({ textContent, namespaceURI }: Element): string {
  if (textContent.length !== Number(PART.exec(namespaceURI ?? '')?.[2])) throw journalError('JOURNAL_DAMAGED');
  return textContent;
}
