/** What the library takes and gives, and what the command line prints as JSON. Names here can never change. */
import type { SettingOptions } from '../settings/declarations';

/** A number stands as a cell in the General format does: give dates, and codes with leading zeros, as text. */
export type CellValue = string | number | boolean | null | undefined;

export interface ValidateOptions extends SettingOptions<'sheet' | 'file'> {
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

export interface ExportResult extends ValidationResult {
  /** Empty when there is an error. */
  readonly files: readonly ExportedFile[];
  /** The `batch` to give next time. */
  readonly nextBatch: string;
}
