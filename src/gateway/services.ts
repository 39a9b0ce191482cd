import type { Ledger } from '../omega/ledger/database';
import type { RuleSettings } from '../validation/rule-settings';
import type { Channels } from './channels';
import type { FtpWorker } from './ftp-worker';
import type { Log } from './log';
import type { KeptReplies } from './store/inbox';
import type { Outbox } from './store/outbox';

/** What the supplier decides, and no caller can. */
export interface Policy {
  /** The name of OMEGA's environment, as the pane shows it. */
  readonly environment: string;
  /** The day's quota, until a report gives it. */
  readonly quota?: number | undefined;
  /** The settings of the gateway's own check, which ignores a workbook's. */
  readonly rules?: RuleSettings | undefined;
}

/** What the routes work with. */
export interface Services extends Channels, Policy {
  readonly ledger: Ledger;
  readonly outbox: Outbox;
  readonly inbox: KeptReplies;
  readonly ftpWorker: FtpWorker;
  readonly log: Log;
  readonly stopping: AbortSignal;
}
