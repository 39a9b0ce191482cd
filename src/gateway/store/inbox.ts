/** OMEGA's reports and SDEM files, under their own names, for a limited time. */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { stemKey } from '../../export/file-name';
import { orFailure } from '../../omega/failure';
import { parseReplyName, type DepositReply } from '../../omega/ftp/reports';
import type { Ledger } from '../../omega/ledger/database';
import { awaitsReport, depositsNamed, type RecordedDeposit } from '../../omega/ledger/deposits';
import { replaceFile } from '../../omega/ledger/folder';
import { keptReports } from '../../omega/ledger/reports';
import { readReplyFile } from '../../replies/read-reply';
import { gatewayFolder, ifPresent, onDisk } from './folder';

const DAY_MS = 86_400_000;

interface KeptReport {
  readonly file: string;
  /** Set when it is first asked for. */
  reply?: Promise<DepositReply | undefined>;
}

export class KeptReplies {
  private readonly folder: string;
  /** By kind and by the deposit's name. */
  private readonly reports = new Map<string, KeptReport>();
  /** The names known to be saved. It spares a query, since each fetch asks about every file that OMEGA lists. */
  private readonly seen = new Set<string>();

  constructor(
    recordDir: string,
    private readonly ledger: Ledger,
    private readonly days: number,
  ) {
    this.folder = gatewayFolder(recordDir, 'inbox');
    for (const name of onDisk(this.folder, () => readdirSync(this.folder))) this.index(name);
  }

  /** True also once it has been deleted: OMEGA may list a file for longer than we keep it. */
  has(name: string): boolean {
    const { kind, about = '' } = parseReplyName(name) ?? {};
    // While a report is awaited, a saved CRKO was on a broken upload. The one on the whole file may come under its name.
    if (kind === 'CRKO' && depositsNamed(this.ledger, about).some(awaitsReport)) return false;
    if (!this.seen.has(name) && this.ledger.isProcessed(`inbox/${name}`)) this.seen.add(name);
    return this.seen.has(name);
  }

  save(name: string, bytes: Uint8Array): void {
    const file = join(this.folder, name);
    onDisk(file, () => replaceFile(file, bytes));
    this.ledger.markProcessed(`inbox/${name}`);
    this.index(name);
  }

  /** For each deposit, the fetched or dropped report that settled it. Any other may be on a broken upload. */
  reportsOn(deposits: readonly RecordedDeposit[]): Promise<(DepositReply | undefined)[]> {
    const names = deposits.map(({ name }) => name);
    const dropped = groupBy(keptReports(this.ledger, names), ({ kind, file = '' }) => keyOf(kind, file));
    const reportOn = async ({ name, state, by }: RecordedDeposit): Promise<DepositReply | undefined> => {
      if (by !== 'report') return undefined;
      const key = keyOf(state === 'accepted' ? 'CROK' : 'CRKO', name);
      const fetched = this.reports.get(key);
      if (fetched) fetched.reply ??= this.read(fetched.file);
      return (await fetched?.reply) ?? dropped.get(key)?.[0];
    };
    return Promise.all(deposits.map(reportOn));
  }

  /** Deletes what has been kept for its time, and gives how many files that was. */
  expire(): number {
    return onDisk(this.folder, () => {
      const isOld = (name: string): boolean =>
        statSync(join(this.folder, name)).mtimeMs < Date.now() - this.days * DAY_MS;
      const old = new Set(readdirSync(this.folder).filter(isOld));
      for (const name of old) rmSync(join(this.folder, name));
      for (const [key, { file }] of this.reports) if (old.has(file)) this.reports.delete(key);
      return old.size;
    });
  }

  private index(file: string): void {
    const announced = parseReplyName(file);
    if (announced && announced.kind !== 'SDEM') this.reports.set(keyOf(announced.kind, announced.about), { file });
  }

  private async read(name: string): Promise<DepositReply | undefined> {
    const file = join(this.folder, name);
    const bytes = ifPresent(file, () => readFileSync(file));
    const reply = bytes && (await orFailure(readReplyFile(name, bytes)));
    return !(reply instanceof DmasError) && (reply?.kind === 'CROK' || reply?.kind === 'CRKO') ? reply : undefined;
  }
}

function keyOf(kind: string, deposit: string): string {
  return `${kind} ${stemKey(deposit)}`;
}
