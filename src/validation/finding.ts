import type { Code } from './guide/codes';
import type { FieldName } from './guide/fields';
import type { Params } from '../base/wording';
import type { MessageId } from './wording/messages';

export type Severity = 'error' | 'warning';

/** What a check found, as data. `describeFinding` puts it into words. */
export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: MessageId;
  readonly params?: Params;
  /** The sheet's row number, or the line number in a deposit file. Absent when the whole file is concerned. */
  readonly row?: number;
  /** The guide's number for the field. */
  readonly field?: number;
  /** What that number means in this row's type. Absent past the type's last field. */
  readonly name?: FieldName;
  /** The sheet's column, from 1. */
  readonly column?: number;
  /** Set when the sheet has no column for the field. */
  readonly noColumn?: true;
  /** The value found. */
  readonly value?: string;
  /** The likely right content of the cell. An empty string means that the cell should be emptied. */
  readonly fix?: string;
  /** An error that the user chose to treat as a warning. */
  readonly lowered?: true;
}
