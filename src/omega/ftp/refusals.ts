import { isSameFile } from '../../export/file-name';
import { parisStamp, showDate } from '../../base/calendar';
import type { DmasError } from '../../base/error';
import { holdsRequests, type RecordedDeposit, type DepositContents } from './deposit-record';
import { outcomeUnknown, sendRefusal } from './errors';

/**
 * How long a request bars others of its type on its point. The record outlives any workbook, and in time a point
 * rightly gets a new tenant or a new cut-off; an identical line stays barred for ever.
 */
const SAME_SUBJECT_DAYS = 30;
const LINES_SHOWN = 5;

/** Why these files, sent together now, would repeat a request or a name. `force` lets requests be repeated. */
export function findRepeats(
  files: readonly DepositContents[],
  deposits: readonly RecordedDeposit[],
  { force, now }: { readonly force: boolean; readonly now: Date },
): DmasError[] {
  return files.flatMap((file, index) => {
    const { name } = file;
    const before = files.slice(0, index);
    if (before.some((other) => isSameFile(other.name, name))) return [sendRefusal('SEND_NAME_TWICE', { name })];
    if (force) return [];
    const repeats = [...repeatsOfRecord(file, deposits, now), ...repeatsOfFiles(file, before)];
    const used = deposits.some((deposit) => deposit.state !== 'not-sent' && isSameFile(deposit.name, name));
    return repeats.length === 0 && used ? [sendRefusal('SEND_NAME_USED', { name })] : repeats;
  });
}

function repeatsOfRecord(file: DepositContents, deposits: readonly RecordedDeposit[], now: Date): DmasError[] {
  const compare = comparer(file);
  return deposits.filter(holdsRequests).flatMap((deposit) => {
    const sentAt = new Date(deposit.sentAt);
    const recent = now.getTime() - sentAt.getTime() < SAME_SUBJECT_DAYS * 86_400_000;
    const shared = compare(deposit, recent || deposit.state === 'unknown' ? 'keys' : 'lines');
    if (shared === undefined) return [];
    const params = { ...shared, date: showDate(parisStamp(sentAt)) };
    return deposit.state === 'unknown' ? outcomeUnknown('SEND_MAYBE_SENT', params) : sendRefusal('SEND_REPEAT', params);
  });
}

function repeatsOfFiles(file: DepositContents, others: readonly DepositContents[]): DmasError[] {
  const compare = comparer(file);
  return others.flatMap((other) => {
    const shared = compare(other, 'keys');
    return shared === undefined ? [] : sendRefusal('SEND_OVERLAP', shared);
  });
}

type Digest = 'keys' | 'lines';
type Shared = { name: string; other: string; count: number; lines: string };

/** Indexes `file` once, since it is compared with every deposit in the record. */
function comparer(file: DepositContents): (other: DepositContents, by: Digest) => Shared | undefined {
  const own = { keys: new Set(file.keys), lines: new Set(file.lines) };
  return (other, by) => {
    const shared = new Set(other[by].filter((digest) => own[by].has(digest)));
    if (shared.size === 0) return undefined;
    // Line 1 of the file is its header.
    const numbers = file[by].flatMap((digest, index) => (shared.has(digest) ? index + 2 : []));
    const lines = numbers.slice(0, LINES_SHOWN).join(', ') + (numbers.length > LINES_SHOWN ? '…' : '');
    return { name: file.name, other: other.name, count: numbers.length, lines };
  };
}
