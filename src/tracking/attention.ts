/** Which requests need a person, and why. */
import { addDays } from '../base/calendar';
import type { Attempt } from './attempt';
import { hasExpired, isLive, QUIET_DAYS } from './life-cycle';
import { dateOf } from './rows/describe-row';
import { hasLeft, STAGES } from './stages';

/** A report comes on the day of the deposit, and an SDEM file each day: these leave room for a night and a weekend. */
const REPORT_DAYS = 2;
const STATUS_DAYS = 4;

/** These names are those of the JSON, and are stored: never rename one. */
export const ATTENTION_REASONS = [
  'refused',
  'failed',
  'unknown',
  'doubled',
  'needsAction',
  'queued',
  'noReport',
  'datePassed',
  'noStatus',
] as const;

export type AttentionReason = (typeof ATTENTION_REASONS)[number];

export interface AttentionContext {
  /** `AAAAMMJJ`. */
  readonly today: string;
  /** Whether any SDEM record is known. With none, nothing can be said to be late once OMEGA has accepted it. */
  readonly hasStatuses: boolean;
}

export interface Lateness {
  readonly reason: 'noReport' | 'datePassed' | 'noStatus';
  /** The date that has passed, or the day since which nothing has come. */
  readonly date: string;
}

/** @param related At least every attempt on its point. It may be among them. */
export function attentionOf(
  attempt: Attempt,
  related: readonly Attempt[],
  { today, hasStatuses }: AttentionContext,
): AttentionReason | undefined {
  const { stage, key, time } = attempt;
  if (attempt.provisional || neverLeft(attempt)) return undefined;
  const others = related.filter((other) => other !== attempt && other.key === key && !other.provisional);
  if (stage === 'refused' || stage === 'failed') {
    const isAskedAgain = others.some((other) => other.time > time && !neverLeft(other));
    return isAskedAgain ? undefined : stage;
  }
  if (stage === 'unknown') return stage;
  if (isLive(attempt, today) && others.some((other) => isLive(other, today))) return 'doubled';
  if (stage === 'needsAction') return stage;
  if (attempt.queued) return 'queued';
  // The life cycle counts an accepted request as done once it has been quiet for long enough.
  if (stage === 'accepted' && (!hasStatuses || hasExpired(attempt, addDays(today, -QUIET_DAYS)))) return undefined;
  return latenessOn(today)(attempt)?.reason;
}

/** Judges lateness on that day. `requested` stands in for a requested date that the attempt lacks. */
export function latenessOn(today: string): (attempt: Attempt, requested?: string) => Lateness | undefined {
  const reportDue = addDays(today, -REPORT_DAYS);
  const statusDue = addDays(today, -STATUS_DAYS);
  return (attempt, requested = today) => {
    const { stage, day } = attempt;
    if (STAGES[stage] !== 'withOmega') return undefined;
    if ((stage === 'exported' || stage === 'sent') && day <= reportDue) return { reason: 'noReport', date: day };
    const expected = dateOf(attempt, requested) ?? today;
    if (expected < today) return { reason: 'datePassed', date: expected };
    return stage === 'accepted' && day <= statusDue ? { reason: 'noStatus', date: day } : undefined;
  };
}

function neverLeft(attempt: Attempt): boolean {
  return !hasLeft(attempt) && (attempt.stage === 'new' || attempt.unconfirmed === true);
}
