import type { Job } from '../../base/job';
import type { Area, Cell } from '../../sheet/grid';
import { inBlocks } from '../host/blocks';
import { columnRuns, loaded, onSheet, rangeOf } from '../host/ranges';

export interface Block {
  readonly area: Area;
  readonly rows: Cell[][];
  /** Whether its rows are hidden, and whether its text is struck through: null when only some are. */
  readonly hidden: boolean | null;
  readonly struck: boolean | null;
}

/** Reads an area's bare values, in one round trip. */
export function readBlock(sheetId: string, area: Area, job: Job): Promise<Block> {
  return onSheet(sheetId, job, (sheet) => {
    const range = rangeOf(sheet, area).load('values,rowHidden');
    const font = range.format.font.load('strikethrough');
    return () => ({ area, rows: loaded<Cell>(range.values), hidden: range.rowHidden, struck: font.strikethrough });
  });
}

/** Gives a block's numbers their formats and tells its errors from text. Only the columns that call for it are read. */
export async function addDetails(sheetId: string, { area, rows }: Block, job: Job): Promise<void> {
  const numbers = new Set<number>();
  const errors = new Set<number>();
  for (const cells of rows) {
    cells.forEach((cell, index) => {
      if (typeof cell === 'number') numbers.add(area.left + index);
      else if (typeof cell === 'string' && cell[0] === '#') errors.add(area.left + index);
    });
  }
  if (numbers.size + errors.size === 0) return;

  await inBlocks(area, rows.length, { ...job, onProgress: undefined }, (part) =>
    onSheet(sheetId, job, (sheet) => {
      const queue = (
        columns: Set<number>,
        property: 'numberFormat' | 'valueTypes',
        merge: typeof withFormat,
      ): (() => void)[] =>
        columnRuns(columns).map((run) => {
          const range = rangeOf(sheet, { ...part, ...run }).load(property);
          return () =>
            loaded(range[property] as string[][]).forEach((details, index) => {
              const cells = rows[part.top - area.top + index] ?? [];
              const offset = run.left - area.left;
              details.forEach(
                (detail, column) => (cells[offset + column] = merge(cells[offset + column] ?? '', detail)),
              );
            });
        });
      const merges = [...queue(numbers, 'numberFormat', withFormat), ...queue(errors, 'valueTypes', withType)];
      return () => merges.forEach((merge) => merge());
    }),
  );
}

function withFormat(cell: Cell, format: string): Cell {
  return typeof cell === 'number' && format !== 'General' ? { value: cell, format } : cell;
}

/** A picture or a linked data type also reads as `#VALUE!`, under a type of its own. */
function withType(cell: Cell, type: string): Cell {
  return typeof cell === 'string' && cell[0] === '#' && type !== 'String' ? { error: cell } : cell;
}
