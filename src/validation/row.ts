import { type Given } from '../base/wording';
import type { Encoding } from './encoding';
import type { Cause, Details, Finding, Message, Severity } from './finding';
import type { Code } from './guide/codes';
import type { Field, FieldName } from './guide/fields';
import type { Layout, RequestType } from './guide/layout';
import { valueOf, type Request } from './request';
import type { RuleSettings } from './rule-settings';
import type { SeenRequests } from './rules/seen-requests';

/** A check that looks at more than one cell, or at the file around the row. */
export interface Rule {
  /** Where the guide states it, or why we check it. */
  readonly source: string;
  /** Request types of the DMAS flux, or the OPRE flux, whose one type has rules of its own. */
  readonly appliesTo: readonly (RequestType | 'OPRE')[] | 'all';
  readonly check: (row: Row) => void;
}

/** What rules know of the file that a row belongs to. */
export interface FileContext {
  /** The requests go one by one through the web service, which judges a few things otherwise. */
  readonly byWebService: boolean;
  readonly supplier: string;
  readonly cad: string;
  readonly encoding: Encoding;
  readonly today: string;
  readonly inAYear: string;
  /** The most frequent requested date, in an OPRE file. */
  readonly commonDate: string;
  readonly lowered: ReadonlySet<string>;
  readonly settings: RuleSettings;
  readonly seen: SeenRequests;
}

/** Faults that no rule may hide: the cell cannot be written to the file, or was not understood. */
const NEVER_OVERRULED: ReadonlySet<Code> = new Set([
  'CTRL_SEPARATOR',
  'CTRL_CHARACTER',
  'CTRL_CELL_ERROR',
  'CTRL_MERGED_CELL',
]);

/** One request as a rule sees it. It keeps to one error a cell, and no warning beside an error. */
export class Row {
  readonly layout: Layout;
  findings: readonly Finding[] = NONE;
  /** The error of each cell that has one. Most rows never need it. */
  private errors: Map<FieldName | undefined, Finding> | undefined;

  constructor(
    readonly request: Request,
    readonly file: FileContext,
  ) {
    this.layout = request.layout;
    if (request.notes) for (const note of request.notes) this.push(note);
  }

  /** The value, even a faulty one; empty if this type does not use the field. */
  value(field: Field): string {
    return valueOf(this.request, field);
  }

  /** The value, or undefined if its cell has failed: a rule that depends on it then stays silent. */
  valid(field: Field): string | undefined {
    return this.errors?.has(field.name) ? undefined : this.value(field);
  }

  error<Name extends string = never>(
    field: Field,
    code: Code,
    message: Message<Name>,
    ...[details]: Details<Name>
  ): void {
    if (this.errorOn(field) === undefined) this.add(field, code, 'error', message, details);
  }

  warn<Name extends string = never>(
    field: Field,
    code: Code,
    message: Message<Name>,
    ...[details]: Details<Name>
  ): void {
    if (this.errorOn(field) === undefined) this.add(field, code, 'warning', message, details);
  }

  /** An error that takes the place of a vaguer one on the same cell: the guide's specific code wins. */
  overrule<Name extends string = never>(
    field: Field,
    code: Code,
    message: Message<Name>,
    ...[details]: Details<Name>
  ): void {
    const earlier = this.errorOn(field);
    if (earlier !== undefined && (NEVER_OVERRULED.has(earlier.code) || this.file.lowered.has(code))) return;
    this.add(field, code, 'error', message, details);
  }

  /** Reports a cause as a warning. If the cell has an error, the cause replaces that error's message and fix. */
  explain(field: Field, cause: Cause): void {
    const error = this.errorOn(field);
    if (error === undefined) return this.add(field, cause.code, 'warning', cause.message, cause);
    const { message, params, fix } = cause;
    this.replace(error, { ...error, message, params, fix });
  }

  /** An error if the field is empty. */
  demand<Name extends string = never>(
    field: Field,
    code: Code,
    message: Message<Name>,
    ...[params]: Given<Name>
  ): void {
    if (this.value(field) === '') this.error<string>(field, code, message, { params: params ?? {} });
    // The field is needed, so withdraw any offer to empty it.
    else
      for (const found of this.findings)
        if (found.name === field.name && found.fix === '') this.replace(found, { ...found, fix: undefined });
  }

  /** An error if the field is filled, with the offer to empty it. */
  forbid<Name extends string = never>(
    field: Field,
    code: Code,
    message: Message<Name>,
    ...[params]: Given<Name>
  ): void {
    if (this.value(field) !== '') this.overrule<string>(field, code, message, { params: params ?? {}, fix: '' });
  }

  /** Of two fields that go together, the empty one, provided that the other is filled and valid. */
  missingHalf(first: Field, second: Field): Field | undefined {
    if (this.value(first) === '') return this.valid(second) ? first : undefined;
    return this.value(second) === '' && this.valid(first) ? second : undefined;
  }

  /** Records a finding as it is, for what is not about a field that the type uses. */
  push(finding: Finding): void {
    this.findings = this.findings.concat(finding);
    if (finding.severity === 'error') (this.errors ??= new Map()).set(finding.name, finding);
  }

  private replace(old: Finding, finding: Finding): void {
    this.findings = this.findings.filter((other) => other !== old);
    this.push(finding);
  }

  private errorOn({ name }: Field): Finding | undefined {
    return this.errors?.get(name);
  }

  private add(
    field: Field,
    code: Code,
    severity: Severity,
    message: Message<string>,
    details: Pick<Finding, 'params' | 'fix'> = {},
  ): void {
    const { name } = field;
    const number = this.layout.slotById[field.id]?.number;
    const value = this.value(field);
    const lowered = severity === 'error' && this.file.lowered.has(code);
    if (severity === 'error' && !lowered) this.findings = this.findings.filter((other) => other.name !== name);
    this.push({
      code,
      severity: lowered ? 'warning' : severity,
      message: message as Message,
      params: details.params,
      row: this.request.row,
      field: number,
      name,
      value,
      typed: number === undefined ? undefined : this.request.typed?.of(number, value),
      fix: details.fix,
      lowered: lowered || undefined,
    });
  }
}

const NONE: readonly Finding[] = [];
