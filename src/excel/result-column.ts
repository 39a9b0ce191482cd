import { columnLetters } from '../sheet/address';
import type { Area } from '../sheet/grid';
import { DmasError } from '../validation/error';
import { inBlocks } from './blocks';
import { replaceRules } from './colour-rules';
import { planColumn, type ColumnOrder, type ColumnPlan } from './column-plan';
import { surveyColumns, typedText, type ColumnKind, type FoundColumn } from './column-survey';
import { fitColumns } from './column-width';
import { excelError } from './errors';
import { guardedWrite, type View } from './guarded-write';
import { isRefusal } from './host-error';
import { subJob, type Job } from './job';
import { inPlace } from './landmarks';
import type { Rows } from './ranges';
import type { SheetSnapshot } from './read-worksheet';
import { TEXT_FORMAT, type CellWrite } from './write-cells';
import { writingIn } from './writing';

/** The outcome of writing a result column. Whatever the user can act on, a cancel included, is `stopped`. */
export type ColumnOutcome =
  | {
      readonly status: 'written';
      /** The sheet's column, from 1; undefined if nothing is left in it. */
      readonly column: number | undefined;
      /** False if Excel would not update the conditional formats: the column is right, but colours may be missing. */
      readonly coloured: boolean;
    }
  | {
      readonly status: 'stopped';
      /** `EXCEL_PROTECTED`, `EXCEL_READ_ONLY`, `EXCEL_SHEET_CHANGED`, `EXCEL_EDIT_MODE`, `CANCELLED`... with its words. */
      readonly reason: DmasError;
      /** Whether some of the column was rewritten. If not, the sheet is as it was. */
      readonly partial: boolean;
    };

const ROWS_PER_WRITE = 5_000;
const ROWS_PER_FILTERED_WRITE = 1_000;

/** Brings a result column and its conditional formats up to date, in round trips that depend on the rows alone. */
export async function writeResultColumn(sheet: SheetSnapshot, order: ColumnOrder, job: Job): Promise<ColumnOutcome> {
  let partial = false;
  try {
    return await writingIn(sheet.id, job, async (usedNow) => {
      const used = enclosing(sheet.used, usedNow);
      const found = await surveyColumns(sheet, used, order.kind, subJob(job, 0, 0.1));
      // An empty column would cut the one after it off from the data, and a sort would then leave that one behind.
      const tied = sheet.resultColumns
        .filter((column) => !found.some((entry) => entry.column === column))
        .map((column) => column - 1);
      const right = Math.max(usedNow?.right ?? 0, ...(sheet.grid.merges ?? []).map((merge) => merge.right));
      const plan = planColumn(order, found, right, tied);
      refuseIfLocked(found, plan);

      const size = sheet.grid.hiddenRows?.length ? ROWS_PER_FILTERED_WRITE : ROWS_PER_WRITE;
      const block = {
        watched: sheet.landmarks,
        targets: [...plan.changes.keys()],
        onSent: () => void (partial = true),
      };
      if (block.targets.length > 0) {
        await inBlocks(used, size, subJob(job, 0.1, 0.95), (rows) =>
          guardedWrite(
            sheet.id,
            { ...block, rows, decide: (view) => decide(sheet, plan, order.kind, rows, view) },
            job,
          ),
        );
      }
      // The cells are written: a late cancel would only leave them without their colours.
      const coloured = await dress(sheet.id, plan, order, used, { patienceMs: job.patienceMs });
      job.onProgress?.(1);
      return { status: 'written', column: plan.column, coloured };
    });
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    const hadNothingToWrite = order.texts.size === 0 && sheet.resultColumns.length === 0;
    const cannotWrite = error.code === 'EXCEL_PROTECTED' || error.code === 'EXCEL_READ_ONLY';
    if (hadNothingToWrite && cannotWrite) return { status: 'written', column: undefined, coloured: true };
    return { status: 'stopped', reason: error, partial };
  }
}

function enclosing(...areas: (Area | undefined)[]): Area {
  const known = areas.filter((area) => area !== undefined);
  const edges = (side: keyof Area): number[] => (known.length === 0 ? [1] : known.map((area) => area[side]));
  const [top, left] = [Math.min(...edges('top')), Math.min(...edges('left'))];
  return { top, left, bottom: Math.max(...edges('bottom')), right: Math.max(...edges('right')) };
}

function refuseIfLocked(found: readonly FoundColumn[], plan: ColumnPlan): void {
  for (const { column, titles, locked } of found) {
    if (locked.some((row) => titles.has(row) || plan.changes.get(column)?.has(row))) {
      throw excelError('RESULT_COLUMN_NEWER', { column: columnLetters(column) });
    }
  }
}

function decide(sheet: SheetSnapshot, plan: ColumnPlan, kind: ColumnKind, rows: Rows, view: View): CellWrite[] {
  if (!inPlace(sheet, rows, view.cell)) throw excelError('EXCEL_SHEET_CHANGED');
  const writes: CellWrite[] = [];
  for (const [column, changes] of plan.changes) {
    for (let row = rows.top; row <= rows.bottom; row++) {
      const value = changes.get(row);
      if (value === undefined) continue;
      const now = typedText(view.cell(row, column));
      if (now === undefined || !(now === '' || kind.isText(now) || kind.isTitle(now)))
        throw excelError('EXCEL_SHEET_CHANGED');
      // An answer may begin with words from a file, which must not become a formula.
      const asText = /^[=+\-@']/.test(value) && { enterAs: TEXT_FORMAT, format: view.contentOf(row, column).format };
      writes.push({ row, column, value, ...asText });
    }
  }
  return writes;
}

async function dress(sheetId: string, plan: ColumnPlan, order: ColumnOrder, used: Area, job: Job): Promise<boolean> {
  const { column, emptied } = plan;
  const area = { ...used, left: 1, right: Math.max(used.right, column ?? 0) };
  const coloured = await replaceRules(
    sheetId,
    order.kind.rules,
    column === undefined ? undefined : { area, column },
    job,
  );
  await fitColumns(sheetId, column, emptied, job).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  return coloured;
}
