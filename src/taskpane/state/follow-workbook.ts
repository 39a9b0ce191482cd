import { pause } from '../../base/job';
import { activeCell } from '../../excel/host/selection';
import { watchWorkbook } from '../../excel/host/watch';
import { FAILURES } from '../wording/failures';
import { editsToFollow, noteEdit, rememberSheet } from './revision';
import type { Pane } from './pane';
import type { Checked } from './state';

const RETRY_MS = 3_000;
const MOST_FORMATTED = 100;
/** Someone who is typing down a column should not cost Excel a read for each cell. */
const SETTLE_MS = 250;

/** Keeps the selection and the results in step with the workbook. It never writes to it. */
export async function followWorkbook(pane: Pane): Promise<void> {
  const { store, t } = pane;
  followEdits(pane);
  store.subscribe(() => {
    const { checked } = store.get();
    if (checked) rememberSheet(checked);
  });
  const locate = (): void => {
    // Only the field help depends on it, and the next selection brings that back.
    activeCell().then(
      (place) => store.set({ place }),
      () => store.set({ place: undefined }),
    );
  };
  const warning = { intent: 'warning', text: t(FAILURES.unwatched) } as const;
  let warnedFor: Checked | undefined;

  // Excel refuses every call while a cell is being edited, as it may well be when the pane opens.
  for (;;) {
    try {
      await watchWorkbook({
        onSelect(place) {
          const { selectedItem, place: expected } = store.get();
          // A click on a finding sets the place before it selects the cell, which may have moved since the check.
          const isOnItem = [selectedItem, expected].some(
            (cell) => cell?.row === place.row && (cell.column ?? 1) === place.column,
          );
          const linkedRow = store.get().linkedRow === place.row ? place.row : undefined;
          store.set({ place, linkedRow, selectedItem: isOnItem ? selectedItem : undefined });
        },
        onActivate: locate,
        onChange: (sheetId, rows) => noteEdit(store, sheetId, rows),
        onFormat(sheetId, rows) {
          // Striking a row through holds it. A whole column's new look, or our own, is not worth a new check.
          const { running, checked } = store.get();
          const isSmall = rows.every(
            ({ top, bottom }) => top >= (checked?.sheet.used?.top ?? Infinity) && bottom - top < MOST_FORMATTED,
          );
          if (!running && checked?.sheet.id === sheetId && isSmall) noteEdit(store, sheetId, rows);
        },
        onEventsLost: () => store.set({ notices: [...store.get().notices, { ...warning }] }),
        shownSheet: () => store.get().checked?.sheet,
      });
      break;
    } catch {
      const { checked, notices } = store.get();
      if (checked !== warnedFor) store.set({ notices: [...notices, warning] });
      warnedFor = checked;
      await pause(RETRY_MS);
    }
  }
  store.set({ notices: store.get().notices.filter((notice) => notice !== warning) });
}

/** Checks edited rows again by itself. It gives way to any flow, and to any later edit. */
function followEdits(pane: Pane): void {
  const { store } = pane;
  let stop = (): void => {};
  let seen: readonly unknown[] = [];
  store.subscribe(() => {
    const state = store.get();
    const { checked, sheetEdits, settingsEdits, running } = state;
    const now = [checked, sheetEdits, settingsEdits, running === undefined];
    if (now.every((part, index) => part === seen[index])) return;
    seen = now;
    stop();
    if (!checked || running || !editsToFollow(state)) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      import('../flows/recheck')
        .then(({ recheck }) => recheck(pane, { signal }))
        .catch(() => signal.aborted || store.set({ unfollowed: checked.revision }));
    }, SETTLE_MS);
    stop = () => (clearTimeout(timer), controller.abort());
  });
}
