import { DmasError } from '../../base/error';
import { isSameFile } from '../../export/file-name';
import { fileError } from '../../files/errors';
import { replyError } from '../../replies/errors';
import { readReplyFile } from '../../replies/read-reply';
import type { Reply } from '../../replies/reply';
import { recordsIn } from '../../tracking/status-records';
import { orFailure, outcomeOfFailure, type RunOutcome } from '../failure';
import type { Ledger } from '../ledger/database';
import { awaitedDeposits, type RecordedDeposit } from '../ledger/deposits';
import { openLedger, tryToForget } from '../ledger/open';
import { noteStatuses } from '../ledger/statuses';
import { ftpNotice } from './errors';
import {
  awaitedNames,
  cutListings,
  isDraftName,
  isStrayRefusal,
  overdueReports,
  parseReplyName,
  settleFromServer,
  withReportsOn,
  type DepositNews,
} from './reports';
import { withSession, type RemoteFile, type Session } from './session';
import type { FtpSettings } from './settings';

/** The outcomes by priority. A lost deposit is first, as it is reported only once; the next run meets the rest again. */
const PRECEDENCE: readonly RunOutcome[] = ['dataErrors', 'unusable', 'notSent', 'outcomeUnknown'];

/** Where downloads go. The names that it is given are safe as file names. */
export interface Inbox {
  has(name: string): boolean | Promise<boolean>;
  /** Stores the file whole, or rejects. */
  save(name: string, bytes: Uint8Array): Promise<void>;
}

export interface FetchedFile {
  readonly name: string;
  /** Absent if it was not kept. */
  readonly savedAs?: string;
  /** What it says, or else why that is not known. */
  readonly reply?: Reply;
  readonly error?: DmasError;
  /** It refuses what a broken upload left behind, and not a deposit. */
  readonly stray?: boolean;
}

export interface FetchResult {
  /** Names on the server that are not a reply's, or not safe to use. */
  readonly ignored: string[];
  /** Deposits that still have no report. */
  readonly pending: RecordedDeposit[];
  /** Failures other than those of one file, and reports that are overdue. */
  readonly problems: DmasError[];
  /** What else the user should hear of. */
  readonly notices: DmasError[];
  readonly outcome: RunOutcome;
}

/**
 * Downloads the reports and SDEM files that `inbox` lacks, and notes what they say in the ledger. It changes nothing on
 * the server. Each file is handed to `onDownload` as it comes, since three months of SDEM files may not fit in memory.
 */
export async function fetchReplies(
  settings: FtpSettings,
  inbox: Inbox,
  onDownload: (download: FetchedFile) => void,
): Promise<FetchResult> {
  const run = new FetchRun(inbox, onDownload);
  await run.collectFailure(() => withSession(settings, (session) => run.fetchAll(session)));
  const { ignored, pending, problems, notices, outcomes } = run;
  const all = [...outcomes, ...problems.map(outcomeOfFailure)];
  return { ignored, pending, problems, notices, outcome: PRECEDENCE.find((one) => all.includes(one)) ?? 'done' };
}

class FetchRun {
  readonly ignored: string[] = [];
  readonly pending: RecordedDeposit[] = [];
  readonly problems: DmasError[] = [];
  readonly notices: DmasError[] = [];
  readonly outcomes = new Set<RunOutcome>();
  /** The files whose refusal has been downloaded. */
  private readonly refused: string[] = [];
  /** Undefined if the ledger cannot be opened. Downloads go on without it. */
  private ledger: Ledger | undefined;

  constructor(
    private readonly inbox: Inbox,
    private readonly onDownload: (download: FetchedFile) => void,
  ) {}

  /** Runs work, and adds its failure to `problems` in place of throwing it. */
  async collectFailure<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    const result = await orFailure(Promise.resolve().then(work));
    if (!(result instanceof DmasError)) return result;
    if (!this.problems.some(({ message }) => message === result.message)) this.problems.push(result);
    return undefined;
  }

  async fetchAll(session: Session): Promise<void> {
    const { recordDir, keepMonths, sdemDir } = session.settings;
    await session.open('reportDir');
    this.ledger = await this.collectFailure(() => openLedger(recordDir, keepMonths));
    try {
      const listing = (await this.collectFailure(() => session.list('reportDir'))) ?? [];
      const reports = await withReportsOn(session, (await this.onLedger(awaitedNames)) ?? [], listing);
      await this.downloadAll(session, reports);
      await this.onLedger((ledger) => settleFromServer(session, ledger, reports, (news) => this.addNotice(news)));
      if (sdemDir !== undefined)
        await this.collectFailure(async () => this.downloadAll(session, await session.list('sdemDir')));
      await this.onLedger((ledger) => {
        this.pending.push(...awaitedDeposits(ledger));
        this.problems.push(...overdueReports(ledger));
      });
      this.notices.push(...cutListings(session));
      await this.onLedger(tryToForget);
    } finally {
      this.ledger?.close();
    }
  }

  private async onLedger<Result>(work: (ledger: Ledger) => Result | Promise<Result>): Promise<Result | undefined> {
    const { ledger } = this;
    return ledger && this.collectFailure(() => work(ledger));
  }

  private addNotice({ name, notice, isLoss }: DepositNews): void {
    if (isLoss) this.outcomes.add('dataErrors');
    if (!this.refused.some((told) => isSameFile(told, name))) this.notices.push(notice);
  }

  private async downloadAll(session: Session, listing: readonly RemoteFile[]): Promise<void> {
    for (const file of [...listing].sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = file;
      const announced = parseReplyName(name);
      if (announced === undefined) {
        this.ignored.push(name);
        continue;
      }
      const isNew = !(await this.inbox.has(name));
      // The inbox may have saved an SDEM file while the ledger was unusable, or before there was one.
      const isUnrecorded = announced.kind === 'SDEM' && (await this.onLedger((ledger) => !ledger.isProcessed(name)));
      if (!isNew && !isUnrecorded) continue;
      await session.open(file.folder);
      const bytes = await orFailure(session.download(file));
      const reply = bytes instanceof DmasError ? bytes : await orFailure(readReplyFile(name, bytes));
      const isPartial = fileError.is(reply, 'ARCHIVE_DAMAGED', 'FILE_EMPTY') || replyError.is(reply, 'REPLY_CUT_OFF');
      const isWhole = !(bytes instanceof DmasError) && !isPartial;
      if (isUnrecorded && isWhole) await this.onLedger((ledger) => recordStatuses(ledger, name, reply));
      const { about } = announced;
      const isRefusal = !(reply instanceof DmasError) && reply.kind === 'CRKO';
      const stray = isRefusal && (await this.collectFailure(() => isStrayRefusal(this.ledger, about, reply)));
      // A damaged or stray file gets a suffix, which leaves its name free for the right file to be fetched later.
      const suffix = isWhole ? (stray && !isDraftName(about) ? '.stray' : '') : '.damaged';
      const savedAs = bytes instanceof DmasError ? undefined : name + suffix;
      if (!isNew || (savedAs && suffix && (await this.inbox.has(savedAs)))) continue;
      if (savedAs && !(bytes instanceof DmasError)) await this.inbox.save(savedAs, bytes);
      this.reportDownload({ name, savedAs, ...(stray && { stray }) }, about, reply);
    }
  }

  private reportDownload(file: FetchedFile, about: string, reply: Reply | DmasError): void {
    if (reply instanceof DmasError) {
      this.outcomes.add(outcomeOfFailure(reply));
      return this.onDownload({ ...file, error: reply });
    }
    if (file.stray) this.notices.push(ftpNotice('FTP_STRAY_REFUSAL', { name: file.name }));
    else if (reply.kind === 'CRKO') {
      this.refused.push(about);
      this.outcomes.add('dataErrors');
    }
    this.onDownload({ ...file, reply });
  }
}

/** Marks a file as processed even if it is unreadable: it came whole, so another download would not help. */
function recordStatuses(ledger: Ledger, name: string, reply: Reply | DmasError): void {
  if (!(reply instanceof DmasError) && reply.kind === 'SDEM') noteStatuses(ledger, recordsIn(reply));
  ledger.markProcessed(name);
}
