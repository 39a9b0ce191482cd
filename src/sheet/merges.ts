import type { Cells } from './columns/clues';
import type { Grid } from './grid';

/** A row with the cells that a merge covers filled in from above. */
export interface Unmerged {
  readonly cells: Cells;
  /** For each cell so filled, by index, the sheet row that its value came from. */
  readonly sources: ReadonlyMap<number, number>;
}

/**
 * Excel keeps a merged block's value in its top left cell only, yet shows it on every row of the block.
 * Gives a function to call on rows in rising order, by their index in the grid; undefined if nothing is merged down.
 */
export function unmerger(grid: Grid, firstDataRow: number): ((rowIndex: number) => Unmerged | undefined) | undefined {
  const firstRow = grid.firstRow ?? 1;
  const firstColumn = grid.firstColumn ?? 1;
  const waiting = (grid.merges ?? [])
    .filter(({ top, bottom, left }) => bottom > top && top - firstRow >= firstDataRow && left >= firstColumn)
    .sort((a, b) => b.top - a.top);
  if (waiting.length === 0) return undefined;

  let open: typeof waiting = [];
  return (rowIndex) => {
    const row = rowIndex + firstRow;
    for (let next = waiting.at(-1); next !== undefined && next.top < row; next = waiting.at(-1)) {
      open.push(next);
      waiting.pop();
    }
    open = open.filter(({ bottom }) => bottom >= row);
    if (open.length === 0) return undefined;
    const cells = [...(grid.rows[rowIndex] ?? [])];
    const sources = new Map<number, number>();
    for (const { top, left } of open) {
      const index = left - firstColumn;
      const value = grid.rows[top - firstRow]?.[index] ?? '';
      if (value === '' || (cells[index] ?? '') !== '') continue;
      while (cells.length < index) cells.push('');
      cells[index] = value;
      sources.set(index, top);
    }
    return { cells, sources };
  };
}
