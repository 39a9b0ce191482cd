/** Takes the requests of some files in the ledger, before anything leaves, unless that would repeat one. */
import type { DmasError } from '../../base/error';
import { checkDeposit, type DepositOptions } from '../../export/check/check-deposit';
import type { Report } from '../../validation/report';
import { recordIdentity } from '../ledger/attempts';
import type { Ledger } from '../ledger/database';
import { insertDeposit, sha256Of } from '../ledger/deposits';
import { keepDetails } from '../ledger/details';
import { thisRunner } from '../ledger/runner';
import { objectionsTo, type Line } from './objections';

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
  /** Takes requests whose earlier attempts are all closed or expired. */
  readonly again?: boolean | undefined;
  /** For a caller that keeps the bytes and uploads them later: the reservation outlives this process and a failed try. */
  readonly queued?: boolean | undefined;
}

/** A file that the ledger expects. */
export interface Reservation {
  readonly id: number;
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReserveResult {
  /** One for each file, or none at all. */
  readonly reservations: readonly Reservation[];
  /** Why there is none, beyond the errors in the files' own reports. */
  readonly refusals: readonly DmasError[];
  /** The lines that the refusals are about. */
  readonly refusedLines?: readonly Line[];
  readonly notices: readonly DmasError[];
}

export async function checkForSending(name: string, bytes: Uint8Array, options?: DepositOptions): Promise<CheckedFile> {
  return { name, bytes, report: await checkDeposit(name, bytes, options) };
}

/** Reserves all the files or none, in one transaction and with no network. */
export function reserveDeposits(ledger: Ledger, files: readonly CheckedFile[], options: ReserveOptions): ReserveResult {
  if (files.some(({ report }) => report.errors > 0)) return { reservations: [], refusals: [], notices: [] };
  const { user, force, again, queued } = options;
  return ledger.transaction(() => {
    const objections = objectionsTo(ledger, files, again);
    const refusals = objections.flatMap(({ twice, repeats }) => twice ?? (force ? [] : repeats));
    const refusedLines = objections.flatMap(({ held }) => held);
    if (refusals.length > 0) return { reservations: [], refusals, refusedLines, notices: [] };
    const now = new Date();
    const common = {
      sentAt: now.toISOString(),
      updatedAt: now.getTime(),
      state: 'reserved',
      tries: 0,
      queued,
    } as const;
    const reservations = files.map(({ name, bytes, report }, index) => {
      const attempts = report.requests.map((request) => ({ ...recordIdentity(request), line: request.row }));
      const content = { size: bytes.length, sha256: sha256Of(bytes) };
      const who = {
        sentBy: user,
        forced: Boolean(objections[index]?.repeats.length),
        runner: queued ? undefined : thisRunner(),
      };
      const id = insertDeposit(ledger, { name, attempts, ...content, ...common, ...who });
      keepDetails(ledger, { deposit: id }, report.requests);
      return { id, name, bytes };
    });
    return { reservations, refusals, notices: objections.flatMap(({ notices }) => notices) };
  });
}
