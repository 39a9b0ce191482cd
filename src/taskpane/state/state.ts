import type { Rows } from '../../excel/host/ranges';
import type { Place } from '../../excel/host/selection';
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { Undo } from '../../excel/write/fixes';
import type { Channel } from '../../export/file-name';
import type { Settings } from '../../settings/settings';
import type { SheetOptions, SheetReport } from '../../sheet/reading';
import type { Outcome } from '../../tracking/import/outcome';
import type { ExportEntry } from '../../tracking/journal/entries';
import type { Journal } from '../../tracking/journal/journal';
import type { RowFault } from '../../tracking/rows/blames';
import type { Due } from '../../tracking/rows/due';
import type { TrackedSheet } from '../../tracking/rows/track-sheet';
import type { Finding } from '../../validation/finding';
import type { Report } from '../../validation/report';
import type { ExportPlan } from '../export/plan';
import type { Item } from '../findings/items';
import type { GatewayLink } from '../gateway/link';
import type { LeftOut } from '../review/choice';
import type { Draft } from '../settings/settings-draft';
import type { SetupDraft } from '../setup/draft';
import type { Download } from './download';

export const TABS = ['findings', 'exports', 'answers', 'followUp', 'more'] as const;
export type Tool =
  'newSheet' | 'setup' | 'presets' | 'preview' | 'deposit' | 'settings' | 'excelCheck' | 'diagnostics' | 'gateway';
export type View = (typeof TABS)[number] | Tool;

/** What the last run has to say. It stays until the next one. */
export interface Notice {
  readonly intent: 'success' | 'info' | 'warning' | 'error';
  readonly title?: string;
  readonly text: string;
  /** Offers to run the flow again. */
  readonly retry?: true;
  readonly save?: { readonly label: string; readonly download: Download };
}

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
  readonly settings: Settings;
  readonly options: SheetOptions;
}

/** The last check of a sheet. */
export interface Checked extends Source {
  readonly tracked: TrackedSheet;
  readonly due: Due;
  /** On the rows that are due. */
  readonly report: SheetReport;
  readonly faults: readonly RowFault[];
  /** The exports that were known at the time. */
  readonly exports: readonly ExportEntry[];
}

/** An export that stopped to ask. Each new `serial` starts the user's choices again from its `plan`. */
export interface Review {
  readonly serial: number;
  readonly sheetId: string;
  readonly plan: ExportPlan;
  /** The file is for the gateway, and not for the user to deposit. */
  readonly sends: boolean;
}

/** What the last export has to say besides its files, which are in the journal under these `names`. */
export interface Exported {
  readonly sheetId: string;
  readonly channel: Channel;
  readonly names: readonly string[];
  /** What the user should know before depositing. */
  readonly notes: readonly string[];
  readonly warnings: readonly Finding[];
  readonly leftOut: LeftOut;
  /** Whether the workbook's journal has it. */
  readonly recorded: boolean;
  /** It was handed to the gateway. */
  readonly sent?: true;
}

/** What became of one file of answers. */
export type Imported = { readonly name: string } & (
  { readonly outcome: Outcome; readonly revision: Revision } | { readonly problem: string }
);

export interface PaneState {
  readonly view: View;
  /** The run under way. `share` is absent until it knows how far it has got. */
  readonly running?: { readonly label: string; readonly share?: number; readonly cancellable: boolean };
  readonly notices: readonly Notice[];
  /** The latest news, for screen readers. */
  readonly announcement?: string;
  /** For diagnostics; it holds nothing from the workbook. */
  readonly lastError?: string;

  /** The selected cell, and so the sheet on screen, once the selection has moved. */
  readonly place?: Place;
  /** The line of the list of findings that led there, if one did. */
  readonly selectedItem?: Item;
  /** The row that a link of the pane last selected. */
  readonly linkedRow?: number;
  /** Set by the shortcut for the next finding, until the list has gone there. */
  readonly wantsNext?: boolean;
  /** By sheet, oldest first. */
  readonly sheetEdits: Readonly<Record<string, readonly Edit[]>>;
  readonly settingsEdits: number;
  readonly helpFolded: boolean;

  readonly checked?: Checked;
  /** The revision of a check that could not be brought up to date by itself. */
  readonly unfollowed?: Revision;
  /** The fixes that can be taken back, oldest first. */
  readonly undos: readonly Undo[];
  readonly review?: Review;
  readonly result?: Exported;
  /** The exported files whose bytes are at hand. */
  readonly downloads: readonly Download[];
  readonly imported: readonly Imported[];
  readonly deposit?: { readonly name: string; readonly report: Report };

  /** As last read from the workbook. Flows read them again before they rely on them. */
  readonly settings?: Settings;
  readonly exports?: readonly ExportEntry[];
  /** False for a CSV file and its like, which lose the journal and the settings. */
  readonly keepsOurData?: boolean;
  /** What was typed in the settings' form, and is not applied yet. */
  readonly settingsDraft?: Draft;
  /** The set-up under way, which also outlives a change of tab. */
  readonly setup?: SetupDraft;
  /** Counts the flows that ended in a `Detour`, so that the view that asks looks at the sheet again. */
  readonly detours: number;
  /** Made when it is first needed, by `journalOf`. */
  readonly journal?: Journal;
  /** Absent unless a gateway serves the pane. */
  readonly gateway?: GatewayLink;
}

export const INITIAL_STATE: PaneState = {
  view: 'findings',
  notices: [],
  sheetEdits: {},
  settingsEdits: 0,
  detours: 0,
  helpFolded: false,
  undos: [],
  imported: [],
  downloads: [],
};
