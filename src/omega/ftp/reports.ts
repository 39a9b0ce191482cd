import { DmasError } from '../../base/error';
import { isSameFile } from '../../export/file-name';
import { readReplyFile } from '../../replies/read-reply';
import type { Acceptance, Refusal } from '../../replies/reply';
import { orFailure } from '../failure';
import { awaitsReport, type DepositRecord, type RecordedDeposit } from './deposit-record';
import { parseReplyName } from './reply-name';
import type { RemoteFile, Session } from './session';

export type DepositReply = Acceptance | Refusal;

/** The reports in a listing that answer a deposit, a CROK first: it proves more than a CRKO beside it. */
export function reportsOn(name: string, listing: readonly RemoteFile[]): RemoteFile[] {
  const ofKind = (kind: string): RemoteFile[] =>
    listing.filter((file) => {
      const parsed = parseReplyName(file.name);
      return parsed?.kind === kind && isSameFile(parsed.about, name);
    });
  return [...ofKind('CROK'), ...ofKind('CRKO')];
}

/**
 * OMEGA's verdict on a deposit, if the listing has one. A report that cannot be read, or that speaks of another file,
 * settles nothing: it may still be being written, and a fetch shows what is wrong with it.
 */
export async function readVerdict(
  session: Session,
  name: string,
  listing: readonly RemoteFile[],
): Promise<DepositReply | undefined> {
  const [report] = reportsOn(name, listing);
  if (report === undefined) return undefined;
  await session.open(report.folder);
  const reply = await orFailure(session.download(report).then((bytes) => readReplyFile(report.name, bytes)));
  if (reply instanceof DmasError || (reply.kind !== 'CROK' && reply.kind !== 'CRKO')) return undefined;
  const agrees = reply.kind === parseReplyName(report.name)?.kind && isSameFile(reply.file ?? name, name);
  return agrees ? reply : undefined;
}

export async function recordVerdict(record: DepositRecord, name: string, verdict: DepositReply): Promise<void> {
  const settlement =
    verdict.kind === 'CROK'
      ? ({ state: 'accepted', by: 'report', reference: verdict.reference } as const)
      : ({ state: 'refused', by: 'report' } as const);
  for (const { id } of settledBy(verdict.kind, record.named(name))) await record.settle(id, settlement);
}

/** Brings the record up to date with the reports in `listing`, and with what the deposit folder holds. */
export async function settleFromServer(
  session: Session,
  record: DepositRecord,
  listing: readonly RemoteFile[],
): Promise<void> {
  for (const file of listing) {
    const report = parseReplyName(file.name);
    const [deposit] = report ? settledBy(report.kind, record.named(report.about)) : [];
    const verdict = deposit && (await readVerdict(session, deposit.name, listing));
    if (deposit && verdict) await recordVerdict(record, deposit.name, verdict);
  }
  for (const { id, name, size, state } of record.deposits) {
    if (state === 'unknown' && (await session.sizeOf(name)) === size) {
      await record.settle(id, { state: 'delivered', by: 'server' });
    }
  }
}

/** Which of the attempts under one name a report of that kind would tell us something new about. */
function settledBy(kind: string, attempts: readonly RecordedDeposit[]): RecordedDeposit[] {
  const open = attempts.filter(awaitsReport);
  // Of a file that was forced through twice, a CRKO does not say which copy it refuses: the other may be accepted.
  if (open.length > 0) return kind === 'CROK' || open.length === 1 ? open : [];
  return attempts.slice(-1).filter(({ by, state }) => by !== 'report' || (kind === 'CROK' && state === 'refused'));
}
