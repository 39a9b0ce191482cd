/**
 * The `listing` table: each request with its stage and its need of a person, so that a search reads only its own page.
 * It is worked out from the other tables, whose triggers note the points that have changed. No sending depends on it.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { addDays, parisStamp } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { throwIfCancelled } from '../../base/job';
import { attemptId, type Attempt } from '../../tracking/attempt';
import { attentionOf, type AttentionReason } from '../../tracking/attention';
import { isLive } from '../../tracking/life-cycle';
import { pointOfKey, typeOfKey } from '../../tracking/request-key';
import { attemptsAt } from './attempts';
import type { Ledger } from './database';

const POINTS_AT_ONCE = 2_000;
/** A process that waits for the ledger tries again every 100 ms, so a longer pause lets it in. */
const PAUSE_MS = 110;

/** Names a request in the listing and on the wire. It begins with its point's digest, and changes when it gets a number. */
export function requestId(attempt: Attempt): string {
  return `${attemptId(attempt)}.${attempt.number ?? ''}`;
}

/** OMEGA's number as it is compared: a spreadsheet drops its leading zeros. */
export function plainNumber(number: string): string {
  return number
    .replace(/\s/g, '')
    .replace(/^0+(?=.)/, '')
    .toUpperCase();
}

/** Brings the listing up to date in short transactions, and does `work` in the last of them. */
export async function withListing<Result>(ledger: Ledger, work: () => Result, signal?: AbortSignal): Promise<Result> {
  // Not `parisToday`, which tests pin: deposits are dated by the real clock.
  const today = parisStamp(new Date()).slice(0, 8);
  const markDue = 'INSERT OR IGNORE INTO stale_points SELECT substr(id, 1, 10) FROM listing WHERE reviewOn <= ?';
  for (let isFirst = true; ; isFirst = false) {
    const done = ledger.transaction(() => {
      if (isFirst) ledger.all(markDue, today);
      const points = takeStalePoints(ledger);
      if (points.length > 0) relist(ledger, points, today);
      return points.length < POINTS_AT_ONCE && { result: work() };
    });
    if (done) return done.result;
    await sleep(PAUSE_MS);
    throwIfCancelled({ signal });
  }
}

function takeStalePoints(ledger: Ledger): string[] {
  const sql = `SELECT json_group_array(point) AS text FROM (SELECT point FROM stale_points LIMIT ${POINTS_AT_ONCE})`;
  const text = ledger.all<{ text: string }>(sql)[0]?.text ?? '[]';
  ledger.all('DELETE FROM stale_points WHERE point IN (SELECT value FROM json_each(?))', text);
  return JSON.parse(text) as string[];
}

function relist(ledger: Ledger, points: readonly string[], today: string): void {
  const { attempts, originOf } = attemptsAt(ledger, points);
  const byPoint = groupBy(attempts, ({ key }) => pointOfKey(key));
  const context = { today, hasStatuses: ledger.note('statusesPublished') !== undefined };
  const tomorrow = addDays(today, 1);
  const rows = attempts.map((attempt) => {
    const { key, time, line, stage, sender, number, provisional } = attempt;
    const reason = attentionOf(attempt, byPoint.get(pointOfKey(key)) ?? [], context);
    // No trigger fires when a day passes, or when the process that is at work on a request dies.
    const reviewOn = provisional ? today : isLive(attempt, today) ? tomorrow : undefined;
    const facts = [originOf(attempt)?.id, time, line, typeOfKey(key), stage, sender, number && plainNumber(number)];
    return [requestId(attempt), ...facts, reason, reason && occasionOf(attempt, reason), reviewOn];
  });
  ledger.all(
    `DELETE FROM listing WHERE id IN
       (SELECT listing.id FROM json_each(?) CROSS JOIN listing ON listing.id > value AND listing.id < value || '~')`,
    JSON.stringify(points),
  );
  ledger.all(
    `INSERT OR REPLACE INTO listing
     SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6, value ->> 7,
       iif(dealt.request IS NULL, value ->> 8, NULL), value ->> 9, value ->> 10
     FROM json_each(?) LEFT JOIN dealt ON dealt.request = value ->> 0 AND dealt.occasion = value ->> 9`,
    JSON.stringify(rows),
  );
}

/** What a person deals with. A request that gets another reason or a new status needs a person again. */
function occasionOf({ status }: Attempt, reason: AttentionReason): string {
  return [reason, status?.code, status?.changedOn].join(' ');
}

/** Records that a person has dealt with those that still need one for that reason, and counts them. Within `withListing`. */
export function markDealtWith(
  ledger: Ledger,
  requests: readonly { readonly id: string; readonly attention: AttentionReason }[],
  user: string,
): number {
  const now = new Date().toISOString();
  const sql =
    'INSERT INTO dealt SELECT id, occasion, attention, ?, ? FROM listing WHERE id = ? AND attention = ? RETURNING 1';
  let marked = 0;
  for (const { id, attention } of requests) {
    if (ledger.all(sql, user, now, id, attention).length === 0) continue;
    ledger.all('UPDATE listing SET attention = NULL WHERE id = ?', id);
    marked++;
  }
  return marked;
}
