import { DmasError } from '../base/error';
import { runSteps, type Job } from '../base/job';
import type { Steps } from '../base/steps';
import { stemOf } from '../export/file-name';
import { decodeText, decodeWindows1252 } from '../files/text';
import { isZip, openArchive } from '../files/zip';
import { isChfResults, readChfResults } from './chf-results';
import { replyError } from './errors';
import { readAcceptance, readFileRefusal, readRecordRefusal } from './read-report';
import { readTracking } from './read-tracking';
import { splitRecord } from './records';
import type { Reply } from './reply';

const DEPOSIT_STEM = /(?:DMAS|OPRE)_\d{16}_[^_]{2}_[^_]{4}_[^_]{4}_[^_]{1,10}_[A-Z\d-]{1,10}/i;

/**
 * Reads a CRKO, a CROK, an SDEM file or a CHF result file, zipped or not. Its name, without a folder, tells
 * which deposit a report answers. Anything else, or a file that is not whole, throws a `DmasError`.
 */
export async function readReplyFile(name: string, bytes: Uint8Array, job: Job = {}): Promise<Reply> {
  const inner = isZip(bytes) ? await onlyFile(bytes) : { name, bytes };
  const text = decode(inner.bytes);
  if (isChfResults(text)) return { kind: 'CHF', results: readChfResults(text) };
  return runSteps(readerFor(text, [inner.name, name]), job);
}

async function onlyFile(bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array }> {
  const { entries } = await openArchive(bytes);
  if (entries.some((entry) => entry.name === '[Content_Types].xml')) throw replyError('REPLY_UNKNOWN');
  const files = entries.filter((entry) => !entry.isFolder && !entry.name.startsWith('__MACOSX/'));
  const [file] = files;
  if (!file || files.length > 1) throw replyError('REPLY_NOT_ONE_FILE', { files: files.length });
  return { name: file.name.replace(/^.*[/\\]/, ''), bytes: await file.read() };
}

/** A garbled accent in somebody's comment must not hold back a whole day's statuses. */
function decode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    const isAccents = error instanceof DmasError && /^TEXT_.*ENCODINGS?$/.test(error.code);
    if (isAccents) return decodeWindows1252(bytes);
    throw error;
  }
}

function readerFor(text: string, names: readonly string[]): Steps<Reply> {
  const [first = '', second = ''] = splitRecord(/^.*[^\s;].*$/m.exec(text.slice(0, 4096))?.[0] ?? '');
  const claimed = names.map((name) => /^(CRKO|CROK|SDEM)_/i.exec(name)?.[1]?.toUpperCase()).find(Boolean);
  const file = answeredFile(names);
  // A kind given by the file's name wins over the content, so that its reader can say what is wrong with the content.
  const kind = claimed ?? kindOf(first, second);
  if (kind && !second && /[,\t]|^sep=/.test(first)) throw replyError('REPLY_SEPARATOR', { kind });
  if (kind === 'SDEM') return readTracking(text);
  if (kind === 'CROK') return readAcceptance(text, file);
  if (kind !== 'CRKO') throw replyError('REPLY_UNKNOWN');
  return /^\d*$/.test(first) && /^\d*$/.test(second) ? readRecordRefusal(text, file) : readFileRefusal(text, file);
}

function kindOf(first: string, second: string): string | undefined {
  if (first === 'SDEM') return 'SDEM';
  if (/^\d{8}-\d+$/.test(first)) return 'CROK';
  return /^\d+;\d+$/.test(`${first};${second}`) || /^RG_FE_/.test(second) ? 'CRKO' : undefined;
}

/** A download may have gained a ` (1)`; a deposit refused for its name has any name at all. */
function answeredFile(names: readonly string[]): string | undefined {
  const stems = names.map((name) => DEPOSIT_STEM.exec(name)?.[0]);
  const others = names.map((name) => /^CR(?:KO|OK)_(.+)/i.exec(stemOf(name))?.[1]);
  return [...stems, ...others].find(Boolean);
}
