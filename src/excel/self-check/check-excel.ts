import { DmasError } from '../../base/error';
import { throwIfCancelled, type Job } from '../../base/job';
import { batch, send, sharedBatch } from '../host/batch';
import { excelError } from '../host/errors';
import { hostCode } from '../host/host-error';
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

/** When the trials are cut off. With the wait for a last write and for the deletion, the whole stays under a minute. */
const TRIALS_MS = 42_000;
const TIMEOUT_MS = 8_000;
const ROWS_PER_TRIAL = 10;
/** What Excel did wrong, as opposed to its being busy or the user cancelling. */
const FAULTS = /^(?:EXCEL_(?:FAILED|DENIED|DATE_SYSTEM|SHEET_CHANGED|TOO_MUCH_DATA|NO_ANSWER)|SHEET_TOO_\w+)$/;

/**
 * Tries our assumptions on a scratch sheet, which it then deletes. It reads no cell of the user's.
 * @throws DmasError `EXCEL_READ_ONLY`, `EXCEL_EDIT_MODE`, `CANCELLED` or another host error unrelated to an assumption.
 */
export async function checkExcel({ signal, onProgress, timeoutMs = TIMEOUT_MS }: Job = {}): Promise<ExcelCheck> {
  const toTheEnd = { timeoutMs };
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, TRIALS_MS);
  signal?.addEventListener('abort', abort);
  const name = `DMAS test ${crypto.getRandomValues(new Uint32Array(1)).join()}`;
  const results: TrialResult[] = [];
  let mayExist = false;
  try {
    await refuseIfReadOnly({ signal, timeoutMs });
    const sheetId = await batch(toTheEnd, ({ workbook }) => {
      const sheet = workbook.worksheets.add(name).load('id');
      return () => sheet.id;
    }).catch((error: unknown) => {
      // Excel may have added the sheet even though the call failed.
      mayExist = hostCode(error) !== 'InvalidOperationInCellEditMode';
      throw error;
    });
    mayExist = true;
    const assumptions = Object.keys(ASSUMPTIONS) as Assumption[];
    for (const [index, assumption] of assumptions.entries()) {
      const scratch = new Scratch(sheetId, index * ROWS_PER_TRIAL, { signal: stop.signal, timeoutMs });
      results.push(await attempt(assumption, scratch));
      throwIfCancelled({ signal });
      onProgress?.((index + 1) / assumptions.length);
    }
  } catch (error) {
    throw !mayExist || (await removeSheet(name, toTheEnd)) ? error : excelError('SCRATCH_SHEET_LEFT', { name }, error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
  return (await removeSheet(name, toTheEnd)) ? { results } : { results, leftBehind: name };
}

function refuseIfReadOnly(job: Job): Promise<void> {
  return sharedBatch(job, ({ workbook }) => {
    workbook.load('readOnly');
    return () => {
      if (workbook.readOnly) throw excelError('EXCEL_READ_ONLY');
    };
  });
}

/** Whether the sheet is gone, or never was there. */
function removeSheet(name: string, job: Job): Promise<boolean> {
  return send(job, ({ workbook }) => workbook.worksheets.getItem(name).delete()).then(
    () => true,
    (error: unknown) => hostCode(error) === 'ItemNotFound',
  );
}

async function attempt(assumption: Assumption, scratch: Scratch): Promise<TrialResult> {
  try {
    const holds = await TRIALS[assumption](scratch);
    return { assumption, outcome: holds === undefined ? 'untried' : holds ? 'holds' : 'fails' };
  } catch (error) {
    if (scratch.job.signal?.aborted) return { assumption, outcome: 'untried' };
    if (!(error instanceof DmasError && FAULTS.test(error.code))) throw error;
    return {
      assumption,
      outcome: error.code === 'EXCEL_NO_ANSWER' ? 'untried' : 'fails',
      code: hostCode(error) ?? error.code,
    };
  }
}
