import { runSteps, subJob } from '../base/job';
import { parseSettings } from '../settings/settings';
import type { Report } from '../validation/report';
import type { Request } from '../validation/request';
import { allowanceOf, checkExport, type BuildOptions } from './check-export';
import { csvBytes } from './csv-bytes';
import { footerFor, headerFor } from './envelope';
import { exportError } from './errors';
import { fileNameFor, nextBatch, stemFor, type Channel, type NameParts } from './file-name';
import { splitParts } from './split';
import { freshStamp } from './stamp';
import { asUtc } from '../base/calendar';
import { zipOne } from './zip-one';

/** Where an FTP file goes on OMEGA's server. */
export const DEPOSIT_FOLDER = 'DMASSE/DEPOT';

export interface ExportFile {
  /** A ZIP for FTP; a CSV with no header or footer for the portal. */
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly channel: Channel;
  readonly stamp: string;
  /** The day to deposit it, `AAAAMMJJ`: today, unless the quota put it off. */
  readonly day: string;
  readonly requests: readonly Request[];
}

export interface Export {
  /** One, unless `split` was asked for and needed. */
  readonly files: readonly ExportFile[];
  /** To store as the `batch` setting. */
  readonly nextBatch: string;
}

/** Throws `EXPORT_EMPTY`, or `EXPORT_HAS_ERRORS` if `checkExport` leaves an error in the report. */
export async function buildExport(report: Report, options: BuildOptions = {}): Promise<Export> {
  const { flux, cad, supplier, encoding } = report;
  const { source, batch: firstBatch, lineEnd, headerVersion } = parseSettings(options.settings ?? {});
  const now = options.now ?? new Date();
  const { errors } = checkExport(report, { ...options, now }).report;
  if (errors > 0) throw exportError('EXPORT_HAS_ERRORS', { errors });
  const total = report.requests.length;
  if (total === 0) throw exportError('EXPORT_EMPTY');

  const allowance = allowanceOf({ ...options, now });
  const { channel } = allowance;
  const taken = allowance.history.stamps;
  const files: ExportFile[] = [];
  let batch = firstBatch;
  let done = 0;
  for (const { requests: count, day } of splitParts(total, allowance)) {
    const requests = report.requests.slice(done, done + count);
    const job = subJob(options, done / total, (done + count) / total);
    const stamp = freshStamp(now, taken);
    const name: NameParts = { flux, stamp, source, batch, cad, supplier };
    const envelope =
      channel === 'ftp' ? { header: headerFor(name, headerVersion), footer: footerFor(stamp, count) } : undefined;
    const csv = await runSteps(csvBytes(requests, { encoding, lineEnd, envelope }), subJob(job, 0, 0.3));
    const entry = { name: `${stemFor(name)}.csv`, bytes: csv, date: asUtc(stamp) };
    // The copy gives callers bytes that fill their buffer.
    const bytes = channel === 'ftp' ? await zipOne(entry, subJob(job, 0.3, 1)) : csv.slice();
    files.push({ name: fileNameFor(name, channel), bytes, channel, stamp, day, requests });
    batch = nextBatch(batch);
    done += count;
  }
  return { files, nextBatch: batch };
}
