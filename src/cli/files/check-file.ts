import { readTable } from '../../files/table';
import { checkSheet } from '../../sheet/check-sheet';
import type { SheetReport } from '../../sheet/reading';
import { finish } from '../../base/steps';
import { sheetOptionsOf, type SheetFlags } from '../sheet-options';

export interface FileReport extends SheetReport {
  /** The sheet that was read, if the file is a workbook. */
  readonly sheet?: string;
}

/** Reads a CSV file or a workbook, and applies the shared rules. */
export async function checkSheetFile(bytes: Uint8Array, flags: SheetFlags): Promise<FileReport> {
  const table = await readTable(bytes, { sheet: flags.sheet, mapping: flags.map });
  return { ...finish(checkSheet(table, sheetOptionsOf(flags))), sheet: table.sheet };
}
