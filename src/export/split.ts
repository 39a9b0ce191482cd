/** The daily quota and the portal's limit: section 3.1.2 of the guide. */
import { addDays } from '../base/calendar';
import type { Request } from '../validation/request';
import { dueDays } from './due-day';
import { exportError } from './errors';
import type { Channel } from './file-name';

const MOST_FILES = 200;

/** What an export is told of the earlier ones. */
export interface ExportHistory {
  readonly stamps: ReadonlySet<string>;
  /** What they leave of a day's quota. `quota` is infinite if the user has set none. */
  readonly quotaLeft: (day: string, quota: number) => number;
}

export const NO_HISTORY: ExportHistory = { stamps: new Set(), quotaLeft: (_day, quota) => quota };

export interface Allowance {
  readonly channel: Channel;
  readonly quota?: number;
  readonly portalLimit?: number;
  readonly history: ExportHistory;
  /** `AAAAMMJJ`. */
  readonly today: string;
}

export interface Share {
  readonly requests: number;
  /** The first day on which the quota has room for it: `AAAAMMJJ`. */
  readonly day: string;
}

export function quotaLeft({ quota = Infinity, history }: Allowance, day: string): number {
  return Math.max(0, history.quotaLeft(day, quota));
}

export function mostPerFile({ channel, portalLimit = Infinity }: Allowance): number {
  return channel === 'portal' ? portalLimit : Infinity;
}

/** Fills each day's quota in turn, from today, with files that the channel takes. */
export function splitParts(requests: number, allowance: Allowance): Share[] {
  const parts: Share[] = [];
  let waiting = requests;
  for (let day = allowance.today; waiting > 0; day = addDays(day, 1)) {
    let room = Math.min(waiting, quotaLeft(allowance, day));
    waiting -= room;
    while (room > 0) {
      if (parts.length === MOST_FILES) throw exportError('EXPORT_TOO_MANY_FILES', { most: MOST_FILES });
      const size = Math.min(room, mostPerFile(allowance));
      parts.push({ requests: size, day });
      room -= size;
    }
  }
  return parts;
}

/** Over several days, the requests that are due first go first. A file keeps the sheet's order. */
export function shareRequests(
  requests: readonly Request[],
  parts: readonly Share[],
): { requests: readonly Request[]; day: string }[] {
  const isSpread = parts[0]?.day !== parts.at(-1)?.day;
  const dayOf = isSpread ? dueDays(parts[0]?.day ?? '') : undefined;
  const inTurn = dayOf ? [...requests].sort((a, b) => Number(dayOf(a)) - Number(dayOf(b))) : requests;
  let done = 0;
  return parts.map(({ requests: count, day }) => {
    const share = inTurn.slice(done, (done += count));
    return { requests: isSpread ? share.sort((a, b) => a.row - b.row) : share, day };
  });
}
