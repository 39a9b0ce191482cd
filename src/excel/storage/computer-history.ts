/**
 * This computer's history, in the browser's IndexedDB. The facts on delivery points are stored in pages, with an index
 * of the points and of the stamps that each page holds, so a check reads a few pages however long the history is.
 */
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { addDays, parisToday } from '../../base/calendar';
import { isFileFact, isPointFact, pointOf, type FileFact, type PointFact } from '../../tracking/history/facts';
import type { ComputerStore, LedgerCopy, ReadPart } from '../../tracking/history/stores';

const NAME = 'dmas-history';
const VERSION = 1;
const PAGE_FACTS = 200;
/** So that going through the whole history never holds it all in memory. */
const PAGES_AT_ONCE = 200;
/** Another page that holds an older version open can block the opening for ever, and so can Safari. */
const OPEN_TIMEOUT_MS = 5_000;

interface Page {
  readonly facts: readonly PointFact[];
  readonly points: string[];
  readonly stamps: string[];
  /** When it was written, or last looked at for facts that have expired: `AAAAMMJJ`. */
  readonly day: string;
}

/** How many times facts have been added, and removed, by any pane. */
interface Counts {
  readonly additions: number;
  readonly removals: number;
}

interface Schema extends DBSchema {
  pages: { key: number; value: Page; indexes: { points: string; stamps: string; day: string } };
  files: { key: number; value: FileFact };
  parts: { key: string; value: ReadPart };
  other: { key: 'counts' | 'ledger'; value: unknown };
}

const STORES = ['pages', 'files', 'parts', 'other'] as const;
type Change = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

/**
 * Undefined if the browser refuses it, or if a newer release has used it.
 * @param partitionKey Office's, which keeps apart the hosts that share one storage.
 */
export async function openComputerHistory(partitionKey = ''): Promise<ComputerStore | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const opening = openDB<Schema>(NAME + (partitionKey && `-${partitionKey}`), VERSION, {
      upgrade(db) {
        const pages = db.createObjectStore('pages', { autoIncrement: true });
        pages.createIndex('points', 'points', { multiEntry: true });
        pages.createIndex('stamps', 'stamps', { multiEntry: true });
        pages.createIndex('day', 'day');
        db.createObjectStore('files', { autoIncrement: true });
        db.createObjectStore('parts', { keyPath: 'digest' });
        db.createObjectStore('other');
      },
      blocking: (_from, _to, { target }) => (target as IDBDatabase).close(),
    });
    const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), OPEN_TIMEOUT_MS)));
    const db = await Promise.race([opening, late]);
    return db && storeOn(db);
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

function storeOn(db: IDBPDatabase<Schema>): ComputerStore {
  /** What the last `catchUp` saw, with this pane's own additions since. */
  let seen: (Counts & { lastFile: number }) | undefined;
  let hasAskedToPersist = false;

  async function change<Result>(work: (tx: Change, counts: Counts) => Promise<Result>): Promise<Result> {
    const tx = db.transaction(STORES, 'readwrite', { durability: 'strict' });
    const counts = countsIn(await tx.objectStore('other').get('counts'));
    const [result] = await Promise.all([work(tx, counts), tx.done]);
    return result;
  }

  const removing = (work: (tx: Change) => Promise<boolean>): Promise<void> =>
    change(async (tx, counts) => {
      if (await work(tx)) await tx.objectStore('other').put({ ...counts, removals: counts.removals + 1 }, 'counts');
    });

  return {
    async catchUp() {
      const tx = db.transaction(['files', 'other']);
      const counts = countsIn(await tx.objectStore('other').get('counts'));
      const isAll = seen?.removals !== counts.removals || counts.additions < seen.additions;
      if (!isAll && seen?.additions === counts.additions) return { facts: [], isAll, hasChanged: false };
      const after = isAll ? 0 : (seen?.lastFile ?? 0);
      const files = tx.objectStore('files');
      const [facts, last] = await Promise.all([
        files.getAll(IDBKeyRange.lowerBound(after, true)),
        files.openKeyCursor(null, 'prev'),
      ]);
      seen = { ...counts, lastFile: last?.key ?? after };
      return { facts, isAll, hasChanged: true };
    },

    async factsOn(points) {
      const wanted = new Set(points);
      const isWanted = (fact: PointFact): boolean => wanted.has(pointOf(fact));
      const pages = db.transaction('pages').store;
      const last = (await pages.openKeyCursor(null, 'prev'))?.key ?? 0;
      const first = (await pages.openKeyCursor())?.key ?? 1;
      if (points.length <= last - first)
        return (await pagesWith(pages, 'points', points)).flatMap(([, { facts }]) => facts.filter(isWanted));
      // With more points than pages, going through the pages is quicker than looking up each point.
      const found: PointFact[][] = [];
      for (let from = first; from <= last; from += PAGES_AT_ONCE) {
        const some = await pages.getAll(IDBKeyRange.bound(from, from + PAGES_AT_ONCE, false, true));
        found.push(some.flatMap(({ facts }) => facts.filter(isWanted)));
      }
      return found.flat();
    },

    async factsIn(stamps) {
      return (await pagesWith(db.transaction('pages').store, 'stamps', stamps)).flatMap(([, { facts }]) => facts);
    },

    async knownParts(parts) {
      const { store } = db.transaction('parts');
      return (await Promise.all(parts.map(({ digest }) => store.get(digest)))).filter((part) => part !== undefined);
    },

    async add(facts, parts, ifCaughtUp) {
      if (!hasAskedToPersist) void navigator.storage?.persist?.().catch(() => {});
      hasAskedToPersist = true;
      const added = await change(async (tx, counts) => {
        const isCaughtUp = seen?.additions === counts.additions && seen.removals === counts.removals;
        if (ifCaughtUp && !isCaughtUp) return undefined;
        const next = { ...counts, additions: counts.additions + Number(facts.length > 0) };
        const onPoints = facts.filter(isPointFact);
        const pages = Array.from({ length: Math.ceil(onPoints.length / PAGE_FACTS) }, (_, index) =>
          pageOf(onPoints.slice(index * PAGE_FACTS, (index + 1) * PAGE_FACTS), parisToday()),
        );
        const [keys] = await Promise.all([
          Promise.all(facts.filter(isFileFact).map((fact) => tx.objectStore('files').add(fact))),
          Promise.all(pages.map((page) => tx.objectStore('pages').add(page))),
          Promise.all(parts.map((part) => tx.objectStore('parts').put(part))),
          tx.objectStore('other').put(next, 'counts'),
        ]);
        return { seen: isCaughtUp ? { ...next, lastFile: keys.at(-1) ?? seen?.lastFile ?? 0 } : undefined };
      });
      if (added) seen = added.seen;
      return added !== undefined;
    },

    takeOldPoints: (before) =>
      change(async (tx) => {
        const pages = tx.objectStore('pages');
        const keys = await pages.index('day').getAllKeys(IDBKeyRange.upperBound(before, true));
        const points = await Promise.all(
          keys.map(async (key) => {
            const { facts = [], points: held = [] } = (await pages.get(key)) ?? {};
            // What is left of it comes up again in a month.
            await pages.put(pageOf(facts, addDays(before, 30)), key);
            return held;
          }),
        );
        return [...new Set(points.flat())];
      }),

    remove: (points, choose) =>
      removing(async (tx) => {
        const wanted = new Set(points);
        const pages = await pagesWith(tx.objectStore('pages'), 'points', points);
        const gone = new Set(
          choose(pages.flatMap(([, { facts }]) => facts.filter((fact) => wanted.has(pointOf(fact))))),
        );
        for (const [key, { facts, day }] of pages) {
          const kept = facts.filter((fact) => !gone.has(fact));
          if (kept.length === 0) await tx.objectStore('pages').delete(key);
          else if (kept.length < facts.length) await tx.objectStore('pages').put(pageOf(kept, day), key);
        }
        return gone.size > 0;
      }),

    removeEmptyFiles: (before) =>
      removing(async (tx) => {
        let hasRemoved = false;
        for await (const cursor of tx.objectStore('files')) {
          const { stamp } = cursor.value;
          if (stamp >= before || (await tx.objectStore('pages').index('stamps').getKey(stamp)) !== undefined) continue;
          await cursor.delete();
          hasRemoved = true;
        }
        return hasRemoved;
      }),

    clear: () => removing(async (tx) => Boolean(await Promise.all(STORES.map((name) => tx.objectStore(name).clear())))),

    ledgerCopy: async () => (await db.get('other', 'ledger')) as LedgerCopy | undefined,
    keepLedgerCopy: async (copy) => void (await db.put('other', copy, 'ledger')),
  };
}

function countsIn(stored: unknown): Counts {
  return (stored as Counts | undefined) ?? { additions: 0, removals: 0 };
}

function pageOf(facts: readonly PointFact[], day: string): Page {
  const stamps = facts.flatMap((fact) => (fact.kind === 'status' ? [fact.sdem, fact.stamp ?? fact.sdem] : fact.stamp));
  return { facts, points: [...new Set(facts.map(pointOf))], stamps: [...new Set(stamps)], day };
}

interface Pages {
  readonly index: (name: 'points' | 'stamps') => { readonly getAllKeys: (value: string) => Promise<number[]> };
  readonly get: (key: number) => Promise<Page | undefined>;
}

/** The pages that hold any of these values, each once, with their keys. */
async function pagesWith(
  pages: Pages,
  index: 'points' | 'stamps',
  values: readonly string[],
): Promise<[number, Page][]> {
  const keys = new Set((await Promise.all(values.map((value) => pages.index(index).getAllKeys(value)))).flat());
  const found = await Promise.all([...keys].map(async (key) => [key, await pages.get(key)] as const));
  return found.flatMap(([key, page]) => (page ? [[key, page] as [number, Page]] : []));
}
