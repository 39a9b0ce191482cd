import { positionsBy } from '../../base/groups';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { readAnswer } from '../../sheet/result-columns/answer-column';
import { requestKey } from '../request-key';
import type { Sheet } from './answer-cells';
import { answerCell } from './answer-cells';

/**
 * The answer cells to rewrite, by sheet row, after a sort that left their column behind, as a filter set before the
 * column was added does. An answer goes back to the one row that holds its request, and never over a cell that stays.
 */
export function* realignAnswers({ grid, content: { requests, reading } }: Sheet): Steps<Map<number, string>> {
  const cellOf = (row: number): string => answerCell(grid, reading, row);
  const strays: { row: number; key: string }[] = [];
  const look = eachInSteps(requests, (request) => {
    const key = readAnswer(cellOf(request.row))?.request;
    if (key !== undefined && key !== requestKey(request)) strays.push({ row: request.row, key });
  });
  yield* phase(look, 0, 0.5);
  if (strays.length === 0) return new Map();

  const holders = yield* phase(positionsBy(requests, requestKey), 0.5, 1);
  /** By the row that an answer goes to, the row that it comes from. */
  const moves = new Map<number, number>();
  yield* eachInSteps(strays, ({ row, key }) => {
    const [only, other] = holders.get(key) ?? [];
    const home = other === undefined ? requests[only ?? -1]?.row : undefined;
    if (home !== undefined && !moves.has(home)) moves.set(home, row);
  });

  const leaving = new Set(moves.values());
  for (const home of moves.keys()) {
    // A cell that stays holds back the answer bound for it, which then holds back the next one.
    for (let row = home; moves.has(row) && cellOf(row) !== '' && !leaving.has(row);) {
      const from = moves.get(row) ?? 0;
      moves.delete(row);
      leaving.delete(from);
      row = from;
    }
  }

  const texts = new Map<number, string>();
  for (const row of leaving) texts.set(row, '');
  yield* eachInSteps([...moves], ([home, from]) => texts.set(home, cellOf(from)));
  return texts;
}
