import {
  wording,
  type AgreeingTable,
  type Given,
  type NamesOf,
  type Params,
  type SourceTable,
  type Text,
} from '../base/wording';
import type { Code } from './guide/codes';
import type { FieldName } from './guide/fields';

export type Severity = 'error' | 'warning';

/** The words of a finding. Besides the parameters `Name`, it may quote `{value}`, the value found. */
export interface Message<Name extends string = never> extends Text<Name> {
  readonly id: string;
}

type Messages<Table extends SourceTable> = {
  readonly [Id in keyof Table]: Message<Exclude<NamesOf<Table[Id]>, 'value'>>;
};

/** Declares the messages of the checks in one file. */
export function messages<const Table extends SourceTable>(table: Table & AgreeingTable<Table>): Messages<Table> {
  const named = Object.entries(wording<SourceTable>(table)).map(([id, text]) => [id, { id, ...text }]);
  return Object.fromEntries(named) as Messages<Table>;
}

export type Saying = Pick<Finding, 'message' | 'params'>;

/** A message with its parameters, as a finding holds them. */
export function saying<Name extends string = never>(message: Message<Name>, ...[params]: Given<Name>): Saying {
  return { message: message as Message, params };
}

/** What may follow a message: its parameters, and the likely right content of the cell. */
export type Details<Name extends string> = [Name] extends [never]
  ? [details?: { readonly params?: undefined; readonly fix?: string }]
  : [details: { readonly params: Params<NoInfer<Name>>; readonly fix?: string }];

/** What a check found, as data. `describeFinding` puts it into words. */
export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  /** `saying` sets both, for a message that has parameters. */
  readonly message: Message;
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
  /** The value found, as the file would spell it: `N`. */
  readonly value?: string;
  /** What the cell holds, if that differs: `non`. Messages quote it. */
  readonly typed?: string | boolean;
  /** The likely right content of the cell. An empty string means that the cell should be emptied. */
  readonly fix?: string;
  /** An error that the user chose to treat as a warning. */
  readonly lowered?: true;
}

/** Why a cell holds what it should not, before it is known whether the cell also breaks a rule. */
export type Cause = Pick<Finding, 'code' | 'message' | 'params' | 'fix'>;
