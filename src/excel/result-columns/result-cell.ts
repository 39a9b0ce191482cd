import { isAnswerText, isAnswerTitle } from '../../sheet/result-columns/answer-column';
import { isCheckText, isCheckTitle } from '../../sheet/result-columns/check-column';
import type { Cell } from '../../sheet/grid';

/** Whether a cell is a title or a text of either result column. */
export function isResultCell(cell: Cell): boolean {
  if (typeof cell !== 'string' || cell === '') return false;
  return isCheckText(cell) || isCheckTitle(cell) || isAnswerText(cell) || isAnswerTitle(cell);
}
