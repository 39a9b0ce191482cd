/**
 * Finds hidden rows and struck-through cells by asking about ever smaller ranges, many in each round trip. The calls that
 * would list them outright count as writes, which wipe the user's Ctrl+Z and which a read-only workbook refuses.
 */
import type { Job } from '../../base/job';
import type { Area, StruckCell } from '../../sheet/grid';
import { inBlocks } from '../host/blocks';
import { numbersFrom, onSheet, rangeOf, rowsIn } from '../host/ranges';
import type { Block } from './read-block';

const RANGES_PER_TRIP = 2_000;
/** Areas are cut into bands of this many rows, then into single rows. */
const BAND = 32;

/** Queues a question about a range. The answer is null when it holds for only a part of it. */
type Question = (range: Excel.Range) => () => boolean | null;

const IS_HIDDEN: Question = (range) => {
  range.load('rowHidden');
  return () => range.rowHidden;
};

const IS_STRUCK: Question = (range) => {
  const font = range.format.font.load('strikethrough');
  return () => font.strikethrough;
};

/** The areas for which the answer is yes, and those for which it is mixed. */
type AreasByAnswer = Record<'all' | 'some', Area[]>;

export async function findHiddenRows(sheetId: string, blocks: readonly Block[], job: Job): Promise<number[]> {
  const known = (answer: boolean | null): Area[] =>
    blocks.filter(({ hidden }) => hidden === answer).map(({ area }) => area);
  const { all } = await narrowToRows(sheetId, IS_HIDDEN, known(null), job);
  return rowsIn([...known(true), ...all]).sort((a, b) => a - b);
}

export async function findStruckCells(sheetId: string, blocks: readonly Block[], job: Job): Promise<StruckCell[]> {
  const maybeStruck = blocks.filter(({ struck }) => struck !== false);
  const filledIn = (area: Area): Area[] =>
    maybeStruck.flatMap(({ area: { top, left, bottom }, rows }) =>
      numbersFrom(Math.max(top, area.top), Math.min(bottom, area.bottom)).flatMap((row) =>
        numbersFrom(area.left, area.right)
          .filter((column) => (rows[row - top]?.[column - left] ?? '') !== '')
          .map((column) => ({ top: row, bottom: row, left: column, right: column })),
      ),
    );

  // Columns first: one that is struck from top to bottom would otherwise make every row mixed.
  const columns = await ask(
    sheetId,
    IS_STRUCK,
    maybeStruck.filter(({ struck }) => struck === null).flatMap(filledColumns),
    job,
  );
  const narrowed = maybeStruck.flatMap(({ area }) => {
    const mixed = columns.some.filter(({ top }) => top === area.top).map(({ left }) => left);
    return mixed.length === 0 ? [] : [{ ...area, left: Math.min(...mixed), right: Math.max(...mixed) }];
  });
  const rows = await narrowToRows(sheetId, IS_STRUCK, narrowed, job);
  const mixedColumns = new Set(columns.some.map(({ top, left }) => `${top},${left}`));
  const inMixedColumn = ({ top, left }: Area): boolean =>
    narrowed.some((area) => top >= area.top && top <= area.bottom && mixedColumns.has(`${area.top},${left}`));
  const cells = await ask(sheetId, IS_STRUCK, rows.some.flatMap(filledIn).filter(inMixedColumn), job);

  const whole = [...maybeStruck.filter(({ struck }) => struck).map(({ area }) => area), ...columns.all];
  const struck = [...whole.flatMap(filledIn), ...rows.all.flatMap(filledIn).filter(inMixedColumn), ...cells.all];
  return [
    ...struck.map(({ top, left }): StruckCell => ({ row: top, column: left })),
    ...cells.some.map(({ top, left }): StruckCell => ({ row: top, column: left, partly: true })),
  ].sort((a, b) => a.row - b.row || a.column - b.column);
}

function filledColumns({ area, rows }: Block): Area[] {
  return numbersFrom(area.left, area.right)
    .filter((column) => rows.some((cells) => cells[column - area.left] !== ''))
    .map((column) => ({ ...area, left: column, right: column }));
}

async function narrowToRows(
  sheetId: string,
  question: Question,
  mixed: readonly Area[],
  job: Job,
): Promise<AreasByAnswer> {
  const cut = (areas: readonly Area[], height: number): Area[] =>
    areas.flatMap((area) =>
      numbersFrom(0, Math.floor((area.bottom - area.top) / height)).map((index) => {
        const top = area.top + index * height;
        return { ...area, top, bottom: Math.min(area.bottom, top + height - 1) };
      }),
    );
  const isTall = ({ top, bottom }: Area): boolean => bottom - top >= BAND;
  const bands = await ask(sheetId, question, cut(mixed.filter(isTall), BAND), job);
  const rows = await ask(sheetId, question, cut([...mixed.filter((area) => !isTall(area)), ...bands.some], 1), job);
  return { all: [...bands.all, ...rows.all], some: rows.some };
}

async function ask(sheetId: string, question: Question, areas: readonly Area[], job: Job): Promise<AreasByAnswer> {
  const byAnswer: AreasByAnswer = { all: [], some: [] };
  await inBlocks({ top: 0, bottom: areas.length - 1 }, RANGES_PER_TRIP, job, ({ top, bottom }) =>
    onSheet(sheetId, job, (sheet) => {
      const asked = areas.slice(top, bottom + 1).map((area) => ({ area, answer: question(rangeOf(sheet, area)) }));
      return () => {
        for (const { area, answer } of asked) if (answer() !== false) byAnswer[answer() ? 'all' : 'some'].push(area);
      };
    }),
  );
  return byAnswer;
}
