/** Takes the requests of some files in the ledger, before anything leaves, unless that would repeat one. */
import { parisStamp, showDate } from '../../base/calendar';
import type { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { someOf } from '../../base/wording';
import { checkDeposit, type DepositOptions } from '../../export/check/check-deposit';
import { isSameFile } from '../../export/file-name';
import type { Report } from '../../validation/report';
import { clear, flatIdentity, type Clearance, type Origin } from '../ledger/attempts';
import type { Ledger } from '../ledger/database';
import { depositsNamed, insertDeposit, sha256Of } from '../ledger/deposits';
import { thisRunner } from '../ledger/runner';
import { ftpNotice, outcomeUnknown, sendRefusal } from './errors';

export interface CheckedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly report: Report;
}

export interface ReserveOptions {
  /** The name that the ledger notes. */
  readonly user: string;
  /** Takes requests that have gone already. */
  readonly force?: boolean | undefined;
  /** For a caller that keeps the bytes and uploads them later: the reservation outlives this process and a failed try. */
  readonly queued?: boolean | undefined;
}

/** A file that the ledger expects. */
export interface Reservation {
  readonly id: number;
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Reserving {
  /** One for each file, or none at all. */
  readonly reservations: readonly Reservation[];
  /** Why there is none, beyond the errors in the files' own reports. */
  readonly refusals: readonly DmasError[];
  readonly notices: readonly DmasError[];
}

export async function checkForSending(name: string, bytes: Uint8Array, options?: DepositOptions): Promise<CheckedFile> {
  return { name, bytes, report: await checkDeposit(name, bytes, options) };
}

/** Reserves all the files or none, in one transaction and with no network. */
export function reserveDeposits(ledger: Ledger, files: readonly CheckedFile[], options: ReserveOptions): Reserving {
  if (files.some(({ report }) => report.errors > 0)) return { reservations: [], refusals: [], notices: [] };
  const { user, force, queued } = options;
  return ledger.transaction(() => {
    const objections = objectionsTo(ledger, files);
    const refusals = objections.flatMap(({ twice, repeats }) => twice ?? (force ? [] : repeats));
    if (refusals.length > 0) return { reservations: [], refusals, notices: [] };
    const now = new Date();
    const common = { sentAt: now.toISOString(), learnt: now.getTime(), state: 'reserved', tries: 0, queued } as const;
    const reservations = files.map(({ name, bytes, report }, index) => {
      const attempts = report.requests.map((request) => ({ ...flatIdentity(request), line: request.row }));
      const content = { size: bytes.length, sha256: sha256Of(bytes) };
      const who = {
        sentBy: user,
        forced: Boolean(objections[index]?.repeats.length),
        runner: queued ? undefined : thisRunner(),
      };
      return { id: insertDeposit(ledger, { name, attempts, ...content, ...common, ...who }), name, bytes };
    });
    return { reservations, refusals, notices: objections.flatMap(({ notices }) => notices) };
  });
}

interface Objections {
  readonly twice: DmasError | undefined;
  readonly repeats: DmasError[];
  readonly notices: DmasError[];
}

interface Line extends Clearance {
  readonly row: number;
}

function objectionsTo(ledger: Ledger, files: readonly CheckedFile[]): Objections[] {
  const places = files.flatMap((file) => file.report.requests.map((request) => ({ file, request })));
  const clearances = clear(
    ledger,
    places.map(({ request }) => request),
    { declared: files.map(({ name }) => name) },
  );
  return files.map((file, index) => {
    const { name } = file;
    const lines = clearances.flatMap((clearance, at): Line[] =>
      places[at]?.file === file ? [{ ...clearance, row: places[at].request.row }] : [],
    );
    const repeats: DmasError[] = [];
    const notices: DmasError[] = [];
    for (const group of groupBy(lines, causeOf).values()) {
      const { origin, decision } = group[0] as Line;
      if (origin && decision === 'goes') notices.push(ftpNotice('SEND_AGAIN', describe(name, group, origin)));
      else if (origin) repeats.push(repeatOf(describe(name, group, origin), origin));
    }
    // Within one file, the same request twice is a warning of its check.
    for (const [other, group] of groupBy(lines, ({ sameAs = -1 }) => places[sameAs]?.file)) {
      if (other && other !== file)
        repeats.push(sendRefusal('SEND_OVERLAP', { ...describe(name, group), other: other.name }));
    }
    const isUsed = depositsNamed(ledger, name).some(({ state }) => state !== 'not-sent' && state !== 'declared');
    if (repeats.length === 0 && isUsed) repeats.push(sendRefusal('SEND_NAME_USED', { name }));
    const isTwice = files.slice(0, index).some((other) => isSameFile(other.name, name));
    return { twice: isTwice ? sendRefusal('SEND_NAME_TWICE', { name }) : undefined, repeats, notices };
  });
}

/** Lines with the same cause share a message: one for each deposit, and one for each day of the web service. */
function causeOf({ decision, origin }: Line): string {
  const source = origin?.deposit?.id ?? (origin && `${dateOf(origin)} ${isInDoubt(origin)}`);
  return `${decision === 'goes'} ${source}`;
}

/** What another run is sending at this moment is taken, not in doubt. */
function isInDoubt({ deposit, call }: Origin): boolean {
  return deposit ? deposit.state === 'unknown' && !deposit.busy : call?.result.outcome === 'unknown' && !call.busy;
}

function dateOf({ deposit, call }: Origin): string {
  return showDate(parisStamp(new Date(deposit?.sentAt ?? call?.result.left ?? 0)));
}

type Repeat = { name: string; date: string; count: number; lines: string };

function describe(name: string, group: readonly Line[], origin?: Origin): Repeat {
  const lines = someOf(group.map(({ row }) => row));
  return { name, date: origin ? dateOf(origin) : '', count: group.length, lines };
}

function repeatOf(repeat: Repeat, origin: Origin): DmasError {
  const other = origin.deposit?.name;
  if (other === undefined) {
    return isInDoubt(origin) ? outcomeUnknown('SEND_MAYBE_CREATED', repeat) : sendRefusal('SEND_CREATED', repeat);
  }
  const params = { ...repeat, other };
  return isInDoubt(origin) ? outcomeUnknown('SEND_MAYBE_SENT', params) : sendRefusal('SEND_REPEAT', params);
}
