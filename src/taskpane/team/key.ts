/** The user's key: in this browser's storage if it has any, or else in memory. Never in the workbook. */
import { KEY_ITEM } from '../../protocol/page';
import { withStorage } from '../kernel/browser-storage';
import type { Context } from '../kernel/pane';
import { defineSlice } from '../kernel/store';

const kept = defineSlice<{ readonly isRead: boolean; readonly key?: string }>({ isRead: false });

export function currentKey(pane: Context): string | undefined {
  const { get, set } = kept(pane);
  if (!get().isRead)
    set({ isRead: true, key: withStorage(pane, (storage, prefix) => storage.getItem(prefix + KEY_ITEM)) ?? undefined });
  return get().key;
}

/** Whether it will outlive the pane. With no key, forgets it. */
export function keepKey(pane: Context, key: string | undefined): boolean {
  kept(pane).set({ isRead: true, key });
  const store = (storage: Storage, prefix: string): true => {
    if (key === undefined) storage.removeItem(prefix + KEY_ITEM);
    else storage.setItem(prefix + KEY_ITEM, key);
    return true;
  };
  return withStorage(pane, store) ?? false;
}
