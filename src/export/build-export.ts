import { asUtc } from '../base/calendar';
import { runSteps, subJob, type Job } from '../base/job';
import { parseSettings, type Settings } from '../settings/settings';
import type { Report } from '../validation/report';
import type { Request } from '../validation/request';
import { allowanceOf, checkExport, type BuildOptions } from './check-export';
import { csvBytes } from './csv-bytes';
import { footerFor, headerFor } from './envelope';
import { exportError } from './errors';
import { fileNameFor, nextBatch, stemFor, type Channel, type NameParts } from './file-name';
import { shareRequests, splitParts } from './split';
import { freshStamp } from './stamp';
import { zipOne } from './zip-one';

/** Where an FTP file goes on OMEGA's server. */
export const DEPOSIT_FOLDER = 'DMASSE/DEPOT';

/** The settings that a file's bytes depend on, besides its name. */
export type FileForm = Pick<Settings, 'encoding' | 'lineEnd' | 'headerVersion'>;

export interface ExportFile {
  /** A ZIP for FTP; a CSV with no header or footer for the portal. */
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly channel: Channel;
  readonly stamp: string;
  /** That stamp's instant, in milliseconds. */
  readonly time: number;
  readonly form: FileForm;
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
  const form = { encoding, lineEnd, headerVersion };
  const files: ExportFile[] = [];
  let batch = firstBatch;
  let done = 0;
  for (const { requests, day } of shareRequests(report.requests, splitParts(total, allowance))) {
    const job = subJob(options, done / total, (done + requests.length) / total);
    const { stamp, time } = freshStamp(now, taken);
    const name: NameParts = { flux, stamp, source, batch, cad, supplier };
    const bytes = await fileBytes(requests, name, channel, form, job);
    files.push({ name: fileNameFor(name, channel), bytes, channel, stamp, time, form, day, requests });
    batch = nextBatch(batch);
    done += requests.length;
  }
  return { files, nextBatch: batch };
}

/** The same arguments always give the same bytes. */
export async function fileBytes(
  requests: readonly Request[],
  name: NameParts,
  channel: Channel,
  { encoding, lineEnd, headerVersion }: FileForm,
  job: Job = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const envelope = { header: headerFor(name, headerVersion), footer: footerFor(name.stamp, requests.length) };
  const steps = csvBytes(requests, { encoding, lineEnd, envelope: channel === 'ftp' ? envelope : undefined });
  const csv = await runSteps(steps, subJob(job, 0, 0.3));
  // Copied, so that a caller who uses `bytes.buffer` gets the file and nothing more.
  if (channel === 'portal') return csv.slice();
  return zipOne({ name: `${stemFor(name)}.csv`, bytes: csv, date: asUtc(name.stamp) }, subJob(job, 0.3, 1));
}
