/**
 * This computer's history, in the browser's IndexedDB. The facts on delivery points are stored in pages, with an index
 * of the points and of the stamps that each page holds, so a check reads a few pages however long the history is.
 */
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { addDays, parisToday } from '../../base/calendar';
import { historyError } from '../../tracking/history/errors';
import { isFileFact, isPointFact, pointOf, type FileFact, type PointFact } from '../../tracking/history/facts';
import type { ComputerStore, LedgerCopy, ReadPart } from '../../tracking/history/stores';

const NAME = 'dmas-history';
const VERSION = 1;
/** Looking up a point reads its whole page. */
const PAGE_FACTS = 32;
/** So that going through the whole history never holds it all in memory. */
const PAGES_AT_ONCE = 1_000;
/** A released journal is learnt in one day, and must not all come up for expiry at one click. */
const OLD_PAGES_A_DAY = 20_000 / PAGE_FACTS;
/** Another page that holds an older version open can block the opening for ever, and so can Safari. */
const OPEN_TIMEOUT_MS = 5_000;
/** How browsers say that a page may store nothing. Some have no `indexedDB` at all. */
const REFUSALS = ['SecurityError', 'InvalidStateError', 'TypeError', 'ReferenceError'];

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
 * Undefined if the browser keeps nothing.
 * @throws DmasError `COMPUTER_HISTORY_NEWER` or `COMPUTER_HISTORY_UNREAD`.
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
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('IndexedDB does not answer.')), OPEN_TIMEOUT_MS);
    });
    return storeOn(await Promise.race([opening, late]));
  } catch (cause) {
    const { name } = cause as Error;
    if (REFUSALS.includes(name)) return undefined;
    throw historyError(name === 'VersionError' ? 'COMPUTER_HISTORY_NEWER' : 'COMPUTER_HISTORY_UNREAD', {}, cause);
  } finally {
    clearTimeout(timer);
  }
}

function storeOn(db: IDBPDatabase<Schema>): ComputerStore {
  /** What the last `catchUp` saw, with this pane's own additions since. */
  let seen: (Counts & { lastFile: number }) | undefined;
  let hasAskedToPersist = false;

  /** All or nothing. */
  async function change<Result>(work: (tx: Change, counts: Counts) => Promise<Result>): Promise<Result> {
    const tx = db.transaction(STORES, 'readwrite', { durability: 'strict' });
    const run = async (): Promise<Result> => {
      try {
        return await work(tx, countsIn(await tx.objectStore('other').get('counts')));
      } catch (error) {
        // A request that fails aborts the transaction by itself, but a call that throws does not.
        if (tx.error === null) tx.abort();
        throw error;
      }
    };
    const [result] = await Promise.all([run(), tx.done]);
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
        const today = parisToday();
        // One page at a time, which lets the pane paint: copying a page into the database holds the thread.
        for (let at = 0; at < onPoints.length; at += PAGE_FACTS) {
          await tx.objectStore('pages').add(pageOf(onPoints.slice(at, at + PAGE_FACTS), today));
        }
        const [keys] = await Promise.all([
          Promise.all(facts.filter(isFileFact).map(async (fact) => tx.objectStore('files').add(fact))),
          Promise.all(parts.map(async (part) => tx.objectStore('parts').put(part))),
          tx.objectStore('other').put(next, 'counts'),
        ]);
        return { seen: isCaughtUp ? { ...next, lastFile: keys.at(-1) ?? seen?.lastFile ?? 0 } : undefined };
      });
      if (added) seen = added.seen;
      return added !== undefined;
    },

    async takeOldPoints(before) {
      const keys = await db.getAllKeysFromIndex('pages', 'day', IDBKeyRange.upperBound(before, true), OLD_PAGES_A_DAY);
      if (keys.length === 0) return [];
      return change(async (tx) => {
        const pages = tx.objectStore('pages');
        const points = await Promise.all(
          keys.map(async (key) => {
            const page = await pages.get(key);
            // What is left of it comes up again in a month.
            if (page) await pages.put({ ...page, day: addDays(before, 30) }, key);
            return page?.points ?? [];
          }),
        );
        return [...new Set(points.flat())];
      });
    },

    remove: (points, choose) => removing((tx) => removeFacts(tx, points, choose)),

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

    forget: (point) =>
      removing(async (tx) => {
        if (point === undefined) await Promise.all(STORES.map((name) => tx.objectStore(name).clear()));
        else await Promise.all([removeFacts(tx, [point], (facts) => facts), removeFromLedgerCopy(tx, point)]);
        return true;
      }),

    ledgerCopy: async () => (await db.get('other', 'ledger')) as LedgerCopy | undefined,
    keepLedgerCopy: async (copy) => void (await db.put('other', copy, 'ledger')),
  };
}

/** Resolves to whether there were any. */
async function removeFacts(
  tx: Change,
  points: readonly string[],
  choose: (facts: PointFact[]) => readonly PointFact[],
): Promise<boolean> {
  const wanted = new Set(points);
  const store = tx.objectStore('pages');
  const pages = await pagesWith(store, 'points', points);
  const gone = new Set(choose(pages.flatMap(([, { facts }]) => facts.filter((fact) => wanted.has(pointOf(fact))))));
  await Promise.all(
    pages.map(async ([key, { facts, day }]) => {
      const kept = facts.filter((fact) => !gone.has(fact));
      if (kept.length === 0) await store.delete(key);
      else if (kept.length < facts.length) await store.put(pageOf(kept, day), key);
    }),
  );
  return gone.size > 0;
}

async function removeFromLedgerCopy(tx: Change, point: string): Promise<void> {
  const copy = (await tx.objectStore('other').get('ledger')) as LedgerCopy | undefined;
  if (!copy?.attempts.has(point)) return;
  const attempts = new Map([...copy.attempts].filter(([other]) => other !== point));
  await tx.objectStore('other').put({ ...copy, attempts }, 'ledger');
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
