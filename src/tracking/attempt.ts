import { isDate } from '../base/calendar';
import { groupBy } from '../base/groups';
import { withoutUndefined } from '../base/without-undefined';
import type { TrackedRequest } from '../replies/reply';
import { F } from '../validation/guide/fields';
import { valueOf, type Request } from '../validation/request';
import { byChange } from './claims';
import { recordPrint } from './record-print';
import { requestKey } from './request-key';
import { STAGES, type Stage } from './stages';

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
  /** When that stage was learnt, in milliseconds. */
  readonly learnt: number;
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
}

export function attemptId({ key, stamp, line }: Attempt): string {
  return `${key}${stamp}${line}`;
}

export function byDeparture(a: Attempt, b: Attempt): number {
  return a.time - b.time || a.line - b.line;
}

/**
 * Brings together what a journal, a ledger and a sheet's marks know, in any order, and gives each attempt once, oldest
 * first. A line of a file that was deposited twice comes once for each of OMEGA's numbers. On a tie, the later wins.
 */
export function mergeAttempts(versions: readonly Attempt[]): Attempt[] {
  const merged: Attempt[] = [];
  for (const group of groupBy(versions, attemptId).values()) {
    const numbers = group.length === 1 ? [] : [...new Set(group.flatMap(({ number }) => number ?? []))];
    if (numbers.length < 2) merged.push(group.reduce(mergeTwo));
    else for (const one of numbers) merged.push(group.filter(({ number = one }) => number === one).reduce(mergeTwo));
  }
  return merged.sort(byDeparture);
}

function mergeTwo(first: Attempt, second: Attempt): Attempt {
  const order = byNews(first, second);
  const [older, newer] = order > 0 ? [second, first] : [first, second];
  const lasting = {
    print: newer.print ?? older.print,
    requested: newer.requested ?? older.requested,
    sender: newer.sender ?? older.sender,
    reference: newer.reference ?? (STAGES[newer.stage] === 'notLeft' ? undefined : older.reference),
    day: newer.day > older.day ? newer.day : older.day,
  };
  if (order !== 0 || older.stage !== newer.stage) return { ...newer, ...lasting };
  // The same news twice: a mark has more of its details than a journal keeps.
  return {
    ...newer,
    ...lasting,
    number: newer.number ?? older.number,
    status: newer.status && { ...older.status, ...withoutUndefined(newer.status) },
    blames: older.blames?.[0]?.seen === undefined ? (newer.blames ?? older.blames) : older.blames,
    said: newer.said ?? older.said,
  };
}

/** A status outranks a report, and OMEGA's acceptance is final; otherwise the last word counts. */
function byNews(a: Attempt, b: Attempt): number {
  if (a.status && b.status) return byChange(a.status, b.status);
  const weight = ({ status, stage, unconfirmed }: Attempt): number =>
    status ? 2 : Number(!unconfirmed && (stage === 'accepted' || stage === 'needsAction'));
  return weight(a) - weight(b) || a.learnt - b.learnt;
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
