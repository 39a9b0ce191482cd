/** What the user does with a file that has no answer yet: save it, save it again, or say what became of it. */
import { historyError } from '../../../../tracking/history/errors';
import { wordOn } from '../../../../tracking/history/exports';
import { FILE_STATES } from '../../../../tracking/history/file-wording';
import { fileNamed, type TrackedFile } from '../../../../tracking/history/files';
import type { Word } from '../../../../tracking/words';
import { createDownload, startDownload } from '../../../kernel/download';
import type { Run } from '../../../kernel/pane';
import { loadHistory, saveHistory } from '../../../workbook/history';
import { remakeFile } from '../../../workbook/make-files';
import { restateFile } from '../../../workbook/validate';
import { historyOf } from '../../../workbook/wiring';
import { EXPORT } from '../../../workbook/wording/export';
import { exporting, offerDownloads } from '../state';
import { FILES } from './wording';

export async function noteDownload(run: Run, { stamp }: TrackedFile): Promise<void> {
  await (await loadHistory(run)).record([{ kind: 'download', stamp }]);
  await saveHistory(run);
}

/** Makes the very same file from its rows, and hands it over. */
export async function saveAgain(run: Run, file: TrackedFile): Promise<void> {
  const download = createDownload(file.name, [await remakeFile(run, file)]);
  offerDownloads(run, [...exporting(run).get().downloads, download]);
  run.announce(run.t(FILES.madeAgain));
  if (!run.host.canDownload) return;
  startDownload(download);
  await noteDownload(run, file);
}

/** The user's word on a file, as they saw it. If someone else has spoken since, it is for them to look again. */
export async function giveWord(run: Run, seen: TrackedFile, says: Word['says'], reference?: string): Promise<void> {
  const { t } = run;
  const job = run.step(t(EXPORT.recording));
  const history = await loadHistory(run, job);
  const attempts = await history.attemptsOn(await history.pointsIn([seen.stamp]), job);
  const file = fileNamed(history.view().files, seen.name);
  if (file?.stage !== seen.stage) throw historyError('JOURNAL_CANNOT_MARK', { name: seen.name });
  await history.record([
    wordOn(
      file,
      attempts.filter(({ stamp }) => stamp === file.stamp),
      says,
      reference,
    ),
  ]);
  offerDownloads(
    run,
    exporting(run)
      .get()
      .downloads.filter(({ name }) => name !== file.name),
  );
  const untold = await history.share([file.stamp]);
  if (untold) run.notify({ intent: 'warning', text: t(untold) });
  if (says === 'neverSent') run.notify({ intent: 'info', text: t(FILES.discarded) });
  else run.announce(`${t(FILE_STATES[says])}.`);
  await restateFile(run, file);
}

export async function lightenWorkbook(run: Run): Promise<void> {
  await (await historyOf(run)).lighten(run.step(run.t(EXPORT.recording), { cancellable: false }));
  run.notify({ intent: 'success', text: run.t(FILES.lightened) });
}
