import { phase, type Steps } from '../base/steps';
import { checkRequests } from '../validation/check';
import type { Finding } from '../validation/finding';
import { messages, saying } from '../validation/finding';
import { withFindings } from '../validation/report';
import { columnLetters } from './address';
import { sourceOf } from './columns/sources';
import { sheetError } from './errors';
import type { Grid } from './grid';
import { FindingPlacer } from './place-findings';
import { readSheet } from './read-sheet';
import type { Reading, SheetContent, SheetOptions, SheetReport } from './reading';

const MESSAGES = messages({
  columnTwice: {
    fr: 'Les colonnes {first} et {second} correspondent toutes deux au champ {number}. Renommez, supprimez ou ignorez l’une des deux.',
    en: 'Columns {first} and {second} both stand for field {number}. Rename, delete or ignore one of them.',
  },
});

/** Reads a sheet and applies every rule. The pane, the command line and the library all come through here. */
export function* checkSheet(grid: Grid, options: SheetOptions = {}): Steps<SheetReport> {
  const content = yield* phase(readSheet(grid, options), 0, 0.5);
  if (content.requests.length === 0) throw sheetError('SHEET_EMPTY');
  return yield* phase(checkContent(content, options), 0.5, 1);
}

/** Applies every rule to a sheet that has been read, or to some of its requests. */
export function* checkContent(
  { flux, requests, reading }: SheetContent,
  options: SheetOptions = {},
): Steps<SheetReport> {
  const placer = new FindingPlacer(reading);
  const report = yield* checkRequests(flux, requests, options, placer.place);
  return withFindings({ ...report, reading }, [...repeatedColumns(reading), ...placer.rest(requests.length)]);
}

/** Gives a finding of a further check the column of its field, if it has one. */
export function locator({ columns, fixed }: Reading): (finding: Finding) => Finding {
  return (finding) => {
    const isFixed = fixed.some(({ name }) => name === finding.name);
    const source = sourceOf(columns, finding.field ?? 0, finding.name, isFixed);
    return source ? Object.assign({ column: source.column }, finding) : finding;
  };
}

/** Two columns may share a field number only if their titles give it two meanings. */
export function repeatedColumns({ columns }: Reading): Finding[] {
  return columns.flatMap(({ field, name, column }): Finding[] => {
    const first = columns.find((other) => other.field === field && (!name || !other.name || other.name === name));
    if (field === undefined || first === undefined || first.column === column) return [];
    const params = { first: columnLetters(first.column), second: columnLetters(column), number: String(field) };
    return [{ code: 'CTRL_COLUMN_TWICE', severity: 'error', ...saying(MESSAGES.columnTwice, params) }];
  });
}
