/** What can be said of a sheet before it has a preset. */
import { DmasError } from '../../base/error';
import { fieldsOf, type Preset } from '../../settings/preset';
import { fieldNumber } from '../../validation/guide/layouts';
import { cellText, isFilled, type Cells } from '../columns/clues';
import { columnIndexes, resultColumns, type Plan } from '../columns/plan';
import { planSheet } from '../columns/plan-sheet';
import { labelledField, mappedUse } from '../columns/titles';
import type { Cell, Grid } from '../grid';
import type { SheetOptions } from '../reading';
import { fold, tidy } from '../values/text';
import { presetIn, wordKey } from './apply';

export interface SurveyedColumn {
  /** The sheet's columns that have this title, from 1. A preset cannot tell several apart. */
  readonly places: readonly number[];
  readonly title: string;
  /** Its different values, from the top: all of them, unless there are more than `MOST_WORDS`. */
  readonly cells: readonly Cell[];
}

export interface ColumnSurvey {
  readonly columns: readonly SurveyedColumn[];
  /** The top of the sheet, then each further row that brings a new word: enough to try a preset on. */
  readonly sample: Grid;
  /** Up to this row, those of `sample` have their own numbers. */
  readonly lastTopRow: number;
}

/** A column with more different values than this is no list of codes. */
export const MOST_WORDS = 40;
const TOP_ROWS = 200;
/** Titles are looked for on so many rows. */
export const TITLE_ROWS = 30;

/** How the options read the sheet; undefined if they do not recognise it. */
export function tryPlan({ rows }: Grid, options: SheetOptions): Plan | undefined {
  try {
    return planSheet(rows, presetIn(options));
  } catch (error) {
    if (error instanceof DmasError) return undefined;
    throw error;
  }
}

/** Whether each row has a type and a PCE to be read by. */
export function isReadable(plan: Plan | undefined, options: SheetOptions): plan is Plan {
  const has = (number: number | undefined): boolean => plan?.columns.some(({ field }) => field === number) ?? false;
  const hasType = has(1) || presetIn(options).fixed?.type !== undefined;
  return plan !== undefined && hasType && has(fieldNumber(plan.flux, 'pce'));
}

/** The index of the row of titles: the plan's, or else the first well-filled row of words above the data. */
export function titleRow({ rows }: Grid, plan: Plan | undefined): number | undefined {
  if (plan?.header !== undefined) return plan.header;
  const top = rows.slice(0, TITLE_ROWS);
  const widest = Math.max(0, ...top.map((cells) => cells.filter(isFilled).length));
  const isWord = (cell: Cell): boolean => typeof cell === 'string' && /\p{L}/u.test(cell);
  const areTitles = (cells: Cells): boolean =>
    2 * cells.filter(isWord).length > widest &&
    !cells.some((cell) => /\d{6}|\S@\S/.test(cellText(cell).replaceAll(' ', '')));
  const index = top.slice(0, plan?.firstDataRow).findIndex(areTitles);
  return index >= 0 && index < rows.length - 1 ? index : undefined;
}

/** Whether a preset is for sheets with these titles: they include all that it reads, and lack some that it fixes. */
export function fitsTitles({ columns = {}, fixed = {} }: Preset, { rows }: Grid): boolean {
  const wanted = Object.entries(columns).flatMap(([title, use]) => (fieldsOf(use).length > 0 ? fold(tidy(title)) : []));
  const fits = (cells: Cells): boolean => {
    const titles = cells.map(cellText);
    const folded = new Set(titles.map(fold));
    if (!wanted.every((title) => folded.has(title))) return false;
    const named: unknown[] = titles.filter((title) => !mappedUse(title, columns)).map(labelledField);
    return Object.keys(fixed).length === 0 || Object.keys(fixed).some((name) => !named.includes(name));
  };
  return wanted.length > 0 && rows.slice(0, TITLE_ROWS).some(fits);
}

/** Undefined if the sheet has no row of titles. */
export function surveyColumns(grid: Grid, plan: Plan | undefined): ColumnSurvey | undefined {
  const { rows, firstRow = 1, firstColumn = 1 } = grid;
  const header = titleRow(grid, plan);
  if (header === undefined) return undefined;
  const start = plan?.header === undefined ? header + 1 : plan.firstDataRow;
  const titles = columnIndexes(rows).map((index) => cellText(rows[header]?.[index]));
  const ours = resultColumns(titles);
  const further = new Set<number>();
  const columns = titles.flatMap((title, index): SurveyedColumn[] => {
    if (title === '' || ours.has(index) || titles.indexOf(title) < index) return [];
    const firstRows = firstOfEach(rows, start, index, title);
    if (firstRows.length <= MOST_WORDS) for (const row of firstRows) if (row >= start + TOP_ROWS) further.add(row);
    const places = titles.flatMap((other, at) => (other === title ? firstColumn + at : []));
    return [{ places, title, cells: firstRows.map((row) => rows[row]?.[index] ?? '') }];
  });
  const sample = [...rows.slice(0, start + TOP_ROWS), ...[...further].map((row) => rows[row] ?? [])];
  const lastTopRow = firstRow + start + TOP_ROWS - 1;
  const merges = grid.merges?.filter(({ bottom }) => bottom <= lastTopRow);
  return { columns, sample: { ...grid, rows: sample, merges }, lastTopRow };
}

/** The rows on which each value of a column first stands, up to one more than `MOST_WORDS`. */
function firstOfEach(rows: readonly Cells[], start: number, index: number, title: string): number[] {
  const seen = new Set<Cell>(['']);
  const words = new Set(['', wordKey(title)]);
  const found: number[] = [];
  for (let row = start; row < rows.length && found.length <= MOST_WORDS; row++) {
    const cell = rows[row]?.[index] ?? '';
    const plain = typeof cell === 'object' && 'value' in cell ? cell.value : cell;
    if (seen.has(plain) || typeof plain === 'object') continue;
    seen.add(plain);
    if (words.size < words.add(wordKey(plain)).size) found.push(row);
  }
  return found;
}
