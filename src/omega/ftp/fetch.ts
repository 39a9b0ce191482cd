import { DmasError } from '../../base/error';
import { readReplyFile } from '../../replies/read-reply';
import type { Reply } from '../../replies/reply';
import { orFailure } from '../failure';
import { awaitsReport, withDepositRecord, type RecordedDeposit } from './deposit-record';
import { parseReplyName } from './reply-name';
import { settleFromServer } from './reports';
import { withSession, type RemoteFile, type Session } from './session';
import type { FtpSettings } from './settings';

const PARTIAL = ['ARCHIVE_DAMAGED', 'FILE_EMPTY', 'REPLY_CUT_OFF'];

/** Where downloads go. The names that it is given are safe as file names. */
export interface Inbox {
  has(name: string): boolean | Promise<boolean>;
  /** Stores the file whole, or rejects. */
  save(name: string, bytes: Uint8Array): Promise<void>;
}

export interface FetchedFile {
  readonly name: string;
  /** Absent if it was not kept. */
  readonly savedAs?: string;
  /** What it says, or else why that is not known. */
  readonly reply?: Reply;
  readonly error?: DmasError;
}

export interface Fetching {
  /** Names on the server that are not a reply's, or not safe to use. */
  readonly ignored: string[];
  /** Deposits that still have no report. */
  readonly pending: RecordedDeposit[];
  /** Failures other than those of one file. */
  readonly failures: DmasError[];
}

/**
 * Downloads the reports and SDEM files that `inbox` lacks, and notes the reports in the record. It changes nothing on
 * the server. Each file is handed to `onDownload` as it comes, since three months of SDEM files may not fit in memory.
 */
export async function fetchReplies(
  settings: FtpSettings,
  inbox: Inbox,
  onDownload: (download: FetchedFile) => void,
): Promise<Fetching> {
  const result: Fetching = { ignored: [], pending: [], failures: [] };
  const noting = async (work: Promise<void>): Promise<void> => {
    const outcome = await orFailure(work);
    if (outcome instanceof DmasError) result.failures.push(outcome);
  };
  const downloadAll = async (session: Session, listing: readonly RemoteFile[]): Promise<void> => {
    for (const file of [...listing].sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (parseReplyName(file.name) === undefined) result.ignored.push(file.name);
      else if (!(await inbox.has(file.name))) {
        await session.open(file.folder);
        const download = await downloadOne(session, file, inbox);
        if (download) onDownload(download);
      }
    }
  };
  const fetchAll = async (session: Session): Promise<void> => {
    const reports = await session.list('reportDir');
    await downloadAll(session, reports);
    // A record that is busy or damaged must not hold back OMEGA's answers.
    await noting(
      withDepositRecord(settings.recordDir, async (record) => {
        await settleFromServer(session, record, reports);
        result.pending.push(...record.deposits.filter(awaitsReport));
      }),
    );
    if (settings.sdemDir !== undefined) await downloadAll(session, await session.list('sdemDir'));
  };
  await noting(withSession(settings, fetchAll));
  return result;
}

/** Undefined for a damaged archive that has been told of before. */
async function downloadOne(session: Session, file: RemoteFile, inbox: Inbox): Promise<FetchedFile | undefined> {
  const { name } = file;
  const bytes = await orFailure(session.download(file));
  if (bytes instanceof DmasError) return { name, error: bytes };
  const reply = await orFailure(readReplyFile(name, bytes));
  // OMEGA may still be writing it. Under another name it is kept for inspection, and is fetched again next time.
  const isPartial = reply instanceof DmasError && PARTIAL.includes(reply.code);
  const savedAs = isPartial ? `${name}.damaged` : name;
  if (isPartial && (await inbox.has(savedAs))) return undefined;
  await inbox.save(savedAs, bytes);
  return reply instanceof DmasError ? { name, savedAs, error: reply } : { name, savedAs, reply };
}
