import * as z from 'zod/mini';
import { isSameFile } from '../../export/file-name';
import { omegaError } from '../errors';
import { withRecord, type OpenRecord } from '../ledger/record';
import type { RecordFormat } from '../ledger/record-format';
import { ftpError } from './errors';

const RECORD_WAIT_MS = 20_000;

const settledState = z.enum(['delivered', 'accepted', 'refused', 'not-sent']);
const witness = z.enum(['server', 'report', 'user']);
const common = { id: z.int(), at: z.iso.datetime() };

/** Each request is two digests, in the order of the file: the record holds no customer data. */
const contents = z.object({ name: z.string(), size: z.int(), keys: z.array(z.string()), lines: z.array(z.string()) });
export type DepositContents = z.output<typeof contents>;

const entry = z.discriminatedUnion('event', [
  z.object({ event: z.literal('sending'), ...common, file: contents }),
  z.object({
    event: z.literal('settled'),
    ...common,
    state: settledState,
    by: witness,
    reference: z.optional(z.string()),
  }),
]);
type Entry = z.output<typeof entry>;

const FORMAT: RecordFormat<Entry> = { name: 'ftp-record', version: 1, entry };

export type DepositState = 'unknown' | z.output<typeof settledState>;

export const HAND_STATES = ['accepted', 'refused', 'not-sent'] as const;
export type HandState = (typeof HAND_STATES)[number];

export interface Settlement {
  readonly state: z.output<typeof settledState>;
  readonly by: z.output<typeof witness>;
  /** OMEGA's reference, from a CROK. */
  readonly reference?: string | undefined;
}

/** One attempt to deposit a file. It is `unknown` from just before it could reach OMEGA until something says more. */
export interface RecordedDeposit extends Readonly<DepositContents>, Partial<Omit<Settlement, 'state'>> {
  readonly id: number;
  readonly sentAt: string;
  readonly state: DepositState;
}

/** Whether OMEGA has, or may have, the requests of a deposit. */
export function holdsRequests({ state }: RecordedDeposit): boolean {
  return state !== 'refused' && state !== 'not-sent';
}

export function awaitsReport({ state }: RecordedDeposit): boolean {
  return state === 'unknown' || state === 'delivered';
}

export function withDepositRecord<Result>(
  recordDir: string,
  work: (record: DepositRecord) => Result | Promise<Result>,
): Promise<Result> {
  return withRecord(FORMAT, recordDir, (record) => work(new DepositRecord(record)), RECORD_WAIT_MS);
}

export class DepositRecord {
  constructor(private readonly record: OpenRecord<Entry>) {}

  /** Oldest first. */
  get deposits(): RecordedDeposit[] {
    const deposits = new Map<number, RecordedDeposit>();
    for (const entry of this.record.entries) {
      const { id, at } = entry;
      const known = deposits.get(id);
      if (entry.event === 'sending' && known === undefined) {
        deposits.set(id, { ...entry.file, id, sentAt: at, state: 'unknown' });
      } else if (entry.event === 'settled' && known !== undefined) {
        deposits.set(id, { ...known, state: entry.state, by: entry.by, reference: entry.reference });
      } else {
        const line = String(this.record.entries.indexOf(entry) + 2);
        throw omegaError('RECORD_DAMAGED', { file: this.record.file, line });
      }
    }
    return [...deposits.values()];
  }

  /** Every attempt under that name. */
  named(name: string): RecordedDeposit[] {
    return this.deposits.filter((deposit) => isSameFile(deposit.name, name));
  }

  /** Gives the id of the new deposit, once it is on the disk. */
  async begin(file: DepositContents): Promise<number> {
    const id = this.deposits.reduce((last, deposit) => Math.max(last, deposit.id), 0) + 1;
    await this.record.append({ event: 'sending', id, at: new Date().toISOString(), file });
    return id;
  }

  settle(id: number, settlement: Settlement): Promise<void> {
    return this.record.append({ event: 'settled', id, at: new Date().toISOString(), ...settlement });
  }

  /** Takes the user's word for what became of a file. A report from OMEGA is never overruled. */
  async settleByHand(name: string, state: HandState): Promise<void> {
    const open = this.named(name).filter((deposit) => deposit.by !== 'report');
    if (open.length === 0) throw ftpError('DEPOSIT_ANSWERED', { name });
    for (const { id } of open) await this.settle(id, { state, by: 'user' });
  }
}
