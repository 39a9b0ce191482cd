import { DmasError } from '../../base/error';
import { runSteps, subJob, type Job } from '../../base/job';
import { eachInSteps, type Steps } from '../../base/steps';
import type { Language } from '../../base/wording';
import { cellAt } from '../../sheet/grid';
import type { Reading } from '../../sheet/reading';
import { checkText, isCheckTitle } from '../../sheet/result-columns/check-column';
import { STATE_COLUMNS, type StateCells } from '../../sheet/result-columns/state-columns';
import type { Finding } from '../../validation/finding';
import { awaitedLater, batchWithoutEvents } from '../host/batch';
import { inSpans } from '../host/blocks';
import { excelError } from '../host/errors';
import { ignoreHostRefusal } from '../host/host-error';
import { onSheet, queueUsedArea, rangeOf, rowsIn, sendToSheet, type Rows } from '../host/ranges';
import { askDateSystem } from '../read/date-system';
import { inPlace } from '../read/key-columns';
import { plainValue } from '../read/live-cells';
import { readWorksheet, type SheetSnapshot } from '../read/read-worksheet';
import { withCells, type PlacedCell } from '../read/with-cells';
import { guardedWrite, rowsPerWrite, type LiveView } from '../write/guarded-write';
import { TEXT_FORMAT, type CellWrite } from '../write/write-cells';
import { whileWriting } from '../write/writing';
import { prepareFormats, type FormatsUpdate } from './update-formats';
import { planResults, type Changes, type WantedResults, type ResultPlan } from './plan';

/** A part that is absent stays as it is in the sheet. */
export interface Results {
  /** All the sheet's findings, in place of any earlier marks. With none, the marks are removed. */
  readonly findings?: readonly Finding[];
  /** By row. It must carry all that an answer column of version 1 holds, for that column is then erased. */
  readonly states?: ReadonlyMap<number, StateCells>;
}

/** A failure that the user can act on, or a cancel, is returned as `stopped` and not thrown. */
export type ResultsOutcome =
  | {
      readonly status: 'written';
      /** The check column, from 1; undefined if it holds no finding. */
      readonly column: number | undefined;
      /** False if Excel would not update the conditional formats: the cells are right, but the colours may not be. */
      readonly coloured: boolean;
      /** The snapshot with what was written in it. A later write must start from this one, or from a new read. */
      readonly sheet: SheetSnapshot;
    }
  | {
      readonly status: 'stopped';
      /** `EXCEL_PROTECTED`, `EXCEL_READ_ONLY`, `EXCEL_SHEET_CHANGED`, `EXCEL_EDIT_MODE`, `CANCELLED`... with its words. */
      readonly reason: DmasError;
      /** Whether some cells were written. If not, the sheet is as it was. */
      readonly partial: boolean;
    };

/**
 * Writes the check column and the State columns, with their titles and colours. Only the cells that differ from the
 * snapshot are sent, each only if its row has not moved and nobody has typed in it since.
 */
export async function writeResults(
  sheet: SheetSnapshot,
  reading: Reading,
  { findings, states }: Results,
  language: Language,
  job: Job = {},
): Promise<ResultsOutcome> {
  const checks = findings && (await runSteps(checksByRow(findings, language)));
  return outcomeOf((onSent) => planAndWrite(sheet, { checks, states, reading, language }, onSent, job));
}

/** Removes the check column from a sheet, the active one by default, whatever else it holds. The State columns stay. */
export function clearMarks(job: Job = {}, sheetId?: string): Promise<ResultsOutcome> {
  return outcomeOf(async (onSent) => {
    const sheet = await readWorksheet(subJob(job, 0, 0.7), sheetId);
    const outcome = await planAndWrite(sheet, { checks: new Map(), language: 'en' }, onSent, subJob(job, 0.7, 1));
    await dropTableColumn(outcome.sheet, { timeoutMs: job.timeoutMs });
    return outcome;
  });
}

type Written = Extract<ResultsOutcome, { status: 'written' }>;

async function outcomeOf(work: (onSent: () => void) => Promise<Written>): Promise<ResultsOutcome> {
  let partial = false;
  try {
    return await whileWriting(() => work(() => (partial = true)));
  } catch (error) {
    if (error instanceof DmasError) return { status: 'stopped', reason: error, partial };
    throw error;
  }
}

async function planAndWrite(read: SheetSnapshot, order: WantedResults, onSent: () => void, job: Job): Promise<Written> {
  const needsDates = read.grid.date1904 === undefined && [...(order.states?.values() ?? [])].some(({ date }) => date);
  const sheet = needsDates ? { ...read, grid: { ...read.grid, date1904: await askDateSystem(read.grid, job) } } : read;
  const plan = await runSteps(planResults(sheet, order), { signal: job.signal });
  const column = plan.after.check;
  const isUntouched = plan.passes.length === 0 && sheet.resultColumns.length === 0;
  if (isUntouched && order.reading !== undefined) return { status: 'written', column, coloured: true, sheet };

  // The reads of formats, free columns and cells share a round trip. Formats ignore a cancel, so written cells get
  // colours.
  const uncancellable = { timeoutMs: job.timeoutMs };
  const formats = prepareFormats(sheet.id, plan, order, uncancellable);
  const ready = awaitedLater(
    Promise.all([formats, confirmColumnsStillFree(sheet, plan, job)]).then(([update]) => update),
  );
  const writing: Writing = { ready, onSent, placed: [], newRules: 'unsent' };
  const { placed } = writing;
  for (const [index, changes] of plan.passes.entries()) {
    const share = subJob(job, index / plan.passes.length, (index + 1) / plan.passes.length);
    try {
      await writeChanges(sheet, plan, changes, writing, share);
    } catch (error) {
      if (!(error instanceof FormulaFound)) throw error;
      const known = await runSteps(afterWriting(sheet, plan, [...placed, error.found]));
      return planAndWrite(known, order, onSent, job);
    }
  }
  const update = await (writing.newRules === 'unsure' ? prepareFormats(sheet.id, plan, order, uncancellable) : formats);
  const coloured = writing.newRules === 'added' || (await update.apply());
  return { status: 'written', column, coloured, sheet: await runSteps(afterWriting(sheet, plan, placed)) };
}

/** A column that we are about to take may have been typed in since the read, on a row that we will not look at. */
async function confirmColumnsStillFree({ id, used }: SheetSnapshot, { after }: ResultPlan, job: Job): Promise<void> {
  const right = used?.right ?? 0;
  if (!Object.values(after).some((column) => column > right)) return;
  if (((await onSheet(id, job, queueUsedArea))?.right ?? 0) > right) throw excelError('EXCEL_SHEET_CHANGED');
}

/** Thrown on finding a formula in a cell that was read as empty, so that the plan is made again around it. */
class FormulaFound extends Error {
  constructor(readonly found: PlacedCell) {
    super('A formula stands in the check column.');
  }
}

interface Writing {
  /** Must hold before the first cell is written. */
  readonly ready: Promise<FormatsUpdate>;
  readonly onSent: () => void;
  /** Gets the cells that the sheet now holds. */
  readonly placed: PlacedCell[];
  /** Whether the new conditional formats, sent with the first block of cells, were added. */
  newRules: 'unsent' | 'unsure' | 'added';
}

function writeChanges(
  sheet: SheetSnapshot,
  plan: ResultPlan,
  changes: Changes,
  writing: Writing,
  job: Job,
): Promise<void> {
  const watched = sheet.keyColumns;
  const targets = [...changes.keys()];
  const asText = [plan.after.state, plan.after.number, plan.after.detail];
  const shared = STATE_COLUMNS.map((use) => plan.before[use]);
  const rows = [...changes.values()].flatMap((cells) => [...cells.keys()]);
  const lastRow = rows.reduce((last, row) => Math.max(last, row), 0);

  const writeBlock = async (spans: readonly Rows[]): Promise<void> => {
    const placed: PlacedCell[] = [];
    // Once only, since it makes the screen flicker.
    const repaint = spans.at(-1)?.bottom === lastRow;
    let additions: FormatsUpdate['additions'];
    let carriesRules = false;
    const alongside = (target: Excel.Worksheet): void => {
      if (additions === undefined || writing.newRules !== 'unsent') return;
      writing.newRules = 'unsure';
      carriesRules = true;
      additions(target);
    };
    const decide = async (view: LiveView): Promise<CellWrite[]> => {
      additions = (await writing.ready).additions;
      if (!spans.every((rows) => inPlace(sheet, rows, view.cell))) throw excelError('EXCEL_SHEET_CHANGED');
      return rowsIn(spans).flatMap((row) =>
        targets.flatMap((column) => {
          const cell = changes.get(column)?.get(row);
          if (cell === undefined) return [];
          const now = view.cell(row, column);
          const value = plainValue(cell);
          if (now.formula !== undefined || ![value, plainValue(cellAt(sheet.grid, row, column))].includes(now.value)) {
            // In an existing State column, skip a cell that somebody has typed in, and write the others.
            if (shared.includes(column)) return [];
            if (now.formula !== undefined && column === plan.before.check)
              throw new FormulaFound({ row, column, cell: `=${now.formula}` });
            throw excelError('EXCEL_SHEET_CHANGED');
          }
          placed.push({ row, column, cell });
          const text = value !== '' && asText.includes(column) ? TEXT_FORMAT : undefined;
          return [{ row, column, value, enterAs: typeof cell === 'object' && 'format' in cell ? cell.format : text }];
        }),
      );
    };
    try {
      await guardedWrite(
        sheet.id,
        { spans, watched, targets, decide, onSent: writing.onSent, repaint, alongside },
        job,
      );
    } catch (error) {
      if (!carriesRules) throw error;
      // Excel may have refused only the colour rules: write the cells again without them.
      ignoreHostRefusal(error);
      return writeBlock(spans);
    }
    if (carriesRules) writing.newRules = 'added';
    for (const cell of placed) writing.placed.push(cell);
  };
  return inSpans(rows, rowsPerWrite(sheet.grid, watched.length, targets.length), job, writeBlock);
}

function* afterWriting(sheet: SheetSnapshot, plan: ResultPlan, placed: readonly PlacedCell[]): Steps<SheetSnapshot> {
  if (placed.length === 0) return sheet;
  const inUse = Object.values(plan.after).filter((column) => column !== undefined);
  const columns = new Set([...sheet.resultColumns.filter((column) => !plan.emptied.includes(column)), ...inUse]);
  // A table grows over what is written next to it.
  const tables = sheet.tables.map(({ area, ...table }) => {
    let { right } = area;
    while (columns.has(right + 1)) right++;
    return { ...table, area: { ...area, right } };
  });
  return { ...(yield* withCells(sheet, placed)), tables, resultColumns: [...columns].sort((a, b) => a - b) };
}

/** In a table the check column keeps its title, so the column itself must go: if it is the last, and holds no more. */
async function dropTableColumn({ id, grid, used, tables }: SheetSnapshot, job: Job): Promise<void> {
  const table = tables.find(({ area }) => area.right === used?.right && area.right > area.left);
  if (table === undefined) return;
  const { top, left, right } = table.area;
  const filled = grid.rows.filter((cells) => (cells[right - (grid.firstColumn ?? 1)] ?? '') !== '');
  const title = cellAt(grid, top, right);
  if (filled.length > 1 || typeof title !== 'string' || !isCheckTitle(title)) return;
  const holdsOnlyTitle = await onSheet(id, job, (sheet) => {
    const column = rangeOf(sheet, { ...table.area, left: right });
    const inUse = column.getUsedRangeOrNullObject(true).untrack().load('rowCount,values');
    return () => !inUse.isNullObject && inUse.rowCount === 1 && inUse.values[0]?.[0] === title;
  });
  if (!holdsOnlyTitle) throw excelError('EXCEL_SHEET_CHANGED');
  const drop = (sheet: Excel.Worksheet): void => {
    sheet.tables
      .getItem(table.id)
      .columns.getItemAt(right - left)
      .delete();
    rangeOf(sheet, { ...table.area, left: right }).format.useStandardWidth = true;
  };
  await sendToSheet(id, job, drop, batchWithoutEvents);
}

function* checksByRow(findings: readonly Finding[], language: Language): Steps<Map<number, string>> {
  const byRow = new Map<number, Finding[]>();
  yield* eachInSteps(findings, (finding) => {
    if (finding.row !== undefined && !byRow.get(finding.row)?.push(finding)) byRow.set(finding.row, [finding]);
  });
  const texts = new Map<number, string>();
  yield* eachInSteps([...byRow], ([row, ofRow]) => void texts.set(row, checkText(ofRow, language)));
  return texts;
}
