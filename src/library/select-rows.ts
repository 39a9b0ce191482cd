/** Which rows a script exports. It must neither lose nor double one unasked. */
import { parisToday } from '../base/calendar';
import { defineErrors } from '../base/error';
import { finish } from '../base/steps';
import type { Localised } from '../base/wording';
import { checkExport, type BuildOptions, type ExportCheck } from '../export/check-export';
import { checkContent } from '../sheet/check-sheet';
import { sheetError } from '../sheet/errors';
import type { Grid } from '../sheet/grid';
import { readSheet } from '../sheet/read-sheet';
import type { SheetOptions, SheetReport } from '../sheet/reading';
import type { Attempt } from '../tracking/attempt';
import { describeAttempt, describeHold } from '../tracking/rows/describe-row';
import { chooseRequests, pickOf, type Choice } from '../tracking/rows/choice';
import {
  showsStates,
  scanSheet,
  trackSheet,
  type ReadSheet,
  type TrackedRow,
  type TrackedSheet,
} from '../tracking/rows/track-sheet';
import { messages, saying, type Finding } from '../validation/finding';
import { withFindings } from '../validation/report';
import type { Request } from '../validation/request';
import type { LeftOutRow } from './types';

const MESSAGES = messages({
  notDue: {
    fr: '{why} Cette ligne ne part pas sans un choix : {onlyNew} la laisse de côté, {resend} l’envoie quand même.',
    en: '{why} This row does not go without a choice: {onlyNew} leaves it out, and {resend} sends it all the same.',
  },
});

const selectionError = defineErrors({
  RESEND_NO_REQUEST: {
    fr: '{resend} cite la ligne {row}, qui ne porte aucune demande. Donnez les numéros de ligne de la feuille.',
    en: '{resend} names row {row}, which holds no request. Give the row numbers of the sheet.',
  },
});

export interface RowChoices {
  readonly onlyNew?: boolean;
  readonly skipInvalid?: boolean;
  readonly resend?: readonly number[];
  /** How the caller spells those options, for messages. */
  readonly names: { readonly onlyNew: string; readonly resend: string };
  /** What a ledger knows of these requests. It is asked only with `onlyNew`. */
  readonly known?: (requests: readonly Request[]) => Promise<readonly Attempt[]>;
}

export interface Selection extends ExportCheck<SheetReport> {
  /** What to export, which may be nothing. Absent when `report` has errors that stand in the way. */
  readonly leaving?: SheetReport;
  readonly leftOut: readonly LeftOutRow[];
  /** Among those errors are rows that were exported or sent before, or are held. */
  readonly hasRowsNotDue?: boolean;
  /** Absent if no option and no cell called for it. */
  readonly tracked?: TrackedSheet;
}

export function readRequests(grid: Grid, options: SheetOptions): ReadSheet {
  const content = finish(readSheet(grid, options));
  if (content.requests.length === 0) throw sheetError('SHEET_EMPTY');
  return { grid, content };
}

export async function selectRows(
  grid: Grid,
  options: SheetOptions,
  choices: RowChoices,
  build: BuildOptions,
): Promise<Selection> {
  const read = readRequests(grid, options);
  const { requests, reading } = read.content;
  const { onlyNew, skipInvalid, resend = [] } = choices;
  const isPlain = !showsStates(reading) && !requests.some(({ struck }) => struck);
  if (isPlain && !onlyNew && !skipInvalid && resend.length === 0) {
    const report = finish(checkContent(read.content, options));
    if (report.errors > 0 || !mayHoldRequestTwice(report)) {
      const check = checkExport(report, build);
      return { ...check, leaving: check.report.errors > 0 ? undefined : check.report, leftOut: [] };
    }
  }

  const { tracked: sheet, due } = await choose(read, options, choices);
  const others = sheet.rows.filter(({ decision }) => decision !== 'goes');
  const judged = skipInvalid ? due.valid : due.report;
  const check = checkExport(judged, build);
  const earlier = new Set(judged.findings);
  const blocking = onlyNew ? [] : others.map((row) => notDue(row, sheet, choices));
  const report = withFindings(due.report, [
    ...check.report.findings.filter((finding) => !earlier.has(finding)),
    ...blocking,
  ]);
  if (check.report.errors + blocking.length > 0)
    return { ...check, report, leftOut: [], hasRowsNotDue: blocking.length > 0 };

  const leftOut = [...rowsNotGoing(sheet), ...due.invalid.map((row): LeftOutRow => ({ row, reason: 'invalid' }))].sort(
    (a, b) => a.row - b.row,
  );
  return { ...check, report, leaving: check.report, leftOut, tracked: sheet };
}

/** Checks only the rows that an export with `onlyNew` would take. */
export async function checkNewRows(
  grid: Grid,
  options: SheetOptions,
  choices: Pick<RowChoices, 'names' | 'known'>,
): Promise<{ readonly report: SheetReport; readonly leftOut: readonly LeftOutRow[] }> {
  const { tracked, due } = await choose(readRequests(grid, options), options, { ...choices, onlyNew: true });
  return { report: due.report, leftOut: rowsNotGoing(tracked) };
}

/** A report lists only so many findings, and does not compare the cells whose error was lowered. */
function mayHoldRequestTwice({ findings, omitted, lowered }: SheetReport): boolean {
  return omitted > 0 || lowered.length > 0 || findings.some(({ code }) => code === 'CTRL_DUPLICATE');
}

function rowsNotGoing({ rows }: TrackedSheet): LeftOutRow[] {
  return rows.flatMap(({ request, decision }) => (decision === 'goes' ? [] : { row: request.row, reason: decision }));
}

/** `resend` stands for the ticks of the pane's review. */
async function choose(read: ReadSheet, options: SheetOptions, choices: RowChoices): Promise<Choice> {
  const { onlyNew, resend = [], names } = choices;
  const rows = new Set(read.content.requests.map(({ row }) => row));
  const stray = resend.find((row) => !rows.has(row));
  if (stray !== undefined) throw selectionError('RESEND_NO_REQUEST', { resend: names.resend, row: String(stray) });
  const known = onlyNew ? await choices.known?.(read.content.requests) : undefined;
  const tracked = finish(trackSheet(finish(scanSheet(read, options)), known ?? [], options.today ?? parisToday()));
  const asked = new Set(resend);
  const picked = tracked.rows.filter(({ request }) => asked.has(request.row));
  // A row that is picked because it repeats an earlier one goes as well as that one, and not in its place.
  const originals = onlyNew ? [] : picked.flatMap(({ sameAs = -1 }) => tracked.rows[sameAs] ?? []);
  const picks = new Map([...picked, ...originals].map((row) => [row.request.row, pickOf(row)]));
  return finish(chooseRequests({ tracked, options }, { scope: 'all', selection: [], picks }));
}

function notDue(row: TrackedRow, sheet: TrackedSheet, { names }: RowChoices): Finding {
  const { decision, shown, reason, request } = row;
  const words = (language: 'fr' | 'en'): string =>
    decision === 'stays' && shown ? describeAttempt(shown, language) : describeHold(row, sheet, language);
  const why: Localised = { fr: words('fr'), en: words('en') };
  const repeat = reason === 'duplicate' ? 'CTRL_DUPLICATE' : 'CTRL_ALREADY_EXPORTED';
  const code = reason === 'struck' ? 'CTRL_STRUCK_ROW' : repeat;
  return { code, severity: 'error', ...saying(MESSAGES.notDue, { why, ...names }), row: request.row };
}
