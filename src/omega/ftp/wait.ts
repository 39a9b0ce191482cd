import { setTimeout as sleep } from 'node:timers/promises';
import { DmasError } from '../../base/error';
import { orFailure } from '../failure';
import type { Ledger } from '../ledger/database';
import { ifFolderUnreadable } from './deliver';
import { connectionError, ftpError } from './errors';
import { noteVerdict, readVerdict, withReportsOn, type DepositReply } from './reports';
import { withSession, type Session } from './session';
import type { FtpSettings } from './settings';

const FIRST_PAUSE_MS = 1_000;
const LONGEST_PAUSE_MS = 60_000;

export interface WaitOptions {
  readonly seconds: number;
  readonly onStart?: () => void;
  /** One look at the server failed. The wait goes on unless the cause is a permanent one. */
  readonly onFailure?: (error: DmasError) => void;
}

/** The verdicts on these deposits, by name; those with none in time are left out. */
export async function waitForReports(
  ledger: Ledger,
  names: readonly string[],
  settings: FtpSettings,
  { seconds, onStart, onFailure }: WaitOptions,
): Promise<Map<string, DepositReply>> {
  const verdicts = new Map<string, DepositReply>();
  const look = async (session: Session): Promise<void> => {
    const awaited = names.filter((name) => !verdicts.has(name));
    const reports = await withReportsOn(
      session,
      awaited,
      await session.list('reportDir').catch(ifFolderUnreadable([])),
    );
    for (const name of awaited) {
      const verdict = await readVerdict(session, ledger, name, reports);
      if (typeof verdict !== 'object') continue;
      verdicts.set(name, verdict);
      noteVerdict(ledger, name, verdict);
    }
  };
  onStart?.();
  const deadline = performance.now() + seconds * 1000;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    const outcome = await orFailure(withSession(settings, look));
    if (outcome instanceof DmasError) {
      onFailure?.(outcome);
      if (isPermanent(outcome)) return verdicts;
    }
    const left = deadline - performance.now();
    if (verdicts.size === names.length || left <= 0) return verdicts;
    await sleep(Math.min(pause, left));
  }
}

/** Waiting cannot mend these, and a password tried over and over may lock the account. */
function isPermanent(failure: DmasError): boolean {
  return (
    connectionError.is(failure, 'FTP_LOGIN', 'FTP_CERTIFICATE', 'FTP_CLIENT_CERTIFICATE', 'FTP_NO_TLS') ||
    ftpError.is(failure, 'FTP_FOLDER')
  );
}
