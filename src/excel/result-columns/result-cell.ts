import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import type { Cell } from '../../sheet/grid';
import { isAnswerText, isAnswerTitle } from '../../sheet/result-columns/answer-column';
import { isCheckText, isCheckTitle } from '../../sheet/result-columns/check-column';
import { isMarkText, isStateWord, STATE_COLUMNS, stateColumnTitled } from '../../sheet/result-columns/state-columns';

/** Whether a cell is ours by its text alone: a title, a check, a mark or an answer. */
export function isResultCell(cell: Cell): boolean {
  if (typeof cell !== 'string' || cell === '') return false;
  if (cell.endsWith(')')) return isCheckTitle(cell) || isAnswerTitle(cell) || stateColumnTitled(cell) !== undefined;
  return isCheckText(cell) || isMarkText(cell) || isAnswerText(cell);
}

/** The columns that hold something of ours, from left to right. */
export function* findResultColumns(rows: readonly (readonly Cell[])[], firstColumn: number): Steps<number[]> {
  const columns = new Set<number>();
  let titled = false;
  for (const [index, cells] of rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
    cells.forEach((cell, offset) => {
      if (typeof cell !== 'string' || !isResultCell(cell)) return;
      columns.add(firstColumn + offset);
      titled ||= stateColumnTitled(cell) !== undefined;
      // With no titles, the State columns are known by standing together, the mark last.
      const first = offset + 1 - STATE_COLUMNS.length;
      const state = cells[first];
      if (titled || typeof state !== 'string' || !isStateWord(state) || !isMarkText(cell)) return;
      for (let other = first; other < offset; other++) columns.add(firstColumn + other);
    });
  }
  return [...columns].sort((a, b) => a - b);
}
