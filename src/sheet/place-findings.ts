/** Gives findings their columns, and makes one finding of what a missing column or a fixed value does to many rows. */
import { someOf, type Localised } from '../base/wording';
import { describeFinding } from '../validation/describe';
import { messages, saying, type Finding } from '../validation/finding';
import type { Request } from '../validation/request';
import { sourceOf } from './columns/sources';
import type { ColumnReading, Reading } from './reading';

const MESSAGES = messages({
  missingColumn: {
    fr: 'La feuille n’a pas de colonne pour ce champ, dont {requests} demandes ont besoin (lignes {rows}). Ajoutez-en une, ou configurez la feuille : son préréglage dira quelle colonne lire, ou quelle valeur fixe prendre.',
    en: 'The sheet has no column for this field, which {requests} requests need (rows {rows}). Add one, or set the sheet up: its preset will say which column to read, or which fixed value to take.',
  },
  fixedValue: {
    fr: [
      '{problem} Cette valeur ne vient pas d’une cellule : c’est une valeur fixe (ligne {rows}).',
      '{problem} Cette valeur ne vient pas d’une cellule : c’est une valeur fixe, prise par {count} demandes (lignes {rows}).',
    ],
    en: [
      '{problem} This value comes from no cell: it is a fixed value (row {rows}).',
      '{problem} This value comes from no cell: it is a fixed value, taken by {count} requests (rows {rows}).',
    ],
  },
});

const ROWS_NAMED = 3;
/**
 * A fault on at most this many rows, if they are a minority, is reported on each, so that the others can be exported.
 */
const FEW_ROWS = 100;

interface Gathered {
  count: number;
  /** Whether the first request's type always needs the field. */
  readonly isRequired: boolean;
  /** The first `FEW_ROWS`. */
  readonly findings: [Finding, ...Finding[]];
}

export class FindingPlacer {
  private readonly columns = new Map<string | number, ColumnReading | undefined>();
  private readonly gathered = new Map<string, Gathered>();
  /** The findings of one row on columns that feed several fields. */
  private shared: Finding[] = [];

  constructor(private readonly reading: Pick<Reading, 'columns' | 'fixed'>) {}

  /** Call it in the order of the rows. Undefined: the finding is a repeat, or is kept for `rest`. */
  readonly place = (finding: Finding, request: Request): Finding | undefined => {
    if (finding.field === undefined) return finding;
    const source = this.columnOf(finding.field, finding);
    if (source === undefined) return this.gather(finding, request);
    // A spread would give each finding a hidden class of its own, and treble the memory of a long list.
    const placed = Object.assign({ column: source.column }, finding);
    return source.shared ? this.once(placed) : placed;
  };

  /** What `place` has kept, once it has seen this many requests. */
  rest(requests: number): Finding[] {
    return [...this.gathered.values()].flatMap(({ count, findings, isRequired }) => {
      const [first] = findings;
      const isFixed = this.isFixed(first);
      const isMandatory = !isFixed && isRequired;
      if (count === 1 || (!isMandatory && count <= FEW_ROWS && 2 * count <= requests)) {
        return findings.map((finding) => (isFixed ? onFixedValue(finding, [finding], 1) : withNoColumn(finding)));
      }
      const whole = { ...first, row: undefined, fix: undefined };
      if (isFixed) return onFixedValue(whole, findings, count);
      return { ...whole, ...saying(MESSAGES.missingColumn, { requests: count, rows: rowsOf(findings) }) };
    });
  }

  private isFixed({ name }: Finding): boolean {
    return this.reading.fixed.some((fixed) => fixed.name === name);
  }

  private columnOf(field: number, finding: Finding): ColumnReading | undefined {
    const key = finding.name ?? field;
    if (!this.columns.has(key))
      this.columns.set(key, sourceOf(this.reading.columns, field, finding.name, this.isFixed(finding)));
    return this.columns.get(key);
  }

  private gather(finding: Finding, { layout }: Request): Finding | undefined {
    // A value with no column was supplied by the caller, such as the web service's extra columns: do not group it.
    if (finding.value && !this.isFixed(finding)) return withNoColumn(finding);
    const key = `${finding.name} ${finding.severity} ${finding.value && finding.message.id}`;
    const same = this.gathered.get(key);
    const isRequired = layout.slots[(finding.field ?? 0) - 1]?.presence === 'required';
    if (same === undefined) this.gathered.set(key, { count: 1, isRequired, findings: [finding] });
    else if (++same.count <= FEW_ROWS) same.findings.push(finding);
    return undefined;
  }

  /** Reports a cell's fault once, however many fields it feeds. Never offers to empty it: the other fields need it. */
  private once(finding: Finding): Finding | undefined {
    if (this.shared[0]?.row !== finding.row) this.shared = [];
    const isSame = ({ column, severity, code }: Finding): boolean =>
      column === finding.column && severity === finding.severity && (severity === 'error' || code === finding.code);
    if (this.shared.some(isSame)) return undefined;
    this.shared.push(finding);
    return finding.fix === '' ? { ...finding, fix: undefined } : finding;
  }
}

function withNoColumn(finding: Finding): Finding {
  return Object.assign({ noColumn: true as const }, finding);
}

function onFixedValue(finding: Finding, like: readonly Finding[], count: number): Finding {
  const plain = { ...finding, lowered: undefined };
  const problem = { fr: describeFinding(plain, 'fr'), en: describeFinding(plain, 'en') };
  return { ...finding, fix: undefined, ...saying(MESSAGES.fixedValue, { problem, count, rows: rowsOf(like) }) };
}

function rowsOf(findings: readonly Finding[]): string {
  const rows = findings.map(({ row }) => row);
  return someOf(rows, ROWS_NAMED);
}

/** Whether the finding is fixed by changing the sheet's preset, and not a cell. */
export function needsSetup({ code, field, column, severity }: Finding): boolean {
  return code === 'CTRL_COLUMN_TWICE' || (severity === 'error' && field !== undefined && column === undefined);
}

/** The message of a finding on a fixed value, without the sentence that says that the value is fixed. */
export function fixedValueProblem({ message, params }: Finding): Localised | undefined {
  return message.id === MESSAGES.fixedValue.id ? (params?.problem as Localised) : undefined;
}
