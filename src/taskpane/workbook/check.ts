/** The last check of a sheet, the edits that have come since, and the selected cell. */
import type { Rows } from '../../excel/host/ranges';
import type { Place } from '../../excel/host/selection';
import type { Interpretation } from '../../excel/read/locate-row';
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { WorkbookFile } from '../../excel/storage/workbook-file';
import type { Settings } from '../../settings/settings';
import type { SheetOptions, SheetReport } from '../../sheet/reading';
import type { HistoryView } from '../../tracking/history/history';
import type { RowFault } from '../../tracking/rows/blames';
import type { Due } from '../../tracking/rows/due';
import type { TrackedSheet } from '../../tracking/rows/track-sheet';
import { defineSlice, type Slice, type SliceHolder } from '../kernel/store';

/** The rows that someone edited, or a change after which no row number can be trusted. */
export type Edit = readonly Rows[] | 'moved';

/** How far a sheet and the settings had been edited when something was made from them. */
export interface Revision {
  readonly sheetId: string;
  readonly edits: number;
  readonly settingsEdits: number;
}

/** A sheet as it was read, and how to understand it. */
export interface Source {
  readonly revision: Revision;
  /** With whatever the pane has written in it since. */
  readonly sheet: SheetSnapshot;
  readonly workbook: WorkbookFile;
  readonly settings: Settings;
  readonly options: SheetOptions;
}

export interface Checked extends Source {
  readonly tracked: TrackedSheet;
  readonly due: Due;
  /** On the rows that are due. */
  readonly report: SheetReport;
  readonly faults: readonly RowFault[];
  /** What the history knew at the time. */
  readonly history: HistoryView;
}

export interface CheckState {
  readonly checked?: Checked;
  /** The revision of a check that could not be brought up to date by itself. */
  readonly unfollowed?: Revision;
  /** By sheet, oldest first. */
  readonly sheetEdits: Readonly<Record<string, readonly Edit[]>>;
  readonly settingsEdits: number;
  /** By sheet, the files as they stood when its States were last written. */
  readonly written: Readonly<Record<string, HistoryView['files']>>;
  /** The selected cell, and so the sheet on screen, once the selection has moved. */
  readonly place?: Place;
  /** The row that a link of the pane last selected. */
  readonly linkedRow?: number;
}

const store = defineSlice<CheckState>({ sheetEdits: {}, settingsEdits: 0, written: {} });
export const check: Slice<CheckState> = store;

/** An entry lasts as long as some list of the pane holds its revision. */
const sheetsAsRead = new WeakMap<Revision, Interpretation & { readonly sheet: SheetSnapshot }>();

/** With no check, there are no results to show. */
export function showResults(pane: SliceHolder, checked: Checked | undefined): void {
  if (checked)
    sheetsAsRead.set(checked.revision, {
      sheet: checked.sheet,
      flux: checked.report.flux,
      reading: checked.report.reading,
    });
  store(pane).set({ checked });
}

export function noteWritten(pane: SliceHolder, sheetId: string, files: HistoryView['files']): void {
  store(pane).set({ written: { ...check(pane).get().written, [sheetId]: files } });
}

export function noteEdit(pane: SliceHolder, sheetId: string, edit: Edit = 'moved'): void {
  const { sheetEdits } = check(pane).get();
  store(pane).set({ sheetEdits: { ...sheetEdits, [sheetId]: [...(sheetEdits[sheetId] ?? []), edit] } });
}

export function noteSettingsEdit(pane: SliceHolder): void {
  store(pane).set({ settingsEdits: check(pane).get().settingsEdits + 1 });
}

export function stopFollowing(pane: SliceHolder, revision: Revision): void {
  store(pane).set({ unfollowed: revision });
}

export function notePlace(pane: SliceHolder, place: Place | undefined, { byLink = false } = {}): void {
  const isLinked = byLink || check(pane).get().linkedRow === place?.row;
  store(pane).set({ place, linkedRow: isLinked ? place?.row : undefined });
}

/** What the rows held when a check of this revision was on show. */
export function sheetAsRead(revision: Revision): ReturnType<typeof sheetsAsRead.get> {
  return sheetsAsRead.get(revision);
}

export function revisionOf({ sheetEdits, settingsEdits }: CheckState, sheetId: string): Revision {
  return { sheetId, edits: sheetEdits[sheetId]?.length ?? 0, settingsEdits };
}

/** The last check, unless it is out of date. */
export function currentCheck(state: CheckState): Checked | undefined {
  const { checked } = state;
  if (!checked) return undefined;
  const { edits, settingsEdits } = revisionOf(state, checked.sheet.id);
  return edits === checked.revision.edits && settingsEdits === checked.revision.settingsEdits ? checked : undefined;
}

/** The rows to read again, if that is all that it takes to bring the last check up to date. */
export function editsToFollow({ checked, settingsEdits, sheetEdits, unfollowed }: CheckState): Rows[] | undefined {
  if (checked?.revision.settingsEdits !== settingsEdits || unfollowed === checked.revision) return undefined;
  const since = sheetEdits[checked.sheet.id]?.slice(checked.revision.edits) ?? [];
  return since.length > 0 && since.every((edit) => edit !== 'moved') ? since.flat() : undefined;
}
