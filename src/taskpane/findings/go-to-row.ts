/** The one way from a row that the pane names to that row in the sheet. */
import { wording } from '../../base/wording';
import { selectCell } from '../../excel/host/selection';
import { locateRow } from '../../excel/read/locate-row';
import type { Pane } from '../state/pane';
import { currentCheck, noteEdit, sheetAsRead } from '../state/revision';
import type { Revision } from '../state/state';

const WORDS = wording({
  notFound: {
    fr: 'La ligne {row} a été déplacée, modifiée ou supprimée depuis que cette liste a été établie. Cliquez sur Valider pour actualiser les résultats.',
    en: 'Row {row} has been moved, changed or deleted since this list was made. Click Validate for fresh results.',
  },
});

/** Counts the clicks, so that a slow search does not select its row after a later click has selected another. */
let clicks = 0;

/**
 * Selects the row that had this number at that revision, wherever it now stands, or says that it is not found.
 * Resolves to whether it was selected, and never rejects.
 */
export async function goToRow(pane: Pane, revision: Revision, row: number, column?: number): Promise<boolean> {
  const { store, t } = pane;
  const click = ++clicks;
  try {
    const read = sheetAsRead(revision);
    const place = read && (await locateRow(read.sheet, read, row, column));
    if (click !== clicks) return false;
    const hasMoved = place?.row !== row || place.column !== (column ?? 1);
    if (hasMoved && currentCheck(store.get())?.revision === revision) noteEdit(store, revision.sheetId);

    if (place === undefined) {
      const text = t(WORDS.notFound, { row: String(row) });
      const notices = store.get().notices.filter((notice) => notice.text !== text);
      store.set({ notices: [...notices, { intent: 'warning', text }], announcement: text });
      return false;
    }
    // Before Excel reports the selection, which would otherwise pass for the user's own.
    store.set({ place, linkedRow: place.row });
    await selectCell(place.sheetId, place.row, place.column);
    return true;
  } catch (error) {
    pane.fail(error);
    return false;
  }
}
