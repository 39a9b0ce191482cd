/** The two records that release 0.1 kept, read into the ledger. Each is a header line, then one JSON entry a line. */
import * as z from 'zod/mini';
import { phrase, localise } from '../../base/wording';
import { chfResultSchema } from '../../replies/chf-results';
import { chfKey } from '../../tracking/request-key';
import { omegaError } from '../errors';
import { DIGEST_LENGTH } from './attempts';
import { callsOn, insertCall, isHolding, type PastCall } from './calls';
import type { Ledger } from './database';
import { depositsNamed, insertDeposit, type NewDeposit } from './deposits';

export const RECORD_NAMES = ['ftp-record', 'chf-record'] as const;
export type RecordName = (typeof RECORD_NAMES)[number];

const LINE = phrase({ fr: 'à la ligne {line}', en: 'at line {line}' });

const header = z.object({ record: z.string(), version: z.int() });
const common = { id: z.int(), at: z.iso.datetime() };
const ftpEntry = z.discriminatedUnion('event', [
  z.object({
    event: z.literal('sending'),
    ...common,
    file: z.object({ name: z.string(), size: z.int(), keys: z.array(z.string()), lines: z.array(z.string()) }),
  }),
  z.object({
    event: z.literal('settled'),
    ...common,
    state: z.enum(['delivered', 'accepted', 'refused', 'not-sent']),
    by: z.enum(['server', 'report', 'user']),
    reference: z.optional(z.string()),
  }),
]);
const chfEntry = z.union([
  z.object({ result: chfResultSchema, row: z.string() }),
  z.object({ released: z.string(), time: z.iso.datetime() }),
]);

/** Reads a whole record, or throws. The function that it gives adds to a ledger what that does not have yet. */
export function parseRecord(name: RecordName, bytes: Buffer, file: string): (ledger: Ledger) => void {
  if (name === 'ftp-record') {
    const deposits = depositsOf(entriesOf(name, ftpEntry, bytes, file), file);
    return (ledger) => {
      const isNew = ({ name, sentAt }: NewDeposit): boolean =>
        !depositsNamed(ledger, name).some((known) => known.sentAt === sentAt);
      for (const deposit of deposits.filter(isNew)) insertDeposit(ledger, deposit);
    };
  }
  const calls = callsOf(entriesOf(name, chfEntry, bytes, file));
  return (ledger) => {
    const isNew = ({ result }: PastCall): boolean =>
      !callsOn(ledger, result.pce).some((known) => known.result.left === result.left);
    for (const call of calls.filter(isNew)) insertCall(ledger, call);
  };
}

function damaged(file: string, line: number): Error {
  return omegaError('RECORD_DAMAGED', { file, place: localise(LINE, { line: String(line) }) });
}

/** By line number. A last line that a crash cut short is dropped: nothing was done on its strength. */
function entriesOf<Entry>(name: string, schema: z.ZodMiniType<Entry>, bytes: Buffer, file: string): Map<number, Entry> {
  const entries = new Map<number, Entry>();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf('\n', start);
    const text = bytes.toString('utf8', start, (start = newline + 1 || bytes.length)).trim();
    const value = parseJson(text);
    const isTorn = value === undefined && newline < 0;
    if (isTorn && (line > 1 || JSON.stringify({ record: name, version: 1 }).startsWith(text))) break;
    if (line === 1) {
      const found = header.safeParse(value).data;
      const version = found?.record === name ? found.version : 0;
      if (version > 1) throw omegaError('RECORD_NEWER', { file, version });
      if (version !== 1) throw damaged(file, line);
    } else if (text !== '') {
      const entry = z.safeParse(schema, value);
      if (!entry.success) throw damaged(file, line);
      entries.set(line, entry.data);
    }
  }
  return entries;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function depositsOf(entries: Map<number, z.output<typeof ftpEntry>>, file: string): NewDeposit[] {
  const deposits = new Map<number, NewDeposit>();
  for (const [line, entry] of entries) {
    const known = deposits.get(entry.id);
    const updatedAt = Date.parse(entry.at);
    if (entry.event === 'sending' && known === undefined) {
      const { name, size, keys, lines } = entry.file;
      const attempts = keys.map((key, at) => ({ key, digest: lines[at]?.slice(0, DIGEST_LENGTH), line: at + 2 }));
      deposits.set(entry.id, { name, size, attempts, sentAt: entry.at, state: 'unknown', updatedAt, tries: 1 });
    } else if (entry.event === 'settled' && known !== undefined) {
      deposits.set(entry.id, { ...known, state: entry.state, by: entry.by, reference: entry.reference, updatedAt });
    } else throw damaged(file, line);
  }
  return [...deposits.values()];
}

/** A call was entered as unknown before it left, and again with its outcome. A creation follows on from its check. */
function callsOf(entries: Map<number, z.output<typeof chfEntry>>): PastCall[] {
  const calls: PastCall[] = [];
  const latest = new Map<string, number>();
  for (const entry of entries.values()) {
    const pce = 'released' in entry ? entry.released : entry.result.pce;
    const at = latest.get(pce) ?? -1;
    const last = calls[at];
    if ('released' in entry) {
      if (last && isHolding(last)) calls[at] = { ...last, released: entry.time };
      latest.delete(pce);
      continue;
    }
    const { result, row: digest } = entry;
    const isOutcome = last?.result.outcome === 'unknown';
    const followsCheck = last?.result.outcome === 'admissible' && result.step === 'create';
    const left = isOutcome ? last.result.left : result.time;
    const attempt = { key: chfKey(pce), digest, requested: result.requestedDate.replaceAll('-', '') };
    latest.set(pce, isOutcome || followsCheck ? at : calls.length);
    calls[isOutcome || followsCheck ? at : calls.length] = { result: { ...result, left }, attempt };
  }
  return calls;
}
