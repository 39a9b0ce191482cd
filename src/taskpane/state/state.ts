import type { Place } from '../../excel/host/selection';
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { Undo } from '../../excel/write/fixes';
import type { Channel } from '../../export/file-name';
import type { Part } from '../../export/split';
import type { Settings } from '../../settings/settings';
import type { SheetReport } from '../../sheet/reading';
import type { Outcome } from '../../tracking/answers/outcome';
import type { SheetAnswers } from '../../tracking/answers/read-answers';
import type { Journal, JournalEntry } from '../../tracking/journal';
import type { Report } from '../../validation/report';
import type { Request } from '../../validation/request';
import type { Item } from '../findings/items';
import type { Draft } from '../settings/settings-draft';
import type { SetupDraft } from '../setup/draft';
import type { Download } from './download';

export const TABS = ['findings', 'file', 'answers', 'more'] as const;
export type Tool = 'newSheet' | 'setup' | 'presets' | 'preview' | 'deposit' | 'settings' | 'diagnostics';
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

/** How far a sheet and the settings had been edited when something was made from them. */
export interface Revision {
  readonly sheetId: string;
  readonly edits: number;
}

/** The last check of a sheet. */
export interface Checked {
  readonly revision: Revision;
  readonly sheet: SheetSnapshot;
  readonly report: SheetReport;
  readonly omega: SheetAnswers;
}

export interface ReadyFile extends Download {
  readonly requests: number;
  /** The day to deposit it: `AAAAMMJJ`. */
  readonly day: string;
}

/** An export that is ready to be saved. */
export interface ReadyExport {
  readonly revision: Revision;
  readonly sheetName: string;
  readonly channel: Channel;
  /** Whether the quota ties each file to its day. */
  readonly dated: boolean;
  readonly files: readonly ReadyFile[];
  /** Set once some of its files have been withdrawn. */
  readonly partial?: true;
  /** What the user should know before saving. */
  readonly notes: readonly string[];
  /** Whether the workbook's journal has it. */
  readonly recorded: boolean;
  /** Every request of the sheet at the time, exported or left out, and the settings as the export left them. */
  readonly basis: { readonly requests: readonly Request[]; readonly settings: Settings };
}

export interface ExportChoices {
  readonly channel: Channel;
  /** What to do with requests exported before: leave them out, or send again the so many that the user was shown. */
  readonly repeats?: 'leaveOut' | { readonly resend: number };
  readonly split?: boolean;
}

/** What an export stopped to ask. */
export type Question = { readonly sheetId: string; readonly choices: ExportChoices } & (
  | { readonly kind: 'repeats'; readonly repeats: number; readonly others: number }
  | { readonly kind: 'split'; readonly reasons: readonly string[]; readonly parts: readonly Part[] }
);

/** What became of one file of answers. */
export type Imported = { readonly name: string } & ({ readonly outcome: Outcome } | { readonly problem: string });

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
  readonly sheetEdits: Readonly<Record<string, number>>;
  readonly settingsEdits: number;
  readonly helpFolded: boolean;

  readonly checked?: Checked;
  /** The fixes that can be taken back, oldest first. */
  readonly undos: readonly Undo[];
  readonly question?: Question;
  readonly offer?: ReadyExport;
  readonly imported: readonly Imported[];
  readonly deposit?: { readonly name: string; readonly report: Report };

  /** As last read from the workbook. Flows read them again before they rely on them. */
  readonly settings?: Settings;
  readonly journal?: Journal;
  /** What was typed in the settings' form, and is not applied yet. */
  readonly settingsDraft?: Draft;
  /** The set-up under way, which also outlives a change of tab. */
  readonly setup?: SetupDraft;
  /** Counts the flows that ended in a `Detour`, so that the view that asks looks at the sheet again. */
  readonly detours: number;
  /** Journal entries that the workbook could not keep. They still count for as long as the pane is open. */
  readonly unkept: readonly JournalEntry[];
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
  unkept: [],
};
