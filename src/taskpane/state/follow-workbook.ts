import { activeCell } from '../../excel/host/selection';
import { watchWorkbook } from '../../excel/host/watch';
import { FAILURES } from '../wording/failures';
import { noteEdit } from './revision';
import type { Pane } from './pane';
import type { Checked } from './state';

const RETRY_MS = 3_000;

/** Keeps the selection and the count of edits in step with the workbook. It never writes to it. */
export async function followWorkbook({ store, t }: Pane): Promise<void> {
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
          const { selectedItem } = store.get();
          const isOnItem = selectedItem?.row === place.row && (selectedItem.column ?? 1) === place.column;
          store.set({ place, selectedItem: isOnItem ? selectedItem : undefined });
        },
        onActivate: locate,
        onChange: (sheetId) => noteEdit(store, sheetId),
        shownSheet: () => store.get().checked?.sheet,
      });
      break;
    } catch {
      const { checked, notices } = store.get();
      if (checked !== warnedFor) store.set({ notices: [...notices, warning] });
      warnedFor = checked;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
  store.set({ notices: store.get().notices.filter((notice) => notice !== warning) });
}
