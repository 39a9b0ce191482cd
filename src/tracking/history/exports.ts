/** From an export to its facts, and back to the very same file. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { defineErrors } from '../../base/error';
import { groupBy } from '../../base/groups';
import { runSteps, type Job } from '../../base/job';
import { eachInSteps, type Steps } from '../../base/steps';
import { withoutUndefined } from '../../base/without-undefined';
import { fileBytes, type ExportFile } from '../../export/build-export';
import { readName } from '../../export/check/check-name';
import { nextBatch, stemOf } from '../../export/file-name';
import type { ExportHistory } from '../../export/split';
import { REFERENCE } from '../../replies/reply';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { identityOf, type Attempt } from '../attempt';
import { contentOf } from '../own-rows';
import { cellPrints } from '../record-print';
import { hasLeft, type Stage } from '../stages';
import { newWordId, type Word } from '../words';
import { historyError } from './errors';
import type { Fact, FactOf } from './facts';
import { firstLine, takesWords, type TrackedFile } from './files';
import type { HistoryView } from './history';

const rebuildError = defineErrors({
  EXPORT_ROWS_CHANGED: {
    fr: 'Ce fichier ne peut plus être refait à l’identique : une de ses lignes a été modifiée, barrée ou supprimée. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé, puis exportez de nouveau.',
    en: 'This file cannot be made again as it was: one of its rows was edited, struck through or deleted. If you have not deposited it, mark it as never sent, then export again.',
  },
});

export function countCutOffs(requests: readonly Request[]): number {
  return requests.filter(({ layout }) => layout.type === 'COUP').length;
}

function countStruck(requests: readonly Request[]): number {
  return requests.filter(({ struck }) => struck).length;
}

function digestOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes).subarray(0, 8));
}

type Made = Pick<ExportFile, 'name' | 'stamp' | 'time' | 'day' | 'channel' | 'requests'>;

/** A file and its lines. `more` goes on the fact of the file. */
export function* factsOfFile(file: Made, more: Partial<FactOf<'file'>> = {}): Steps<Fact[]> {
  const { name, stamp, time, day, channel, requests } = file;
  const facts: Fact[] = [];
  yield* eachInSteps(requests, (request, index) => {
    const details = { pce: valueOf(request, F.pce), cells: cellPrints(request) };
    facts.push(
      withoutUndefined({ kind: 'attempt', ...identityOf(request), stamp, line: firstLine(file) + index, ...details }),
    );
  });
  const counts = {
    requests: requests.length,
    cutOffs: countCutOffs(requests),
    struck: countStruck(requests) || undefined,
  };
  return [...facts, withoutUndefined({ ...more, kind: 'file', name, stamp, time, day, channel, ...counts })];
}

export function sourceOf({ form, bytes }: ExportFile, sheet: { id: string; name: string }): FactOf<'file'>['source'] {
  return { sheetId: sheet.id, sheetName: sheet.name, ...form, digest: digestOf(bytes) };
}

/**
 * A person's word on a file, which replaces every word that they could see; `exported` takes those back.
 * @param lines The file's attempts, whose marks may tell of words that the history does not.
 * @param reference Of an accepted file, as the portal shows it. It lets SDEM records find the file's lines.
 */
export function wordOn(
  file: TrackedFile,
  lines: readonly Attempt[],
  says: Word['says'],
  reference = '',
): FactOf<'word'> {
  if (!takesWords(file)) throw historyError('JOURNAL_CANNOT_MARK', { name: file.name });
  const given = says === 'accepted' ? reference.trim() : '';
  if (given !== '' && !REFERENCE.test(given)) throw historyError('JOURNAL_BAD_REFERENCE', { reference });
  const seen = [
    ...file.words.map(({ id }) => id),
    ...(file.ledger?.words ?? []),
    ...lines.flatMap(({ word }) => word ?? []),
  ];
  const word = { id: newWordId(), says, replaces: [...new Set(seen)], reference: given || undefined };
  return withoutUndefined({ kind: 'word', stamp: file.stamp, ...word });
}

/** What an export needs to know of the earlier ones. */
export function exportHistory({ files, teamQuota }: Pick<HistoryView, 'files' | 'teamQuota'>): ExportHistory {
  return {
    stamps: new Set(files.map(({ stamp }) => stamp)),
    quotaLeft(day, setting) {
      const own = quotaLeftOn(
        files.filter((file) => file.day === day),
        setting,
      );
      return day === teamQuota?.day ? Math.min(own, teamQuota.left) : own;
    },
  };
}

export interface QuotaUse {
  readonly stage: Stage;
  readonly requests: number;
  readonly time: number;
  readonly quota?: number;
}

/** What the files of one day leave of its quota. OMEGA's word on it replaces the setting. */
export function quotaLeftOn(ofDay: readonly QuotaUse[], setting: number): number {
  const live = ofDay.filter(hasLeft);
  const less = (quota: number, files: readonly QuotaUse[]): number =>
    files.reduce((left, { requests }) => left - requests, quota);
  const reported = ofDay.flatMap(({ quota, stage, time }) => {
    if (quota === undefined) return [];
    if (stage !== 'accepted') return less(quota, live);
    const isUncounted = (other: QuotaUse): boolean =>
      other.stage !== 'accepted' || (other.time > time && other.quota === undefined);
    return less(quota, live.filter(isUncounted));
  });
  return reported.length > 0 ? Math.min(...reported) : less(setting, live);
}

/** Each fresh workbook starts from the same setting, so the batch numbers that this computer has used are skipped. */
export function freeBatch(setting: string, files: readonly Pick<TrackedFile, 'name'>[]): string {
  const batches = files.flatMap(({ name }) => readName(`${stemOf(name)}.zip`)?.batch ?? []);
  const used = new Set(batches);
  let batch = setting;
  for (let tries = 0; used.has(batch); tries++) {
    if (tries > used.size) return nextBatch(batches.filter((one) => one.length === batch.length).at(-1) ?? batch);
    batch = nextBatch(batch);
  }
  return batch;
}

/**
 * The bytes of an export, made again from its rows.
 * @param lines Its attempts.
 * @param requests Those of its sheet, read in the encoding of `file.source`.
 * @throws DmasError `EXPORT_ROWS_CHANGED` unless the result is the same, byte for byte, and no row has since been struck through.
 */
export async function rebuildExport(
  file: TrackedFile,
  lines: readonly Attempt[],
  requests: readonly Request[],
  job: Job = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { source, channel } = file;
  const name = readName(`${stemOf(file.name)}.zip`);
  const rows: { request: Request; content: string }[] = [];
  const identify = eachInSteps(requests, (request) => {
    rows.push({ request, content: contentOf(identityOf(request)) });
  });
  await runSteps(identify, { signal: job.signal });
  const byContent = groupBy(rows, ({ content }) => content);
  const inOrder = [...new Map(lines.map((attempt) => [attempt.line, attempt])).values()].sort(
    (a, b) => a.line - b.line,
  );
  const found = inOrder.flatMap((attempt) => byContent.get(contentOf(attempt))?.shift()?.request ?? []);
  if (!source || !name || found.length !== file.requests || countStruck(found) > (file.struck ?? 0))
    throw rebuildError('EXPORT_ROWS_CHANGED');
  const bytes = await fileBytes(found, name, channel, source, job);
  if (digestOf(bytes) !== source.digest) throw rebuildError('EXPORT_ROWS_CHANGED');
  return bytes;
}
