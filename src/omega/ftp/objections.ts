/** What the ledger has against sending some files, in the command line's words. */
import { showDayOf } from '../../base/calendar';
import type { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { someOf } from '../../base/wording';
import { isSameFile } from '../../export/file-name';
import type { Attempt } from '../../tracking/attempt';
import { requestKey } from '../../tracking/request-key';
import type { Report } from '../../validation/report';
import { checkAgainstLedger, type SendDecision } from '../ledger/attempts';
import type { Ledger } from '../ledger/database';
import { depositsNamed, linesOf } from '../ledger/deposits';
import { ftpNotice, outcomeUnknown, sendRefusal, waitingFileRefusal } from './errors';

interface NamedReport {
  readonly name: string;
  readonly report: Report;
}

export interface Line extends SendDecision {
  readonly row: number;
  /** The first line that has the same request, in this file or another. */
  readonly twin?: { readonly file: NamedReport; readonly row: number } | undefined;
}

export interface Objections {
  /** An earlier file of the list has the same name, which nothing overrides. */
  readonly twice: DmasError | undefined;
  /** What only `force` overrides, and the lines that it is about. */
  readonly repeats: DmasError[];
  readonly held: Line[];
  readonly notices: DmasError[];
}

/** One for each file. With `again`, a line is held only by a live attempt, or by an earlier line with the same request. */
export function objectionsTo(ledger: Ledger, files: readonly NamedReport[], again = false): Objections[] {
  const places = files.flatMap((file) => file.report.requests.map((request) => ({ file, request, row: request.row })));
  const requests = places.map(({ request }) => request);
  const decisions = checkAgainstLedger(ledger, requests, { declared: files.map(({ name }) => name) });
  const firstWithKey = new Map<string, (typeof places)[number]>();
  const allLines = places.map((place, at) => {
    const key = requestKey(place.request);
    const twin = firstWithKey.get(key);
    if (twin === undefined) firstWithKey.set(key, place);
    const decision = decisions[at] as SendDecision;
    const isRenewed = again && decision.live.length === 0;
    const goes = decision.decision === 'goes' || (isRenewed && twin === undefined);
    const cause = isRenewed && !goes ? undefined : decision.cause;
    return { ...decision, file: place.file, row: place.row, twin, goes, cause };
  });

  return files.map((file, index) => {
    const { name } = file;
    const lines = allLines.filter((line) => line.file === file);
    const held = lines.filter(({ goes }) => !goes);
    const renewed = lines.filter(({ goes, cause }) => goes && cause);
    const repeats = byCause(held).map((group) => refusalOf(file, group));
    if (repeats.length === 0 && isNameUsed(ledger, file)) repeats.push(sendRefusal('SEND_NAME_USED', { name }));
    const isTwice = files.slice(0, index).some((other) => isSameFile(other.name, name));
    return {
      twice: isTwice ? sendRefusal('SEND_NAME_TWICE', { name }) : undefined,
      repeats,
      held,
      notices: byCause(renewed).map((group) => ftpNotice('SEND_AGAIN', describe(name, group))),
    };
  });
}

/** The name of a declared file is free only for a file that has all its requests. */
function isNameUsed(ledger: Ledger, { name, report }: NamedReport): boolean {
  return depositsNamed(ledger, name).some((deposit) => {
    if (deposit.state !== 'declared') return deposit.state !== 'not-sent';
    const keys = new Set(report.requests.map(requestKey));
    return linesOf(ledger, deposit).some(({ key }) => !keys.has(key));
  });
}

/** Lines with the same cause share a message: one for each file, and one for each day of the other channels. */
function byCause(lines: readonly Line[]): Line[][] {
  const causeOf = (line: Line): unknown => {
    const { cause, origin, twin } = line;
    if (cause === undefined) return twin?.file;
    return origin?.deposit?.id ?? `${dateOf(cause)} ${cause.elsewhere} ${isInDoubt(line)}`;
  };
  return [...groupBy(lines, causeOf).values()];
}

function refusalOf(file: NamedReport, group: readonly Line[]): DmasError {
  const line = group[0] as Line;
  const { cause, twin } = line;
  const repeat = describe(file.name, group);
  if (cause === undefined) {
    if (twin && twin.file !== file) return sendRefusal('SEND_OVERLAP', { ...repeat, other: twin.file.name });
    return sendRefusal('SEND_TWICE_IN_FILE', repeat);
  }
  if (cause.elsewhere) return sendRefusal('SEND_ELSEWHERE', repeat);
  if (cause.file === undefined) {
    return isInDoubt(line) ? outcomeUnknown('SEND_MAYBE_CREATED', repeat) : sendRefusal('SEND_CREATED', repeat);
  }
  const params = { ...repeat, other: cause.file };
  if (isInDoubt(line)) return outcomeUnknown('SEND_MAYBE_SENT', params);
  const isWaiting = cause.stage === 'exported' || cause.provisional;
  return isWaiting ? waitingFileRefusal('SEND_REPEAT', params) : sendRefusal('SEND_REPEAT', params);
}

/** What another run is sending at this moment is taken, not in doubt. */
function isInDoubt({ cause }: Line): boolean {
  return cause?.stage === 'unknown' && !cause.provisional;
}

function dateOf({ time }: Attempt): string {
  return showDayOf(time);
}

function describe(name: string, group: readonly Line[]): { name: string; date: string; count: number; lines: string } {
  const cause = group[0]?.cause;
  return { name, date: cause ? dateOf(cause) : '', count: group.length, lines: someOf(group.map(({ row }) => row)) };
}
