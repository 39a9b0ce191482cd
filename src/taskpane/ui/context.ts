import { createContext, useContext, useEffect, useState, useSyncExternalStore } from 'react';
import type { Job } from '../../base/job';
import type { Pane } from '../kernel/pane';
import { screen } from '../kernel/screen';
import type { Slice } from '../kernel/store';

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('There is no PaneContext above this component.');
  return pane;
}

/** A part of a slice. `pick` must give the same value, not a fresh copy, for as long as that part is unchanged. */
export function useSlice<State, Part>(slice: Slice<State>, pick: (state: State) => Part): Part {
  const store = slice(usePane());
  return useSyncExternalStore(store.subscribe, () => pick(store.get()));
}

export function useBusy(): boolean {
  return useSlice(screen, ({ running }) => running !== undefined);
}

/**
 * The last answer of `load`, which must only read. It is asked again whenever it is another function, but never during
 * a flow. `isCurrent` is false while the answer is that of an earlier function.
 */
export function useLoaded<Value>(load: (job: Job) => Promise<Value>): {
  value?: Value;
  error?: unknown;
  isCurrent: boolean;
} {
  const busy = useBusy();
  const [result, setResult] = useState<{ value?: Value; error?: unknown; from?: typeof load }>({});
  const isCurrent = result.from === load;
  useEffect(() => {
    if (busy || isCurrent) return;
    const controller = new AbortController();
    const { signal } = controller;
    load({ signal }).then(
      (value) => signal.aborted || setResult({ value, from: load }),
      (error: unknown) => signal.aborted || setResult({ error, from: load }),
    );
    return () => controller.abort();
  }, [load, busy, isCurrent]);
  return { ...result, isCurrent };
}
