/** What must be told at once, as the ledger and the FTP worker show it now. */
import { parisStamp } from '../../base/calendar';
import type { Localised } from '../../base/wording';
import { addWorkingDays } from '../../base/working-days';
import { ConnectionError } from '../../omega/failure';
import { connectionError, ftpError } from '../../omega/ftp/errors';
import { unknownCalls } from '../../omega/ledger/calls';
import type { Ledger } from '../../omega/ledger/database';
import { awaitedDeposits, leadingDeposits, queuedDeposits } from '../../omega/ledger/deposits';
import { causeInWords } from '../causes';
import type { Services } from '../services';

const SILENT_WORKING_DAYS = 2;

/** The keys of the incidents that may come back, and are told again if OMEGA was reached in between. */
export const OUTAGE_KEYS: readonly string[] = ['unreachable', 'password'];

/** Its `key` is stored, and is the same for as long as it is the same incident. */
export type Incident = { readonly key: string } & (
  | { readonly kind: 'refused' | 'unknownFile'; readonly file: string; readonly requests: number }
  | { readonly kind: 'unknownCall' }
  | { readonly kind: 'unreachable' | 'password'; readonly cause: Localised; readonly queued: number }
  | { readonly kind: 'noSdem'; readonly day: string }
);

type Sources = Pick<Services, 'ledger' | 'ftp' | 'ftpWorker'>;

/**
 * @param since When alerts were switched on, in milliseconds.
 * @param oldest A refusal that was learnt before this time is no longer news.
 */
export function currentIncidents(sources: Sources, since: number, oldest: number): Incident[] {
  const { ledger } = sources;
  return [
    ...refusedFiles(ledger, Math.max(since, oldest)),
    ...unknownOutcomes(ledger),
    ...outage(sources),
    ...missingSdem(sources, since),
  ];
}

function refusedFiles(ledger: Ledger, from: number): Incident[] {
  const rows = ledger.all<{ id: number }>(`SELECT id FROM deposits WHERE state = 'refused' AND learnt >= ?`, from);
  const ids = rows.map(({ id }) => id);
  return leadingDeposits(ledger, ids)
    .filter(({ state, by }) => state === 'refused' && by === 'report')
    .map(({ name, stamp, requests }) => ({ key: `refused/${stamp}/${name}`, kind: 'refused', file: name, requests }));
}

/** A file is `unknown` during each upload too, which is no incident. */
function unknownOutcomes(ledger: Ledger): Incident[] {
  const files = awaitedDeposits(ledger).filter(({ state, busy }) => state === 'unknown' && !busy);
  return [
    ...files.map(({ name, stamp, requests }): Incident => {
      return { key: `unknown/${stamp}/${name}`, kind: 'unknownFile', file: name, requests };
    }),
    ...unknownCalls(ledger).map(({ id }): Incident => ({ key: `call/${id}`, kind: 'unknownCall' })),
  ];
}

/** Whether the last exchange got past the login. Just after a start there has been none, so an outage is not yet over. */
export function isOmegaReached({ ftpWorker: { problem, fetchedAt } }: Sources): boolean {
  return problem ? ftpError.is(problem.cause, 'FTP_FOLDER') : fetchedAt !== undefined;
}

function isOutage(failure: unknown): boolean {
  return failure instanceof ConnectionError && !connectionError.is(failure, 'FTP_UPLOAD_FAILED');
}

function outage({ ledger, ftpWorker }: Sources): Incident[] {
  const failure = ftpWorker.problem?.cause;
  if (!isOutage(failure)) return [];
  const kind = connectionError.is(failure, 'FTP_LOGIN') ? 'password' : 'unreachable';
  const queued = queuedDeposits(ledger).filter(({ state }) => state === 'reserved').length;
  return [{ key: kind, kind, cause: causeInWords(failure), queued }];
}

/** Judged as of the last look at OMEGA's server, so that a gateway that was stopped or cut off does not blame OMEGA. */
function missingSdem({ ledger, ftp, ftpWorker: { problem, fetchedAt } }: Sources, since: number): Incident[] {
  // A server that is reached but does not open its SDEM folder gives no successful fetch, and no file either.
  const lookedAt = problem && !isOutage(problem.cause) ? Date.now() : fetchedAt;
  if (ftp?.sdemDir === undefined || lookedAt === undefined) return [];
  const day = lastSdemDay(ledger) ?? parisDay(since);
  if (parisDay(lookedAt) <= addWorkingDays(day, SILENT_WORKING_DAYS)) return [];
  return [{ key: `noSdem/${day}`, kind: 'noSdem', day }];
}

/** An SDEM file's name holds the time of its publication, `AAAAMMJJHHMM`. */
function lastSdemDay(ledger: Ledger): string | undefined {
  return ledger
    .all<{ name: string }>(`SELECT name FROM taken_in WHERE name LIKE 'SDEM%'`)
    .flatMap(({ name }) => /_(\d{8})\d{4}_/.exec(name)?.[1] ?? [])
    .sort()
    .at(-1);
}

function parisDay(time: number | string): string {
  return parisStamp(new Date(time)).slice(0, 8);
}
