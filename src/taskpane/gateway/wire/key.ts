/** The user's key: in this browser's storage if it has any, or else in memory. Never in the workbook. */
import { KEY_ITEM } from '../../../protocol/page';
import type { Pane } from '../../state/pane';

let item: string | undefined;
let key: string | undefined;

export function currentKey({ host }: Pick<Pane, 'host'>): string | undefined {
  if (item === undefined) {
    item = (host.partitionKey ?? '') + KEY_ITEM;
    withStorage((storage, name) => (key = storage.getItem(name) ?? undefined));
  }
  return key;
}

/** Whether it will outlive the pane. With no key, forgets it. */
export function keepKey(given: string | undefined): boolean {
  key = given;
  return withStorage((storage, name) =>
    given === undefined ? storage.removeItem(name) : storage.setItem(name, given),
  );
}

function withStorage(act: (storage: Storage, name: string) => void): boolean {
  try {
    act(window.localStorage, item ?? KEY_ITEM);
    return true;
  } catch {
    return false;
  }
}
