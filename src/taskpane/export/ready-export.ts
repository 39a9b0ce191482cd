import { runSteps, type Job } from '../../base/job';
import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import { serialiseSettings, type Settings } from '../../settings/settings';
import { entryNamed, type Journal } from '../../tracking/journal';
import { recordOf, type Request } from '../../validation/request';
import { withdrawDownload } from '../state/download';
import type { Run } from '../state/pane';
import { expired } from '../state/revision';
import type { Checked, ReadyExport } from '../state/state';

export function replaceOffer({ store }: Run, offer: ReadyExport): void {
  store.get().offer?.files.forEach(withdrawDownload);
  store.set({ offer });
}

/** A file that OMEGA has answered, or that the user gave up, must not be saved and deposited once more. */
export function withdrawSettled({ store }: Run, journal: Journal): void {
  const { offer } = store.get();
  if (!offer) return;
  const files = offer.files.filter(({ name }) => entryNamed(journal, name)?.state === 'exported');
  offer.files.filter((file) => !files.includes(file)).forEach(withdrawDownload);
  if (files.length === offer.files.length) return;
  store.set({ offer: files.length > 0 ? { ...offer, files, partial: true } : undefined });
}

/** Settles by content whether the ready file is out of date: Excel misses some edits, and others change no request. */
export async function reviewOffer(
  { store }: Run,
  { revision, report }: Checked,
  settings: Settings,
  job: Job,
): Promise<void> {
  const { offer } = store.get();
  if (offer?.revision.sheetId !== revision.sheetId) return;
  const holds =
    serialiseSettings(offer.basis.settings) === serialiseSettings(settings) &&
    (await runSteps(sameRecords(offer.basis.requests, report.requests), job));
  store.set({ offer: { ...offer, revision: holds ? revision : expired(revision) } });
}

function* sameRecords(before: readonly Request[], now: readonly Request[]): Steps<boolean> {
  if (before.length !== now.length) return false;
  for (const [index, request] of before.entries()) {
    const other = now[index];
    if (other === undefined || recordOf(request) !== recordOf(other)) return false;
    if (index % ROWS_PER_STEP === 0) yield index / before.length;
  }
  return true;
}
