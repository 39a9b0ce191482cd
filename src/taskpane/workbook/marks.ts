import { runSteps, throwIfCancelled } from '../../base/job';
import { excelError } from '../../excel/host/errors';
import { someOf } from '../../base/wording';
import { clearMarks, writeResults } from '../../excel/result-columns/write-results';
import { columnLetters } from '../../sheet/address';
import { stateWrites } from '../../tracking/rows/state-cells';
import type { Run } from '../kernel/pane';
import { FINDINGS } from './wording/findings';
import { noteEdit, noteWritten, showResults, type Checked } from './check';
import { saveHistory } from './history';

interface Marking {
  /** Also write "To send" on the rows that have no State yet. */
  readonly sayNew?: boolean;
  /** Leave a sheet that has no check column without one. */
  readonly statesFirst?: boolean;
}

/** In this order: a mark goes when its row is typed over, so the history must first keep what it said. */
export async function keepAndMark(run: Run, checked: Checked, marking?: Marking): Promise<void> {
  await saveHistory(run);
  await markSheet(run, checked, marking);
}

/**
 * Brings the sheet's marks and States up to date, once the history has been saved. A sheet that refuses them stops
 * nothing; a cancel stops the flow.
 */
export async function markSheet(run: Run, checked: Checked, { sayNew, statesFirst }: Marking = {}): Promise<void> {
  const { t } = run;
  const { sheet, tracked, report } = checked;
  const { reading } = report;
  const job = run.step(t(FINDINGS.marking));
  const { cells, language, blocked } = await runSteps(stateWrites(tracked, run.language, { sayNew }), {
    signal: job.signal,
  });
  const findings = statesFirst && !reading.columns.some(({ use }) => use === 'check') ? undefined : report.findings;
  const outcome = await writeResults(sheet, reading, { findings, states: cells }, language, job);

  if (outcome.status === 'written') {
    showResults(run, { ...checked, sheet: outcome.sheet });
    noteWritten(run, sheet.id, checked.history.files);
    if (!outcome.coloured && outcome.column !== undefined)
      run.notify({ intent: 'warning', text: t(FINDINGS.notColoured, { column: columnLetters(outcome.column) }) });
    if (blocked.length > 0)
      run.notify({ intent: 'warning', text: t(FINDINGS.blocked, { count: blocked.length, rows: someOf(blocked) }) });
  } else {
    const hasChanged = excelError.is(outcome.reason, 'EXCEL_SHEET_CHANGED');
    if (outcome.partial || hasChanged) noteEdit(run, sheet.id);
    const title = t(outcome.partial ? FINDINGS.partlyMarked : FINDINGS.notMarked);
    // What the flow did stands, so the user must not be told to start it again.
    const text = job.signal?.aborted || hasChanged ? t(FINDINGS.markAgain) : run.explain(outcome.reason);
    run.notify({ intent: 'warning', title, text });
  }
  throwIfCancelled(job);
}

export async function unmarkSheet(run: Run): Promise<void> {
  const { t } = run;
  const outcome = await clearMarks(run.step(t(FINDINGS.clearing)));
  if (outcome.status === 'written') {
    // The snapshot of the last check still holds the marks, so no later write may start from it.
    noteEdit(run, outcome.sheet.id);
    if (outcome.coloured) return run.notify({ intent: 'success', text: t(FINDINGS.cleared) });
    return run.notify({ intent: 'warning', text: t(FINDINGS.coloursLeft) });
  }
  const title = t(outcome.partial ? FINDINGS.partlyCleared : FINDINGS.notCleared);
  run.notify({ intent: 'warning', title, text: run.explain(outcome.reason), retry: true });
}
