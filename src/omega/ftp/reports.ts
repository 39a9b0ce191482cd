/** Finds OMEGA's reports on the server, and tells which deposit each one speaks of. */
import { showDayOf } from '../../base/calendar';
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { isSameFile, stemKey, stemOf } from '../../export/file-name';
import { readReplyFile } from '../../replies/read-reply';
import type { Acceptance, Refusal } from '../../replies/reply';
import { orFailure } from '../failure';
import type { Ledger } from '../ledger/database';
import {
  awaitedDeposits,
  awaitsReport,
  depositsNamed,
  endTry,
  settleDeposit,
  type RecordedDeposit,
} from '../ledger/deposits';
import { ftpNotice, outcomeUnknown } from './errors';
import type { RemoteFile, Session } from './session';

/** No separator, colon, wildcard or control character: such a name is safe in a path and in a command, on any system. */
const REPLY_NAME = /^(CROK|CRKO|SDEM)_([^\p{C}\\/:*?"<>|]{1,100}\.(?:zip|csv))$/iu;
const DRAFT = /^upload-[0-9a-f]{16}(\.part)?$/i;
/** The only refusals that a complete file can get once it has passed our check: its supplier, its CAD, the quota. */
const WHOLE_FILE_CODE = /^RG_FE_FOU_A2_0(02|07|08|17)$/;

export type DepositReply = Acceptance | Refusal;

/** What a name on the server announces. Undefined if it is not a reply's, and must not be used. */
export function parseReplyName(name: string): { kind: string; about: string } | undefined {
  const [, kind, about] = REPLY_NAME.exec(name) ?? [];
  return kind && about ? { kind: kind.toUpperCase(), about } : undefined;
}

/** The reports on a file, a CROK first: it proves more than a CRKO beside it. */
export function reportsOn(name: string, reports: readonly RemoteFile[]): RemoteFile[] {
  const ofKind = (kind: string): RemoteFile[] =>
    reports.filter((file) => {
      const parsed = parseReplyName(file.name);
      return parsed?.kind === kind && isSameFile(withoutPart(parsed.about), withoutPart(name));
    });
  return [...ofKind('CROK'), ...ofKind('CRKO')];
}

function withoutPart(name: string): string {
  return stemOf(name).replace(/\.part$/i, '');
}

/** Adds the reports on these files that a listing lacks, by asking for their names: a server may cut a listing short. */
export async function withReportsOn(
  session: Session,
  names: readonly string[],
  listing: readonly RemoteFile[],
): Promise<RemoteFile[]> {
  const reports = [...listing];
  for (const name of new Set(names)) {
    const listed = reportsOn(name, listing).map((file) => parseReplyName(file.name)?.kind);
    for (const kind of ['CROK', 'CRKO']) {
      if (listed.includes(kind)) break;
      // The guide does not say whether the deposit's own extension stays in its report's name.
      const found =
        (await session.find('reportDir', `${kind}_${withoutPart(name)}.zip`)) ??
        (await session.find('reportDir', `${kind}_${name}.zip`));
      if (found) reports.push(found);
    }
  }
  return reports;
}

/** The names under which a report is awaited. */
export function awaitedNames(ledger: Ledger): string[] {
  return awaitedDeposits(ledger).flatMap(({ name, state, draft }) =>
    state === 'unknown' && draft ? [name, draft] : name,
  );
}

export function isDraftName(name: string): boolean {
  return DRAFT.test(stemOf(name));
}

/** Whether a refusal is, or may be, of what a broken upload left behind, and so says nothing of a whole file. */
export function isStrayRefusal(ledger: Ledger | undefined, about: string, refusal: Refusal): boolean {
  if (isDraftName(about)) return true;
  const deposits = ledger ? depositsNamed(ledger, about) : [];
  const last = deposits.at(-1);
  const isAbsent = last?.state === 'reserved' || (last?.state === 'not-sent' && last.by === 'server');
  const tries = deposits.reduce((sum, deposit) => sum + deposit.tries, 0);
  const wasRead = refusal.analysed ? true : refusal.errors.every(({ code }) => WHOLE_FILE_CODE.test(code));
  return tries > (isAbsent ? 0 : 1) && !wasRead;
}

/**
 * The report on a file. One that cannot be read, or that speaks of another file, settles nothing: it may still be
 * being written, and a fetch shows what is wrong with it.
 */
async function readReport(session: Session, name: string, report: RemoteFile): Promise<DepositReply | undefined> {
  await session.open(report.folder);
  const reply = await orFailure(session.download(report).then((bytes) => readReplyFile(report.name, bytes)));
  if (reply instanceof DmasError || (reply.kind !== 'CROK' && reply.kind !== 'CRKO')) return undefined;
  const agrees = reply.kind === parseReplyName(report.name)?.kind && isSameFile(reply.file ?? name, name);
  return agrees ? reply : undefined;
}

/** OMEGA's verdict on a deposit; `stray` if its only report is a stray refusal. */
export async function readVerdict(
  session: Session,
  ledger: Ledger,
  name: string,
  reports: readonly RemoteFile[],
): Promise<DepositReply | 'stray' | undefined> {
  const [report] = reportsOn(name, reports);
  const reply = report && (await readReport(session, name, report));
  return reply?.kind === 'CRKO' && isStrayRefusal(ledger, name, reply) ? 'stray' : reply;
}

/** Notes a verdict, and gives the deposits that it settles. */
export function noteVerdict(ledger: Ledger, name: string, verdict: DepositReply): RecordedDeposit[] {
  const settlement =
    verdict.kind === 'CROK'
      ? ({ state: 'accepted', by: 'report', reference: verdict.reference, counted: verdict.requests } as const)
      : ({ state: 'refused', by: 'report' } as const);
  return ledger.transaction(() => {
    // Asked again here: another run may have sent the file once more since the report was read.
    if (verdict.kind === 'CRKO' && isStrayRefusal(ledger, name, verdict)) return [];
    const deposits = depositsNamed(ledger, name);
    const settled = depositsSettledBy(verdict.kind, deposits);
    const completed = verdict.kind === 'CROK' && settled.length === 0 ? completedBy(verdict, deposits) : [];
    for (const { id } of [...settled, ...completed]) settleDeposit(ledger, id, settlement);
    return settled;
  });
}

/** A warning if OMEGA accepted a file, but counts another number of requests than it has. */
export function countMismatch(name: string, requests: number, verdict: DepositReply): DmasError | undefined {
  if (verdict.kind !== 'CROK' || verdict.requests === requests) return undefined;
  return ftpNotice('DEPOSIT_COUNT_DIFFERS', { name, requests, counted: verdict.requests });
}

/** What the user should hear of a deposit. */
export interface DepositNews {
  readonly name: string;
  readonly notice: DmasError;
  /** Its requests turn out not to be with OMEGA. */
  readonly isLoss: boolean;
}

/** Brings the ledger up to date with `reports`, and with what the deposit folder holds. */
export async function settleFromServer(
  session: Session,
  ledger: Ledger,
  reports: readonly RemoteFile[],
  onNews: (news: DepositNews) => void,
): Promise<void> {
  const byFile = groupBy(reports, ({ name }) => stemKey(parseReplyName(name)?.about ?? ''));
  const known = groupBy(depositsNamed(ledger, [...byFile.keys()]), ({ name }) => stemKey(name));
  for (const [stem, deposits] of known) {
    const own = reportsOn(stem, byFile.get(stem) ?? []);
    const [deposit] = depositsSettledBy(parseReplyName(own[0]?.name ?? '')?.kind, deposits);
    const verdict = deposit && (await readVerdict(session, ledger, deposit.name, own));
    if (!deposit || typeof verdict !== 'object') continue;
    const isNews = noteVerdict(ledger, deposit.name, verdict).length > 0;
    const mismatch = isNews && countMismatch(deposit.name, deposit.requests, verdict);
    if (mismatch) onNews({ name: deposit.name, notice: mismatch, isLoss: false });
    if (!isNews || verdict.kind !== 'CRKO') continue;
    const codes = [...new Set(verdict.errors.map(({ code }) => code))].slice(0, 5).join(', ');
    onNews({ name: deposit.name, notice: ftpNotice('DEPOSIT_REFUSED', { ...named(deposit), codes }), isLoss: true });
  }
  for (const deposit of awaitedDeposits(ledger)) {
    const { id, name, size, state, draft, busy } = deposit;
    if (state !== 'unknown' || busy) continue;
    if ((await session.sizeOf(name)) === size) settleDeposit(ledger, id, { state: 'delivered', by: 'server' });
    else if (draft && reportsOn(draft, reports).length > 0 && reportsOn(name, reports).length === 0) {
      // OMEGA took the file under its temporary name, so it was never renamed.
      endTry(ledger, id, 'not-sent');
      onNews({ name, notice: neverArrived(deposit), isLoss: true });
    }
  }
}

export function neverArrived(deposit: RecordedDeposit): DmasError {
  return ftpNotice('DEPOSIT_NEVER_ARRIVED', named(deposit));
}

/** One unknown outcome for each deposit that has had no report for 24 hours. */
export function overdueReports(ledger: Ledger): DmasError[] {
  const late = awaitedDeposits(ledger).filter(({ overdue }) => overdue);
  return late.map((deposit) => outcomeUnknown('FTP_REPORT_OVERDUE', named(deposit)));
}

export function cutListings({ cutShort, settings }: Session): DmasError[] {
  return [...cutShort].map((folder) => ftpNotice('FTP_LISTING_CUT', { folder: settings[folder] ?? '' }));
}

function named({ name, sentAt }: RecordedDeposit): { name: string; date: string } {
  return { name, date: showDayOf(sentAt) };
}

/**
 * The accepted deposit that takes its reference and its count from this CROK: a status got there first, or the file was
 * deposited twice by hand, and keeps the lower reference whichever report came first.
 */
function completedBy({ reference }: Acceptance, deposits: readonly RecordedDeposit[]): RecordedDeposit[] {
  const accepted = deposits.filter(({ state, by }) => state === 'accepted' && by === 'report');
  if (accepted.length !== 1) return [];
  return accepted.filter((one) =>
    one.counted === undefined ? (one.reference ?? reference) === reference : reference < (one.reference ?? ''),
  );
}

/** Which of the deposits under one name a report of that kind would tell us something new about. */
function depositsSettledBy(kind: string | undefined, deposits: readonly RecordedDeposit[]): RecordedDeposit[] {
  if (kind === undefined) return [];
  const open = deposits.filter(awaitsReport);
  // Of a file that was forced through twice, a CRKO does not say which copy it refuses: the other may be accepted.
  if (open.length > 0) return kind === 'CROK' || open.length === 1 ? open : [];
  const last = deposits.filter(({ tries, declaredFor, by }) => tries > 0 || declaredFor || by === 'user').slice(-1);
  return last.filter(({ by, state }) => by !== 'report' || (kind === 'CROK' && state === 'refused'));
}
