import type { ColumnMapping } from '../settings/kinds';
import type { FixedValues, Preset } from '../settings/preset';
import type { FieldName } from '../validation/guide/fields';
import type { Flux } from '../validation/guide/layout';
import type { CheckOptions, Report } from '../validation/report';
import type { Request } from '../validation/request';
import type { StateColumn } from './result-columns/state-columns';

export interface SheetOptions extends CheckOptions {
  readonly preset?: Preset;
  /** These two come before the preset's `columns` and `fixed`. */
  readonly mapping?: ColumnMapping;
  readonly fixed?: FixedValues;
}

/** The columns that the pane writes. `answer` is version 1 of the State columns. */
export type ResultColumn = 'check' | 'answer' | StateColumn;

export interface ColumnReading {
  /** The sheet's column, from 1. */
  readonly column: number;
  /** Its title as the sheet spells it, which is its key in a preset; empty if it has none. */
  readonly title: string;
  readonly use: 'field' | 'ignored' | ResultColumn;
  /** The guide's field number, when `use` is `field`. */
  readonly field?: number;
  /** The meaning that its title gives that number. Absent if it gives none: each row's type then decides. */
  readonly name?: FieldName;
  /** Set when the user's preset or mapping decided its use. */
  readonly mapped?: true;
  /** Set when it feeds several fields. It is then listed once for each. */
  readonly shared?: true;
}

/** A value that requests took in place of a column. */
export interface FixedReading {
  readonly name: FieldName;
  readonly field: number;
  /** As the file spells it. */
  readonly value: string;
}

/** A row that holds something, and is neither the header nor a request. */
export interface SkippedRow {
  readonly row: number;
  readonly reason: 'title' | 'totals' | 'repeatedHeader' | 'envelope' | 'noField' | 'legend' | 'note' | 'endMark';
}

/** How a sheet was understood, so that nothing is left out without the user being told. */
export interface Reading {
  /** The row of column titles. Absent when the columns were taken by position. */
  readonly headerRow?: number;
  /** Left to right. By position, every field of the flux has a column, even an empty one. */
  readonly columns: readonly ColumnReading[];
  /** The name of the preset that was used. */
  readonly preset?: string;
  /** By field number. */
  readonly fixed: readonly FixedReading[];
  /** The fields whose fixed value was passed over, because the sheet has a column for them. */
  readonly notFixed: readonly FieldName[];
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
