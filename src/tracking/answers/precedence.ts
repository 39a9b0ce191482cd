/** Which of two answers a row keeps. */
import type { Answer } from '../../sheet/result-columns/answer-column';

const STAGES: Readonly<Record<Answer['kind'], number>> = { refused: 0, accepted: 1, status: 2, chf: 3 };

/** The status of a CHF whose check, not its creation, had no known outcome. */
export const CHECK_UNKNOWN = 'checkUnknown';

/** Whether the answer says that OMEGA has, or may have, the request. */
export function isWithOmega({ kind, status }: Answer): boolean {
  return kind === 'chf' ? ['created', 'toBook', 'unknown'].includes(status) : kind !== 'refused';
}

/** `key` is that of the request which the row now holds. */
export function compareAnswers(incoming: Answer, held: Answer, key: string): 'newer' | 'same' | 'older' {
  if (held.request !== key && incoming.request === key) return 'newer';
  const [ours, theirs] = [rankOf(incoming), rankOf(held)];
  if (ours === theirs && incoming.status === held.status) return 'same';
  // A second attempt that came to nothing must not hide that the first one stands, but a CRKO marks its cells.
  const isConclusive = incoming.faults.length > 0 && (incoming.kind === 'refused' || held.status === 'unknown');
  if (isWithOmega(held) && !isWithOmega(incoming) && !isConclusive) return 'older';
  return ours > theirs ? 'newer' : 'older';
}

function rankOf({ sent, kind, published }: Answer): string {
  return `${sent}${STAGES[kind]}${published}`;
}
