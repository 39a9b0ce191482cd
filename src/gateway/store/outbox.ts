/** The bytes of the deposits that have yet to leave, each under its digest. The ledger says which those are. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sha256Of, type RecordedDeposit } from '../../omega/ledger/deposits';
import { replaceFile } from '../../omega/ledger/folder';
import { gatewayFolder, ifPresent, onDisk } from './folder';

export class Outbox {
  private readonly folder: string;

  constructor(recordDir: string) {
    this.folder = gatewayFolder(recordDir, 'outbox');
  }

  /** Writes the bytes so that they survive a power cut. */
  keep(bytes: Uint8Array): void {
    const file = join(this.folder, `${sha256Of(bytes)}.zip`);
    onDisk(file, () => replaceFile(file, bytes));
  }

  /** The deposit's bytes. Undefined if they are missing, or differ from those that were checked. */
  read({ sha256 }: RecordedDeposit): Uint8Array | undefined {
    const file = join(this.folder, `${sha256}.zip`);
    const bytes = ifPresent(file, () => readFileSync(file));
    return bytes && sha256Of(bytes) === sha256 ? bytes : undefined;
  }

  /** Deletes every file but those of these deposits, since they hold customers' data. */
  keepOnly(deposits: readonly RecordedDeposit[]): void {
    const needed = new Set(deposits.map(({ sha256 }) => `${sha256}.zip`));
    onDisk(this.folder, () => {
      for (const name of readdirSync(this.folder)) if (!needed.has(name)) rmSync(join(this.folder, name));
    });
  }
}
