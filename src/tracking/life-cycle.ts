/** What goes in the next export. The pane, the command line, the library and the ledger all ask here. */
import { addDays } from '../base/calendar';
import { groupBy } from '../base/groups';
import { eachInSteps, type Steps } from '../base/steps';
import { attemptId, attemptThatMatters, mergeAttempts, type Attempt } from './attempt';
import { isOmegasWord } from './claims';
import { contentOf, findOwnRows, type Candidate, type Ownership } from './own-rows';
import { isDateless, withoutDetail } from './request-key';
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
  /** It has no date and no mark, and is identical to a request that has long been over: it may be this year's. */
  | 'longAgo'
  /** Its PCE or its type was typed over, while OMEGA has or may have the request that it was. */
  | 'retyped'
  /** Its State says Held, and only a tick releases such a row. */
  | 'told'
  | 'struck'
  | 'unbacked'
  /** Another row that goes is the same request. */
  | 'duplicate';

/** Where one row stands. */
export interface RowDecision {
  readonly decision: Decision;
  /** Why it is held, or would be if it had not been picked. */
  readonly reason?: HeldReason;
  /** It goes only because the user said so. */
  readonly picked?: boolean;
  readonly stage: Stage;
  /** The attempts whose own row it is, oldest first, and the one to show. */
  readonly own: readonly Attempt[];
  readonly shown?: Attempt;
  /** An attempt that left from this row when it had another type or PCE, if that was refused or holds the row. */
  readonly previousAttempt?: Attempt;
  /** The attempt that holds it back, or that its warning names. */
  readonly earlier?: Attempt;
  /** For a row that stays, a later attempt at the same request. */
  readonly later?: Attempt;
  /** The live attempts at this very request, its own included. */
  readonly live: readonly Attempt[];
  /** For a duplicate, the position of the row that goes. */
  readonly sameAs?: number;
}

type Verdict = Pick<RowDecision, 'decision' | 'reason' | 'earlier' | 'later' | 'picked' | 'sameAs'>;

/**
 * Says where each row stands, by its mark and by what is known from elsewhere.
 * @param known At least every attempt on the rows' points.
 * @param today `AAAAMMJJ`.
 * @param picked The positions of the rows that the user sends on purpose.
 */
export function decide(
  rows: readonly Candidate[],
  known: readonly Attempt[],
  today: string,
  picked?: ReadonlySet<number>,
): Steps<RowDecision[]> {
  return judgeRows(
    rows,
    withMarks(
      known,
      rows.flatMap(({ mark }) => mark?.attempts ?? []),
    ),
    today,
    picked,
  );
}

/** A mark may be out of date, so for an attempt that is known it counts only with OMEGA's word. */
export function withMarks(known: readonly Attempt[], marked: readonly Attempt[]): Attempt[] {
  const ids = new Set(marked.length > 0 ? known.map(attemptId) : []);
  return mergeAttempts([...known, ...marked.filter((mark) => !ids.has(attemptId(mark)) || isOmegasWord(mark))]);
}

/** As `decide`, with `attempts` that are merged, oldest first, and have the last word over the rows' marks. */
export function* judgeRows(
  rows: readonly Candidate[],
  attempts: readonly Attempt[],
  today: string,
  picked: ReadonlySet<number> = new Set(),
): Steps<RowDecision[]> {
  const ownerships = yield* findOwnRows(rows, attempts);
  const byRequest = groupBy(attempts.filter(hasLeft), ({ key }) => key);
  // An SDEM record does not give a DPM's day or a TJDC's consent, so one made elsewhere may be any on its point.
  const attemptsAt = (key: string): Attempt[] =>
    [...new Set([withoutDetail(key), key])].flatMap((one) => byRequest.get(one) ?? []);
  const quietBefore = addDays(today, -QUIET_DAYS);
  const decisions: RowDecision[] = [];

  yield* eachInSteps(rows, (row, index) => {
    const ownership = ownerships[index] ?? { own: [] };
    const own = ownership.own.filter((attempt) => !isReplaced(attempt, ownership.own, row, quietBefore));
    const onRequest = attemptsAt(row.key);
    const others = onRequest.filter((attempt) => !own.includes(attempt));
    let verdict =
      byOwnAttempts(row, { ...ownership, own }, others, quietBefore) ??
      byOtherAttempts(row, ownership, others, quietBefore);
    // Only a refusal follows a row to its corrected PCE.
    const refused = ownership.previousAttempt?.stage === 'refused' ? ownership.previousAttempt : undefined;
    const previousAttempt = verdict.reason === 'retyped' ? verdict.earlier : refused;
    if (picked.has(index)) verdict = { ...verdict, decision: 'goes', picked: verdict.decision !== 'goes' };
    const shown = attemptToShow(own, quietBefore) ?? refused;
    const live = onRequest.filter((attempt) => isLiveBy(attempt, quietBefore));
    decisions.push({ ...verdict, stage: shown?.stage ?? 'new', own, shown, previousAttempt, live });
  });
  return holdTwins(decisions, rows, picked);
}

/** Of the rows that are the same request one goes: a picked one, or else a refused attempt's own row, or else the first. */
function holdTwins(
  decisions: readonly RowDecision[],
  rows: readonly Candidate[],
  picked: ReadonlySet<number>,
): RowDecision[] {
  const rank = (index: number): number =>
    picked.has(index) ? 0 : decisions[index]?.shown?.stage === 'refused' ? 1 : rows[index]?.invalid ? 3 : 2;
  const going = new Map<string, number>();
  rows.forEach(({ key, nameless }, index) => {
    const rival = going.get(key);
    if (decisions[index]?.decision === 'goes' && !nameless && (rival === undefined || rank(index) < rank(rival)))
      going.set(key, index);
  });
  return decisions.map((decided, index) => {
    const { key = '', invalid } = rows[index] ?? {};
    const sameAs = going.get(key) ?? index;
    // A twin with errors cannot leave, and must go on showing them.
    const isDue = decided.decision === 'goes' ? !picked.has(index) && !invalid : decided.reason === 'told';
    if (sameAs === index || !isDue) return decided;
    return { ...decided, decision: 'held', reason: 'duplicate', earlier: undefined, sameAs };
  });
}

/** The table's first two columns. Undefined if nothing has left from this row. */
function byOwnAttempts(
  row: Candidate,
  ownership: Ownership,
  others: readonly Attempt[],
  quietBefore: string,
): Verdict | undefined {
  const { own, shownAsHeld, isUnmarked } = ownership;
  const last = own.filter(hasLeft).at(-1);
  if (last === undefined) return undefined;
  const [unchanged, edited] = TABLE[STAGES[last.stage]];
  if (contentOf(last) !== contentOf(row)) return { decision: edited, reason: 'edited', earlier: last };
  // It was sent again on purpose, and OMEGA refused that: whether it should try once more is for the user to say.
  if (attemptToShow(own, quietBefore)?.stage === 'refused')
    return { decision: 'held', reason: 'identical', earlier: last };
  if (
    (isUnmarked || shownAsHeld) &&
    isDateless(row.key) &&
    own.filter(hasLeft).every((one) => isLongOver(one, quietBefore))
  )
    return { decision: 'held', reason: 'longAgo', earlier: last };
  return { decision: unchanged, later: others.filter(({ time }) => time > last.time).at(-1) };
}

/** The table's last column, with its guards. `others` have all left. */
function byOtherAttempts(
  row: Candidate,
  ownership: Ownership,
  others: readonly Attempt[],
  quietBefore: string,
): Verdict {
  const { retyped, shownAsHeld } = ownership;
  if (retyped && isLiveBy(retyped, quietBefore)) return { decision: 'held', reason: 'retyped', earlier: retyped };
  if (row.struck) return { decision: 'held', reason: 'struck' };
  for (const earlier of [...others].reverse()) {
    const reason = reasonToHold(row, earlier, quietBefore);
    if (reason) return { decision: 'held', reason, earlier };
  }
  const earlier = others.at(-1);
  if (row.markMissing) return { decision: 'held', reason: 'unbacked' };
  return shownAsHeld ? { decision: 'held', reason: 'told', earlier } : { decision: 'goes', earlier };
}

function reasonToHold(row: Candidate, earlier: Attempt, quietBefore: string): HeldReason | undefined {
  const [, , ruling] = TABLE[hasExpired(earlier, quietBefore) ? 'done' : STAGES[earlier.stage]];
  if (ruling === 'held') return 'withOmega';
  if (contentOf(earlier) === contentOf(row)) return 'identical';
  if (isDateless(row.key)) return earlier.day > quietBefore ? 'tooSoon' : undefined;
  // The record of a request made elsewhere is not known, so the same date may mean the very same record.
  if (earlier.elsewhere && earlier.requested === row.requested) return 'notLater';
  const isLater = (row.requested ?? '') > (earlier.requested ?? earlier.day);
  return ruling === 'goesIfLater' && !isLater ? 'notLater' : undefined;
}

function isLongOver(attempt: Attempt, quietBefore: string): boolean {
  const { doneOn, notDoneOn, changedOn = attempt.day } = attempt.status ?? {};
  if (STAGES[attempt.stage] === 'withOmega') return hasExpired(attempt, quietBefore);
  return (doneOn ?? notDoneOn ?? changedOn) < quietBefore;
}

/** Many suppliers never import a status. `quietBefore` is the day `QUIET_DAYS` before today. */
export function hasExpired({ stage, day, requested = day }: Attempt, quietBefore: string): boolean {
  return EXPIRING.includes(stage) && day <= quietBefore && requested <= quietBefore;
}

/** OMEGA has it or may have it, and it is not closed. Repeating it takes an administrator. `today` is `AAAAMMJJ`. */
export function isLive(attempt: Attempt, today: string): boolean {
  return isLiveBy(attempt, addDays(today, -QUIET_DAYS));
}

function isLiveBy(attempt: Attempt, quietBefore: string): boolean {
  return STAGES[attempt.stage] === 'withOmega' && !hasExpired(attempt, quietBefore);
}

/** Whether an attempt was over by the time its row left again with other contents. */
function isReplaced(attempt: Attempt, own: readonly Attempt[], row: Candidate, quietBefore: string): boolean {
  const next = own.find((other) => other.time > attempt.time && contentOf(other) !== contentOf(attempt));
  if (next === undefined || contentOf(attempt) === contentOf(row) || next.stage === 'new') return false;
  if (!hasLeft(attempt)) return true;
  // An export that the user gave up, as one picked by mistake, replaces nothing.
  if (isLiveBy(attempt, quietBefore) || (!hasLeft(next) && next.unconfirmed)) return false;
  if (attempt.key !== next.key || attempt.stage === 'failed') return true;
  const { published = '', changedOn = next.day } = attempt.status ?? {};
  const wasDone = attempt.stage === 'done' && (published < next.stamp || changedOn < next.day);
  return wasDone || hasExpired(attempt, addDays(next.day, -QUIET_DAYS));
}

/** The row's last contents come first, unless they came to nothing. What never reached OMEGA hides nothing that did. */
function attemptToShow(all: readonly Attempt[], quietBefore: string): Attempt | undefined {
  if (all.length < 2) return all[0];
  const last = all.filter(hasLeft).at(-1);
  const isPast = (one: Attempt): boolean =>
    hasLeft(one) ? hasExpired(one, quietBefore) && one !== last : one.stage === 'new' || one.unconfirmed === true;
  const own = last ? all.filter((one) => !isPast(one)) : all;
  const best = last && attemptThatMatters(own.filter((attempt) => contentOf(attempt) === contentOf(last)));
  return best && hasLeft(best) && best.stage !== 'failed' ? best : attemptThatMatters(own);
}
