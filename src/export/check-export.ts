import { parisStamp, showDate } from '../base/calendar';
import type { Job } from '../base/job';
import { parseSettings, type SettingsInput } from '../settings/settings';
import { locator } from '../sheet/check-sheet';
import type { Reading } from '../sheet/reading';
import type { Finding } from '../validation/finding';
import { messages, saying } from '../validation/finding';
import { F } from '../validation/guide/fields';
import { withFindings, type Report } from '../validation/report';
import { valueOf } from '../validation/request';
import { checkName } from './check/check-name';
import { fileFinding } from './check/file-finding';
import type { Channel } from './file-name';
import {
  mostPerFile,
  NO_HISTORY,
  quotaLeft,
  shareRequests,
  splitParts,
  type Allowance,
  type ExportHistory,
  type Share,
} from './split';

const MESSAGES = messages({
  fileOverQuota: {
    fr: 'Demandes : {requests}, pour un quota quotidien de {quota} dont il reste {left} aujourd’hui. Découpez le fichier et déposez chaque partie un jour différent.',
    en: 'Requests: {requests}, against a daily quota of {quota}, with {left} left today. Split the file and deposit each part on a different day.',
  },
  fileOverReportedQuota: {
    fr: 'Demandes : {requests}, alors que d’après OMEGA il en reste {left} sur le quota d’aujourd’hui. Découpez le fichier et déposez chaque partie un jour différent.',
    en: 'Requests: {requests}, while by OMEGA’s last report today’s quota has {left} left. Split the file and deposit each part on a different day.',
  },
  leavesLate: {
    fr: 'Faute de quota, cette demande ne partira que le {day}, après sa date du {date}.',
    en: 'For lack of quota, this request will only leave on {day}, after its date, {date}.',
  },
  fileOverPortalLimit: {
    fr: 'Demandes : {requests}, alors que le portail en prend {limit} par fichier. Découpez le fichier, ou exportez pour FTP.',
    en: 'Requests: {requests}, while the portal takes {limit} a file. Split the file, or export for FTP.',
  },
});

export interface BuildOptions extends Job {
  /** Default: `ftp`. */
  readonly channel?: Channel;
  /** The supplier, the CAD and the encoding are the report's: give the same settings to the check that makes it. */
  readonly settings?: SettingsInput;
  /** What was exported before, for the quota and so that no stamp repeats. */
  readonly history?: ExportHistory;
  /** Make several files rather than go past the quota or the portal's limit. */
  readonly split?: boolean;
  /** Default: the clock. */
  readonly now?: Date;
}

export interface ExportCheck<R extends Report> {
  /** With the findings on the file's name and, unless `split` is set, on its size. Export only if it has no error. */
  readonly report: R;
  /** Set when the size alone is in the way: the files that `split` would give. */
  readonly offer?: readonly Share[];
  /**
   * Warnings on the requests that a split, made or offered, puts off past their date. After a split, `report` has them
   * too.
   */
  readonly late: readonly Finding[];
}

/** What an export would run into, beyond the record rules. */
export function checkExport<R extends Report>(report: R, options: BuildOptions = {}): ExportCheck<R> {
  const named = checkName(report);
  const allowance = allowanceOf(options);
  const excess = sizeFindings(report.requests.length, allowance);
  if (excess.length === 0 || named.errors > 0)
    return { report: withFindings(named, options.split ? [] : excess), late: [] };
  const parts = splitParts(report.requests.length, allowance);
  const late = lateFindings(report, parts, allowance.today);
  return options.split
    ? { report: withFindings(named, late), late }
    : { report: withFindings(named, excess), offer: parts, late };
}

function lateFindings(
  { requests, reading }: Report & { readonly reading?: Reading },
  parts: readonly Share[],
  today: string,
): Finding[] {
  const locate = reading ? locator(reading) : (finding: Finding): Finding => finding;
  return shareRequests(requests, parts).flatMap(({ requests: some, day }) =>
    some.flatMap((request) => {
      const value = valueOf(request, F.requestedDate);
      if (value < today || value >= day) return [];
      const cell = {
        row: request.row,
        field: request.layout.slotById[F.requestedDate.id]?.number,
        name: F.requestedDate.name,
        value,
      };
      const words = saying(MESSAGES.leavesLate, { day: showDate(day), date: showDate(value) });
      return locate({ code: 'CTRL_PAST_DATE', severity: 'warning', ...words, ...cell });
    }),
  );
}

export function allowanceOf(options: BuildOptions): Allowance {
  const { channel = 'ftp', history = NO_HISTORY, now = new Date() } = options;
  const { quota, portalLimit } = parseSettings(options.settings ?? {});
  return { channel, quota, portalLimit, history, today: parisStamp(now).slice(0, 8) };
}

/** Rules 6 and 7 of the guide. */
export function sizeFindings(requests: number, allowance: Allowance): Finding[] {
  const { quota } = allowance;
  const left = quotaLeft(allowance, allowance.today);
  const limit = mostPerFile(allowance);
  const findings: Finding[] = [];
  const message = quota !== undefined && left <= quota ? MESSAGES.fileOverQuota : MESSAGES.fileOverReportedQuota;
  if (requests > left)
    findings.push(fileFinding('RG_FE_FOU_A2_008', message, { requests, quota: quota ?? left, left }));
  if (requests > limit)
    findings.push(fileFinding('RG_FE_FOU_A2_009', MESSAGES.fileOverPortalLimit, { requests, limit }));
  return findings;
}
