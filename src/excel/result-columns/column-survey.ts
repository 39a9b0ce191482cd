import type { Area } from '../../sheet/grid';
import { inBlocks, rowsPerBlock } from '../host/blocks';
import type { ColourRule } from './answer-rules';
import { excelError } from '../host/errors';
import type { Job } from '../../base/job';
import { queueLiveCells, type LiveCell } from '../read/live-cells';
import { numbersFrom, onSheet } from '../host/ranges';
import type { SheetSnapshot } from '../read/read-worksheet';

/** One kind of result column: how to know its cells and its conditional formats. */
export interface ColumnKind {
  readonly isTitle: (text: string) => boolean;
  readonly isText: (text: string) => boolean;
  /** Whether a title or a text of ours is not this version's to change. */
  readonly isLocked: (text: string) => boolean;
  /** The last one wins in a cell that several colour. */
  readonly rules: readonly ColourRule[];
}

/** A column that holds something of ours. */
export interface FoundColumn {
  readonly column: number;
  /** Our cells, by row. */
  readonly texts: ReadonlyMap<number, string>;
  readonly titles: ReadonlyMap<number, string>;
  /** The rows of those that this version must not change. */
  readonly locked: readonly number[];
  /** The last row in which it also holds something else; 0 if there is none. */
  readonly lastForeignRow: number;
}

/** Since a read, we add two columns at most: many more are the user's doing. */
const MOST_NEW_COLUMNS = 8;

/** A cell's text if it could be ours or is empty; undefined for a number or a formula. */
export function typedText({ value, formula }: LiveCell): string | undefined {
  return formula === undefined && typeof value === 'string' ? value : undefined;
}

/** Finds our columns of one kind as they stand now: the snapshot may be older than our own last write. */
export async function surveyColumns(
  sheet: SheetSnapshot,
  used: Area,
  kind: ColumnKind,
  job: Job,
): Promise<FoundColumn[]> {
  const added = numbersFrom((sheet.used?.right ?? used.left - 1) + 1, used.right);
  if (added.length > MOST_NEW_COLUMNS) throw excelError('EXCEL_SHEET_CHANGED');
  const columns = [...sheet.resultColumns, ...added];
  if (columns.length === 0) return [];

  const found = columns.map((column) => ({
    column,
    texts: new Map<number, string>(),
    titles: new Map<number, string>(),
    locked: [] as number[],
    lastForeignRow: 0,
  }));
  await inBlocks(used, rowsPerBlock(10 * columns.length), job, async (rows) => {
    const live = await onSheet(sheet.id, job, (worksheet) => queueLiveCells(worksheet, [rows], columns));
    for (const entry of found) {
      for (let row = rows.top; row <= rows.bottom; row++) {
        const text = typedText(live(row, entry.column));
        if (text === '') continue;
        if (text !== undefined && kind.isLocked(text)) entry.locked.push(row);
        if (text !== undefined && kind.isText(text)) entry.texts.set(row, text);
        else if (text !== undefined && kind.isTitle(text)) entry.titles.set(row, text);
        else entry.lastForeignRow = row;
      }
    }
  });
  return found.filter(({ texts, titles }) => texts.size + titles.size > 0);
}
