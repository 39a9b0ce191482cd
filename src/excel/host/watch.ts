import { DmasError } from '../../base/error';
import { columnNumber } from '../../sheet/address';
import { inPlace } from '../read/key-columns';
import { queueLiveCells } from '../read/live-cells';
import type { SheetSnapshot } from '../read/read-worksheet';
import { noWriteToken } from '../write/writing';
import { batch, turnEventsOn } from './batch';
import { onSheet, WHOLE_COLUMN, type Rows } from './ranges';
import { activeCell, type Place } from './selection';
import { supports } from './start';

export interface Watcher {
  /** The selection moved. The place is its top left cell. */
  readonly onSelect: (place: Place) => void;
  /** Another sheet is shown. */
  readonly onActivate: (sheetId: string) => void;
  /**
   * Someone edited, sorted or deleted a sheet. Our own marks and fixes do not count.
   * `rows` is given if cells were edited and nothing moved: `rereadRows` can then follow.
   */
  readonly onChange: (sheetId: string, rows?: readonly Rows[]) => void;
  /** Someone formatted these rows. It matters only if they struck text through, or changed a number's format. */
  readonly onFormat?: (sheetId: string, rows: readonly Rows[]) => void;
  /**
   * Excel gives no events, as may happen in a read-only workbook. Selection and sorts are polled; edits may go unseen.
   */
  readonly onEventsLost?: () => void;
  /** The sheet whose results are on show. Before ExcelApi 1.10 a sort raises no event, so its rows are polled. */
  readonly shownSheet: () => SheetSnapshot | undefined;
}

const POLL_MS = 1_500;
const ROWS_SAMPLED = 100;

/**
 * Follows the workbook, and only ever reads it. Resolves to the function that stops, after which no callback is made.
 */
export async function watchWorkbook(watcher: Watcher, pollMs = POLL_MS): Promise<() => Promise<void>> {
  // An earlier pane may have been closed in the middle of a write, with events turned off.
  await turnEventsOn({});
  const stopListening = await listen(watcher).catch((error: unknown) => {
    // Office.js counts adding a handler as a write, which a read-only workbook refuses: fall back on polling.
    if (!(error instanceof DmasError && error.code === 'EXCEL_DENIED')) throw error;
    watcher.onEventsLost?.();
  });
  const polls = [
    ...(stopListening && supports('1.10') ? [] : [pollForSorts(watcher)]),
    ...(stopListening ? [] : [pollSelection(watcher)]),
  ];
  let polling: Promise<unknown> | undefined;
  const poll = (): void => {
    polling ??= Promise.all(polls.map((check) => check())).finally(() => (polling = undefined));
  };
  const timer = polls.length > 0 ? setInterval(poll, pollMs) : undefined;
  return async () => {
    clearInterval(timer);
    await Promise.all([polling, stopListening?.()]);
  };
}

function listen(watcher: Watcher): Promise<() => Promise<void>> {
  const on =
    <Event>(listener: (event: Event) => void) =>
    (event: Event): Promise<void> =>
      Promise.resolve(listener(event));
  const moved = on(({ worksheetId }: { worksheetId: string }) => watcher.onChange(worksheetId));
  const edited = on(({ worksheetId, address, changeType, triggerSource }: Excel.WorksheetChangedEventArgs) => {
    if (triggerSource === 'ThisLocalAddin') return;
    watcher.onChange(worksheetId, changeType === 'RangeEdited' ? rowsOf(address) : undefined);
  });
  const formatted = on(({ worksheetId, address }: Excel.WorksheetFormatChangedEventArgs) => {
    if (noWriteToken() !== undefined) watcher.onFormat?.(worksheetId, rowsOf(address));
  });
  return batch({}, (context) => {
    const sheets = context.workbook.worksheets;
    const handlers = [
      sheets.onSelectionChanged.add(on(({ worksheetId, address }) => watcher.onSelect(placeOf(worksheetId, address)))),
      sheets.onActivated.add(on(({ worksheetId }) => watcher.onActivate(worksheetId))),
      sheets.onChanged.add(edited),
      sheets.onFormatChanged.add(formatted),
      sheets.onDeleted.add(moved),
      ...(supports('1.10') ? [sheets.onRowSorted.add(moved), sheets.onColumnSorted.add(moved)] : []),
    ];
    return () => async () => {
      for (const handler of handlers) handler.remove();
      await context.sync();
    };
  });
}

/** `C5:D9,F2` gives rows 5 to 9, and 2. What is not understood gives every row. */
function rowsOf(address: string): Rows[] {
  return address.split(',').map((area) => {
    const [, top, bottom = top] = /(?:^|!)\$?[A-Z]*\$?(\d+)(?::\$?[A-Z]*\$?(\d+))?$/.exec(area.trim()) ?? [];
    return top === undefined ? WHOLE_COLUMN : { top: Number(top), bottom: Number(bottom) };
  });
}

/** `C5:D9,F2` gives C5; a whole column starts at row 1, and a whole row at column A. */
function placeOf(sheetId: string, address: string): Place {
  const [, letters, digits] = /^(?:.*?!)?\$?([A-Z]*)\$?(\d*)/.exec(address) ?? [];
  return { sheetId, row: Number(digits) || 1, column: columnNumber(letters || 'A') };
}

function pollForSorts({ shownSheet, onChange }: Watcher): () => Promise<void> {
  const reported = new WeakSet<SheetSnapshot>();
  return async () => {
    const sheet = shownSheet();
    const token = noWriteToken();
    if (sheet === undefined || token === undefined || reported.has(sheet)) return;
    if (!(await hasMoved(sheet)) || shownSheet() !== sheet || noWriteToken() !== token) return;
    reported.add(sheet);
    onChange(sheet.id);
  };
}

function pollSelection({ onSelect }: Watcher): () => Promise<void> {
  let last = '';
  return async () => {
    const place = await activeCell().catch(() => undefined);
    if (place === undefined || JSON.stringify(place) === last) return;
    last = JSON.stringify(place);
    onSelect(place);
  };
}

/** Looks at the first, middle and last rows. Excel being busy, as in edit mode, is left for the next poll. */
async function hasMoved(read: SheetSnapshot): Promise<boolean> {
  if (read.used === undefined) return false;
  const { top, bottom } = read.used;
  const starts = new Set([top, (top + bottom) >> 1, Math.max(top, bottom - ROWS_SAMPLED + 1)]);
  try {
    return await onSheet(read.id, {}, (sheet) => {
      const samples = [...starts].map((start) => {
        const rows = { top: start, bottom: Math.min(bottom, start + ROWS_SAMPLED - 1) };
        return { rows, live: queueLiveCells(sheet, [rows], read.keyColumns) };
      });
      return () => samples.some(({ rows, live }) => !inPlace(read, rows, live()));
    });
  } catch (error) {
    if (error instanceof DmasError) return false;
    throw error;
  }
}
