import type { Job } from '../../base/job';
import { sharedBatch } from '../host/batch';

export interface WorkbookFile {
  /** With its extension, unless it has never been saved. */
  readonly name: string;
  /** False in a format that holds cells alone, such as CSV: saving it loses the history and the settings. */
  readonly keepsOurData: boolean;
}

const CELLS_ALONE = /\.(?:csv|tsv|txt|prn|dif|slk|ods)$/i;

export function workbookFile(job: Job = {}): Promise<WorkbookFile> {
  return sharedBatch(job, (context) => {
    const workbook = context.workbook.load('name');
    return () => ({ name: workbook.name, keepsOurData: !CELLS_ALONE.test(workbook.name) });
  });
}
