import type { ColumnMapping } from '../settings/kinds';
import type { Flux } from '../validation/guide/layout';
import type { CheckOptions, Report } from '../validation/report';
import type { Request } from '../validation/request';
import type { StateColumn } from './result-columns/state-columns';

export type { ColumnMapping };

export interface SheetOptions extends CheckOptions {
  readonly mapping?: ColumnMapping;
}

/** The columns that the pane writes. `answer` is version 1 of the State columns. */
export type ResultColumn = 'check' | 'answer' | StateColumn;

export interface ColumnReading {
  /** The sheet's column, from 1. */
  readonly column: number;
  /** Its title as the sheet spells it, which is its key in a `ColumnMapping`; empty if it has none. */
  readonly title: string;
  readonly use: 'field' | 'ignored' | ResultColumn;
  /** The guide's field number, when `use` is `field`. */
  readonly field?: number;
  /** Set when the user's mapping decided its use. */
  readonly mapped?: true;
}

/** A row that holds something, and is neither the header nor a request. */
export interface SkippedRow {
  readonly row: number;
  readonly reason: 'title' | 'totals' | 'repeatedHeader' | 'envelope' | 'noField';
}

/** How a sheet was understood, so that nothing is left out without the user being told. */
export interface Reading {
  /** The row of column titles. Absent when the columns were taken by position. */
  readonly headerRow?: number;
  /** Left to right. By position, every field of the flux has a column, even an empty one. */
  readonly columns: readonly ColumnReading[];
  readonly skipped: readonly SkippedRow[];
  /** How many of the requests stand on hidden or filtered-out rows. */
  readonly hiddenRequests: number;
}

/** A sheet's requests before any rule is applied. */
export interface SheetContent {
  readonly flux: Flux;
  readonly requests: readonly Request[];
  readonly reading: Reading;
}

export interface SheetReport extends Report {
  readonly reading: Reading;
}
