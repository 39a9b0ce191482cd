/** What this browser's user has been told once, and need not be told each morning. It is kept as digests. */
import { fingerprint } from '../../tracking/fingerprint';
import { withStorage } from '../kernel/browser-storage';
import type { Context } from '../kernel/pane';
import { defineSlice } from '../kernel/store';

const ITEM = 'dmas.seen.v1';
const MOST = 500;

/** For a browser that keeps nothing. */
const inMemory = defineSlice<{ readonly digests: readonly string[] }>({ digests: [] });

function digests(pane: Context): string[] {
  const stored = withStorage(pane, (storage, prefix) => storage.getItem(prefix + ITEM)?.split(' ')) ?? [];
  return [...stored, ...inMemory(pane).get().digests];
}

export function hasSeen(pane: Context, what: string): boolean {
  return digests(pane).includes(fingerprint(what, 8));
}

export function noteSeen(pane: Context, what: readonly string[]): void {
  const all = [...new Set([...digests(pane), ...what.map((one) => fingerprint(one, 8))])].slice(-MOST);
  inMemory(pane).set({ digests: all });
  withStorage(pane, (storage, prefix) => storage.setItem(prefix + ITEM, all.join(' ')));
}
