/** The one background task, and the only one that talks to OMEGA's FTP server: it sends the queue, then fetches. */
import type { DmasError } from '../base/error';
import { jobError, throwIfCancelled } from '../base/job';
import { ConnectionError, OutcomeUnknownError } from '../omega/failure';
import { deliverDeposits, ifFolderUnreadable, removeBrokenUploads } from '../omega/ftp/deliver';
import { connectionError, ftpError } from '../omega/ftp/errors';
import { fetchReplies, type FetchedFile, type Inbox } from '../omega/ftp/fetch';
import { withSession, type Session } from '../omega/ftp/session';
import type { FtpSettings } from '../omega/ftp/settings';
import type { Ledger } from '../omega/ledger/database';
import { awaitedDeposits, queuedDeposits, type RecordedDeposit } from '../omega/ledger/deposits';
import { causeInWords } from './causes';
import { laterError } from './errors';
import { codeOfFailure, factsOfFailure, type Log } from './log';
import type { KeptReplies } from './store/inbox';
import type { Outbox } from './store/outbox';

const FIRST_PAUSE_MS = 1_000;
/** Between two looks for an awaited report, and two tries at a server that is down. */
const LONGEST_PAUSE_MS = 60_000;
/** The pause after a refusal that a retry would meet again. A password tried over and over may lock the account. */
const BACK_OFF_MS = 15 * 60_000;

export interface FtpWorkerParts {
  readonly ftp: FtpSettings | undefined;
  readonly ledger: Ledger;
  readonly outbox: Outbox;
  readonly inbox: KeptReplies;
  readonly log: Log;
  /** Between two fetches, when no report is awaited. */
  readonly pollMs: number;
  /** An upload that has begun is finished; nothing else is begun. */
  readonly stopping: AbortSignal;
}

function explained(code: 'OMEGA_UNREACHABLE' | 'QUEUE_WAITING', failure: unknown): DmasError {
  return laterError(code, { cause: causeInWords(failure) }, failure);
}

export class FtpWorker {
  fetchedAt: string | undefined;
  /** Why the last round failed. */
  private failure: { readonly error: unknown; readonly code: string } | undefined;
  /** By id, the queued deposits that cannot leave for a reason of their own. */
  private readonly stuck = new Map<number, { readonly problem: DmasError; readonly until: number }>();
  private rounds: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isRoundPending = false;
  private fetchAt = 0;
  private notBefore = 0;
  private pause = FIRST_PAUSE_MS;

  constructor(private readonly parts: FtpWorkerParts) {}

  get problem(): DmasError | undefined {
    return this.failure && explained('OMEGA_UNREACHABLE', this.failure.error);
  }

  /** Why a queued deposit is still here. */
  problemOf({ id }: RecordedDeposit): DmasError | undefined {
    return this.stuck.get(id)?.problem ?? (this.failure && explained('QUEUE_WAITING', this.failure.error));
  }

  /** Schedules a round of sending and fetching. `renewed` is a stuck deposit that was put again or settled. */
  wake(renewed?: RecordedDeposit): void {
    if (renewed) this.stuck.delete(renewed.id);
    if (this.isRoundPending) return;
    this.isRoundPending = true;
    this.rounds = this.rounds.then(() => {
      this.isRoundPending = false;
      return this.round();
    });
  }

  /** Sends and fetches now, whatever pause is due. */
  catchUp(): Promise<void> {
    return (this.rounds = this.rounds.then(() => {
      this.stuck.clear();
      this.fetchAt = this.notBefore = 0;
      return this.round();
    }));
  }

  /** Resolves once the round under way is over. Call it after `stopping`. */
  async finished(): Promise<void> {
    await this.rounds;
    clearTimeout(this.timer);
  }

  private async round(): Promise<void> {
    const { stopping, log } = this.parts;
    if (stopping.aborted) return;
    try {
      if (Date.now() >= this.notBefore) await this.exchange();
    } catch (error) {
      const code = codeOfFailure(error);
      if (!jobError.is(error, 'CANCELLED') && code !== this.failure?.code)
        log('exchange-failed', factsOfFailure(error));
      this.failure = { error, code };
      this.fetchAt = Date.now() + (connectionError.is(error, 'FTP_LOGIN') ? BACK_OFF_MS : this.nextPause());
      // An account that cannot read a folder may still deposit.
      if (!ftpError.is(error, 'FTP_FOLDER')) this.notBefore = this.fetchAt;
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.wake(), this.fetchAt - Date.now());
  }

  private async exchange(): Promise<void> {
    const { ftp, ledger, inbox, outbox, pollMs, log } = this.parts;
    const isFetchDue = Date.now() >= this.fetchAt;
    try {
      const expired = isFetchDue ? inbox.expire() : 0;
      if (expired > 0) log('expired', { files: expired });
      const broken = ftp && (await withSession(ftp, (session) => this.sendQueue(session)));
      if (ftp && isFetchDue) await this.fetch(ftp);
      if (broken) throw broken;
      if (!isFetchDue) return;
      const isAwaiting = awaitedDeposits(ledger).some(({ overdue }) => !overdue);
      const isSending = queuedDeposits(ledger).some(({ id, state }) => state === 'reserved' && !this.stuck.has(id));
      this.fetchAt = Date.now() + Math.min(pollMs, isAwaiting || isSending ? this.nextPause() : Infinity);
      if (this.failure) log('exchange-restored');
      this.failure = undefined;
    } finally {
      outbox.keepOnly(queuedDeposits(ledger));
    }
  }

  /**
   * Stops at an upload that breaks, and returns that failure so that the fetch can still run. One that was cut off is
   * `unknown`, and is not tried again unless a fetch proves that it never arrived.
   */
  private async sendQueue(session: Session): Promise<DmasError | undefined> {
    const { ledger, outbox, log, stopping } = this.parts;
    const due = queuedDeposits(ledger)
      .filter(({ id, state }) => state === 'reserved' && (this.stuck.get(id)?.until ?? 0) <= Date.now())
      // One that keeps failing must not hold back the others.
      .sort((a, b) => a.tries - b.tries);
    const reports = due.length > 0 ? await session.list('reportDir').catch(ifFolderUnreadable([])) : [];
    for (const deposit of due) {
      throwIfCancelled({ signal: stopping });
      const { id, name } = deposit;
      const bytes = outbox.read(deposit);
      if (bytes === undefined) {
        this.markStuck(deposit, laterError('QUEUE_FILE_LOST'));
        continue;
      }
      const { refusals, failure } = await deliverDeposits(session, ledger, [{ id, name, bytes }], {}, reports);
      if (failure instanceof OutcomeUnknownError || connectionError.is(failure, 'FTP_UPLOAD_FAILED')) return failure;
      if (failure instanceof ConnectionError) throw failure;
      if (refusals.length > 0) this.markStuck(deposit, laterError('QUEUE_NAME_ON_SERVER'));
      else if (failure) this.markStuck(deposit, explained('QUEUE_WAITING', failure), failure);
      else {
        log('delivered', { file: name });
        this.stuck.delete(id);
        this.pause = FIRST_PAUSE_MS;
        this.fetchAt = Math.min(this.fetchAt, Date.now() + FIRST_PAUSE_MS);
      }
    }
    return undefined;
  }

  private markStuck({ id, name }: RecordedDeposit, problem: DmasError, cause = problem): void {
    this.stuck.set(id, { problem, until: Date.now() + BACK_OFF_MS });
    this.parts.log('stuck', { file: name, ...factsOfFailure(cause) });
  }

  private async fetch(ftp: FtpSettings): Promise<void> {
    const { ledger, inbox, log, stopping } = this.parts;
    throwIfCancelled({ signal: stopping });
    const watched: Inbox = {
      has: (name) => (throwIfCancelled({ signal: stopping }), inbox.has(name)),
      save: (name, bytes) => Promise.resolve(inbox.save(name, bytes)),
    };
    const onDownload = ({ name, error }: FetchedFile): void => log('fetched', { file: name, code: error?.code });
    const { problems, notices } = await fetchReplies(ftp, watched, onDownload);
    for (const { code, message } of notices) log('notice', { code, detail: message });
    // An overdue report is no failure to fetch: it is in the administrator's list.
    const failure = problems.find((problem) => !(problem instanceof OutcomeUnknownError));
    if (failure) throw failure;
    for (const { code } of await withSession(ftp, (session) => removeBrokenUploads(session, ledger)))
      log('requeued', { code });
    this.fetchedAt = new Date().toISOString();
  }

  private nextPause(): number {
    const { pause } = this;
    this.pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
    return pause;
  }
}
