import { depositsNamed, leadingDeposit, type RecordedDeposit } from '../ledger/deposits';
import type { Ledger } from '../ledger/database';
import { addWords, wordOverAll, wordsOn } from '../ledger/words';
import { ftpError } from './errors';

export const HAND_STATES = ['accepted', 'refused', 'not-sent'] as const;
export type HandState = (typeof HAND_STATES)[number];

/** The deposits under these names. Throws if one of the names has none. */
export function findDeposits(ledger: Ledger, names: readonly string[]): RecordedDeposit[] {
  const name = names.find((each) => depositsNamed(ledger, each).length === 0);
  if (name !== undefined) throw ftpError('DEPOSIT_NOT_RECORDED', { name });
  return depositsNamed(ledger, names);
}

/** Takes the user's word for what became of all these files, or of none. A report from OMEGA is never overruled. */
export function settleDeposits(ledger: Ledger, names: readonly string[], state: HandState, user: string): void {
  ledger.transaction(() => {
    for (const name of names) {
      const deposits = findDeposits(ledger, [name]);
      if (deposits.some((deposit) => deposit.busy && deposit.state === 'unknown'))
        throw ftpError('DEPOSIT_UNDER_WAY', { name });
      const leading = leadingDeposit(deposits);
      // Once OMEGA has answered for a stamp, only a copy that is still reserved can be settled, to withdraw it.
      const isOpen = (one: RecordedDeposit): boolean =>
        one.by !== 'report' && (leading?.by !== 'report' || one.stamp !== leading.stamp || one.state === 'reserved');
      // A try that is known to have failed stays so, if the file went again.
      const open = deposits.filter((one) => isOpen(one) && (one === deposits.at(-1) || one.state !== 'not-sent'));
      if (open.length === 0) throw ftpError('DEPOSIT_ANSWERED', { name });
      const says = state === 'not-sent' ? 'neverSent' : state;
      const known = deposits.flatMap((deposit) => wordsOn(ledger, deposit));
      const word = wordOverAll(known, says, { author: user, isAdmin: true });
      for (const deposit of open) addWords(ledger, deposit, [word]);
    }
  });
}
