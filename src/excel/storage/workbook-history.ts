/**
 * A workbook's own history, in custom XML parts that are added and never changed. A part's namespace gives its format,
 * its place in the order, its length and its digest, so one listing tells all that is needed without reading any.
 */
import type { DmasError } from '../../base/error';
import { runSteps, type Job } from '../../base/job';
import { compareText } from '../../tracking/claims';
import { historyError } from '../../tracking/history/errors';
import { stampsOf, type Fact } from '../../tracking/history/facts';
import type { Part, PartContent, ReadPart, WorkbookStore } from '../../tracking/history/stores';
import { send, sharedBatch } from '../host/batch';
import { hostCode } from '../host/host-error';
import { digestOf, readPart, writeParts } from './history-part';
import { GUARD_VERSION, INDEX, LINES, PIECES, readReleasedJournal } from './released-journal';
import { inBatches, PART_LENGTH, readRoots, type XmlPart } from './xml-parts';

const VERSION = 1;
/** A later format may put anything after its version. */
const NAMESPACE = /^urn:dmas-excel:history:(\d+)(?::(\d+):(\d+):([\w-]+)$)?/;
/** In characters, with room for the settings' part and the elements around the texts. */
const CAP = 2_800_000;
/** Every check lists them all. */
const MOST_PARTS = 1_000;
/** The serial numbers below it are for a released journal's facts, which are older than any other. */
const FIRST_SERIAL = 10_000;
const GUARD = `<journal xmlns="${INDEX}" version="${GUARD_VERSION}"/>`;

interface HistoryPart extends XmlPart, Part {
  readonly version: number;
  readonly serial: number;
}

interface Listing {
  readonly parts: readonly HistoryPart[];
  /** A released journal's parts count as one, under `digest`. */
  readonly released?: Part & { readonly parts: readonly XmlPart[] };
}

export function workbookHistory(): WorkbookStore {
  let listing: Listing = { parts: [] };
  /** Set if a newer release has written here: its history is then left alone. */
  let newer: DmasError | undefined;
  /** By digest. They stay where they are, and do not keep the others from being trimmed. */
  const damaged = new Set<string>();

  async function readReleased(job: Job): Promise<PartContent> {
    const content = await readReleasedJournal(listing.released?.parts ?? [], job);
    if (content.problem?.code === 'JOURNAL_NEWER') newer = content.problem;
    return content;
  }

  /** @param serial That of the first new part. */
  async function write(
    facts: readonly Fact[],
    serial: number,
    mayDrop: (part?: Part) => boolean,
    replaced: readonly XmlPart[] = [],
  ): Promise<ReadPart[]> {
    if (newer) throw newer;
    const added = (await runSteps(writeParts(facts))).map(({ text, digest, facts: held }, index) => {
      const namespace = `urn:dmas-excel:history:${VERSION}:${serial + index}:${text.length}:${digest}`;
      const stamps = stampsOf(held);
      const xml = `<facts xmlns="${namespace}">${text}</facts>`;
      return { id: '', namespace, version: VERSION, serial: serial + index, length: text.length, digest, stamps, xml };
    });
    const all = [...listing.parts, ...added].sort((a, b) => a.serial - b.serial);
    const sound = all.filter(({ digest }) => !damaged.has(digest));
    const dropped = overCap(sound, (part) => mayDrop(added.some((one) => one === part) ? undefined : part));
    const kept = added.filter((part) => !dropped.has(part));
    const removed = [...listing.parts.filter((part) => dropped.has(part)), ...replaced];
    const needsGuard = listing.parts.length === 0 || replaced.length > 0;
    const batches = inBatches([...(needsGuard ? [GUARD] : []), ...kept.map(({ xml }) => xml)]);
    for (const [index, some] of batches.entries()) {
      await send({}, ({ workbook: { customXmlParts } }) => {
        for (const xml of some) customXmlParts.add(xml);
        if (index === batches.length - 1) for (const { id } of removed) if (id) customXmlParts.getItem(id).delete();
      }).catch((error: unknown) => {
        // The new parts are in. A co-author has removed an old one first.
        if (hostCode(error) !== 'ItemNotFound') throw error;
      });
    }
    listing = { ...listing, parts: all.filter((part) => !dropped.has(part)) };
    return kept.map(({ digest, stamps }) => ({ digest, stamps }));
  }

  return {
    async list(job) {
      listing = await listParts(job);
      const { parts, released } = listing;
      const version = Math.max(VERSION, ...parts.map((part) => part.version));
      if (version > VERSION) newer = historyError('JOURNAL_NEWER', { version });
      const isHeavy = lengthOf(released?.parts ?? []) > 0 && lengthOf([...(released?.parts ?? []), ...parts]) > CAP;
      return { parts: released ? [released, ...parts] : parts, isHeavy };
    },

    async read(parts, job) {
      const digests = new Set(parts.map(({ digest }) => digest));
      const wanted = listing.parts.filter(({ digest, version }) => digests.has(digest) && version === VERSION);
      const roots = await readRoots(wanted, job);
      const contents = new Map<string, PartContent>();
      wanted.forEach(({ digest }, index) => {
        const text = roots[index]?.textContent ?? '';
        const facts = digestOf(text) === digest ? readPart(text) : undefined;
        // Of two parts with one digest, a sound one counts.
        if (facts) contents.set(digest, { facts });
      });
      const { released } = listing;
      if (released && digests.has(released.digest)) contents.set(released.digest, await readReleased(job));
      for (const digest of digests) if (!contents.has(digest)) damaged.add(digest);
      const problem = newer ?? historyError('JOURNAL_DAMAGED');
      return parts.map(({ digest }) => contents.get(digest) ?? { facts: [], problem });
    },

    append: (facts, mayDrop) => write(facts, Math.max(listing.parts.at(-1)?.serial ?? 0, FIRST_SERIAL) + 1, mayDrop),

    async lighten(job) {
      const { facts, problem } = await readReleased(job);
      if (problem) throw problem;
      const isLine = ({ kind }: Fact): number => Number(kind === 'attempt');
      facts.sort((a, b) => compareText(a.stamp ?? '', b.stamp ?? '') || isLine(b) - isLine(a));
      return write(facts, 0, () => true, listing.released?.parts);
    },
  };
}

async function listParts(job: Job): Promise<Listing> {
  const listed = await sharedBatch(job, (context) => {
    const parts = context.workbook.customXmlParts.load('items/id,items/namespaceUri');
    return () => parts.items.map(({ id, namespaceUri }) => ({ id, namespace: namespaceUri ?? '' }));
  });
  const parts = listed.flatMap((part) => {
    const [, version, serial = 0, length = 0, digest = part.namespace] = NAMESPACE.exec(part.namespace) ?? [];
    return version ? { ...part, version: Number(version), serial: Number(serial), length: Number(length), digest } : [];
  });
  parts.sort((a, b) => a.serial - b.serial);
  const indexes = listed.filter(({ namespace }) => namespace === INDEX).map((part) => ({ ...part, length: 0 }));
  const bodies = listed.flatMap((part) => {
    const length = part.namespace.startsWith(PIECES) ? PART_LENGTH : LINES.exec(part.namespace)?.[2];
    return length === undefined ? [] : { ...part, length: Number(length) };
  });
  // Beside parts of ours, a lone index with no body is the guard.
  if (bodies.length === 0 && indexes.length <= Number(parts.length > 0)) return { parts };
  // Those releases gave a part a new id at each save.
  const names = (bodies.length > 0 ? bodies : indexes).map(({ id, namespace }) => id + namespace);
  return {
    parts,
    released: { digest: digestOf(names.sort().join()), parts: [...indexes, ...bodies] },
  };
}

/** The oldest parts, for as long as they may be dropped: a file's later facts must not go before its lines. */
function overCap(parts: readonly HistoryPart[], mayDrop: (part: HistoryPart) => boolean): Set<HistoryPart> {
  const dropped = new Set<HistoryPart>();
  let length = lengthOf(parts);
  for (const part of parts.slice(0, -1)) {
    if ((length <= CAP && parts.length - dropped.size <= MOST_PARTS) || !mayDrop(part)) break;
    dropped.add(part);
    length -= part.length;
  }
  return dropped;
}

function lengthOf(parts: readonly XmlPart[]): number {
  return parts.reduce((total, { length }) => total + length, 0);
}
