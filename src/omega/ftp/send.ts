import { DmasError } from '../../base/error';
import { outcomeOfFailure, OutcomeUnknownError, type RunOutcome } from '../failure';
import type { Ledger } from '../ledger/database';
import type { DepositState } from '../ledger/deposits';
import { withKeptDetails } from '../ledger/open';
import {
  deliverDeposits,
  ifFolderUnreadable,
  removeBrokenUploads,
  type Delivery,
  type DeliveryEvents,
} from './deliver';
import { outcomeUnknown } from './errors';
import {
  awaitedNames,
  countMismatch,
  cutListings,
  overdueReports,
  settleFromServer,
  withReportsOn,
  type DepositReply,
} from './reports';
import { reserveDeposits, type CheckedFile } from './reserve';
import { withSession, type Session } from './session';
import type { FtpSettings } from './settings';
import type { Arrival } from './upload';
import { waitForReports, type WaitOptions } from './wait';

export interface SendOptions extends DeliveryEvents {
  /** The name that the ledger notes. */
  readonly user: string;
  /** Sends requests that the ledger says have gone already. Nothing on the server is ever overwritten. */
  readonly force?: boolean | undefined;
  /** Then waits for the reports. */
  readonly wait?: WaitOptions | undefined;
}

export interface SentFile extends CheckedFile {
  readonly state: DepositState;
  /** Undefined if it was not tried. */
  readonly arrival: Arrival | undefined;
  readonly verdict: DepositReply | undefined;
}

export interface SendResult {
  readonly files: readonly SentFile[];
  /** Why nothing was sent, beyond the errors in the files' own reports, or what stopped the rest. */
  readonly problems: readonly DmasError[];
  /** What was learnt on the way, such as the refusal of an earlier file. It does not change the outcome. */
  readonly notices: readonly DmasError[];
  readonly outcome: RunOutcome;
}

/** Deposits the files in order, or none of them if any has an error or repeats a request. Stops at the first failure. */
export async function sendDeposits(
  checked: readonly CheckedFile[],
  settings: FtpSettings,
  options: SendOptions,
): Promise<SendResult> {
  const notices: DmasError[] = [];
  let delivery: Delivery = { arrivals: [], refusals: [] };
  let awaited: string[] = [];
  let verdicts = new Map<string, DepositReply>();
  const send = async (ledger: Ledger): Promise<void> => {
    delivery = await withSession(settings, (session) => catchUpAndSend(session, ledger, checked, options, notices));
    if (options.wait === undefined) return;
    awaited = checked.filter((_, index) => mayHaveArrived(delivery.arrivals[index])).map(({ name }) => name);
    if (awaited.length > 0) verdicts = await waitForReports(ledger, awaited, settings, options.wait);
  };
  try {
    if (checked.every(({ report }) => report.errors === 0)) await withKeptDetails(settings, send);
  } catch (failure) {
    if (!(failure instanceof DmasError)) throw failure;
    delivery = { ...delivery, failure };
  }

  const { arrivals, refusals, failure } = delivery;
  const files = checked.map((file, index): SentFile => {
    const arrival = arrivals[index];
    const verdict = verdicts.get(file.name);
    const answered = verdict && (verdict.kind === 'CROK' ? 'accepted' : 'refused');
    return { ...file, arrival, verdict, state: answered ?? arrival?.state ?? 'not-sent' };
  });
  for (const { name, report, verdict } of files) {
    const mismatch = verdict && countMismatch(name, report.requests.length, verdict);
    if (mismatch) notices.push(mismatch);
  }
  const problems = [...refusals];
  // A report on every file settles whatever was in doubt.
  if (failure && verdicts.size < files.length) {
    const asItIs = failure instanceof OutcomeUnknownError || !arrivals.some(mayHaveArrived);
    problems.push(asItIs ? failure : outcomeUnknown('FTP_SEND_STOPPED', { cause: failure.wording }));
  }
  const unanswered = awaited.filter((name) => !verdicts.has(name));
  if (unanswered.length > 0) problems.push(outcomeUnknown('FTP_NO_REPORT', { names: unanswered.join(', ') }));
  return { files, problems, notices, outcome: outcomeOf(files, problems, refusals.length > 0) };
}

async function catchUpAndSend(
  session: Session,
  ledger: Ledger,
  files: readonly CheckedFile[],
  options: SendOptions,
  notices: DmasError[],
): Promise<Delivery> {
  const listing = await session.list('reportDir').catch(ifFolderUnreadable([]));
  const reports = await withReportsOn(session, awaitedNames(ledger), listing).catch(ifFolderUnreadable([]));
  await settleFromServer(session, ledger, reports, ({ notice }) => notices.push(notice));
  notices.push(...(await removeBrokenUploads(session, ledger)), ...overdueReports(ledger), ...cutListings(session));
  const { reservations, refusals, notices: warnings } = reserveDeposits(ledger, files, options);
  notices.push(...warnings);
  return refusals.length > 0
    ? { arrivals: [], refusals }
    : deliverDeposits(session, ledger, reservations, options, reports);
}

function mayHaveArrived(arrival: Arrival | undefined): boolean {
  return arrival !== undefined && arrival.state !== 'not-sent';
}

function outcomeOf(files: readonly SentFile[], problems: readonly DmasError[], isRefused: boolean): RunOutcome {
  const outcomes = problems.map(outcomeOfFailure);
  if (outcomes.includes('outcomeUnknown')) return 'outcomeUnknown';
  const isFaulty = files.some(({ report, state }) => report.errors > 0 || state === 'refused');
  return isFaulty || isRefused ? 'dataErrors' : (outcomes[0] ?? 'done');
}
