import type { Reading } from '../../sheet/reading';
import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import type { ColumnKind, FoundColumn } from './column-survey';
import { excelError } from '../host/errors';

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

/** Where a column can go. */
export interface Room {
  /** The first column past everything in the sheet, and the last that we could still read. */
  readonly first: number;
  readonly last: number;
  /** Columns that keep their title even when emptied. */
  readonly tied: readonly number[];
}

type Texts = Map<number, string>;

/**
 * Works out the cells to write. Our column stays where it is, unless the user has typed in it or it has slid among
 * the fields of a sheet read by position: it then moves to the right of everything, and their cells stay behind.
 */
export function* planColumn(order: ColumnOrder, found: readonly FoundColumn[], room: Room): Steps<ColumnPlan> {
  const headerRow = order.reading?.headerRow;
  const fields = order.reading?.columns.filter(({ use }) => use === 'field').map(({ column }) => column) ?? [];
  const lastField = Math.max(0, ...fields);
  const home = found.find(
    ({ column, lastForeignRow }) =>
      lastForeignRow < (headerRow ?? 1) && (headerRow !== undefined || column > lastField),
  );
  const column = home?.column ?? Math.max(room.first, lastField + 1);

  const wanted: Texts = new Map();
  const kept = order.others === 'keep' ? wanted : undefined;
  if (kept && home) yield* eachText(home.texts, (row, text) => kept.set(row, text));
  const vacated: [number, Texts][] = [];
  for (const entry of found) if (entry !== home) vacated.push([entry.column, yield* vacate(entry, kept)]);
  yield* eachText(order.texts, (row, text) => (text === '' ? wanted.delete(row) : wanted.set(row, text)));

  const hasTexts = wanted.size > 0;
  if (hasTexts && column > room.last) throw excelError('RESULT_COLUMN_NO_ROOM');
  if (hasTexts && headerRow !== undefined) wanted.set(headerRow, order.title);
  if (!hasTexts && room.tied.includes(column)) home?.titles.forEach((title, row) => wanted.set(row, title));
  // Written first, so that a batch which fails midway has copied a moving text before erasing it.
  const filled: [number, Texts][] = home || hasTexts ? [[column, yield* differences(home, wanted)]] : [];

  const emptied = found.filter((entry) => entry.lastForeignRow === 0 && (entry !== home || wanted.size === 0));
  return {
    column: hasTexts ? column : undefined,
    changes: new Map([...filled, ...vacated]),
    emptied: emptied.map((entry) => entry.column),
  };
}

/** Erases our cells from a column that we leave. With `kept`, a text goes only by moving there. */
function* vacate({ texts, titles }: FoundColumn, kept: Texts | undefined): Steps<Texts> {
  const erased: Texts = new Map();
  yield* eachText(texts, (row, text) => {
    if (kept?.has(row) && kept.get(row) !== text) return;
    kept?.set(row, text);
    erased.set(row, '');
  });
  for (const row of titles.keys()) erased.set(row, '');
  return erased;
}

function* differences(home: FoundColumn | undefined, wanted: Texts): Steps<Texts> {
  const changes: Texts = new Map();
  yield* eachText(wanted, (row, text) => {
    if ((home?.texts.get(row) ?? home?.titles.get(row)) !== text) changes.set(row, text);
  });
  for (const cells of home ? [home.texts, home.titles] : []) {
    yield* eachText(cells, (row) => wanted.has(row) || changes.set(row, ''));
  }
  return changes;
}

function* eachText(texts: ReadonlyMap<number, string>, visit: (row: number, text: string) => unknown): Steps<void> {
  let count = 0;
  for (const [row, text] of texts) {
    if (count++ % ROWS_PER_STEP === 0) yield count / texts.size;
    visit(row, text);
  }
}
