import type { Flux } from '../../validation/guide/layout';
import type { ColumnReading, ResultColumn } from '../reading';
import { isAnswerText, isAnswerTitle } from '../result-columns/answer-column';
import { isCheckText, isCheckTitle } from '../result-columns/check-column';
import { isMarkText, isStateWord, STATE_COLUMNS, stateColumnTitled } from '../result-columns/state-columns';
import { cellText, type Cells } from './clues';

/** Which rows and columns of a grid hold what. Rows and `index` count from the grid's corner, from 0. */
export interface Plan {
  readonly flux: Flux;
  readonly header?: number;
  /** Rows above it are titles, or the header. */
  readonly firstDataRow: number;
  readonly columns: readonly PlannedColumn[];
}

export interface PlannedColumn extends Omit<ColumnReading, 'column'> {
  readonly index: number;
}

/** For each of these columns, by index, its first cell that holds something. */
export function firstTexts(
  rows: readonly Cells[],
  from: number,
  columns: readonly number[],
): ReadonlyMap<number, string> {
  const texts = new Map<number, string>();
  let open = columns;
  for (let row = from; row < rows.length && open.length > 0; row++) {
    const cells = rows[row] ?? [];
    let found = false;
    for (const index of open) {
      if (index >= cells.length) break;
      const text = cells[index] === '' ? '' : cellText(cells[index]);
      if (text === '') continue;
      texts.set(index, text);
      found = true;
    }
    if (found) open = open.filter((index) => !texts.has(index));
  }
  return texts;
}

/** The pane's result columns, by index. `heads` has each column's title or, where it has none, its first cell. */
export function resultColumns(heads: readonly string[]): ReadonlyMap<number, ResultColumn> {
  const found = new Map<number, ResultColumn>();
  for (const [index, text] of heads.entries()) {
    const titled = stateColumnTitled(text);
    if (titled) found.set(index, titled);
    else if (isCheckTitle(text) || isCheckText(text)) found.set(index, 'check');
    else if (isMarkText(text)) {
      // With no header, our number and date columns look like the user's. Find them between the State words and the
      // mark.
      const first = index + 1 - STATE_COLUMNS.length;
      if (isStateWord(heads[first] ?? '')) STATE_COLUMNS.forEach((use, offset) => found.set(first + offset, use));
      else found.set(index, 'mark');
    } else if (isAnswerTitle(text) || isAnswerText(text)) found.set(index, 'answer');
  }
  return found;
}

/** With or without its label, but not a login such as `opc-ouest`. */
const OPC = /^\s*OPC(?:\s*$|\s+[-–:(])/i;

/**
 * Counting stops once one flux leads by this many rows. If later rows disagree, the sheet has errors under either flux.
 */
const DECISIVE_LEAD = 1000;

/** OPRE when the second field is `OPC` in most of the rows that have one. */
export function fluxBySecondField(rows: readonly Cells[], from: number, index: number): Flux {
  let lead = 0;
  for (let row = from; row < rows.length && Math.abs(lead) < DECISIVE_LEAD; row++) {
    const cell = rows[row]?.[index] ?? '';
    if (cell !== '') lead += typeof cell === 'string' && OPC.test(cell) ? 1 : -1;
  }
  return lead > 0 ? 'OPRE' : 'DMAS';
}

/** The index of every column of the grid, and of at least `least` columns. */
export function columnIndexes(rows: readonly Cells[], least = 0): number[] {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), least);
  return Array.from({ length: width }, (_, index) => index);
}
