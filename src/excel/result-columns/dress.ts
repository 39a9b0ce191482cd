import type { Job } from '../../base/job';
import type { ResultColumn } from '../../sheet/reading';
import { onSheet, rangeOf, WHOLE_COLUMN } from '../host/ranges';
import { listRules, updateRules } from './colour-rules';
import { lastFieldColumn } from './layout';
import { CHECK_RULES, rulesFor, STATE_RULES, WIDTHS } from './looks';
import type { Order, ResultPlan } from './plan';

/** Excel rounds a width to whole pixels. */
const ROUNDING = 3;

/**
 * Reads the sheet's conditional formats and widths, and gives the function that brings them in line with the plan.
 * That sends nothing if they are right, and resolves to false if colours may be missing.
 */
export async function prepareLooks(
  sheetId: string,
  plan: ResultPlan,
  { reading }: Order,
  job: Job,
): Promise<(job: Job) => Promise<boolean>> {
  const [listed, alongside] = await Promise.all([listRules(sheetId, job), prepareWidths(sheetId, plan, job)]);
  const kinds = reading === undefined ? CHECK_RULES : [...CHECK_RULES, ...STATE_RULES];
  const wanted = rulesFor(plan.after, lastFieldColumn(reading));
  return async (later) => listed !== undefined && updateRules(sheetId, listed, { kinds, wanted, alongside }, later);
}

/** A column that we take or leave gets its width, unless the user has set one. */
async function prepareWidths(
  sheetId: string,
  { before, after, emptied }: ResultPlan,
  job: Job,
): Promise<((sheet: Excel.Worksheet) => void) | undefined> {
  const taken = (Object.keys(after) as ResultColumn[]).flatMap((use) => {
    const column = after[use];
    return column === undefined || column === before[use] ? [] : [{ column, use }];
  });
  const columns = [...taken, ...emptied.map((column) => ({ column, use: undefined }))];
  if (columns.length === 0) return undefined;
  const formatOf = (sheet: Excel.Worksheet, left: number): Excel.RangeFormat =>
    rangeOf(sheet, { ...WHOLE_COLUMN, left, right: left }).format;

  const toFit = await onSheet(sheetId, job, (sheet) => {
    const formats = columns.map(({ column }) => formatOf(sheet, column).load('columnWidth,useStandardWidth'));
    const isOursToSet = ({ useStandardWidth, columnWidth }: Excel.RangeFormat): boolean =>
      useStandardWidth || Math.abs(columnWidth - WIDTHS.check) < ROUNDING;
    return () => columns.filter((_, index) => formats[index] !== undefined && isOursToSet(formats[index]));
  });
  return (sheet) => {
    for (const { column, use } of toFit) {
      if (use === undefined) formatOf(sheet, column).useStandardWidth = true;
      else formatOf(sheet, column).columnWidth = WIDTHS[use];
      // Narrow rather than hidden, since a copy of filtered rows leaves hidden columns out. This keeps it from spilling.
      if (use === 'mark') formatOf(sheet, column).horizontalAlignment = 'Fill';
    }
  };
}
