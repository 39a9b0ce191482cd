import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Pane } from '../state/pane';
import type { PaneState } from '../state/state';

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('There is no PaneContext above this component.');
  return pane;
}

/** A part of the state. `pick` must give the same value, not a fresh copy, for as long as that part is unchanged. */
export function usePaneState<Part>(pick: (state: PaneState) => Part): Part {
  const { store } = usePane();
  return useSyncExternalStore(store.subscribe, () => pick(store.get()));
}

export function useBusy(): boolean {
  return usePaneState((state) => state.running !== undefined);
}
