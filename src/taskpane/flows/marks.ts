import { subJob, throwIfCancelled } from '../../base/job';
import { writeAnswers } from '../../excel/result-columns/answers';
import { clearMarks, writeMarks } from '../../excel/result-columns/marks';
import { columnLetters } from '../../sheet/address';
import type { Run } from '../state/pane';
import { noteEdit } from '../state/revision';
import type { Checked } from '../state/state';
import { FINDINGS } from '../wording/findings';

/** Brings the sheet's marks up to date. A sheet that refuses them stops nothing; a cancel stops the flow. */
export async function markSheet(run: Run, { sheet, report, omega }: Checked): Promise<void> {
  const { t, language } = run;
  const job = run.stage(t(FINDINGS.marking));
  const share = omega.texts.size > 0 ? 0.5 : 1;
  let outcome = await writeMarks(sheet, report, language, subJob(job, 0, share));
  if (outcome.status === 'written' && !outcome.coloured && outcome.column !== undefined) {
    run.notify({ intent: 'warning', text: t(FINDINGS.notColoured, { column: columnLetters(outcome.column) }) });
  }
  if (outcome.status === 'written' && omega.texts.size > 0) {
    const answered = await writeAnswers(sheet, report.reading, omega.texts, language, subJob(job, share, 1));
    if (answered.status === 'stopped') outcome = { ...answered, partial: true };
  }
  if (outcome.status === 'stopped') {
    if (outcome.reason.code === 'EXCEL_SHEET_CHANGED') noteEdit(run.store, sheet.id);
    const title = t(outcome.partial ? FINDINGS.partlyMarked : FINDINGS.notMarked);
    const text = job.signal?.aborted ? t(FINDINGS.markAgain) : run.explain(outcome.reason);
    run.notify({ intent: 'warning', title, text });
  }
  throwIfCancelled(job);
}

export async function unmarkSheet(run: Run): Promise<void> {
  const { t } = run;
  const outcome = await clearMarks(run.stage(t(FINDINGS.clearing)));
  if (outcome.status === 'written') return run.notify({ intent: 'success', text: t(FINDINGS.cleared) });
  const title = t(outcome.partial ? FINDINGS.partlyCleared : FINDINGS.notCleared);
  run.notify({ intent: 'warning', title, text: run.explain(outcome.reason), retry: true });
}
