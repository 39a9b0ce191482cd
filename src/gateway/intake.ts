/** How a file enters the ledger: to be sent by the gateway, or as one that leaves some other way. */
import { showDate } from '../base/calendar';
import type { DmasError } from '../base/error';
import { wording } from '../base/wording';
import { readName } from '../export/check/check-name';
import { stemOf } from '../export/file-name';
import { checkForSending, reserveDeposits, type CheckedFile } from '../omega/ftp/reserve';
import { clear } from '../omega/ledger/attempts';
import type { Ledger } from '../omega/ledger/database';
import {
  dayOfDeposit,
  depositsNamed,
  failedOnTheWay,
  insertDeposit,
  settleDeposit,
  sha256Of,
  type DepositState,
  type RecordedDeposit,
} from '../omega/ledger/deposits';
import type { Declaration } from '../protocol/deposits';
import { callError } from './errors';
import { asUnreadable, RowsRejected } from './rejection';
import type { Services } from './services';

const { someone } = wording({ someone: { fr: 'la ligne de commande', en: 'the command line' } });

const DECLARED: Readonly<Record<NonNullable<Declaration['state']>, DepositState>> = {
  exported: 'declared',
  accepted: 'accepted',
  refused: 'refused',
  neverSent: 'not-sent',
};

export interface Intake {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly user: string;
  readonly force: boolean;
}

/** Checks a deposit, reserves its requests and queues it. False if these very bytes were taken before. */
export async function takeDeposit(services: Services, { name, bytes, user, force }: Intake): Promise<boolean> {
  const { ledger, outbox, courier, quota, rules, log } = services;
  const isRepeat = (): boolean => {
    const earlier = sentUnder(ledger, name);
    if (earlier === undefined) return false;
    if (earlier.sha256 !== sha256Of(bytes)) throw nameTaken(earlier);
    if (earlier.queued && earlier.state === 'reserved' && !outbox.read(earlier)) {
      outbox.keep(bytes);
      courier.wake(earlier);
    }
    return true;
  };
  if (isRepeat()) return false;
  const file = await checkForSending(name, bytes, { ...rules, quota }).catch(asUnreadable);
  if (file.report.errors > 0) throw new RowsRejected(file.report);
  const isNew = ledger.transaction(() => {
    // Asked again: the same call may have come in during the check.
    if (isRepeat()) return false;
    if (reserveDeposits(ledger, [file], { user, force, queued: true }).refusals.length > 0) throw taken(ledger, file);
    outbox.keep(bytes);
    return true;
  });
  if (isNew) log('queued', { user, file: name, requests: file.report.requests.length, force: force || undefined });
  courier.wake();
  return isNew;
}

/** Notes a fact, so it objects to no request. What we know ourselves of that file, or OMEGA has said, stands. */
export function declareDeposit({ ledger, log }: Services, name: string, given: Declaration, user: string): void {
  if (!/^[\w.-]+$/.test(name) || !readName(`${stemOf(name)}.zip`)) throw callError('BAD_REQUEST');
  const { day, reference, lines: attempts } = given;
  const state = DECLARED[given.state ?? 'exported'];
  // A computer whose clock is ahead must not have the last word for ever.
  const [time, learnt] = [Math.min(given.time, Date.now()), Math.min(given.learnt ?? 0, Date.now())];
  const word = { state, reference, learnt, by: state === 'declared' ? undefined : ('user' as const) };
  ledger.transaction(() => {
    if (sentUnder(ledger, name)) return;
    const known = depositsNamed(ledger, name).find(({ declaredFor }) => declaredFor);
    if (known === undefined) {
      const sentAt = new Date(time).toISOString();
      insertDeposit(ledger, { ...word, name, size: 0, tries: 0, sentAt, sentBy: user, declaredFor: day, attempts });
    } else if (learnt > known.learnt && (state !== known.state || reference !== known.reference)) {
      settleDeposit(ledger, known.id, { ...word, settledBy: user });
    } else return;
    log('declared', { user, file: name, state });
  });
}

/** What we have sent or queued under that name. One that an admin has withdrawn counts: no repeated call revives it. */
function sentUnder(ledger: Ledger, name: string): RecordedDeposit | undefined {
  return depositsNamed(ledger, name)
    .filter((deposit) => !deposit.declaredFor && !failedOnTheWay(deposit))
    .at(-1);
}

function nameTaken(deposit: RecordedDeposit): DmasError {
  return callError('SEND_NAME_TAKEN', { date: showDate(dayOfDeposit(deposit)), sender: deposit.sentBy ?? someone });
}

/** The command line's refusals speak of its options. A clerk wants to know who, and when. */
function taken(ledger: Ledger, { name, report }: CheckedFile): DmasError {
  const causes = clear(ledger, report.requests, { declared: [name] }).flatMap(({ decision, shown, earlier }) =>
    decision === 'goes' ? [] : ((decision === 'stays' ? shown : earlier) ?? []),
  );
  const [first] = causes;
  if (first === undefined) return nameTaken(depositsNamed(ledger, name).at(-1) as RecordedDeposit);
  return callError('SEND_TAKEN', { count: causes.length, date: showDate(first.day), sender: first.sender ?? someone });
}
