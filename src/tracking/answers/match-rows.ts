/** Finds an export's requests again among a sheet's rows, by what they hold. */
import { keyOfLine, linesFor } from '../journal-lines';
import { subjectOfKey } from '../request-key';
import type { Request } from '../../validation/request';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { positionsBy } from '../../base/groups';

/** From the surest to the loosest: the same record; the same request, edited; the same type on the same PCE. */
const LIKENESS = [(line: string): string => line, keyOfLine, subjectOfKey];

export interface RowIndex {
  /** What the journal would keep of each request of the sheet. */
  readonly lines: readonly string[];
  /** For each degree of likeness, the requests by what is compared. */
  readonly groups: readonly ReadonlyMap<string, readonly number[]>[];
}

/** `index` is a position among the sheet's requests. `exportedAs` is the journal's line, if the row was edited since. */
export type Match = { readonly index: number; readonly exportedAs?: string } | 'gone' | 'indistinguishable';

export function* indexRows(requests: readonly Request[]): Steps<RowIndex> {
  const lines = yield* phase(linesFor(requests), 0, 0.7);
  const groups = [];
  for (const [degree, compared] of LIKENESS.entries()) {
    groups.push(yield* phase(positionsBy(lines, compared), 0.7 + degree / 10, 0.8 + degree / 10));
  }
  return { lines, groups };
}

export function rowsWithKey({ groups }: RowIndex, key: string): readonly number[] {
  return groups[LIKENESS.indexOf(keyOfLine)]?.get(key) ?? [];
}

/**
 * A line is matched only when it alone fits one row alone. Only a refusal may be matched `loosely`: after one, a row
 * with another date is the request corrected; after an acceptance it is a new request, which OMEGA does not have.
 */
export function* matchRows(lines: readonly string[], rows: RowIndex, loosely: boolean): Steps<Match[]> {
  const matches = new Array<Match>(lines.length).fill('gone');
  const taken = new Set<number>();
  const degrees = loosely ? LIKENESS : LIKENESS.slice(0, -1);
  for (const [degree, compared] of degrees.entries()) {
    const open = (line: string, index: number): string | undefined =>
      matches[index] === 'gone' ? compared(line) : undefined;
    const share = degree / degrees.length;
    const waiting = yield* phase(positionsBy(lines, open), share, share);
    const pair = ([key, positions]: [string, number[]]): void => {
      const free = rows.groups[degree]?.get(key)?.filter((index) => !taken.has(index)) ?? [];
      const [index] = free;
      if (index === undefined) return;
      const isSure = free.length === 1 && positions.length === 1;
      for (const position of positions)
        matches[position] = isSure
          ? { index, exportedAs: degree > 0 ? lines[position] : undefined }
          : 'indistinguishable';
      for (const each of free) taken.add(each);
    };
    yield* phase(eachInSteps([...waiting], pair), share, (degree + 1) / degrees.length);
  }
  return matches;
}
