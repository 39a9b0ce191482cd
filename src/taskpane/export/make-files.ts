import { runSteps, subJob } from '../../base/job';
import { buildExport, type Export } from '../../export/build-export';
import { changesOfExport, countCutOffs } from '../../tracking/journal/exports';
import type { JournalChanges } from '../../tracking/journal/journal';
import { checkSurvey } from '../flows/inspect';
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
import { historyFor, type ExportPlan } from './plan';
import { offerFiles } from './saving';

/** Builds the files of a plan, records them, and only then hands them over. The rows' States follow. */
export async function makeFiles(run: Run, checked: Checked, plan: ExportPlan): Promise<void> {
  const { store, t, host } = run;
  const { sheet } = checked;
  const { channel, report, leftOut, size } = plan;
  const journal = journalOf(run);
  const { files, nextBatch, entries, attempts } = await buildFiles(run, checked, plan);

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
  if (store.get().gateway)
    notes.unshift(...(await (await import('../gateway/team/export-notes')).ledgerNotes(run, names)));
  const warnings = [...report.findings, ...size.late];
  const result = { sheetId: sheet.id, channel, names, notes, warnings, leftOut, recorded: notKept === undefined };
  store.set({ view: 'exports', review: undefined, result });
  const load = describeLoad(report.requests.length, countCutOffs(report.requests), t);
  run.announce([`${t(EXPORT.readyTitle, { count: files.length })}.`, `${load}.`, ...notes].join(' '));
  await restateRows(run, checked, nextBatch, notKept === undefined);
}

/** The files of a plan, and what the journal is to note of them before they leave. */
export async function buildFiles(
  run: Run,
  { sheet, settings }: Checked,
  { channel, report, size }: ExportPlan,
): Promise<Export & Required<JournalChanges>> {
  const job = run.stage(run.t(EXPORT.building));
  const options = { channel, settings, split: size.offer !== undefined, history: historyFor(run) };
  const built = await buildExport(report, { ...options, ...subJob(job, 0, 0.6) });
  const changes = await runSteps(changesOfExport(built.files, sheet), subJob(job, 0.6, 1));
  await journalOf(run).confirmUnchanged(job);
  return { ...built, ...changes };
}

/** After an export: the rows' new States, and the next batch number. `warns` if that number cannot be kept. */
export async function restateRows(run: Run, checked: Checked, nextBatch: string, warns: boolean): Promise<void> {
  const { store, t } = run;
  const following = run.stage(t(EXPORT.recording), { cancellable: false });
  const [after] = await Promise.all([
    checkSurvey(run, checked, checked.tracked.survey, following),
    storeSettings(run, { batch: nextBatch }).catch((error: unknown) => {
      const text = t(EXPORT.batchNotKept, { batch: nextBatch, reason: run.explain(error) });
      if (warns) run.notify({ intent: 'warning', text });
    }),
  ]);
  store.set({ checked: after });
  await markSheet(run, after, { sayNew: true });
}
