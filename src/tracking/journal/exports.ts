/** From an export to the journal, and back to the very same file. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { defineErrors } from '../../base/error';
import { groupBy } from '../../base/groups';
import { runSteps, subJob, type Job } from '../../base/job';
import { eachInSteps, type Steps } from '../../base/steps';
import { fileBytes, type ExportFile } from '../../export/build-export';
import { readName } from '../../export/check/check-name';
import { stemOf } from '../../export/file-name';
import type { Request } from '../../validation/request';
import { identityOf, type Attempt } from '../attempt';
import { contentOf } from '../own-rows';
import { pointOfKey } from '../request-key';
import { hasLeft } from '../stages';
import { firstLine, sharedBy, type ExportEntry } from './entries';
import type { Journal, JournalChanges } from './journal';

const rebuildError = defineErrors({
  EXPORT_OVERTAKEN: {
    fr: 'Ne déposez pas ce fichier : il reprend des demandes de {name}, qu’OMEGA a accepté depuis. Marquez-le comme jamais envoyé.',
    en: 'Do not deposit this file: it repeats requests of {name}, which OMEGA has since accepted. Mark it as never sent.',
  },
  EXPORT_ROWS_CHANGED: {
    fr: 'Ce fichier ne peut plus être refait à l’identique : une de ses lignes a été modifiée ou supprimée. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé, puis exportez de nouveau.',
    en: 'This file cannot be made again as it was: one of its rows was edited or deleted. If you have not deposited it, mark it as never sent, then export again.',
  },
});

export function countCutOffs(requests: readonly Request[]): number {
  return requests.filter(({ layout }) => layout.type === 'COUP').length;
}

function digestOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes).subarray(0, 8));
}

/** What the journal gains by an export, which is not answered yet. */
export function* changesOfExport(
  files: readonly ExportFile[],
  sheet: { readonly id: string; readonly name: string },
): Steps<Required<JournalChanges>> {
  const entries: ExportEntry[] = [];
  const attempts: Attempt[] = [];
  for (const { name, stamp, time, day, channel, requests, form, bytes } of files) {
    const source = { sheetId: sheet.id, sheetName: sheet.name, ...form, digest: digestOf(bytes) };
    const counts = { requests: requests.length, cutOffs: countCutOffs(requests) };
    const entry: ExportEntry = { name, stamp, time, day, channel, ...counts, state: 'exported', learnt: time, source };
    const shared = sharedBy(entry);
    entries.push(entry);
    yield* eachInSteps(requests, (request, index) => {
      attempts.push({ ...identityOf(request), stamp, line: firstLine(entry) + index, ...shared });
    });
  }
  return { entries, attempts };
}

/** The later exports that OMEGA has, or may get, and that repeat a request of this one. */
export async function laterCopies(
  entry: ExportEntry,
  journal: Journal,
  likelyPoints: ReadonlySet<string>,
  job: Job = {},
): Promise<ExportEntry[]> {
  const keys = new Set((await journal.attemptsIn(entry, likelyPoints, job)).map(({ key }) => key));
  const others = await journal.attemptsOn(new Set([...keys].map(pointOfKey)), job);
  const stamps = new Set(
    others.flatMap(({ key, stamp, time, stage }) =>
      keys.has(key) && time > entry.time && hasLeft({ stage }) ? stamp : [],
    ),
  );
  return journal.entries.filter(({ stamp }) => stamps.has(stamp));
}

/**
 * The bytes of an export, made again from its rows.
 * @param requests Those of its sheet, read in the encoding of `entry.source`.
 * @throws DmasError `EXPORT_ROWS_CHANGED` unless the result is the same, byte for byte.
 */
export async function rebuildExport(
  entry: ExportEntry,
  journal: Journal,
  requests: readonly Request[],
  job: Job = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { source, channel, overtakenBy } = entry;
  if (overtakenBy) throw rebuildError('EXPORT_OVERTAKEN', { name: overtakenBy });
  const name = readName(`${stemOf(entry.name)}.zip`);
  const rows: { request: Request; content: string }[] = [];
  const identify = eachInSteps(requests, (request) => rows.push({ request, content: contentOf(identityOf(request)) }));
  await runSteps(identify, subJob(job, 0, 0.3));
  const byContent = groupBy(rows, ({ content }) => content);
  const attempts = await journal.attemptsIn(
    entry,
    new Set([...byContent.keys()].map(pointOfKey)),
    subJob(job, 0.3, 0.5),
  );
  const lines = attempts.flatMap((attempt) => byContent.get(contentOf(attempt))?.shift()?.request ?? []);
  if (!source || !name || lines.length !== entry.requests) throw rebuildError('EXPORT_ROWS_CHANGED');
  const bytes = await fileBytes(lines, name, channel, source, subJob(job, 0.5, 1));
  if (digestOf(bytes) !== source.digest) throw rebuildError('EXPORT_ROWS_CHANGED');
  return bytes;
}
