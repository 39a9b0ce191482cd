import type { Checked, Edition, PaneState } from './state';
import type { Store } from './store';

export function editionOf({ sheetEdits, settingsEdits }: PaneState, sheetId: string): Edition {
  return { sheetId, edits: (sheetEdits[sheetId] ?? 0) + settingsEdits };
}

export function isOutOfDate(state: PaneState, { sheetId, edits }: Edition): boolean {
  return editionOf(state, sheetId).edits !== edits;
}

/** The same edition, out of date for a reason that no edit accounts for. */
export function expired({ sheetId }: Edition): Edition {
  return { sheetId, edits: -1 };
}

/** The last check, unless it is out of date. */
export function currentCheck(state: PaneState): Checked | undefined {
  return state.checked && !isOutOfDate(state, state.checked.edition) ? state.checked : undefined;
}

export function noteEdit(store: Store<PaneState>, sheetId: string): void {
  const { sheetEdits } = store.get();
  store.set({ sheetEdits: { ...sheetEdits, [sheetId]: (sheetEdits[sheetId] ?? 0) + 1 } });
}
