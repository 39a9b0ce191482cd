/** The one way from a row that the pane names to that row in the sheet. */
import { wording } from '../../base/wording';
import { selectCell } from '../../excel/host/selection';
import { locateRow } from '../../excel/read/locate-row';
import type { Pane } from '../kernel/pane';
import { check, currentCheck, noteEdit, notePlace, sheetAsRead, type Revision } from './check';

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
  const { t } = pane;
  const click = ++clicks;
  try {
    const read = sheetAsRead(revision);
    const place = read && (await locateRow(read.sheet, read, row, column));
    if (click !== clicks) return false;
    const hasMoved = place?.row !== row || place.column !== (column ?? 1);
    if (hasMoved && currentCheck(check(pane).get())?.revision === revision) noteEdit(pane, revision.sheetId);

    if (place === undefined) {
      pane.notify({ intent: 'warning', text: t(WORDS.notFound, { row: String(row) }) });
      return false;
    }
    // Before Excel reports the selection, which would otherwise pass for the user's own.
    notePlace(pane, place, { byLink: true });
    await selectCell(place.sheetId, place.row, place.column);
    return true;
  } catch (error) {
    pane.fail(error);
    return false;
  }
}
