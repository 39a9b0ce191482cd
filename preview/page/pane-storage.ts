/** The browser storage of the framed pane, which shares the page's origin. */
import { useEffect, useState } from 'react';
import type { User } from '../controls';
import { failureOf, type Hint } from './hint';
import { TEXTS } from './texts';

/** The item of `localStorage` that says which run the storage belongs to. */
const RUN_ITEM = 'dmas.try-it.run';
/** How the names of the pane's databases begin. */
const PANE_DATABASES = 'dmas-history';

function deleteDatabase(name: string, onBlocked: () => void): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = resolve;
    request.onblocked = onBlocked;
    request.onerror = () => reject(request.error ?? new Error(`${name} could not be deleted.`));
  });
}

/** Other programs may have been served at this address, and what they stored stays. */
async function forgetOtherRuns(run: string, onBlocked: () => void): Promise<void> {
  if (localStorage.getItem(RUN_ITEM) === run) return;
  for (const { name } of await indexedDB.databases()) {
    if (name?.startsWith(PANE_DATABASES)) await deleteDatabase(name, onBlocked);
  }
  // The pane's presets and key.
  for (const item of Object.keys(localStorage)) if (/dmas[.-]/.test(item)) localStorage.removeItem(item);
  localStorage.setItem(RUN_ITEM, run);
}

interface Slate {
  /** Until then the pane must be closed, or it would keep its databases from being deleted. */
  readonly isClean: boolean;
  readonly trouble?: Hint;
}

/** Empties what the pane stored in any other run: it would remember requests that this stand-in OMEGA never had. */
export function useCleanSlate(run: string | undefined): Slate {
  const [slate, setSlate] = useState<Slate & { readonly run: string }>();

  useEffect(() => {
    if (run === undefined) return;
    const onBlocked = (): void => setSlate({ run, isClean: false, trouble: { text: TEXTS.storageInUse } });
    // One tab at a time, so that a second does not empty what the first has begun to store.
    navigator.locks
      .request(RUN_ITEM, () => forgetOtherRuns(run, onBlocked))
      .then(
        () => setSlate({ run, isClean: true }),
        (error: unknown) => setSlate({ run, isClean: false, trouble: failureOf(error) }),
      );
  }, [run]);

  return slate && slate.run === run ? slate : { isClean: false };
}

/** Colleagues sit at different computers, so the user's name is added to that of each database of their pane. */
export function separateDatabases({ indexedDB: databases }: Window, user: User): void {
  const open = databases.open.bind(databases);
  const remove = databases.deleteDatabase.bind(databases);
  databases.open = (name, version) => open(`${name} ${user}`, version);
  databases.deleteDatabase = (name) => remove(`${name} ${user}`);
}
