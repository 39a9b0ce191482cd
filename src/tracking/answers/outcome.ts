import type { RefusalError, Reply } from '../../replies/reply';

/** An answer that was put on no row. The journal holds no PCE, so a report's requests go by their line and type. */
export interface Unplaced {
  /** Its line in the exported file. */
  readonly line?: number;
  readonly type?: string;
  readonly pce?: string;
  /** The answer, in words. */
  readonly answer: string;
}

/** What became of one reply. */
export interface Outcome {
  readonly reply: Reply;
  /**
   * Any but `imported` changed nothing. `unknownExport`: this workbook did not export the file. `mismatch`: the report
   * blames lines that the export does not have. `overtaken`: a refusal of a file that OMEGA also accepted.
   */
  verdict: 'imported' | 'alreadyImported' | 'unknownExport' | 'mismatch' | 'overtaken';
  /** Rows that got their answer, and those among them that were edited since the export. */
  placed: number;
  edited: number;
  /** Rows that already had this answer, and rows that kept a newer one. */
  unchanged: number;
  stale: number;
  /** No row of this sheet holds the request any more. */
  readonly gone: Unplaced[];
  /** Several rows, or several exported lines, fit. */
  readonly indistinguishable: Unplaced[];
  /** Not sent from this workbook. */
  readonly foreign: Unplaced[];
  /** The row's answer cell holds something that we cannot read, and so do not overwrite. */
  readonly blocked: Unplaced[];
  /** A refusal's errors on the file as a whole, its header or its footer. */
  fileErrors: readonly RefusalError[];
  /** The number of requests that were exported, if a CROK counts another. */
  exported?: number;
}

export function emptyOutcome(reply: Reply): Outcome {
  const counts = { placed: 0, edited: 0, unchanged: 0, stale: 0 };
  return {
    reply,
    verdict: 'imported',
    ...counts,
    gone: [],
    indistinguishable: [],
    foreign: [],
    blocked: [],
    fileErrors: [],
  };
}
