import { isDate } from '../base/calendar';
import { groupBy } from '../base/groups';
import { withoutUndefined } from '../base/without-undefined';
import type { TrackedRequest } from '../replies/reply';
import { F } from '../validation/guide/fields';
import { valueOf, type Request } from '../validation/request';
import { byAuthority, byStrength, compareText } from './claims';
import { recordPrint } from './record-print';
import { requestKey } from './request-key';
import { hasLeft, type Stage } from './stages';

/** What is kept of a request to know it again. It holds no customer data in clear. */
export interface Identity {
  /** Equal for two requests that are the same one. */
  readonly key: string;
  /** With the key, equal for two requests whose records are identical. */
  readonly print: string;
  /** `AAAAMMJJ`. A COUP and a DPM have none. */
  readonly requested?: string;
}

export function identityOf(request: Request): Identity {
  const date = valueOf(request, F.requestedDate);
  return { key: requestKey(request), print: recordPrint(request), requested: isDate(date) ? date : undefined };
}

/** A field of the record, or 0 for all of it, that OMEGA blamed. */
export interface Blame {
  readonly field: number;
  readonly code: string;
  /** A fingerprint of the blamed value, once it has been seen on its row. */
  readonly seen?: string;
}

type Naming = 'pce' | 'type' | 'number' | 'status' | 'reference' | 'file' | 'firstRequestedFor';

/** What an SDEM file said of a request. */
export interface Status extends Omit<TrackedRequest, Naming> {
  readonly code: string;
  /** Of that file: `AAAAMMJJHHMM`, and its sequence number. */
  readonly published: string;
  readonly sequence: number;
}

/** One departure of one request: a line of an exported file, or a call to the web service. */
export interface Attempt extends Omit<Identity, 'print'> {
  /** Absent if what was sent is not known. */
  readonly print?: string;
  /** The stamp in its file's name, or that of the call. With `key` and `line`, it names the attempt everywhere. */
  readonly stamp: string;
  /** Its line in the file, as a CRKO counts; 0 if it has none. */
  readonly line: number;
  /** When it left, in milliseconds: stamps go back by an hour each October. */
  readonly time: number;
  /** The day on which it left, or is to leave: `AAAAMMJJ`. */
  readonly day: string;
  readonly stage: Stage;
  /** The stage is not OMEGA's word, but a user's or a server's. A `refused` one then never reached OMEGA. */
  readonly unconfirmed?: boolean;
  /** The id of the person's word that gives the stage. */
  readonly word?: number;
  /** The name of its file, where that is known. */
  readonly file?: string;
  /** Its file waits at a gateway, and will leave by itself. */
  readonly queued?: boolean;
  /** A ledger is at work on it, and may keep no trace of it. So no row's mark keeps it either. */
  readonly provisional?: boolean;
  /** Only an SDEM file tells of it: it was made on the portal, or by someone whose history we do not have. */
  readonly elsewhere?: boolean;
  /** Who sent it, where a ledger says. */
  readonly sender?: string;
  /** It went by the web service. */
  readonly service?: boolean;
  /** OMEGA's reference for its file, and its number for the request. */
  readonly reference?: string;
  readonly number?: string;
  readonly status?: Status;
  readonly blames?: readonly Blame[];
  /** An answer that we have in words only. */
  readonly said?: string;
  /** Details, which only this computer keeps and which decide nothing: the PCE in clear, and `cellPrints`. */
  readonly pce?: string;
  readonly cells?: string;
}

export function attemptId({ key, stamp, line }: Pick<Attempt, 'key' | 'stamp' | 'line'>): string {
  return `${key}${stamp}${line}`;
}

export function byDeparture(a: Attempt, b: Attempt): number {
  return a.time - b.time || a.line - b.line || compareText(spelling(a), spelling(b));
}

function spelling({ key, stamp, number = '' }: Attempt): string {
  return key + stamp + number;
}

/**
 * Brings together versions of attempts, in any order, and gives each attempt once, oldest first. A line of a file that
 * was deposited twice comes once for each of OMEGA's numbers.
 */
export function mergeAttempts(all: readonly Attempt[]): Attempt[] {
  const merged: Attempt[] = [];
  for (const group of groupBy(all, attemptId).values()) {
    const numbers = group.length === 1 ? [] : [...new Set(group.flatMap(({ number }) => number ?? []))];
    if (numbers.length === 0) merged.push((group.length === 1 ? group : byStrength(group)).reduce(completeWith));
    for (const number of numbers) {
      const versions = group.filter((one) => (one.number ?? number) === number);
      merged.push({ ...byStrength(versions).reduce(completeWith), number });
    }
  }
  return merged.sort(byDeparture);
}

/** The stronger version, with what only the other one knows. */
function completeWith(stronger: Attempt, other: Attempt): Attempt {
  const { print, requested, sender, file, pce, cells } = other;
  const completed = {
    ...withoutUndefined({ print, requested, sender, file, pce, cells }),
    ...withoutUndefined(stronger),
    reference: stronger.reference ?? (hasLeft(stronger) ? other.reference : undefined),
    time: Math.min(stronger.time, other.time),
    day: stronger.day > other.day ? stronger.day : other.day,
  };
  return byAuthority(stronger, other) === 0 ? withDetailsOf(completed, other) : completed;
}

/** For two versions that say the same on the same authority: a row's mark has details that a history does not keep. */
export function withDetailsOf(attempt: Attempt, other: Attempt): Attempt {
  return {
    ...attempt,
    number: attempt.number ?? other.number,
    status: attempt.status && { ...other.status, ...withoutUndefined(attempt.status) },
    blames: other.blames?.[0]?.seen === undefined ? (attempt.blames ?? other.blames) : other.blames,
    said: attempt.said ?? other.said,
    queued: attempt.queued ?? other.queued,
  };
}

const ADVANCE: readonly Stage[] = ['exported', 'sent', 'unknown', 'accepted', 'underWay', 'needsAction'];

/** Of a request's attempts, oldest first, the one to show: a live or done one is never hidden by one that failed. */
export function attemptThatMatters(attempts: readonly Attempt[]): Attempt | undefined {
  let live: Attempt | undefined;
  let done: Attempt | undefined;
  for (const attempt of attempts) {
    if (attempt.stage === 'done') done = attempt;
    else if (ADVANCE.indexOf(attempt.stage) >= ADVANCE.indexOf(live?.stage ?? 'exported')) live = attempt;
  }
  const isForgotten = live && done && live.status === undefined && byDeparture(live, done) < 0;
  return isForgotten ? done : (live ?? done ?? attempts.at(-1));
}
