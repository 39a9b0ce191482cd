/** What people have said of a file. Words are only added, and the one that counts does not depend on their order. */
import { groupBy } from '../../base/groups';
import { byStrength } from '../../tracking/claims';
import { claimOfWord, newWordId, type Word } from '../../tracking/words';
import type { Ledger } from './database';
import { settleDeposit, type DepositState, type RecordedDeposit } from './deposits';

export interface Author {
  readonly author: string;
  /** An administrator of the gateway, or anyone at the command line. */
  readonly isAdmin: boolean;
}

export interface SignedWord extends Omit<Word, 'says'>, Author {
  /** `refused`: OMEGA refused the file, but the ledger has only this person's word for it. */
  readonly says: Word['says'] | 'refused';
  /** It came from a caller of release 0.2. Its id is a time, and it replaces its author's timed words with a lower one. */
  readonly timed?: boolean;
}

const STATES: Readonly<Record<SignedWord['says'], DepositState>> = {
  exported: 'declared',
  accepted: 'accepted',
  refused: 'refused',
  neverSent: 'not-sent',
};

export function wordsOn(ledger: Ledger, deposit: RecordedDeposit): SignedWord[] {
  return wordsByDeposit(ledger, [deposit]).get(deposit.id) ?? [];
}

/** By the deposits' ids, in one query. */
export function wordsByDeposit(ledger: Ledger, deposits: readonly RecordedDeposit[]): Map<number, SignedWord[]> {
  const rows = ledger.all<{ deposit: number; word: string }>(
    'SELECT deposit, word FROM words WHERE deposit IN (SELECT value FROM json_each(?)) ORDER BY id',
    JSON.stringify(deposits.map(({ id }) => id)),
  );
  const groups = [...groupBy(rows, ({ deposit }) => deposit)];
  return new Map(groups.map(([id, some]) => [id, some.map(({ word }) => JSON.parse(word) as SignedWord)]));
}

/** Keeps the words, and gives the deposit the state of the one that counts, unless OMEGA has spoken. False if none is new. */
export function addWords(ledger: Ledger, deposit: RecordedDeposit, words: readonly SignedWord[]): boolean {
  const sql = 'INSERT OR IGNORE INTO words VALUES (?, ?, ?) RETURNING id';
  const added = words.flatMap((word) => ledger.all(sql, deposit.id, word.id, JSON.stringify(word)));
  if (added.length === 0) return false;
  const inForce = wordsInForce(wordsOn(ledger, deposit), deposit);
  const [first] = inForce;
  const state = STATES[first?.says ?? 'exported'];
  const reference = inForce.find((word) => word.says === 'accepted' && word.reference)?.reference;
  const by = state === 'declared' ? undefined : 'user';
  settleDeposit(ledger, deposit.id, { state, by, reference, word: first?.id, settledBy: first?.author });
  return true;
}

/** A word that replaces all those that the ledger has on a deposit. */
export function wordOverAll(known: readonly SignedWord[], says: SignedWord['says'], author: Author): SignedWord {
  return { id: newWordId(), says, replaces: known.map(({ id }) => id), ...author };
}

/** Whether it would count if this person took back the word on a declared file or, with none, said that it never left. */
export function mayGiveWord(known: readonly SignedWord[], deposit: RecordedDeposit, author: Author): boolean {
  const trial = wordOverAll(known, deposit.state === 'declared' ? 'neverSent' : 'exported', author);
  return wordsInForce([...known, trial], deposit)[0] === trial;
}

/** The words that their authors were allowed to give and that nobody has replaced, the strongest first. */
function wordsInForce(words: readonly SignedWord[], { sentBy }: RecordedDeposit): SignedWord[] {
  const named = new Map(words.map((word) => [word, words.filter((other) => names(word, other))]));
  const namedBy = (word: SignedWord): SignedWord[] => named.get(word) ?? [];
  const replacedBy = (some: readonly SignedWord[]): Set<SignedWord> =>
    new Set(some.flatMap((word) => namedBy(word).filter((other) => mayReplace(word, other))));

  const isAllowed = (word: SignedWord): boolean => {
    // Release 0.2 says `exported` of every file, so there it only takes back its author's earlier words.
    if (word.timed && word.says === 'exported') return false;
    // Anybody may say that a file has left: that can hold a request back, and never double it.
    if (word.isAdmin || word.says === 'accepted') return true;
    if (word.says !== 'exported' && word.author !== sentBy) return false;
    const replaced = replacedBy([word, ...namedBy(word)]);
    return namedBy(word).every((other) => replaced.has(other) || other.says === word.says);
  };

  const replaced = replacedBy(words);
  const claims = words
    .filter((word) => !replaced.has(word) && isAllowed(word))
    .map((word) => {
      const says = word.says === 'refused' ? 'neverSent' : word.says;
      return { ...claimOfWord({ id: word.id, says, replaces: [] }), source: word };
    });
  return byStrength(claims).map(({ source }) => source);
}

function names(word: SignedWord, other: SignedWord): boolean {
  if (other.id === word.id) return false;
  if (!word.timed) return word.replaces.includes(other.id);
  return other.timed === true && other.author === word.author && other.id < word.id;
}

/** A colleague who has taken their word back has left nothing to overrule. */
function mayReplace(word: SignedWord, other: SignedWord): boolean {
  return word.isAdmin || word.author === other.author || (other.says === 'exported' && !other.isAdmin);
}
