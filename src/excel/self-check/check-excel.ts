import { DmasError } from '../../base/error';
import type { Job } from '../../base/job';
import { batch, sharedBatch } from '../host/batch';
import { excelError } from '../host/errors';
import { hostCode } from '../host/host-error';
import { sendToSheet } from '../host/ranges';
import { ASSUMPTIONS, type Assumption } from './assumptions';
import { Scratch } from './scratch-sheet';
import { TRIALS } from './trials';

export interface TrialResult {
  readonly assumption: Assumption;
  /** `untried`: this Excel gives no way to tell, or time ran out. */
  readonly outcome: 'holds' | 'fails' | 'untried';
  /** Excel's error code, if it refused something. */
  readonly code?: string;
}

export interface ExcelCheck {
  readonly results: readonly TrialResult[];
  /** The scratch sheet's name, if Excel would not delete it. */
  readonly leftBehind?: string;
}

/** With the longest wait for one call, these keep the whole under a minute. */
const LAST_START_MS = 40_000;
const PATIENCE_MS = 8_000;
const ROWS_PER_TRIAL = 10;
/** What Excel did wrong, as opposed to its being busy or the user cancelling. */
const FAULTS = /^(?:EXCEL_(?:FAILED|DENIED|DATE_SYSTEM|SHEET_CHANGED|TOO_MUCH_DATA|NO_ANSWER)|SHEET_TOO_\w+)$/;

/**
 * Tries our assumptions on a scratch sheet, which it then deletes. It reads no cell of the user's.
 * @throws DmasError `EXCEL_READ_ONLY`, `EXCEL_EDIT_MODE`, `CANCELLED` or another host error that says nothing of them.
 */
export async function checkExcel({ signal, onProgress, patienceMs = PATIENCE_MS }: Job = {}): Promise<ExcelCheck> {
  const lastStart = performance.now() + LAST_START_MS;
  const [job, toTheEnd] = [{ signal, patienceMs }, { patienceMs }];
  await sharedBatch(job, ({ workbook }) => {
    workbook.load('readOnly');
    return () => {
      if (workbook.readOnly) throw excelError('EXCEL_READ_ONLY');
    };
  });
  const name = `DMAS test ${crypto.getRandomValues(new Uint32Array(1)).join()}`;
  const sheetId = await batch(toTheEnd, ({ workbook }) => {
    const sheet = workbook.worksheets.add(name).load('id');
    return () => sheet.id;
  });
  const remove = (): Promise<boolean> =>
    sendToSheet(sheetId, toTheEnd, (sheet) => sheet.delete()).then(
      () => true,
      () => false,
    );

  const assumptions = Object.keys(ASSUMPTIONS) as Assumption[];
  const results: TrialResult[] = [];
  try {
    for (const [index, assumption] of assumptions.entries()) {
      const scratch = new Scratch(sheetId, index * ROWS_PER_TRIAL, job);
      results.push(
        performance.now() > lastStart ? { assumption, outcome: 'untried' } : await attempt(assumption, scratch),
      );
      onProgress?.((index + 1) / assumptions.length);
    }
  } catch (error) {
    throw (await remove()) ? error : excelError('SCRATCH_SHEET_LEFT', { name }, error);
  }
  return (await remove()) ? { results } : { results, leftBehind: name };
}

async function attempt(assumption: Assumption, scratch: Scratch): Promise<TrialResult> {
  try {
    const holds = await TRIALS[assumption](scratch);
    return { assumption, outcome: holds === undefined ? 'untried' : holds ? 'holds' : 'fails' };
  } catch (error) {
    if (!(error instanceof DmasError && FAULTS.test(error.code))) throw error;
    return {
      assumption,
      outcome: error.code === 'EXCEL_NO_ANSWER' ? 'untried' : 'fails',
      code: hostCode(error) ?? error.code,
    };
  }
}
