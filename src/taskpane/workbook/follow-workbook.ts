import { pause } from '../../base/job';
import { activeCell } from '../../excel/host/selection';
import { watchWorkbook } from '../../excel/host/watch';
import { FAILURES } from '../kernel/wording/failures';
import type { Pane } from '../kernel/pane';
import { addNotice, dismissNotice, isBusy, screen } from '../kernel/screen';
import { check, editsToFollow, noteEdit, notePlace, stopFollowing, type Checked } from './check';

const RETRY_MS = 3_000;
const MOST_FORMATTED = 100;
/** Someone who is typing down a column should not cost Excel a read for each cell. */
const SETTLE_MS = 250;

/** Keeps the selection and the results in step with the workbook. It never writes to it. */
export async function followWorkbook(pane: Pane): Promise<void> {
  const { t } = pane;
  const store = check(pane);
  followEdits(pane);
  const locate = (): void => {
    // Only the field help depends on it, and the next selection brings that back.
    activeCell().then(
      (place) => notePlace(pane, place),
      () => notePlace(pane, undefined),
    );
  };
  const warning = { intent: 'warning', text: t(FAILURES.unwatched) } as const;
  let warnedFor: Checked | undefined;

  // Excel refuses every call while a cell is being edited, as it may well be when the pane opens.
  for (;;) {
    try {
      await watchWorkbook({
        onSelect: (place) => notePlace(pane, place),
        onActivate: locate,
        onChange: (sheetId, rows) => noteEdit(pane, sheetId, rows),
        onFormat(sheetId, rows) {
          // Striking a row through holds it. A whole column's new look, or our own, is not worth a new check.
          const { checked } = store.get();
          const isSmall = rows.every(
            ({ top, bottom }) => top >= (checked?.sheet.used?.top ?? Infinity) && bottom - top < MOST_FORMATTED,
          );
          if (!isBusy(pane) && checked?.sheet.id === sheetId && isSmall) noteEdit(pane, sheetId, rows);
        },
        onEventsLost: () => addNotice(pane, { ...warning }),
        shownSheet: () => store.get().checked?.sheet,
      });
      break;
    } catch {
      const { checked } = store.get();
      if (checked !== warnedFor) addNotice(pane, warning);
      warnedFor = checked;
      await pause(RETRY_MS);
    }
  }
  dismissNotice(pane, warning);
}

/** Checks edited rows again by itself. It gives way to any flow, and to any later edit. */
function followEdits(pane: Pane): void {
  let stop = (): void => {};
  let seen: readonly unknown[] = [];
  const look = (): void => {
    const state = check(pane).get();
    const { checked, sheetEdits, settingsEdits } = state;
    const now = [checked, sheetEdits, settingsEdits, isBusy(pane)];
    if (now.every((part, index) => part === seen[index])) return;
    seen = now;
    stop();
    if (!checked || isBusy(pane) || !editsToFollow(state)) return;
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => {
      import('./recheck')
        .then(({ recheck }) => recheck(pane, { signal }))
        .catch(() => signal.aborted || stopFollowing(pane, checked.revision));
    }, SETTLE_MS);
    stop = () => (clearTimeout(timer), controller.abort());
  };
  check(pane).subscribe(look);
  screen(pane).subscribe(look);
}
