import type { Job } from '../../base/job';
import { cellAt, type Area, type Cell } from '../../sheet/grid';
import { batch } from '../host/batch';
import { onSheet, rangeOf, sendToSheet } from '../host/ranges';
import type { Value } from '../read/live-cells';
import { readWorksheet, type SheetSnapshot } from '../read/read-worksheet';

/** A part of the scratch sheet that one trial has to itself. Its rows and columns count from 1. */
export class Scratch {
  constructor(
    readonly sheetId: string,
    private readonly rowsAbove: number,
    readonly job: Job,
  ) {}

  /** The sheet's number for one of its rows. */
  row(row: number): number {
    return this.rowsAbove + row;
  }

  area(top: number, left: number, bottom = top, right = left): Area {
    return { top: this.row(top), left, bottom: this.row(bottom), right };
  }

  /** One round trip that changes the sheet. `range` takes what `area` does. */
  change(
    queue: (range: (...edges: Parameters<Scratch['area']>) => Excel.Range, sheet: Excel.Worksheet) => unknown,
    run = batch,
  ): Promise<void> {
    return sendToSheet(
      this.sheetId,
      this.job,
      (sheet) => queue((...edges) => rangeOf(sheet, this.area(...edges)), sheet),
      run,
    );
  }

  /** A property of the first rows of one column. */
  column(property: 'values' | 'text' | 'numberFormat', rows: number, column = 1): Promise<Value[]> {
    return onSheet(this.sheetId, this.job, (sheet) => {
      const range = rangeOf(sheet, this.area(1, column, rows)).load(property);
      return () => (range[property] as Value[][]).flat();
    });
  }

  /** The sheet as Validate reads it. */
  async read(): Promise<SheetSnapshot & { cell: (row: number, column: number) => Cell }> {
    const sheet = await readWorksheet(this.job, this.sheetId);
    return { ...sheet, cell: (row, column) => cellAt(sheet.grid, this.row(row), column) };
  }
}
