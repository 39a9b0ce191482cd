import { DmasError } from '../../base/error';
import { columnNumber } from '../../sheet/address';
import { inPlace } from '../read/key-columns';
import { queueLiveCells } from '../read/live-cells';
import type { SheetSnapshot } from '../read/read-worksheet';
import { quietSpell } from '../write/writing';
import { batch, turnEventsOn } from './batch';
import { onSheet } from './ranges';
import type { Place } from './selection';
import { supports } from './start';

export interface Watcher {
  /** The selection moved. The place is its top left cell. */
  readonly onSelect: (place: Place) => void;
  /** Another sheet is shown. */
  readonly onActivate: (sheetId: string) => void;
  /** Someone edited, sorted or deleted a sheet. Our own marks and fixes do not count. */
  readonly onChange: (sheetId: string) => void;
  /** The sheet whose results are on show. Before ExcelApi 1.10 a sort raises no event, so its rows are glanced at. */
  readonly shownSheet: () => SheetSnapshot | undefined;
}

const GLANCE_MS = 1_500;
const GLANCE_ROWS = 100;

/** Follows the workbook, and only ever reads it. Resolves to the function that stops watching. */
export async function watchWorkbook(watcher: Watcher, glanceMs = GLANCE_MS): Promise<() => Promise<void>> {
  const on =
    <Event>(listener: (event: Event) => void) =>
    (event: Event): Promise<void> =>
      Promise.resolve(listener(event));
  const changed = on(({ worksheetId }: { worksheetId: string }) => watcher.onChange(worksheetId));
  const hasSortEvents = supports('1.10');

  // An earlier pane may have been closed in the middle of a quiet write.
  await turnEventsOn({});
  const { context, handlers } = await batch({}, (context) => {
    const sheets = context.workbook.worksheets;
    const handlers = [
      sheets.onSelectionChanged.add(on(({ worksheetId, address }) => watcher.onSelect(placeOf(worksheetId, address)))),
      sheets.onActivated.add(on(({ worksheetId }) => watcher.onActivate(worksheetId))),
      sheets.onChanged.add((event) => (event.triggerSource === 'ThisLocalAddin' ? Promise.resolve() : changed(event))),
      sheets.onDeleted.add(changed),
      ...(hasSortEvents ? [sheets.onRowSorted.add(changed), sheets.onColumnSorted.add(changed)] : []),
    ];
    return () => ({ context, handlers });
  });
  const stopGlancing = hasSortEvents ? undefined : glanceForSorts(watcher, glanceMs);

  return async () => {
    stopGlancing?.();
    for (const handler of handlers) handler.remove();
    await context.sync();
  };
}

/** `C5:D9,F2` gives C5; a whole column starts at row 1, and a whole row at column A. */
function placeOf(sheetId: string, address: string): Place {
  const [, letters, digits] = /^(?:.*?!)?\$?([A-Z]*)\$?(\d*)/.exec(address) ?? [];
  return { sheetId, row: Number(digits) || 1, column: columnNumber(letters || 'A') };
}

function glanceForSorts({ shownSheet, onChange }: Watcher, glanceMs: number): () => void {
  const told = new WeakSet<SheetSnapshot>();
  let glancing = false;
  const glance = async (): Promise<void> => {
    const [sheet, spell] = [shownSheet(), quietSpell()];
    if (glancing || sheet === undefined || spell === undefined || told.has(sheet)) return;
    glancing = true;
    const moved = await hasMoved(sheet).finally(() => (glancing = false));
    if (!moved || shownSheet() !== sheet || quietSpell() !== spell) return;
    told.add(sheet);
    onChange(sheet.id);
  };
  const timer = setInterval(() => void glance(), glanceMs);
  return () => clearInterval(timer);
}

/** Looks at the first, middle and last rows. Excel being busy, as in edit mode, is left for the next glance. */
async function hasMoved(read: SheetSnapshot): Promise<boolean> {
  if (read.used === undefined) return false;
  const { top, bottom } = read.used;
  const starts = new Set([top, (top + bottom) >> 1, Math.max(top, bottom - GLANCE_ROWS + 1)]);
  try {
    return await onSheet(read.id, {}, (sheet) => {
      const samples = [...starts].map((start) => {
        const rows = { top: start, bottom: Math.min(bottom, start + GLANCE_ROWS - 1) };
        return { rows, live: queueLiveCells(sheet, [rows], read.keyColumns) };
      });
      return () => samples.some(({ rows, live }) => !inPlace(read, rows, live()));
    });
  } catch (error) {
    if (error instanceof DmasError) return false;
    throw error;
  }
}
