/** Where our columns stand, and where they go. The check column is often removed, so it is last, to leave no gap. */
import { eachInSteps, type Steps } from '../../base/steps';
import { cellAt, textOf } from '../../sheet/grid';
import type { Reading, ResultColumn } from '../../sheet/reading';
import { ANSWER_COLUMN_VERSION, answerTitleVersion, readAnswer } from '../../sheet/result-columns/answer-column';
import { isCheckText, isCheckTitle } from '../../sheet/result-columns/check-column';
import { STATE_COLUMNS, stateColumnTitled } from '../../sheet/result-columns/state-columns';
import type { SheetSnapshot } from '../read/read-worksheet';

/** The sheet's column for each of ours that it has. */
export type ResultPlaces = Partial<Record<ResultColumn, number>>;

/** Our columns whose cells name other cells of their row, to have them coloured. */
export const NAMING_COLUMNS = ['mark', 'answer', 'check'] as const;

/** For each of those, the sheet's columns that its cells name. */
export type NamedColumns = Partial<Record<(typeof NAMING_COLUMNS)[number], readonly number[]>>;

/** A column that holds checks, or answers of version 1. */
export interface OwnColumn {
  readonly column: number;
  /** Our cells, by row. */
  readonly texts: ReadonlyMap<number, string>;
  readonly titles: ReadonlyMap<number, string>;
  /** The last row in which it also holds something else; 0 if there is none. */
  readonly lastForeignRow: number;
}

const KINDS = {
  check: { isTitle: isCheckTitle, isText: isCheckText },
  answer: {
    isTitle: (text: string) => answerTitleVersion(text) === ANSWER_COLUMN_VERSION,
    isText: (text: string) => readAnswer(text) !== undefined,
  },
};

export function* scanOwnColumns(sheet: SheetSnapshot, kind: keyof typeof KINDS): Steps<OwnColumn[]> {
  const { rows, firstRow = 1, firstColumn = 1 } = sheet.grid;
  const found: OwnColumn[] = [];
  for (const column of sheet.resultColumns) {
    const entry = { column, texts: new Map<number, string>(), titles: new Map<number, string>(), lastForeignRow: 0 };
    yield* eachInSteps(rows, (cells, index) => {
      const cell = cells[column - firstColumn] ?? '';
      const row = firstRow + index;
      if (cell === '') return;
      if (typeof cell === 'string' && KINDS[kind].isText(cell)) entry.texts.set(row, cell);
      else if (typeof cell === 'string' && KINDS[kind].isTitle(cell)) entry.titles.set(row, cell);
      else entry.lastForeignRow = row;
    });
    if (entry.texts.size + entry.titles.size > 0) found.push(entry);
  }
  return found;
}

export function lastFieldColumn(reading: Reading | undefined): number {
  return Math.max(0, ...(reading?.columns ?? []).filter(({ use }) => use === 'field').map(({ column }) => column));
}

/** The State columns that the sheet has. Titles count too, since the reading may be older than our last write. */
export function stateLayout(sheet: SheetSnapshot, reading: Reading): ResultPlaces {
  const { headerRow, columns } = reading;
  const titleOf = (column: number): string => (headerRow ? textOf(cellAt(sheet.grid, headerRow, column)) : '');
  const layout: ResultPlaces = {};
  for (const use of STATE_COLUMNS) {
    layout[use] =
      columns.find((other) => other.use === use)?.column ??
      sheet.resultColumns.find((column) => stateColumnTitled(titleOf(column)) === use);
  }
  return layout;
}

/**
 * Yields the free columns from left to right, endlessly. Those of `reusable` at the sheet's right edge count as free.
 * @param anywhere Those of `reusable` that count even when something else stands after them.
 */
export function* freeColumns(
  sheet: SheetSnapshot,
  reading: Reading | undefined,
  reusable: readonly number[],
  anywhere: readonly number[],
): Generator<number, never> {
  const taken = (sheet.grid.merges ?? []).reduce((edge, { right }) => Math.max(edge, right), lastFieldColumn(reading));
  let next = Math.max(taken, sheet.used?.right ?? 0) + 1;
  while (next - 1 > taken && reusable.includes(next - 1)) next--;
  yield* anywhere.filter((column) => column < next);
  for (;;) yield next++;
}
