import { peekRows } from '../../excel/read/read-worksheet';
import type { Grid } from '../../sheet/grid';
import { readSheet } from '../../sheet/read-sheet';
import type { SheetContent } from '../../sheet/reading';
import { DmasError } from '../../base/error';
import { finish } from '../../base/steps';
import type { Pane } from '../kernel/pane';
import { loadSettings, optionsFor } from './settings';

const TOP_ROWS = 30;

export interface Peek {
  readonly grid: Grid;
  /** Absent if the sheet is empty, or is not one of requests. */
  readonly content?: SheetContent;
}

/** Reads the top of a sheet, and one more `row` if asked: enough to know its columns, at a cost that does not grow. */
export async function peekSheet(pane: Pane, sheetId: string, row = 1): Promise<Peek> {
  const settings = await loadSettings(pane);
  const grid = await peekRows(sheetId, TOP_ROWS);
  const nextRow = (grid.firstRow ?? 1) + grid.rows.length;
  const further = row >= nextRow ? (await peekRows(sheetId, 1, row)).rows : [];
  try {
    const content = finish(readSheet({ ...grid, rows: [...grid.rows, ...further] }, optionsFor(settings, sheetId)));
    const requests = content.requests.map((request) => (request.row === nextRow ? { ...request, row } : request));
    return { grid, content: { ...content, requests } };
  } catch (error) {
    if (error instanceof DmasError) return { grid };
    throw error;
  }
}
