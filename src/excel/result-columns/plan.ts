import { eachInSteps, type Steps } from '../../base/steps';
import type { Language } from '../../base/wording';
import { columnLetters } from '../../sheet/address';
import { cellAt, textOf, type Cell } from '../../sheet/grid';
import type { Reading } from '../../sheet/reading';
import { blamedColumns } from '../../sheet/result-columns/answer-column';
import {
  CHECK_COLUMN_VERSION,
  CHECK_TITLE,
  checkedColumns,
  checkTitleVersion,
} from '../../sheet/result-columns/check-column';
import {
  markVersion,
  STATE_COLUMNS,
  STATE_COLUMNS_VERSION,
  STATE_TITLES,
  type StateCells,
} from '../../sheet/result-columns/state-columns';
import { excelError } from '../host/errors';
import { dateSerial } from '../read/date-system';
import { plainValue } from '../read/live-cells';
import { mostColumns, type SheetSnapshot } from '../read/read-worksheet';
import {
  freeColumns,
  lastFieldColumn,
  NAMING_COLUMNS,
  stateLayout,
  scanOwnColumns,
  type NamedColumns,
  type ResultPlaces,
  type OwnColumn,
} from './layout';

/** What the result columns should hold. A part that is absent stays as it is. */
export interface WantedResults {
  /** All the check column's cells, by row. */
  readonly checks?: ReadonlyMap<number, string>;
  readonly states?: ReadonlyMap<number, StateCells>;
  /** Absent when there is nothing to write, only checks to erase. */
  readonly reading?: Reading;
  readonly language: Language;
}

/** By column, then by row: what a cell must get. */
export type Changes = Map<number, Map<number, Cell>>;

export interface ResultPlan {
  readonly before: ResultPlaces;
  readonly after: ResultPlaces;
  /** To write in order. Version 1's answer column is overwritten last, so that an interruption loses no answer. */
  readonly passes: readonly Changes[];
  /** Our columns that this leaves with nothing in them. */
  readonly emptied: readonly number[];
  /** The columns that our cells will point to once all is written. */
  readonly named: NamedColumns;
}

const DATE_FORMAT = 'dd/mm/yyyy';
const LAST_COLUMN = 16_384;

/** Works out the cells to write, from the snapshot alone. */
export function* planResults(sheet: SheetSnapshot, order: WantedResults): Steps<ResultPlan> {
  const { reading, language } = order;
  const headerRow = reading?.headerRow;
  const checkColumns = yield* scanOwnColumns(sheet, 'check');
  // Reuse a check column, unless the user has typed in it or, with no header, it stands where a field is expected.
  const checkColumn = checkColumns.find(
    ({ column, lastForeignRow }) =>
      lastForeignRow < (headerRow ?? 1) && (headerRow !== undefined || column > lastFieldColumn(reading)),
  );
  const answer = reading?.columns.find(({ use }) => use === 'answer')?.column;
  const before: ResultPlaces = { ...(reading && stateLayout(sheet, reading)), check: checkColumn?.column, answer };
  const missing = missingColumns(order, before);
  const migrates = order.states !== undefined && (before.mark !== undefined || missing.length > 0);
  // Only the answer column that was read is migrated and erased. A copy of it elsewhere is left alone.
  const answerColumns = migrates
    ? (yield* scanOwnColumns(sheet, 'answer')).filter(({ column }) => column === answer)
    : [];

  const whollyOurs = (found: readonly OwnColumn[]): number[] =>
    found.filter((entry) => entry.lastForeignRow === 0 && !isNewer(entry)).map(({ column }) => column);
  const vacated = [...(order.checks ? checkColumns : checkColumn ? [checkColumn] : []), ...answerColumns];
  const free = freeColumns(sheet, reading, whollyOurs(vacated), headerRow ? whollyOurs(answerColumns) : []);
  const after: ResultPlaces = { ...before, answer: migrates ? undefined : answer };
  for (const use of missing) after[use] = free.next().value;
  const checks = order.checks ?? checkColumn?.texts ?? new Map<number, string>();
  if (checks.size === 0) after.check = undefined;
  else if (checkColumn === undefined || missing.some((use) => after[use] === checkColumn.column))
    after.check = free.next().value;
  refuseIfNoRoom(sheet, before, after);
  for (const entry of order.checks ? checkColumns : []) if (isNewer(entry)) throw newerError(entry.column);

  const wanted: Changes = new Map();
  const put = (row: number | undefined, column: number | undefined, cell: Cell): void => {
    if (row === undefined || column === undefined) return;
    wanted.set(column, (wanted.get(column) ?? new Map<number, Cell>()).set(row, cell));
  };
  const movesChecks = order.checks !== undefined || missing.some((use) => after[use] === checkColumn?.column);
  const emptied: number[] = [];
  for (const { column, texts, titles, lastForeignRow } of movesChecks ? vacated : answerColumns) {
    yield* eachInSteps([...texts.keys()], (row) => put(row, column, ''));
    const isLeftEmpty = lastForeignRow === 0 && !Object.values(after).includes(column);
    if (isLeftEmpty && needsTitle(sheet, column)) continue;
    for (const row of titles.keys()) put(row, column, '');
    if (isLeftEmpty) emptied.push(column);
  }
  if (movesChecks) {
    put(headerRow, after.check, CHECK_TITLE[language]);
    yield* eachInSteps([...checks], ([row, text]) => put(row, after.check, text));
  }
  for (const use of missing) put(headerRow, after[use], STATE_TITLES[use][language]);
  yield* eachInSteps([...(order.states ?? [])], ([row, cells]) => {
    if (STATE_COLUMNS.some((use) => cells[use] !== undefined)) refuseNewerMark(sheet, before.mark, [headerRow, row]);
    for (const use of STATE_COLUMNS) {
      const text = cells[use];
      if (text === undefined) continue;
      const isDate = use === 'date' && text !== '';
      put(
        row,
        after[use],
        isDate ? { value: dateSerial(text, sheet.grid.date1904 === true), format: DATE_FORMAT } : text,
      );
    }
  });

  // A migration that was cut short has left old answers under a State title. The mark on their row has replaced them.
  for (const { column, texts } of order.states && before.mark ? yield* scanOwnColumns(sheet, 'answer') : []) {
    if (!STATE_COLUMNS.some((use) => before[use] === column)) continue;
    for (const row of texts.keys()) {
      if (cellAt(sheet.grid, row, before.mark ?? 0) !== '' && !wanted.get(column)?.has(row)) put(row, column, '');
    }
  }

  const named = yield* namedColumns(sheet, after, wanted);
  const first: Changes = new Map();
  const last: Changes = new Map();
  for (const [column, cells] of wanted) {
    yield* eachInSteps([...cells], ([row, cell]) => {
      if (plainValue(cell) === plainValue(cellAt(sheet.grid, row, column))) cells.delete(row);
    });
    if (cells.size > 0) (answerColumns.some((entry) => entry.column === column) ? last : first).set(column, cells);
  }
  return { before, after, passes: [first, last].filter((changes) => changes.size > 0), emptied, named };
}

function* namedColumns({ grid, used }: SheetSnapshot, places: ResultPlaces, changes: Changes): Steps<NamedColumns> {
  const named: NamedColumns = {};
  for (const use of NAMING_COLUMNS) {
    const source = places[use];
    if (source === undefined || used === undefined) continue;
    const changed = changes.get(source);
    const columnsIn = use === 'check' ? checkedColumns : blamedColumns;
    const columns = new Set<number>();
    yield* eachInSteps(grid.rows, (_, index) => {
      const row = used.top + index;
      const cell = changed?.get(row) ?? cellAt(grid, row, source);
      if (typeof cell === 'string' && cell !== '') for (const column of columnsIn(cell)) columns.add(column);
    });
    named[use] = [...columns].filter((column) => column >= 1 && column <= LAST_COLUMN);
  }
  return named;
}

/**
 * The State columns to add. With no header, add all five or none: they are recognised only as a block that ends in a
 * mark.
 */
function missingColumns({ states, reading }: WantedResults, layout: ResultPlaces): (keyof StateCells)[] {
  const missing = STATE_COLUMNS.filter((use) => layout[use] === undefined);
  const isTitled = reading?.headerRow !== undefined;
  if (!isTitled && missing.length < STATE_COLUMNS.length) return [];
  for (const cells of states?.values() ?? []) {
    if (isTitled ? STATE_COLUMNS.some((use) => cells[use]) : cells.mark) return missing;
  }
  return [];
}

/** Whether an emptied column keeps its title: a table would name it `Column1`, and a gap would stop a sort short. */
function needsTitle({ tables, resultColumns }: SheetSnapshot, column: number): boolean {
  return tables.some(({ area }) => column >= area.left && column <= area.right) || resultColumns.includes(column + 1);
}

function refuseIfNoRoom({ used }: SheetSnapshot, before: ResultPlaces, after: ResultPlaces): void {
  const last = used === undefined ? 0 : Math.min(LAST_COLUMN, used.left + mostColumns(used) - 1);
  const isNew = (column: number): boolean => !Object.values(before).includes(column);
  if (Object.values(after).some((column) => column > last && isNew(column))) throw excelError('RESULT_COLUMN_NO_ROOM');
}

function isNewer({ titles }: OwnColumn): boolean {
  return [...titles.values()].some((title) => (checkTitleVersion(title) ?? 0) > CHECK_COLUMN_VERSION);
}

function refuseNewerMark(sheet: SheetSnapshot, column: number | undefined, rows: (number | undefined)[]): void {
  for (const row of rows) {
    if (row === undefined || column === undefined) continue;
    if ((markVersion(textOf(cellAt(sheet.grid, row, column))) ?? 0) > STATE_COLUMNS_VERSION) throw newerError(column);
  }
}

function newerError(column: number): Error {
  return excelError('RESULT_COLUMN_NEWER', { column: columnLetters(column) });
}
