/** What the ledger has yet to be told: files that leave by hand, what was since said of them, and SDEM records. */
import { MOST_RECORDS } from '../../protocol/attempts';
import type { DepositView } from '../../protocol/deposits';
import type { BodyOf } from '../../protocol/routes';
import { ofKind, type FactOf, type PointFact } from '../../tracking/history/facts';
import type { FileState } from '../../tracking/history/files';
import { statusRecordSchema } from '../../tracking/status-records';
import type { Context } from '../kernel/pane';
import { callGateway, Declined } from './call';

/** By stamp, the newest first. */
export function outboxOf(states: ReadonlyMap<string, FileState>): [string, FileState][] {
  const isWaiting = ({ made, kinds, isDeclared, ledger }: FileState): boolean =>
    !isDeclared && (made ? !made.byGateway && ledger?.declared !== false : kinds.has('sdem'));
  return [...states].filter(([, state]) => isWaiting(state)).sort(([a], [b]) => b.localeCompare(a));
}

/**
 * Tells the ledger all that is known under one stamp, which can be done again and again.
 * @returns Its view of the file; `true` for SDEM records; `false` if it will not have them, so that others go on.
 */
export async function post(
  pane: Context,
  { made, words, reports }: FileState,
  facts: readonly PointFact[],
): Promise<DepositView | boolean> {
  try {
    if (made) {
      const { name, channel, time, day } = made;
      const lines = ofKind(facts, 'attempt').map(
        ({ key, print, requested, line }) => [key + line, { key, print, requested, line }] as const,
      );
      const body = {
        channel,
        time,
        day,
        words: [...words],
        reports: replies(reports),
        lines: [...new Map(lines).values()],
      };
      return lines.length > 0 && (await callGateway(pane, 'declare', { name, body }));
    }
    // Parsing takes off the PCE in clear.
    const records = ofKind(facts, 'status').map((record) => statusRecordSchema.parse(record));
    for (let at = 0; at < records.length; at += MOST_RECORDS) {
      await callGateway(pane, 'addStatuses', { body: { records: records.slice(at, at + MOST_RECORDS) } });
    }
    return true;
  } catch (error) {
    if (error instanceof Declined && [400, 409, 413, 422].includes(error.status)) return false;
    throw error;
  }
}

/** An acceptance that is known from a status has no report to give: the ledger gets that status. */
function replies(reports: readonly FactOf<'report'>[]): BodyOf<'declare'>['reports'] {
  const refusals = reports.filter(({ verdict }) => verdict === 'refused');
  const errors = refusals.flatMap((report) => report.errors ?? []);
  return [
    ...refusals.slice(0, 1).map(({ quota }) => ({ kind: 'CRKO', quota, errors }) as const),
    ...reports.flatMap(({ verdict, reference, requests, quota }) =>
      verdict === 'accepted' && reference && requests !== undefined && quota !== undefined
        ? ({ kind: 'CROK', reference, requests, quota } as const)
        : [],
    ),
  ];
}
