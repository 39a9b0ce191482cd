import { runSteps, subJob } from '../../base/job';
import { buildExport } from '../../export/build-export';
import { historyOf } from '../../tracking/journal/entries';
import { changesOfExport, countCutOffs } from '../../tracking/journal/exports';
import { trackWithJournal } from '../../tracking/rows/track-sheet';
import { checkTracked } from '../flows/inspect';
import { journalOf, keepJournal } from '../flows/journal';
import { markSheet } from '../flows/marks';
import { storeSettings } from '../settings/settings';
import { freeTextNotes } from '../setup/detour';
import { createDownload, startDownload } from '../state/download';
import type { Run } from '../state/pane';
import type { Checked } from '../state/state';
import { describeLoad } from '../wording/counts';
import { EXPORT } from '../wording/export';
import { exportNotes } from './export-notes';
import type { Plan } from './plan';
import { offerFiles } from './saving';

/** Builds the files of a plan, records them, and only then hands them over. The rows' States follow. */
export async function makeFiles(run: Run, checked: Checked, plan: Plan): Promise<void> {
  const { store, t, host } = run;
  const { sheet, settings } = checked;
  const { channel, report, leftOut, size } = plan;
  const journal = journalOf(run);
  const job = run.stage(t(EXPORT.building));
  const options = { channel, settings, split: size.offer !== undefined, history: historyOf(journal.entries) };
  const { files, nextBatch } = await buildExport(report, { ...options, ...subJob(job, 0, 0.6) });
  const { entries, attempts } = await runSteps(changesOfExport(files, sheet), subJob(job, 0.6, 1));
  await journal.confirmUnchanged(job);

  // A browser lets a page start one download; and a file for another day should not lie in wait unnoticed.
  const starts = host.canDownload && size.offer === undefined;
  journal.note({ entries: entries.map((entry) => (starts ? { ...entry, downloaded: true } : entry)), attempts });
  const notKept = await keepJournal(run);
  const downloads = files.map(({ name, bytes }) => createDownload(name, [bytes]));
  offerFiles(run, downloads);
  if (starts) downloads.forEach(startDownload);

  const notes = [...(await freeTextNotes(run, sheet.id, report)), ...exportNotes(run, checked, plan)];
  if (notKept !== undefined) notes.unshift(t(EXPORT.notRecorded, { reason: notKept }));
  const names = files.map(({ name }) => name);
  const warnings = [...report.findings, ...size.late];
  const result = { sheetId: sheet.id, channel, names, notes, warnings, leftOut, recorded: notKept === undefined };
  store.set({ view: 'exports', review: undefined, result });
  const load = describeLoad(report.requests.length, countCutOffs(report.requests), t);
  run.announce([`${t(EXPORT.readyTitle, { count: files.length })}.`, `${load}.`, ...notes].join(' '));

  const following = run.stage(t(EXPORT.recording), { cancellable: false });
  const [after] = await Promise.all([
    trackWithJournal(checked.tracked.survey, journal, checked.tracked.today, subJob(following, 0, 0.7)).then(
      (tracked) => checkTracked(run, checked, tracked, subJob(following, 0.7, 1)),
    ),
    storeSettings(run, { batch: nextBatch }).catch((error: unknown) => {
      const text = t(EXPORT.batchNotKept, { batch: nextBatch, reason: run.explain(error) });
      if (notKept === undefined) run.notify({ intent: 'warning', text });
    }),
  ]);
  store.set({ checked: after });
  await markSheet(run, after, { sayNew: true });
}
