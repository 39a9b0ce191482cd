/** The name of a deposit file: section 2.1.1 of the guide. */
import { isDate } from '../base/calendar';
import { IDENTIFIER } from '../validation/guide/fields';
import type { Flux } from '../validation/guide/layout';

export const CHANNELS = ['ftp', 'portal'] as const;
export type Channel = (typeof CHANNELS)[number];

/** GRDF's own code. */
export const DISTRIBUTOR = 'GDFD';

export interface NameParts {
  readonly flux: Flux;
  readonly stamp: string;
  readonly source: string;
  readonly batch: string;
  readonly cad: string;
  readonly supplier: string;
}

/** The name without its extension. */
export function stemFor({ flux, stamp, source, batch, cad, supplier }: NameParts): string {
  return [flux, stamp, source, batch, DISTRIBUTOR, cad, supplier].join('_');
}

export function fileNameFor(parts: NameParts, channel: Channel): string {
  return stemFor(parts) + (channel === 'ftp' ? '.zip' : '.csv');
}

/** A name without its `.zip` or `.csv`, in any case. */
export function stemOf(name: string): string {
  return name.replace(/(\.(zip|csv))+$/i, '');
}

/** Equal for two names of one file. The ledger stores it. */
export function stemKey(name: string): string {
  return stemOf(name).toUpperCase();
}

/** Whether two names are those of one file, whatever their case and extension. */
export function isSameFile(a: string, b: string): boolean {
  return stemKey(a) === stemKey(b);
}

/** `AAAAMMJJHHMMSScS`. */
export function isStamp(text: string): boolean {
  return /^\d{8}([01]\d|2[0-3])[0-5]\d[0-5]\d\d\d$/.test(text) && isDate(text.slice(0, 8));
}

/** The stamp in the name of a deposit, whatever its case and extension. */
export function stampInName(name: string): string | undefined {
  return /^(?:DMAS|OPRE)_(\d{16})_/i.exec(name)?.[1];
}

/** The next file's name, with placeholders for what only the export will tell. `found` is a report, if there is one. */
export function previewName(
  settings: Pick<NameParts, 'source' | 'batch'> & { readonly cad?: string; readonly supplier?: string },
  found?: Pick<NameParts, 'flux' | 'cad' | 'supplier'>,
  channel: Channel = 'ftp',
): string {
  const shown = (text = ''): string => (IDENTIFIER.test(text) ? text : '??????????');
  const cad = shown(settings.cad ?? found?.cad);
  const supplier = shown(settings.supplier ?? found?.supplier);
  return fileNameFor({ ...settings, flux: found?.flux ?? 'DMAS', stamp: 'AAAAMMJJHHMMSScS', cad, supplier }, channel);
}

/** Counts up the digits that end a batch: `0009` gives `0010`, `M199` gives `M200`, `9999` gives `0001`. */
export function nextBatch(batch: string): string {
  return batch.replace(/\d+$/, (digits) => {
    const next = String(Number(digits) + 1);
    return (next.length > digits.length ? '1' : next).padStart(digits.length, '0');
  });
}
