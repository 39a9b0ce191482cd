import type { Rows } from '../../excel/host/ranges';
import type { Interpretation } from '../../excel/read/locate-row';
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { Checked, Edit, PaneState, Revision } from './state';
import type { Store } from './store';

interface SheetAsRead extends Interpretation {
  readonly sheet: SheetSnapshot;
}

/** An entry lasts as long as some list of the pane holds its revision. */
const sheetsAsRead = new WeakMap<Revision, SheetAsRead>();

export function rememberSheet({ revision, sheet, report }: Checked): void {
  sheetsAsRead.set(revision, { sheet, flux: report.flux, reading: report.reading });
}

/** What the rows held when a check of this revision was on show. */
export function sheetAsRead(revision: Revision): SheetAsRead | undefined {
  return sheetsAsRead.get(revision);
}

export function revisionOf({ sheetEdits, settingsEdits }: PaneState, sheetId: string): Revision {
  return { sheetId, edits: sheetEdits[sheetId]?.length ?? 0, settingsEdits };
}

/** The rows that were edited since a revision; undefined if rows may have moved. */
function editedSince({ sheetEdits }: PaneState, { sheetId, edits }: Revision): Rows[] | undefined {
  const since = sheetEdits[sheetId]?.slice(edits) ?? [];
  return since.every((edit) => edit !== 'moved') ? since.flat() : undefined;
}

/** The last check, unless it is out of date. */
export function currentCheck(state: PaneState): Checked | undefined {
  const { checked } = state;
  if (!checked) return undefined;
  const { edits, settingsEdits } = revisionOf(state, checked.sheet.id);
  return edits === checked.revision.edits && settingsEdits === checked.revision.settingsEdits ? checked : undefined;
}

/** The rows to read again, if that is all that it takes to bring the last check up to date. */
export function editsToFollow(state: PaneState): Rows[] | undefined {
  const { checked, settingsEdits } = state;
  const rows = checked?.revision.settingsEdits === settingsEdits ? editedSince(state, checked.revision) : undefined;
  return rows?.length && state.unfollowed !== checked?.revision ? rows : undefined;
}

export function noteEdit(store: Store<PaneState>, sheetId: string, edit: Edit = 'moved'): void {
  const { sheetEdits } = store.get();
  store.set({ sheetEdits: { ...sheetEdits, [sheetId]: [...(sheetEdits[sheetId] ?? []), edit] } });
}
