import { DmasError } from '../../base/error';
import { excelError } from './errors';

/** By Office.js error code, which unlike the message is never translated. */
const MEANINGS = new Map(
  Object.entries({
    InvalidOperationInCellEditMode: 'EXCEL_EDIT_MODE',
    AccessDenied: 'EXCEL_DENIED',
    UnsupportedSheet: 'EXCEL_NOT_A_WORKSHEET',
    InactiveWorkbook: 'EXCEL_INACTIVE',
    Timeout: 'EXCEL_NO_ANSWER',
    ConnectionFailure: 'EXCEL_NO_ANSWER',
    ActivityLimitReached: 'EXCEL_BUSY',
    InvalidOrTimedOutSession: 'EXCEL_SESSION_ENDED',
    RequestPayloadSizeLimitExceeded: 'EXCEL_TOO_MUCH_DATA',
    ResponsePayloadSizeLimitExceeded: 'EXCEL_TOO_MUCH_DATA',
    RangeExceedsLimit: 'EXCEL_TOO_MUCH_DATA',
    OperationCellsExceedLimit: 'EXCEL_TOO_MUCH_DATA',
  } as const),
);

/** Words an Office.js error for the user. Anything else is ours, and is given back as it came. */
export function fromHost(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  // Some hosts give edit mode this vaguer code, which also has other causes: only the message tells them apart.
  const editing = error.code === 'InvalidOperation' && /edit|[ée]dition|modification/i.test(error.message);
  const meaning = editing ? 'EXCEL_EDIT_MODE' : MEANINGS.get(error.code);
  return meaning ? excelError(meaning, {}, error) : excelError('EXCEL_FAILED', { code: error.code }, error);
}

/** The Office.js code behind one of our errors, if it has one. */
export function hostCode(error: unknown): string | undefined {
  return error instanceof DmasError && error.cause instanceof OfficeExtension.Error ? error.cause.code : undefined;
}

/** Whether a smaller call may succeed. On the web, an oversized one can come back as a generic error. */
export function mayBeTooLarge(error: unknown): boolean {
  return (error instanceof DmasError && error.code === 'EXCEL_TOO_MUCH_DATA') || hostCode(error) === 'GeneralException';
}

/** Whether Excel refused the call, as opposed to being unavailable or the user cancelling. */
function isHostRefusal(error: unknown): boolean {
  return error instanceof DmasError && ['EXCEL_FAILED', 'EXCEL_DENIED'].includes(error.code);
}

/** For a `catch` around optional work: gives undefined if Excel refused it, and rethrows any other error. */
export function ignoreHostRefusal(error: unknown): undefined {
  if (!isHostRefusal(error)) throw error;
  return undefined;
}
