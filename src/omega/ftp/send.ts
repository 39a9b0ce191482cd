import { checkDeposit, type DepositOptions } from '../../export/check/check-deposit';
import { fingerprint } from '../../tracking/fingerprint';
import { requestKey } from '../../tracking/request-key';
import { DmasError } from '../../base/error';
import type { Report } from '../../validation/report';
import { recordOf } from '../../validation/request';
import { OutcomeUnknownError } from '../failure';
import { withDepositRecord, type DepositContents, type DepositRecord } from './deposit-record';
import { connectionError, outcomeUnknown, sendRefusal } from './errors';
import { findRepeats } from './refusals';
import { reportsOn, settleFromServer } from './reports';
import { withSession, type Session } from './session';
import type { FtpSettings } from './settings';
import { uploadDeposit, type Arrival } from './upload';

const LINE_DIGEST_LENGTH = 14;

export interface CheckedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly report: Report;
}

export interface SendOptions {
  /** Sends requests that the record says have gone already. Nothing on the server is ever overwritten. */
  readonly force?: boolean | undefined;
  readonly onStart?: (name: string) => void;
  /** The server does not allow a temporary name, so the file goes directly. `leftover` may still be on the server. */
  readonly onFallback?: (leftover: string | undefined) => void;
}

export interface Sending {
  /** Why nothing was sent, beyond the errors in the files' own reports. */
  readonly refusals: readonly DmasError[];
  /** In the order of the files; those past its end were not tried. */
  readonly arrivals: readonly Arrival[];
  /** What stopped it. An `OutcomeUnknownError` whenever anything has left, or may have. */
  readonly failure?: DmasError;
}

export async function checkForSending(name: string, bytes: Uint8Array, options?: DepositOptions): Promise<CheckedFile> {
  return { name, bytes, report: await checkDeposit(name, bytes, options) };
}

/** Deposits the files in order, or none of them if any has an error or repeats a request. Stops at the first failure. */
export async function sendDeposits(
  files: readonly CheckedFile[],
  settings: FtpSettings,
  options: SendOptions = {},
): Promise<Sending> {
  const arrivals: Arrival[] = [];
  if (files.some(({ report }) => report.errors > 0)) return { refusals: [], arrivals };
  const parcels = files.map((file) => ({ bytes: file.bytes, contents: contentsOf(file) }));
  const send = async (session: Session, record: DepositRecord): Promise<Sending> => {
    const contents = parcels.map((parcel) => parcel.contents);
    const refusals = await findRefusals(session, record, contents, options.force === true);
    if (refusals.length > 0) return { refusals, arrivals };
    for (const { bytes, contents } of parcels) {
      const { name } = contents;
      let id: number | undefined;
      options.onStart?.(name);
      const beforeCommit = async (): Promise<void> => void (id ??= await record.begin(contents));
      const arrival = await uploadDeposit(session, { name, bytes, beforeCommit, onFallback: options.onFallback });
      arrivals.push(arrival);
      if (arrival.state === 'unknown') throw outcomeUnknown('FTP_OUTCOME_UNKNOWN', { name, reason: arrival.reason });
      if (id !== undefined) await record.settle(id, { state: arrival.state, by: 'server' });
      if (arrival.state === 'not-sent') throw connectionError('FTP_UPLOAD_FAILED', { name, reason: arrival.reason });
    }
    return { refusals, arrivals };
  };
  try {
    return await withDepositRecord(settings.recordDir, (record) =>
      withSession(settings, (session) => send(session, record)),
    );
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    const asItIs = error instanceof OutcomeUnknownError || arrivals.every(({ state }) => state === 'not-sent');
    const failure = asItIs ? error : outcomeUnknown('FTP_SEND_STOPPED', { cause: error.wording });
    return { refusals: [], arrivals, failure };
  }
}

function contentsOf({ name, bytes, report: { requests } }: CheckedFile): DepositContents {
  const lines = requests.map((request) => fingerprint(recordOf(request), LINE_DIGEST_LENGTH));
  return { name, size: bytes.length, keys: requests.map(requestKey), lines };
}

async function findRefusals(
  session: Session,
  record: DepositRecord,
  files: readonly DepositContents[],
  force: boolean,
): Promise<DmasError[]> {
  // An account that may deposit but not read the reports can still send: nothing is released, which is the safe side.
  const reports = await session.list('reportDir').catch((error: unknown) => {
    if (error instanceof DmasError && error.code === 'FTP_FOLDER') return [];
    throw error;
  });
  await settleFromServer(session, record, reports);
  const refusals = findRepeats(files, record.deposits, { force, now: new Date() });
  if (refusals.length > 0) return refusals;
  for (const { name } of files) {
    const taken = reportsOn(name, reports).length > 0 || (await session.sizeOf(name)) !== undefined;
    if (taken) refusals.push(sendRefusal('SEND_NAME_ON_SERVER', { name }));
  }
  return refusals;
}
