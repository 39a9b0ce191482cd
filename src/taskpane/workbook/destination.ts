/** A way for requests to leave: a download, the gateway's FTP, the web service. They share one review and one result. */
import type { Job } from '../../base/job';
import type { TrackedFile } from '../../tracking/history/files';
import type { Choice, LeftOut } from '../../tracking/rows/choice';
import type { Request } from '../../validation/request';
import type { Download } from '../kernel/download';
import type { Context, Run } from '../kernel/pane';
import type { Checked } from './check';

export type DestinationName = 'ftp' | 'portal' | 'send' | 'chfCheck' | 'chfCreate';

/** Something to tell the user. One that has an `intent` is seen before anything leaves. */
export interface Note {
  readonly intent?: 'warning' | 'error';
  readonly title?: string;
  readonly text?: string;
  /** A list under the title, which is folded unless the note has an `intent` or `isOpen`. */
  readonly isOpen?: boolean;
  readonly items?: readonly { readonly row?: number; readonly text: string }[];
}

/** What would leave, and all that the user should know first. */
export interface Plan {
  readonly requests: readonly Request[];
  readonly leftOut: LeftOut;
  /** The days on which they leave: `AAAAMMJJ`. */
  readonly days: readonly string[];
  readonly notes: readonly Note[];
  /** The words of the button that confirms, and of a box to tick if there is one. */
  readonly label: string;
  readonly option?: string;
  readonly isReady: boolean;
  /** Equal for two plans that do the very same. */
  readonly signature: string;
  /** Records the requests in the history, and only then lets them leave. It calls `show` if it has made files. */
  readonly deliver: (run: Run, show: (delivery: Delivery) => void) => Promise<void>;
}

/** The files that were made, which are in the history under these names. */
export interface Delivery {
  readonly names: readonly string[];
  readonly downloads: readonly Download[];
  readonly notes: readonly Note[];
}

export interface Destination {
  /** It reaches OMEGA by itself, so the user always confirms. */
  readonly sends: boolean;
  /** The heading of its review, if it has one of its own. */
  readonly title?: (pane: Context) => string;
  /** Default: every request. */
  readonly takes?: (request: Request) => boolean;
  /** It only reads. `isOptionTicked` is for the plan's `option`. */
  readonly plan: (pane: Context, checked: Checked, choice: Choice, isOptionTicked: boolean, job: Job) => Promise<Plan>;
  /** Sends the very same bytes of a file that was made earlier, and has not left. */
  readonly sendFile?: (run: Run, file: TrackedFile) => Promise<void>;
  /** Frees the rows of a file that never reached the gateway. */
  readonly giveUp?: (run: Run, file: TrackedFile) => Promise<void>;
}
