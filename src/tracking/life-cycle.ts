/** What goes in the next export. The pane, the command line, the library and the ledger all ask here. */
import { addDays } from '../base/calendar';
import { groupBy } from '../base/groups';
import { eachInSteps, phase, type Steps } from '../base/steps';
import { attemptThatMatters, mergeAttempts, type Attempt } from './attempt';
import { contentOf, findOwnRows, type Candidate, type Ownership } from './own-rows';
import { typeOfKey, withoutDetail } from './request-key';
import { hasLeft, STAGES, type Phase, type Stage } from './stages';

/**
 * `stays`: it is history, and is not judged again.
 * `held`: it leaves only if the user picks it.
 * `goes`: it is validated, and leaves if it is valid.
 */
export type Decision = 'goes' | 'stays' | 'held';

type Ruling = Decision | 'goesWithWarning' | 'goesIfLater';

// prettier-ignore
const TABLE: Readonly<Record<Phase, readonly [unchanged: Decision, edited: Decision, another: Ruling]>> = {
  // The attempt is   Its own row, unchanged   Its own row, edited   Another row with the same request
  notLeft:            ['goes',                 'goes',               'goes'],
  withOmega:          ['stays',                'held',               'held'],
  failed:             ['stays',                'held',               'goesWithWarning'],
  done:               ['stays',                'held',               'goesIfLater'],
};

/** After so many days with no news an attempt counts as done, and a request with no date may be made again. */
export const QUIET_DAYS = 30;
const EXPIRING: readonly Stage[] = ['exported', 'sent', 'accepted'];
const DATELESS: readonly (string | undefined)[] = ['COUP', 'DPM'];

export type HeldReason =
  /** It has changed since it left. */
  | 'edited'
  /** OMEGA has, or may have, the same request. */
  | 'withOmega'
  /** This very record has already left. */
  | 'identical'
  /** The same request is done, for a date that is not earlier. */
  | 'notLater'
  /** The same COUP or DPM left less than `QUIET_DAYS` ago. */
  | 'tooSoon'
  /** The user was told so, and time releases nothing. */
  | 'told'
  | 'struck'
  | 'unbacked'
  /** Another row that goes is the same request. */
  | 'duplicate';

/** Where one row stands. */
export interface Standing {
  readonly decision: Decision;
  /** Why it is held, or would be if it had not been picked. */
  readonly reason?: HeldReason;
  /** It goes only because the user said so. */
  readonly picked?: boolean;
  readonly stage: Stage;
  /** The attempts whose own row it is, oldest first, and the one to show. */
  readonly own: readonly Attempt[];
  readonly shown?: Attempt;
  /** An attempt that left from this row when it had another type or PCE. */
  readonly former?: Attempt;
  /** The attempt that holds it back, or that its warning names. */
  readonly earlier?: Attempt;
  /** For a row that stays, a later attempt at the same request. */
  readonly later?: Attempt;
  /** The live attempts at this very request, its own included. */
  readonly live: readonly Attempt[];
  /** For a duplicate, the position of the row that goes. */
  readonly sameAs?: number;
}

type Verdict = Pick<Standing, 'decision' | 'reason' | 'earlier' | 'later'>;

/**
 * Says where each row stands.
 * @param known At least every attempt on the rows' points, from anywhere. Those of the rows' marks are added.
 * @param today `AAAAMMJJ`.
 * @param picked The positions of the rows that the user sends on purpose.
 */
export function* decide(
  rows: readonly Candidate[],
  known: readonly Attempt[],
  today: string,
  picked: ReadonlySet<number> = new Set(),
): Steps<Standing[]> {
  const attempts = mergeAttempts([...rows.flatMap(({ mark }) => mark?.attempts ?? []), ...known]);
  const ownerships = yield* phase(findOwnRows(rows, attempts), 0, 0.6);
  const byRequest = groupBy(attempts.filter(hasLeft), ({ key }) => key);
  // An SDEM record does not give a DPM's day or a TJDC's consent, so one made elsewhere may be any on its point.
  const attemptsAt = (key: string): Attempt[] =>
    [...new Set([withoutDetail(key), key])].flatMap((one) => byRequest.get(one) ?? []);
  const quietBefore = addDays(today, -QUIET_DAYS);
  const going = new Map([...picked].map((index) => [rows[index]?.key, index]));
  const standings: Standing[] = [];

  const judgeAll = eachInSteps(rows, (row, index) => {
    const { former, told, own: all = [] }: Partial<Ownership> = ownerships[index] ?? {};
    const own = all.filter((attempt) => !isReplaced(attempt, all, row));
    const others = attemptsAt(row.key).filter((attempt) => !own.includes(attempt));
    let verdict: Verdict & Pick<Standing, 'picked' | 'sameAs'> =
      byOwnAttempts(row, own, others) ?? byOtherAttempts(row, others, quietBefore, told);
    if (picked.has(index)) verdict = { ...verdict, decision: 'goes', picked: verdict.decision !== 'goes' };
    else if ((verdict.decision === 'goes' || verdict.reason === 'told') && !row.nameless) {
      const sameAs = going.get(row.key);
      if (sameAs !== undefined) verdict = { decision: 'held', reason: 'duplicate', sameAs };
      else if (verdict.decision === 'goes') going.set(row.key, index);
    }
    // Only a refusal follows a row to its corrected PCE.
    const shown = attemptToShow(own) ?? (former?.stage === 'refused' ? former : undefined);
    const isTypedOver = shown?.stage === 'done' && verdict.reason === 'edited';
    const live = attemptsAt(row.key).filter((attempt) => isLive(attempt, today));
    standings.push({ ...verdict, stage: isTypedOver ? 'new' : (shown?.stage ?? 'new'), own, shown, former, live });
  });
  yield* phase(judgeAll, 0.6, 1);
  return standings;
}

/** The table's first two columns. Undefined if nothing has left from this row. */
function byOwnAttempts(row: Candidate, own: readonly Attempt[], others: readonly Attempt[]): Verdict | undefined {
  const last = own.filter(hasLeft).at(-1);
  if (last === undefined) return undefined;
  const [unchanged, edited] = TABLE[STAGES[last.stage]];
  if (contentOf(last) !== contentOf(row)) return { decision: edited, reason: 'edited', earlier: last };
  // It was sent again on purpose, and that came to nothing: whether it should try once more is for the user to say.
  if (attemptToShow(own)?.stage === 'refused') return { decision: 'held', reason: 'identical', earlier: last };
  return { decision: unchanged, later: others.filter(({ time }) => time > last.time).at(-1) };
}

/** The table's last column, with its guards. `others` have all left. */
function byOtherAttempts(row: Candidate, others: readonly Attempt[], quietBefore: string, told = false): Verdict {
  if (row.struck) return { decision: 'held', reason: 'struck' };
  for (const earlier of [...others].reverse()) {
    const reason = reasonToHold(row, earlier, quietBefore);
    if (reason) return { decision: 'held', reason, earlier };
  }
  const earlier = others.at(-1);
  if (row.unbacked) return { decision: 'held', reason: 'unbacked' };
  return earlier && told ? { decision: 'held', reason: 'told', earlier } : { decision: 'goes', earlier };
}

function reasonToHold(row: Candidate, earlier: Attempt, quietBefore: string): HeldReason | undefined {
  const [, , ruling] = TABLE[hasExpired(earlier, quietBefore) ? 'done' : STAGES[earlier.stage]];
  if (ruling === 'held') return 'withOmega';
  if (contentOf(earlier) === contentOf(row)) return 'identical';
  if (DATELESS.includes(typeOfKey(row.key))) return earlier.day > quietBefore ? 'tooSoon' : undefined;
  const isLater = (row.requested ?? '') > (earlier.requested ?? earlier.day);
  return ruling === 'goesIfLater' && !isLater ? 'notLater' : undefined;
}

/** Many suppliers never import a status. `quietBefore` is the day `QUIET_DAYS` before today. */
export function hasExpired({ stage, day, requested = day }: Attempt, quietBefore: string): boolean {
  return EXPIRING.includes(stage) && day <= quietBefore && requested <= quietBefore;
}

/** OMEGA has it or may have it, and it is not closed. Repeating it takes an administrator. `today` is `AAAAMMJJ`. */
export function isLive(attempt: Attempt, today: string): boolean {
  return STAGES[attempt.stage] === 'withOmega' && !hasExpired(attempt, addDays(today, -QUIET_DAYS));
}

/** Whether an attempt was over, or was another request, by the time its row left again with other contents. */
function isReplaced(attempt: Attempt, own: readonly Attempt[], row: Candidate): boolean {
  const next = own.find((other) => other.time > attempt.time && contentOf(other) !== contentOf(attempt));
  if (next === undefined || contentOf(attempt) === contentOf(row) || next.stage === 'new') return false;
  if (!hasLeft(attempt)) return true;
  // An export that the user gave up, as one picked by mistake, replaces nothing.
  if (!hasLeft(next) && next.unconfirmed) return false;
  if (attempt.key !== next.key || attempt.stage === 'failed') return true;
  const { published = '', changedOn = next.day } = attempt.status ?? {};
  const wasDone = attempt.stage === 'done' && (published < next.stamp || changedOn < next.day);
  return wasDone || hasExpired(attempt, addDays(next.day, -QUIET_DAYS));
}

/** The row's last contents come first, unless they came to nothing. */
function attemptToShow(own: readonly Attempt[]): Attempt | undefined {
  if (own.length < 2) return own[0];
  const last = own.filter(hasLeft).at(-1);
  const best = last && attemptThatMatters(own.filter((attempt) => contentOf(attempt) === contentOf(last)));
  return best && hasLeft(best) && best.stage !== 'failed' ? best : attemptThatMatters(own);
}
