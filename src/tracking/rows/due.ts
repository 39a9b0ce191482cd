/** Judges the rows that are due, and only those. */
import { groupBy } from '../../base/groups';
import { mostFrequent } from '../../base/most-frequent';
import { phase, type Steps } from '../../base/steps';
import { checkName } from '../../export/check/check-name';
import { checkContent } from '../../sheet/check-sheet';
import type { SheetOptions, SheetReport } from '../../sheet/reading';
import { messages, saying, type Finding } from '../../validation/finding';
import { F, IDENTIFIER, type Field } from '../../validation/guide/fields';
import { withFindings } from '../../validation/report';
import { valueOf } from '../../validation/request';
import { hasLeft } from '../stages';
import { columnOf } from './blames';
import { naming } from './describe-row';
import { CONTRACT_CODES, rowsThat, type TrackedRow, type TrackedSheet } from './track-sheet';

const MESSAGES = messages({
  askedBefore: {
    fr: 'La même demande a déjà été faite le {date} ({state}). Vérifiez que vous voulez bien la refaire.',
    en: 'The same request was already made on {date} ({state}). Check that you mean to make it again.',
  },
});

/** What a file is for. All its rows must have both. */
export interface Contract {
  readonly supplier: string;
  readonly cad: string;
}

export interface Due {
  /** On the rows that go. */
  readonly report: SheetReport;
  /** The sheet rows among them that have an error. */
  readonly invalid: readonly number[];
  /** On the others. Any error left in it is about the whole file. */
  readonly valid: SheetReport;
  /** Rows whose only fault is to be for another contract. Give it as options, once the user has confirmed it. */
  readonly otherContracts: readonly (Contract & { readonly rows: readonly number[] })[];
}

/** @param only The sheet rows to look at, such as the visible ones. Default: all. */
export function* checkDue(sheet: TrackedSheet, options: SheetOptions = {}, only?: ReadonlySet<number>): Steps<Due> {
  const going = rowsThat('goes', sheet).filter(({ request }) => only?.has(request.row) ?? true);
  const usual = (field: Field): string | undefined => usualValue(sheet, going, field) || undefined;
  const given = {
    ...options,
    today: sheet.today,
    supplier: options.supplier || usual(F.supplier),
    cad: options.cad || usual(F.cad),
  };
  const report = yield* phase(check(sheet, going, given), 0, 0.6);

  let [rows, valid] = [going, report];
  // More than once only if there were too many errors to list.
  for (let wrong = rowsInError(valid); wrong.size > 0; wrong = rowsInError(valid)) {
    rows = rows.filter(({ request }) => !wrong.has(request.row));
    valid = yield* phase(check(sheet, rows, given), 0.6, 1);
  }
  const kept = new Set(rows);
  const invalid = going.filter((row) => !kept.has(row));
  return {
    report,
    valid,
    invalid: invalid.map(({ request }) => request.row),
    otherContracts: contractsOf(invalid, report),
  };
}

function* check({ scan }: TrackedSheet, rows: readonly TrackedRow[], options: SheetOptions): Steps<SheetReport> {
  const { reading } = scan.content;
  const requests = rows.map(({ request }) => request);
  const hidden = new Set(scan.grid.hiddenRows);
  const hiddenRequests = requests.filter(({ row }) => hidden.has(row)).length;
  const report = yield* checkContent({ ...scan.content, requests, reading: { ...reading, hiddenRequests } }, options);
  const warnings = rows.flatMap(({ request, earlier, own, previousAttempt }): Finding[] => {
    const attempt = earlier ?? own.filter(hasLeft).at(-1);
    const field = request.layout.slotById[F.pce.id]?.number;
    if (attempt === undefined || attempt === previousAttempt || field === undefined) return [];
    const cell = {
      row: request.row,
      field,
      name: F.pce.name,
      column: columnOf(reading, request, field),
      value: valueOf(request, F.pce),
    };
    return [
      { code: 'CTRL_ALREADY_EXPORTED', severity: 'warning', ...saying(MESSAGES.askedBefore, naming(attempt)), ...cell },
    ];
  });
  return withFindings(checkName(report), warnings);
}

function rowsInError({ findings }: SheetReport): Set<number> {
  return new Set(findings.flatMap(({ row, severity }) => (severity === 'error' ? (row ?? []) : [])));
}

/**
 * The file's supplier code or CAD, where the settings have none. Once the other rows have left, a mistyped one would
 * be the most frequent among those that are due, so only one that has left before counts without a confirmation.
 */
function usualValue({ rows }: TrackedSheet, going: readonly TrackedRow[], field: Field): string {
  const valueIn = ({ request }: TrackedRow): string => {
    const value = valueOf(request, field);
    return value.length <= field.length ? value : '';
  };
  const staying = rows.filter(({ decision }) => decision === 'stays');
  const proven = new Set(staying.map(valueIn));
  const provenValue = (row: TrackedRow): string => (proven.has(valueIn(row)) ? valueIn(row) : '');
  return mostFrequent(going, provenValue) || mostFrequent(staying, valueIn) || mostFrequent(rows, valueIn);
}

function contractsOf(invalid: readonly TrackedRow[], { findings }: SheetReport): Due['otherContracts'] {
  const faulty = new Set(
    findings.flatMap(({ row, severity, code }) => (severity === 'error' && !CONTRACT_CODES.includes(code) ? row : [])),
  );
  const others = invalid.flatMap(({ request }) => {
    const [supplier, cad] = [valueOf(request, F.supplier), valueOf(request, F.cad)];
    return !faulty.has(request.row) && IDENTIFIER.test(supplier) && IDENTIFIER.test(cad)
      ? { supplier, cad, row: request.row }
      : [];
  });
  return [...groupBy(others, ({ supplier, cad }) => `${supplier} ${cad}`)].map(([name, some]) => {
    const [supplier = '', cad = ''] = name.split(' ');
    return { supplier, cad, rows: some.map(({ row }) => row) };
  });
}
