import { DmasError } from '../../base/error';
import { runSteps, subJob, type Job } from '../../base/job';
import { columnLetters } from '../../sheet/address';
import type { Area } from '../../sheet/grid';
import { excelError } from '../host/errors';
import { isHostRefusal } from '../host/host-error';
import { mostColumns, type SheetSnapshot } from '../read/read-worksheet';
import { onSheet, queueUsedArea } from '../host/ranges';
import { whileWriting } from '../write/writing';
import { replaceRules } from './answer-rules';
import { planColumn, type ColumnOrder, type ColumnPlan, type Room } from './column-plan';
import { surveyColumns, type FoundColumn } from './column-survey';
import { fitColumns } from './column-width';
import { writePlan } from './column-write';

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

const LAST_COLUMN = 16_384;

/** Brings a result column and its conditional formats up to date, in round trips that depend on the rows alone. */
export async function writeResultColumn(sheet: SheetSnapshot, order: ColumnOrder, job: Job): Promise<ColumnOutcome> {
  let partial = false;
  try {
    return await whileWriting(async () => {
      const usedNow = await onSheet(sheet.id, job, queueUsedArea);
      const used = enclosing(sheet.used, usedNow);
      const found = await surveyColumns(sheet, used, order.kind, subJob(job, 0, 0.1));
      const plan = await runSteps(planColumn(order, found, roomIn(sheet, usedNow ?? used, found)), {
        signal: job.signal,
      });
      refuseIfLocked(found, plan);
      await writePlan(sheet, used, plan, order.kind, () => (partial = true), subJob(job, 0.1, 0.95));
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

function roomIn(sheet: SheetSnapshot, used: Area, found: readonly FoundColumn[]): Room {
  const right = (sheet.grid.merges ?? []).reduce((edge, merge) => Math.max(edge, merge.right), used.right);
  const otherKind = sheet.resultColumns.filter((column) => !found.some((entry) => entry.column === column));
  return {
    first: right + 1,
    last: Math.min(LAST_COLUMN, used.left + mostColumns(used) - 1),
    // An empty column would cut the one after it off from the data, and a sort would then leave that one behind.
    tied: otherKind.map((column) => column - 1),
  };
}

function refuseIfLocked(found: readonly FoundColumn[], plan: ColumnPlan): void {
  for (const { column, titles, locked } of found) {
    if (locked.some((row) => titles.has(row) || plan.changes.get(column)?.has(row))) {
      throw excelError('RESULT_COLUMN_NEWER', { column: columnLetters(column) });
    }
  }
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
    if (!isHostRefusal(error)) throw error;
  });
  return coloured;
}
