/** What the ledger has yet to be told: files that leave by hand, what was since said of them, and SDEM records. */
import { MOST_RECORDS } from './attempts';
import type { BodyOf } from './routes';
import { ofKind, type FactOf, type PointFact } from '../tracking/history/facts';
import type { FileState } from '../tracking/history/files';
import { statusRecordSchema } from '../tracking/status-records';

/** By stamp, the newest first. */
export function outboxOf(states: ReadonlyMap<string, FileState>): [string, FileState][] {
  const isWaiting = ({ made, kinds, isDeclared, ledger }: FileState): boolean =>
    !isDeclared && (made ? !made.byGateway && ledger?.declared !== false : kinds.has('sdem'));
  return [...states].filter(([, state]) => isWaiting(state)).sort(([a], [b]) => b.localeCompare(a));
}

/** All that is known of a file, which can be posted again and again. `facts` are those under its stamp. */
export function declarationOf(
  { channel, time, day }: FactOf<'file'>,
  { words, reports }: FileState,
  facts: readonly PointFact[],
): BodyOf<'declare'> {
  const lines = new Map(
    ofKind(facts, 'attempt').map(({ key, print, requested, line }) => [key + line, { key, print, requested, line }]),
  );
  return { channel, time, day, words: [...words], reports: replies(reports), lines: [...lines.values()] };
}

/** The records of an SDEM file, in as many calls as they take. Parsing takes off the PCE in clear. */
export function statusesOf(facts: readonly PointFact[]): BodyOf<'addStatuses'>[] {
  const records = ofKind(facts, 'status').map((record) => statusRecordSchema.parse(record));
  return Array.from({ length: Math.ceil(records.length / MOST_RECORDS) }, (_, index) => ({
    records: records.slice(index * MOST_RECORDS, (index + 1) * MOST_RECORDS),
  }));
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
