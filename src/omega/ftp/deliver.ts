/** Uploads what has been reserved, and records each step in the ledger before it is taken. */
import { DmasError } from '../../base/error';
import { omegaError } from '../errors';
import type { Ledger } from '../ledger/database';
import { awaitedDeposits, beginTry, commitTry, depositsNamed, endTry, withdraw } from '../ledger/deposits';
import { isOtherRunnerAlive } from '../ledger/runner';
import { connectionError, ftpError, outcomeUnknown, sendRefusal } from './errors';
import { neverArrived, readVerdict, reportsOn, withReportsOn } from './reports';
import type { Reservation } from './reserve';
import type { RemoteFile, Session } from './session';
import { uploadDeposit, type Arrival } from './upload';

export interface DeliveryEvents {
  readonly onStart?: ((name: string) => void) | undefined;
  /** The server does not allow a temporary name, so the file goes directly. `leftover` may still be on the server. */
  readonly onFallback?: ((leftover: string | undefined) => void) | undefined;
}

export interface Delivery {
  /** In the order of the files; those past its end were not tried. */
  readonly arrivals: readonly Arrival[];
  /** Why none was tried. */
  readonly refusals: readonly DmasError[];
  /** What stopped it. */
  readonly failure?: DmasError | undefined;
}

/**
 * Uploads the files in order, or none if the server has one of their names. It stops at the first failure, and gives
 * up the reservations that it did not use, unless they are queued.
 * @param reports The report folder's listing, if there is one at hand.
 */
export async function deliverDeposits(
  session: Session,
  ledger: Ledger,
  reservations: readonly Reservation[],
  events: DeliveryEvents = {},
  reports: readonly RemoteFile[] = [],
): Promise<Delivery> {
  const arrivals: Arrival[] = [];
  const refusals: DmasError[] = [];
  try {
    try {
      for (const { id, name } of reservations) {
        if (leftByHand(ledger, id, name) || (await isTaken(session, ledger, name, reports)))
          refusals.push(sendRefusal('SEND_NAME_ON_SERVER', { name }));
      }
      for (const reservation of refusals.length > 0 ? [] : reservations) {
        const arrival = await deliverOne(session, ledger, reservation, events);
        arrivals.push(arrival);
        endTry(ledger, reservation.id, arrival.state);
        if (arrival.state !== 'delivered') throw failureOf(reservation.name, arrival);
      }
    } finally {
      for (const { id } of reservations.slice(arrivals.length)) withdraw(ledger, id);
    }
    return { arrivals, refusals };
  } catch (failure) {
    if (!(failure instanceof DmasError)) throw failure;
    return { arrivals, refusals, failure };
  }
}

/** Whether a file that was declared, and then queued, has since turned out to have been deposited by hand. */
function leftByHand(ledger: Ledger, id: number, name: string): boolean {
  const deposits = depositsNamed(ledger, name);
  const stamp = deposits.find((deposit) => deposit.id === id)?.stamp;
  return deposits.some((other) => other.stamp === stamp && (other.state === 'accepted' || other.state === 'refused'));
}

/** Whether the server has a file or a report under that name, other than what a broken try at this very file left. */
async function isTaken(
  session: Session,
  ledger: Ledger,
  name: string,
  listing: readonly RemoteFile[],
): Promise<boolean> {
  const reports = await withReportsOn(session, [name], listing).catch(ifFolderUnreadable([]));
  const isAnswered = reportsOn(name, reports).length > 0;
  if (isAnswered && (await readVerdict(session, ledger, name, reports)) !== 'stray') return true;
  const size = await session.sizeOf(name);
  const deposits = depositsNamed(ledger, name);
  if (size !== 0 || deposits.every(({ tries }) => tries === 0)) return size !== undefined;
  // Some servers overwrite nothing, not even an empty file.
  if (!deposits.some(({ runner }) => isOtherRunnerAlive(runner))) await session.remove(name);
  return false;
}

/**
 * Deletes what dead uploads have left in the deposit folder: part of a file, or one that was never renamed. That
 * proves that they never arrived, so their requests may go again. Gives a notice for each.
 */
export async function removeBrokenUploads(session: Session, ledger: Ledger): Promise<DmasError[]> {
  const notices: DmasError[] = [];
  for (const deposit of awaitedDeposits(ledger)) {
    const { id, name, size, state, draft, busy } = deposit;
    // What lies there may be from a later try.
    if (state !== 'unknown' || busy || depositsNamed(ledger, name).at(-1)?.id !== id) continue;
    const left = await session.sizeOf(draft ?? name);
    if (left === undefined || (draft === undefined && left >= size) || !(await session.remove(draft ?? name))) continue;
    endTry(ledger, id, 'not-sent');
    notices.push(neverArrived(deposit));
  }
  return notices;
}

/** Gives `fallback` if the report folder cannot be read. Such an account can still send, and no request is released. */
export function ifFolderUnreadable<Result>(fallback: Result): (error: unknown) => Result {
  return (error) => {
    if (ftpError.is(error, 'FTP_FOLDER')) return fallback;
    throw error;
  };
}

async function deliverOne(
  session: Session,
  ledger: Ledger,
  { id, name, bytes }: Reservation,
  { onStart, onFallback }: DeliveryEvents,
): Promise<Arrival> {
  const stillOurs = (isOurs: boolean): void => {
    if (!isOurs) throw omegaError('RECORD_LOCK_LOST', { name });
  };
  onStart?.(name);
  for (const { draft, state } of depositsNamed(ledger, name)) {
    if (draft && (state === 'not-sent' || state === 'reserved')) await session.remove(draft);
  }
  let isCommitted = false;
  return uploadDeposit(session, {
    name,
    bytes,
    onTry: (draft) => stillOurs(beginTry(ledger, id, { draft, from: isCommitted ? 'unknown' : 'reserved' })),
    onCommit: () => stillOurs((isCommitted = commitTry(ledger, id))),
    onFallback,
  });
}

function failureOf(name: string, arrival: Exclude<Arrival, { state: 'delivered' }>): DmasError {
  const params = { name, reason: arrival.reason };
  if (arrival.state === 'unknown') return outcomeUnknown('FTP_OUTCOME_UNKNOWN', params);
  return arrival.permanent ? ftpError('FTP_UPLOAD_REFUSED', params) : connectionError('FTP_UPLOAD_FAILED', params);
}
