import type { Job } from '../../base/job';
import { inBlocks } from '../host/blocks';
import { excelError } from '../host/errors';
import type { Rows } from '../host/ranges';
import { inPlace } from '../read/key-columns';
import type { SheetSnapshot } from '../read/read-worksheet';
import { guardedWrite, rowsPerWrite, type LiveView } from '../write/guarded-write';
import { TEXT_FORMAT, type CellWrite } from '../write/write-cells';
import type { ColumnPlan } from './column-plan';
import { typedText, type ColumnKind } from './column-survey';

/** Writes a plan block by block, each only if its rows have not moved and its cells are still empty or ours. */
export async function writePlan(
  sheet: SheetSnapshot,
  span: Rows,
  plan: ColumnPlan,
  kind: ColumnKind,
  onSent: () => void,
  job: Job,
): Promise<void> {
  const [watched, targets] = [sheet.keyColumns, [...plan.changes.keys()]];
  if (targets.length === 0) return;
  await inBlocks(span, rowsPerWrite(sheet.grid, watched.length, targets.length), job, (rows) => {
    const write = {
      spans: [rows],
      watched,
      targets,
      onSent,
      decide: (view: LiveView) => decide(sheet, plan, kind, rows, view),
    };
    return guardedWrite(sheet.id, write, job);
  });
}

function decide(sheet: SheetSnapshot, plan: ColumnPlan, kind: ColumnKind, rows: Rows, view: LiveView): CellWrite[] {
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
