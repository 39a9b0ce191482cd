import { runSteps, subJob } from '../../base/job';
import { buildExport } from '../../export/build-export';
import type { SheetReport } from '../../sheet/reading';
import { historyOf } from '../../tracking/journal';
import { recordExport } from '../../tracking/record-export';
import type { Inspection } from '../flows/inspect';
import { keepJournal } from '../flows/journal';
import { storeSettings } from '../settings/settings';
import { freeTextNotes } from '../setup/detour';
import { createDownload } from '../state/download';
import type { Run } from '../state/pane';
import type { ExportChoices } from '../state/state';
import { EXPORT } from '../wording/export';
import { exportNotes } from './export-notes';
import { replaceOffer } from './ready-export';

/** Builds the files of a report that has no error, records them, and only then offers them. */
export async function makeFiles(
  run: Run,
  inspection: Inspection,
  report: SheetReport,
  choices: ExportChoices,
): Promise<void> {
  const { t } = run;
  const { revision, loaded } = inspection;
  const { channel, split } = choices;
  const job = run.stage(t(EXPORT.building));
  const options = { channel, split, settings: inspection.settings, history: historyOf(loaded.journal) };
  const { files, nextBatch } = await buildExport(report, { ...options, ...subJob(job, 0, 0.6) });
  const journal = await runSteps(recordExport(loaded.journal, files), subJob(job, 0.6, 1));

  const notes = exportNotes(run, inspection, report);
  // From here on, a cancel could leave the journal naming a file that nobody was given.
  const notKept = await keepJournal(run, loaded, journal, run.stage(t(EXPORT.recording), { cancellable: false }));
  if (notKept !== undefined) notes.unshift(t(EXPORT.notRecorded, { reason: notKept }));
  notes.unshift(...(await freeTextNotes(run, inspection.sheet.id, report)));
  const settings = await storeSettings(run, { batch: nextBatch }).catch((error: unknown) => {
    const reason = run.explain(error);
    if (notKept === undefined) notes.push(t(EXPORT.batchNotKept, { batch: nextBatch, reason }));
    return inspection.settings;
  });

  replaceOffer(run, {
    revision,
    sheetName: inspection.sheet.name,
    channel,
    dated: split === true && settings.quota !== undefined,
    files: files.map(({ name, bytes, day, requests }) => ({
      ...createDownload(name, [bytes]),
      day,
      requests: requests.length,
    })),
    notes,
    recorded: notKept === undefined,
    basis: { requests: inspection.report.requests, settings },
  });
  run.store.set({ view: 'file' });
  run.announce([`${t(EXPORT.readyTitle, { count: files.length })}.`, ...notes].join(' '));
}
