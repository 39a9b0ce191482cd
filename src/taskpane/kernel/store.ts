/** A value that its owner replaces and that anyone may watch. */
export interface Store<State> {
  readonly get: () => State;
  readonly set: (changes: Partial<State>) => void;
  readonly subscribe: (listener: () => void) => () => void;
}

/** Whatever holds slices: a pane, or one run of a flow in it. */
export interface SliceHolder {
  readonly slices: Map<unknown, unknown>;
}

/** Gives one part of a pane's state, to read and to watch. Only the file that defines it keeps its `set`. */
export type Slice<State> = (holder: SliceHolder) => Omit<Store<State>, 'set'>;

export function defineSlice<State>(initial: State): (holder: SliceHolder) => Store<State> {
  return function slice({ slices }) {
    if (!slices.has(slice)) slices.set(slice, createStore(initial));
    return slices.get(slice) as Store<State>;
  };
}

function createStore<State>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    set(changes) {
      state = { ...state, ...changes };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
