import type { Area } from '../../sheet/grid';
import { excelError } from '../host/errors';
import type { Job } from '../../base/job';
import { onSheet, queueUsedArea } from '../host/ranges';

let writesUnderWay = 0;
let writesEnded = 0;

/** A token that stays the same for as long as we write nothing, and is undefined while we do. */
export function quietSpell(): number | undefined {
  return writesUnderWay > 0 ? undefined : writesEnded;
}

/**
 * Runs work that writes in a sheet, giving it the area in use at this moment.
 * @throws DmasError `EXCEL_READ_ONLY` or `EXCEL_PROTECTED`, before anything is written.
 */
export async function writingIn<Result>(
  sheetId: string,
  job: Job,
  work: (used: Area | undefined) => Promise<Result>,
): Promise<Result> {
  writesUnderWay++;
  try {
    const used = await onSheet(sheetId, job, (sheet) => {
      const protection = sheet.protection.load('protected');
      const workbook = sheet.context.workbook.load('readOnly');
      const usedArea = queueUsedArea(sheet);
      return () => {
        if (workbook.readOnly) throw excelError('EXCEL_READ_ONLY');
        if (protection.protected) throw excelError('EXCEL_PROTECTED');
        return usedArea();
      };
    });
    return await work(used);
  } finally {
    writesUnderWay--;
    writesEnded++;
  }
}
