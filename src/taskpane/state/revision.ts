import type { Checked, PaneState, Revision } from './state';
import type { Store } from './store';

export function revisionOf({ sheetEdits, settingsEdits }: PaneState, sheetId: string): Revision {
  return { sheetId, edits: (sheetEdits[sheetId] ?? 0) + settingsEdits };
}

export function isOutOfDate(state: PaneState, { sheetId, edits }: Revision): boolean {
  return revisionOf(state, sheetId).edits !== edits;
}

/** The same revision, out of date for a reason that no edit accounts for. */
export function expired({ sheetId }: Revision): Revision {
  return { sheetId, edits: -1 };
}

/** The last check, unless it is out of date. */
export function currentCheck(state: PaneState): Checked | undefined {
  return state.checked && !isOutOfDate(state, state.checked.revision) ? state.checked : undefined;
}

export function noteEdit(store: Store<PaneState>, sheetId: string): void {
  const { sheetEdits } = store.get();
  store.set({ sheetEdits: { ...sheetEdits, [sheetId]: (sheetEdits[sheetId] ?? 0) + 1 } });
}
