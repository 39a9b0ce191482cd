/** How a file enters the gateway's queue. */
import { showDate } from '../base/calendar';
import type { DmasError } from '../base/error';
import { checkForSending, reserveDeposits } from '../omega/ftp/reserve';
import type { Ledger } from '../omega/ledger/database';
import { dayOfDeposit, depositsNamed, uploadFailed, sha256Of, type RecordedDeposit } from '../omega/ledger/deposits';
import { callError } from './errors';
import { asUnreadable, commandLine, faultyRows, repeatedLines } from './rejection';
import type { Services } from './services';

export interface Intake {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly user: string;
  readonly force: boolean;
  readonly again: boolean;
}

/** Checks a deposit, reserves its requests and queues it. False if these very bytes were taken before. */
export async function takeDeposit(services: Services, intake: Intake): Promise<boolean> {
  const { name, bytes, user, force, again } = intake;
  const { ledger, outbox, ftpWorker, quota, rules, log } = services;
  const isRepeat = (): boolean => {
    const earlier = sentUnder(ledger, name);
    if (earlier === undefined) return false;
    if (earlier.sha256 !== sha256Of(bytes)) throw nameTaken(earlier);
    if (earlier.queued && earlier.state === 'reserved' && !outbox.read(earlier)) {
      outbox.keep(bytes);
      ftpWorker.wake(earlier);
    }
    return true;
  };
  if (isRepeat()) return false;
  const file = await checkForSending(name, bytes, { ...rules, quota }).catch(asUnreadable);
  if (file.report.errors > 0) throw faultyRows(file.report);
  const isNew = ledger.transaction(() => {
    // Asked again: the same call may have come in during the check.
    if (isRepeat()) return false;
    const { refusals, refusedLines = [] } = reserveDeposits(ledger, [file], { user, force, again, queued: true });
    if (refusedLines.length > 0) throw repeatedLines(refusedLines);
    if (refusals.length > 0) throw nameTaken(depositsNamed(ledger, name).at(-1) as RecordedDeposit);
    outbox.keep(bytes);
    return true;
  });
  const overrides = { force: force || undefined, again: again || undefined };
  if (isNew) log('queued', { user, file: name, requests: file.report.requests.length, ...overrides });
  ftpWorker.wake();
  return isNew;
}

/** The deposit sent or queued under that name. One that an admin withdrew counts, so that a retry cannot revive it. */
export function sentUnder(ledger: Ledger, name: string): RecordedDeposit | undefined {
  return depositsNamed(ledger, name)
    .filter((deposit) => !deposit.declaredFor && !uploadFailed(deposit))
    .at(-1);
}

function nameTaken(deposit: RecordedDeposit): DmasError {
  return callError('SEND_NAME_TAKEN', { date: showDate(dayOfDeposit(deposit)), sender: deposit.sentBy ?? commandLine });
}
