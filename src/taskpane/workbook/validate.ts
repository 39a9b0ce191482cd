import { DmasError } from '../../base/error';
import type { TrackedFile } from '../../tracking/history/files';
import type { Run } from '../kernel/pane';
import { showResults } from './check';
import { saveHistory } from './history';
import { inspect, readSheetOf, showCheck } from './inspect';
import { keepAndMark } from './marks';
import { wired } from './wiring';
import { describeCheck } from './wording/counts';
import { EXPORT } from './wording/export';

/** Checks the rows that are due in a sheet, the one on screen by default, and marks their cells. */
export async function validateSheet(run: Run, sheetId?: string): Promise<void> {
  run.show('findings');
  const checked = await inspect(run, sheetId);
  run.announce(describeCheck(checked, run.t));
  await keepAndMark(run, checked);
}

/** The sheet of a file, if it is in this workbook. Two workbooks may give their sheets the same ids. */
export function sheetIdOf(run: Run, { stamp, source }: TrackedFile): string | undefined {
  return wired(run).get().history?.inWorkbook.has(stamp) ? source?.sheetId : undefined;
}

/** Brings the States up to date after something has happened to a file. That stands even if no sheet can show it. */
export async function restateFile(run: Run, file: TrackedFile): Promise<void> {
  await saveHistory(run);
  try {
    await keepAndMark(run, await showCheck(run, await readSheetOf(run, sheetIdOf(run, file))), { statesFirst: true });
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    // Whatever was on show rests on the file's former state.
    showResults(run, undefined);
    run.notify({ intent: 'info', text: run.t(EXPORT.statesLater) });
  }
}
