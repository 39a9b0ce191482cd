import type { Reading } from '../sheet/reading';
import type { ColumnKind, FoundColumn } from './column-survey';
import { excelError } from './errors';

const LAST_COLUMN = 16_384;

/** What a result column should hold. */
export interface ColumnOrder {
  readonly kind: ColumnKind;
  /** By row. */
  readonly texts: ReadonlyMap<number, string>;
  /** What becomes of our cells in the other rows. */
  readonly others: 'keep' | 'erase';
  readonly title: string;
  /** Absent when there is nothing to write, only to erase. */
  readonly reading?: Reading;
}

export interface ColumnPlan {
  /** Where the texts go; undefined if none will be left. */
  readonly column: number | undefined;
  /** By column, then by row: the text that a cell must get. Empty erases it. */
  readonly changes: ReadonlyMap<number, ReadonlyMap<number, string>>;
  /** Our columns that this leaves with nothing in them. */
  readonly emptied: readonly number[];
}

/**
 * Works out the cells to write. Our column stays where it is, unless the user has typed in it or it has slid among
 * the fields of a sheet read by position: it then moves to the right of everything, and their cells stay behind.
 * @param right The last column that holds anything.
 * @param tied Columns that keep their title even when emptied.
 */
export function planColumn(
  order: ColumnOrder,
  found: readonly FoundColumn[],
  right: number,
  tied: readonly number[],
): ColumnPlan {
  const headerRow = order.reading?.headerRow;
  const fields = order.reading?.columns.filter(({ use }) => use === 'field').map(({ column }) => column) ?? [];
  const lastField = Math.max(0, ...fields);
  const home = found.find(
    ({ column, lastForeignRow }) =>
      lastForeignRow < (headerRow ?? 1) && (headerRow !== undefined || column > lastField),
  );
  const others = found.filter((entry) => entry !== home);

  const wanted = new Map(order.others === 'keep' ? home?.texts : []);
  const changes = new Map<number, Map<number, string>>();
  for (const entry of others) changes.set(entry.column, vacate(entry, order.others === 'keep' ? wanted : undefined));
  for (const [row, text] of order.texts) {
    if (text === '') wanted.delete(row);
    else wanted.set(row, text);
  }

  const column = home?.column ?? Math.max(right, lastField) + 1;
  const hasTexts = wanted.size > 0;
  if (hasTexts && column > LAST_COLUMN) throw excelError('RESULT_COLUMN_NO_ROOM');
  if (hasTexts && headerRow !== undefined) wanted.set(headerRow, order.title);
  if (!hasTexts && tied.includes(column)) for (const [row, title] of home?.titles ?? []) wanted.set(row, title);
  if (home !== undefined || hasTexts) changes.set(column, differences(home, wanted));

  const emptied = found.filter((entry) => entry.lastForeignRow === 0 && (entry !== home || wanted.size === 0));
  return { column: hasTexts ? column : undefined, changes, emptied: emptied.map((entry) => entry.column) };
}

/** Erases our cells from a column that we leave. With `kept`, a cell goes only by moving there. */
function vacate(
  { texts, titles, lastForeignRow }: FoundColumn,
  kept: Map<number, string> | undefined,
): Map<number, string> {
  const erased = new Map<number, string>();
  for (const [row, text] of texts) {
    if (kept?.has(row) && kept.get(row) !== text) continue;
    kept?.set(row, text);
    erased.set(row, '');
  }
  // An answer title is plain words: over nothing but their own cells, it may be the user's.
  const theirs = kept !== undefined && texts.size === 0 && lastForeignRow > 0;
  if (!theirs) for (const row of titles.keys()) erased.set(row, '');
  return erased;
}

function differences(home: FoundColumn | undefined, wanted: ReadonlyMap<number, string>): Map<number, string> {
  const changes = new Map<number, string>();
  for (const [row, text] of wanted)
    if ((home?.texts.get(row) ?? home?.titles.get(row)) !== text) changes.set(row, text);
  for (const cells of home === undefined ? [] : [home.texts, home.titles]) {
    for (const row of cells.keys()) if (!wanted.has(row)) changes.set(row, '');
  }
  return changes;
}
