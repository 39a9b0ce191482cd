/** What the library takes and gives, and what the command line prints as JSON. Names here can never change. */
import type { SettingOptions } from '../settings/declarations';

/** A number stands as a cell in the General format does: give dates, and codes with leading zeros, as text. */
export type CellValue = string | number | boolean | null | undefined;

export interface ValidateOptions extends SettingOptions<'rule' | 'sheet' | 'file'> {
  /** Of messages. Default: `en`. */
  readonly language?: 'fr' | 'en';
  /** The day to judge dates against, such as `2027-01-31`. Default: today in Paris. */
  readonly today?: string;
}

export interface ExportOptions extends ValidateOptions, SettingOptions<'export'> {
  /** Default: `ftp`. */
  readonly channel?: 'ftp' | 'portal';
  /** Make several files rather than fail on `quota` or `portalLimit`. */
  readonly split?: boolean;
  /** Leave out the rows that were exported or sent before, and those that are held, rather than fail on them. */
  readonly onlyNew?: boolean;
  /** Leave out the rows that have an error, rather than fail on them. */
  readonly skipInvalid?: boolean;
  /** Row numbers, from 1, that go although they were exported or sent before, or are held. */
  readonly resend?: readonly number[];
}

export interface ValidationFinding {
  /** From 1. Absent, like `field` and `cell`, when the whole file is concerned. */
  readonly row?: number;
  /** The guide's field number. */
  readonly field?: number;
  /** Such as `E3`. Absent when there is no column for the field. */
  readonly cell?: string;
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The value found. */
  readonly value?: string;
  /** The likely right content of the cell; empty if the cell should be emptied. */
  readonly fix?: string;
}

/** How a sheet was understood. */
export interface SheetReading {
  /** Absent when the columns were taken by position. */
  readonly headerRow?: number;
  readonly ignoredColumns: readonly { readonly column: string; readonly title: string }[];
  /** Rows that hold something, and are neither the header nor a request. */
  readonly skippedRows: readonly number[];
  /** Requests on hidden or filtered-out rows. They are checked and exported like the others. */
  readonly hiddenRequests: number;
  /** By field name, the values that stood for missing columns, as the file spells them. Absent if none did. */
  readonly fixed?: Readonly<Record<string, string>>;
}

export interface ValidationResult {
  readonly flux: 'DMAS' | 'OPRE';
  readonly requests: number;
  readonly errors: number;
  readonly warnings: number;
  /** Findings that are counted above but too many to be listed. */
  readonly omitted: number;
  readonly lowered: readonly string[];
  /** Absent for a finished deposit file. */
  readonly reading?: SheetReading;
  readonly findings: readonly ValidationFinding[];
}

export interface ExportedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly requests: number;
  /** The day to deposit it, such as `2027-01-31`: today, unless the quota puts it off. */
  readonly day: string;
}

export interface LeftOutRow {
  readonly row: number;
  /** `stays`: it was exported or sent before. `held`: it could double a request. `invalid`: it has an error. */
  readonly reason: 'stays' | 'held' | 'invalid';
}

export interface ExportResult extends ValidationResult {
  /** Empty when an error stands in the way, or when nothing is left to export. */
  readonly files: readonly ExportedFile[];
  readonly leftOut: readonly LeftOutRow[];
  /** The `batch` to give next time. */
  readonly nextBatch: string;
}
