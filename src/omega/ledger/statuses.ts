/** What SDEM records prove of deposits and calls: OMEGA follows up only the requests that it has. */
import type { StatusRecord } from '../../tracking/status-records';
import { attemptsAt } from './attempts';
import { asCreated, isHolding, updateCall } from './calls';
import type { Ledger } from './database';
import { settleDeposit } from './deposits';
import { insertRecords } from './status-records';

export function noteStatuses(ledger: Ledger, records: readonly StatusRecord[]): void {
  ledger.transaction(() => settleByStatuses(ledger, insertRecords(ledger, records)));
}

/** Records as accepted the files, and as created the calls in doubt, that have a status on one of these points. */
export function settleByStatuses(ledger: Ledger, points: readonly string[]): void {
  const { attempts, originOf } = attemptsAt(ledger, points);
  const accepted = new Map<number, string | undefined>();
  for (const attempt of attempts) {
    const { deposit, call } = (attempt.status && originOf(attempt)) ?? {};
    if (deposit && (deposit.state !== 'accepted' || deposit.by !== 'report')) {
      accepted.set(deposit.id, attempt.reference ?? accepted.get(deposit.id));
    }
    if (call?.result.outcome === 'unknown' && isHolding(call) && !call.busy && attempt.number) {
      updateCall(ledger, call.id, { result: asCreated(call.result, attempt.number) });
    }
  }
  for (const [id, reference] of accepted) settleDeposit(ledger, id, { state: 'accepted', by: 'report', reference });
}
