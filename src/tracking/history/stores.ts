/** The two places where facts are kept. `src/excel/storage` has one file for each. */
import type { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import type { Attempt } from '../attempt';
import type { Fact, FileFact, PointFact } from './facts';
import type { LedgerFile } from './files';

/** A ledger's last answer. Each point's attempts, and each file, are replaced when it answers again. */
export interface LedgerCopy {
  readonly attempts: ReadonlyMap<string, readonly Attempt[]>;
  readonly files: readonly LedgerFile[];
}

/** Some facts in a workbook. A part never changes, so a computer reads it once. */
export interface Part {
  /** The same in every copy of the workbook. */
  readonly digest: string;
}

/** What a computer remembers of a part that it has read. */
export interface ReadPart extends Part {
  readonly stamps: readonly string[];
}

/** All the facts of a part or, with a `problem`, those that can still be read. */
export interface PartContent {
  readonly facts: Fact[];
  readonly problem?: DmasError;
}

export interface WorkbookStore {
  /** Oldest first. `isHeavy` if a released journal takes the workbook over the cap. */
  readonly list: (job: Job) => Promise<{ readonly parts: readonly Part[]; readonly isHeavy: boolean }>;
  readonly read: (parts: readonly Part[], job: Job) => Promise<PartContent[]>;
  /**
   * Adds parts, and removes the oldest ones that are over the cap.
   * @param mayDrop Whether a part's facts are safe elsewhere. It is given no part for the facts that are being added.
   */
  readonly append: (facts: readonly Fact[], mayDrop: (part?: Part) => boolean) => Promise<ReadPart[]>;
  /** Replaces a released journal by as many of its newest facts as the cap allows. */
  readonly lighten: (job: Job) => Promise<ReadPart[]>;
}

/** What others have stored since the last look. With `isAll`, something was removed, and this is all there is. */
export interface CatchUp {
  readonly facts: FileFact[];
  readonly isAll: boolean;
  readonly hasChanged: boolean;
}

export interface ComputerStore {
  readonly catchUp: () => Promise<CatchUp>;
  readonly factsOn: (points: readonly string[]) => Promise<PointFact[]>;
  /** By `stamp`, or by `sdem`. */
  readonly factsIn: (stamps: readonly string[]) => Promise<PointFact[]>;
  readonly knownParts: (parts: readonly Part[]) => Promise<ReadPart[]>;
  /** All or nothing. With `ifCaughtUp`, resolves to false and adds nothing if others have since `catchUp`. */
  readonly add: (facts: readonly Fact[], parts: readonly ReadPart[], ifCaughtUp?: boolean) => Promise<boolean>;
  /** The points of the facts that were stored before that day, and have not been looked at since. */
  readonly takeOldPoints: (before: string) => Promise<string[]>;
  /** `choose` is given all the facts on the points, and gives those to remove. */
  readonly remove: (points: readonly string[], choose: (facts: PointFact[]) => readonly PointFact[]) => Promise<void>;
  /** Removes the facts about files, older than that day, that have no line left. */
  readonly removeEmptyFiles: (before: string) => Promise<void>;
  /** Removes all that is on one point, the ledger's copy included; or else everything. */
  readonly forget: (point?: string) => Promise<void>;
  /** A ledger's last answer. It is replaced whole. */
  readonly ledgerCopy: () => Promise<LedgerCopy | undefined>;
  readonly keepLedgerCopy: (copy: LedgerCopy) => Promise<void>;
}

/** Undefined if the browser keeps nothing. It throws a `DmasError` if there may be a history that it cannot read. */
export type OpenComputer = () => Promise<ComputerStore | undefined>;
