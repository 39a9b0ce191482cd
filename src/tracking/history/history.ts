/** What the pane asks of a history. Without a gateway it is this computer's; with one, the team's ledger judges. */
import type { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import type { Localised } from '../../base/wording';
import type { Attempt } from '../attempt';
import type { Fact } from './facts';
import type { TrackedFile } from './files';

/** What a history knows at one moment. It is a new object whenever anything in it changes. */
export interface HistoryView {
  /** Every file that this computer knows, whatever its workbook, oldest first. */
  readonly files: readonly TrackedFile[];
  /** The stamps of the open workbook's own files and calls. */
  readonly inWorkbook: ReadonlySet<string>;
  /** It goes up when a co-author, or another pane on this computer, has added facts. */
  readonly version: number;
  /** Whether this computer will still know all that once the pane is closed. */
  readonly isDurable: boolean;
  /** Why some of the workbook's history, or this computer's, cannot be read. */
  readonly unreadable?: DmasError;
  /** The workbook holds a journal of an earlier release that is over the cap, and that this computer has copied. */
  readonly canLighten: boolean;
  /** Absent with no gateway. `unavailable`: the last check could not ask it about colleagues' requests. */
  readonly ledger?: 'asked' | 'unavailable';
  /** The stamps of the files that were handed to a gateway which says that it does not have them. */
  readonly notReceived?: ReadonlySet<string>;
  /** What a gateway says that the whole team has left of one day's quota. */
  readonly teamQuota?: { readonly day: string; readonly left: number };
}

export interface Recording {
  /** They are this workbook's own. Other facts go in it only if it has their file. */
  readonly own?: boolean;
  /** Throw `JOURNAL_CHANGED`, and record nothing, if the history has gone past this version. */
  readonly ifVersion?: number;
}

export interface History {
  readonly view: () => HistoryView;
  readonly subscribe: (listener: () => void) => () => void;
  /** Catches up with co-authors and with other panes. A flow calls it first. */
  readonly refresh: (job?: Job) => Promise<void>;
  /** Every attempt on these points. `marked` are those of the rows' marks, which are recorded if they are news. */
  readonly attemptsOn: (points: ReadonlySet<string>, job?: Job, marked?: readonly Attempt[]) => Promise<Attempt[]>;
  /** The points of the lines of these files. */
  readonly pointsIn: (stamps: readonly string[], job?: Job) => Promise<Set<string>>;
  /** Adds facts to this computer's history, and resolves to how many were new. It never writes in the workbook. */
  readonly record: (facts: readonly Fact[], how?: Recording) => Promise<number>;
  /** Writes in the workbook its own facts that it lacks, and resolves to why if it cannot. They count either way. */
  readonly save: () => Promise<DmasError | undefined>;
  /** Tells the team at once what is known of these files, and resolves to a warning if that has to wait. */
  readonly share: (stamps: readonly string[]) => Promise<Localised | undefined>;
  /** Makes this computer forget one point, or else everything. */
  readonly forget: (point?: string) => Promise<void>;
  /** See `canLighten`. */
  readonly lighten: (job?: Job) => Promise<void>;
}
