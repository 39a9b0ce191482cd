/** A CRKO or a CROK, onto an export and its attempts. */
import { isDate } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import type { Acceptance, Refusal } from '../../replies/reply';
import type { Attempt, Blame } from '../attempt';
import { canMark, firstLine, learntAfter, sharedBy, type ExportEntry } from '../journal/entries';
import type { Outcome } from './outcome';

/** So that a mark always fits its cell, whatever a file says. */
const MOST_BLAMES = 70;

/** The entry as a report leaves it, which is the very same object if the report says nothing new. */
export function withReport(
  entry: ExportEntry,
  report: Refusal | Acceptance,
  outcome: Outcome,
  today: string,
): ExportEntry {
  const learnt = learntAfter(entry, new Date());
  if (report.kind === 'CROK') {
    const { reference, requests, quota } = report;
    if (requests !== entry.requests) outcome.exported = entry.requests;
    if (!canMark(entry) && (entry.reference ?? reference) !== reference) outcome.firstReference = entry.reference;
    if (!canMark(entry) && (outcome.firstReference || entry.quota !== undefined)) return entry;
    return { ...accepted(entry, reference, today), quota };
  }
  const first = firstLine(entry);
  // A file deposited twice gets two reports. The refusal must not release requests that OMEGA holds.
  if (!canMark(entry)) outcome.verdict = 'overtaken';
  else if (report.errors.some(({ line = 0 }) => line > entry.requests + 2 * (first - 1))) outcome.verdict = 'mismatch';
  if (outcome.verdict !== 'imported') return entry;
  outcome.fileErrors = report.errors.filter(({ line = 0 }) => line < first || line >= first + entry.requests);
  const quota = report.quota ?? entry.quota;
  if (entry.state === 'refused' && quota === entry.quota) return entry;
  return { ...entry, state: 'refused', learnt, marked: undefined, reference: undefined, quota };
}

/** A reference starts with the day on which OMEGA took the file. */
export function accepted(entry: ExportEntry, reference: string | undefined, today: string): ExportEntry {
  const taken = reference?.slice(0, 8) ?? '';
  const day = isDate(taken) && taken >= entry.stamp.slice(0, 8) && taken <= today ? taken : entry.day;
  const learnt = canMark(entry) ? learntAfter(entry, new Date()) : entry.learnt + 1;
  return { ...entry, state: 'accepted', learnt, marked: undefined, reference, day, quota: undefined };
}

/** Gives what a report blames on each line of its file. */
export function blamesByLine(report: Refusal | Acceptance): (line: number) => Blame[] | undefined {
  const byLine = groupBy(report.kind === 'CRKO' ? report.errors : [], ({ line }) => line);
  return (line) =>
    byLine
      .get(line)
      ?.slice(0, MOST_BLAMES)
      .map(({ field = 0, code }) => ({ field, code }));
}

/** The attempts of an export, as the report leaves them. */
export function reported(attempts: readonly Attempt[], entry: ExportEntry, report: Refusal | Acceptance): Attempt[] {
  const blamesOf = blamesByLine(report);
  const shared = sharedBy(entry);
  return attempts.map(({ key, print, requested, stamp, line }) => {
    return { key, print, requested, stamp, line, ...shared, blames: blamesOf(line) };
  });
}

/** Stands for the export of these attempts where the journal has lost it, as in a sheet that was saved as CSV. */
export function entryOfAttempts(
  name: string,
  attempts: readonly Attempt[],
  report: Refusal | Acceptance,
): ExportEntry | undefined {
  const [first] = attempts;
  if (first === undefined) return undefined;
  const { stamp, time, day, reference } = first;
  const requests = (report.kind === 'CROK' ? report.requests : report.analysed) || attempts.length;
  const isAccepted = attempts.some(
    ({ stage, unconfirmed, status }) => status ?? (stage === 'accepted' && !unconfirmed),
  );
  const learnt = attempts.reduce((latest, attempt) => Math.max(latest, attempt.learnt), time);
  const state = isAccepted ? 'accepted' : 'exported';
  return { name: `${name}.zip`, stamp, time, day, channel: 'ftp', requests, cutOffs: 0, state, learnt, reference };
}
