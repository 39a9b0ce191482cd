import { finish } from '../../base/steps';
import { readTable } from '../../files/table';
import { checkSheet } from '../../sheet/check-sheet';
import type { Grid } from '../../sheet/grid';
import type { SheetOptions, SheetReport } from '../../sheet/reading';
import { sheetOptionsOf, type SheetFlags } from '../sheet-options';

export interface FileReport extends SheetReport {
  /** The sheet that was read, if the file is a workbook. */
  readonly sheet?: string;
}

/** Reads a CSV file or a workbook, and the flags that say how to understand it. */
export async function readSheetFile(
  bytes: Uint8Array,
  flags: SheetFlags,
): Promise<{ grid: Grid; sheet?: string; options: SheetOptions }> {
  const options = sheetOptionsOf(flags);
  const table = await readTable(bytes, { ...options, sheet: flags.sheet });
  return { grid: table, sheet: table.sheet, options };
}

/** Applies the shared rules to every row of such a file. */
export async function checkSheetFile(bytes: Uint8Array, flags: SheetFlags): Promise<FileReport> {
  const { grid, sheet, options } = await readSheetFile(bytes, flags);
  return { ...finish(checkSheet(grid, options)), sheet };
}
