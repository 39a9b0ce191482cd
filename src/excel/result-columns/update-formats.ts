import type { Job } from '../../base/job';
import type { ResultColumn } from '../../sheet/reading';
import { onSheet, rangeOf, WHOLE_COLUMN } from '../host/ranges';
import { additionsOnly, listRules, updateRules, type ListedRule } from './colour-rules';
import { NAMING_COLUMNS, type NamedColumns } from './layout';
import { ALL_RULES, cellRules, CHECK_RULES, sampleFormulas, stateRules, WIDTHS } from './formats';
import type { WantedResults, ResultPlan } from './plan';

/** Excel rounds a width to whole pixels. */
const ROUNDING = 3;

/** What brings the sheet's conditional formats and widths in line with a plan. */
export interface FormatsUpdate {
  /**
   * Set if the only change is to add rules. It queues them in the batch that writes the cells, to save a round trip.
   */
  readonly additions: ((sheet: Excel.Worksheet) => void) | undefined;
  /** Does all of it, and sends nothing if all is right. False if colours may be missing. */
  readonly apply: () => Promise<boolean>;
}

export async function prepareFormats(
  sheetId: string,
  plan: ResultPlan,
  order: WantedResults,
  job: Job,
): Promise<FormatsUpdate> {
  const [listed, alongside] = await Promise.all([listRules(sheetId, job), prepareWidths(sheetId, plan, job)]);
  if (listed === undefined) return { additions: undefined, apply: () => Promise.resolve(false) };
  const rules = {
    samples: sampleFormulas(order.reading === undefined ? CHECK_RULES : ALL_RULES),
    wanted: [...stateRules(plan.after), ...cellRules(plan.after, plan.named)],
    idle: cellRules(plan.after, unnamedColumns(listed, plan.named)).flat(),
    alongside,
  };
  return { additions: additionsOnly(sheetId, listed, rules), apply: () => updateRules(sheetId, listed, rules, job) };
}

/** The columns that have some rule, though no cell of ours names them now. */
function unnamedColumns(listed: readonly ListedRule[], named: NamedColumns): NamedColumns {
  const ruled = [...new Set(listed.flatMap(({ areas }) => areas.map(({ left }) => left)))];
  return Object.fromEntries(
    NAMING_COLUMNS.map((use) => [use, ruled.filter((column) => !named[use]?.includes(column))]),
  );
}

/** Sets the width of each column that we add, and resets that of each one that we empty, unless the user has set it. */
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
      // The mark is narrow, not hidden: a copy of filtered rows would leave it out. `Fill` keeps its text in its cell.
      if (use === 'mark') formatOf(sheet, column).horizontalAlignment = 'Fill';
    }
  };
}
