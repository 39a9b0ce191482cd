/** What needs a person, for the morning's digest. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { addDays } from '../../base/calendar';
import { attemptsAt } from '../../omega/ledger/attempts';
import type { Ledger } from '../../omega/ledger/database';
import type { Attempt } from '../../tracking/attempt';
import { QUIET_DAYS } from '../../tracking/life-cycle';
import { hasLeft } from '../../tracking/stages';

/** As in Follow-up: an exported file has so many days to get its report. */
const REPORT_DAYS = 2;
/** The ledger is read in slices, between which the gateway answers calls and sends files. */
const POINTS_AT_A_TIME = 250;

export const NEEDS = ['refused', 'failed', 'needsAction', 'unknown', 'overdue', 'exported', 'queued'] as const;

export type Need = (typeof NEEDS)[number];

/** For each need that some request has: how many do, and in which files. */
export type Needs = Map<Need, { requests: number; readonly files: Set<string> }>;

/** Counts the team's own requests. It stops short once `stopping` is set. */
export async function countNeeds(ledger: Ledger, today: string, stopping: AbortSignal): Promise<Needs> {
  const needs: Needs = new Map();
  const days = { quiet: addDays(today, -QUIET_DAYS), reportDue: addDays(today, -REPORT_DAYS) };
  const sql = `SELECT DISTINCT point FROM attempts WHERE point > ? ORDER BY point LIMIT ${POINTS_AT_A_TIME}`;
  for (let after: string | undefined = ''; after !== undefined && !stopping.aborted; await nextTurn()) {
    const points: string[] = ledger.all<{ point: string }>(sql, after).map(({ point }) => point);
    const { attempts, originOf } = attemptsAt(ledger, points);
    const asked = attempts.filter((one) => hasLeft(one) || (one.stage === 'refused' && !one.unconfirmed));
    const latest = new Map(asked.map((attempt) => [attempt.key, attempt]));
    for (const attempt of asked) {
      const origin = originOf(attempt);
      const need = origin && needOf(attempt, latest.get(attempt.key) === attempt, origin.deposit?.overdue, days);
      if (need === undefined) continue;
      const found = needs.get(need) ?? { requests: 0, files: new Set() };
      found.requests++;
      if (attempt.file) found.files.add(attempt.file);
      needs.set(need, found);
    }
    after = points[POINTS_AT_A_TIME - 1];
  }
  return needs;
}

/** What nobody can settle in the ledger is counted until it is asked again, or for `QUIET_DAYS`. */
function needOf(
  { stage, day, status, queued, provisional }: Attempt,
  isLatest: boolean,
  isOverdue: boolean | undefined,
  days: { readonly quiet: string; readonly reportDue: string },
): Need | undefined {
  if (provisional) return undefined;
  if (queued) return 'queued';
  if (stage === 'unknown' || stage === 'needsAction') return stage;
  if (stage === 'sent') return isOverdue ? 'overdue' : undefined;
  if (!isLatest || (status?.changedOn ?? status?.published ?? day) < days.quiet) return undefined;
  if (stage === 'refused' || stage === 'failed') return stage;
  return stage === 'exported' && day <= days.reportDue ? 'exported' : undefined;
}
