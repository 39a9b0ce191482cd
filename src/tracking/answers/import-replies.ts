import { phase, type Steps } from '../../base/steps';
import type { Language } from '../../base/wording';
import type { Reply } from '../../replies/reply';
import type { Journal } from '../journal';
import type { Sheet } from './answer-cells';
import { importChf } from './import-chf';
import { importReport } from './import-report';
import { importTracking } from './import-tracking';
import { emptyOutcome, type Outcome } from './outcome';
import { startPlacing, type Placing } from './placing';

export interface Import {
  /** The very object that was given, if nothing in it changed. */
  readonly journal: Journal;
  /** The answer cells to write, by sheet row. The others stay as they are. */
  readonly texts: ReadonlyMap<number, string>;
  /** One for each reply, in the order given. `describeOutcome` puts it into words. */
  readonly outcomes: readonly Outcome[];
}

/** An SDEM file may name an export only by the reference that a CROK brings, so reports go first. */
const ORDER: readonly Reply['kind'][] = ['CRKO', 'CROK', 'SDEM', 'CHF'];

/** Works out what replies change in the journal and in a sheet's answer column. It writes nothing. */
export function* importReplies(
  replies: readonly Reply[],
  journal: Journal,
  sheet: Sheet,
  language: Language,
): Steps<Import> {
  const placing = yield* phase(startPlacing(sheet, language), 0, 0.4);
  const outcomes = replies.map(emptyOutcome);
  const inTurn = [...outcomes].sort((a, b) => ORDER.indexOf(a.reply.kind) - ORDER.indexOf(b.reply.kind));
  const share = (turn: number): number => 0.4 + (0.6 * turn) / replies.length;
  let current = journal;
  for (const [turn, outcome] of inTurn.entries()) {
    const before = current;
    current = yield* phase(importOne(current, placing, outcome), share(turn), share(turn + 1));
    if (current === before && outcome.placed === 0 && outcome.unchanged > 0) outcome.verdict = 'alreadyImported';
  }
  return { journal: current, texts: placing.texts, outcomes };
}

function* importOne(journal: Journal, placing: Placing, outcome: Outcome): Steps<Journal> {
  const { reply } = outcome;
  if (reply.kind === 'SDEM') return yield* importTracking(reply, journal, placing, outcome);
  if (reply.kind !== 'CHF') return yield* importReport(reply, journal, placing, outcome);
  yield* importChf(reply, placing, outcome);
  return journal;
}
