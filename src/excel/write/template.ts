import type { Job } from '../../base/job';
import type { Template } from '../../sheet/template';
import { batch, batchWithoutEvents } from '../host/batch';
import { excelError } from '../host/errors';
import { onSheet, rangeOf, sendToSheet } from '../host/ranges';
import { selectCell } from '../host/selection';
import { TEXT_FORMAT } from './write-cells';

const LAST_ROW = 1_048_576;

/** In points. */
const COLUMN_WIDTH = 110;
/** Mandatory titles are bold as well, so that they do not differ by colour alone. */
const HEADER = { required: { fill: '#1F4E79', font: '#FFFFFF' }, other: { fill: '#DDEBF7', font: '#1F1F1F' } };

/**
 * Adds a sheet laid out as the template, under a name that no other sheet has, and shows it.
 * If that fails midway, the sheet is removed.
 */
export async function createTemplateSheet(template: Template): Promise<{ id: string; name: string }> {
  const taken = await batch({}, (context) => {
    const workbook = context.workbook.load('readOnly');
    const sheets = workbook.worksheets.load('items/name');
    return () => {
      if (workbook.readOnly) throw excelError('EXCEL_READ_ONLY');
      return sheets.items.map((sheet) => sheet.name.toLowerCase());
    };
  });
  const name = freeName(template.name, taken);
  const id = await batch({}, (context) => {
    const sheet = context.workbook.worksheets.add(name).load('id');
    return () => sheet.id;
  });
  try {
    await sendToSheet(id, {}, (sheet) => layOut(sheet, template), batchWithoutEvents);
  } catch (error) {
    await sendToSheet(id, {}, (sheet) => sheet.delete()).catch(() => {});
    throw error;
  }
  await selectCell(id, 2, template.columns.findIndex((column) => !column.hidden) + 1);
  return { id, name };
}

export function hasHiddenColumn(sheetId: string, columns: readonly number[], job: Job = {}): Promise<boolean> {
  return onSheet(sheetId, job, (sheet) => {
    const ranges = columns.map((column) => wholeColumn(sheet, column).load('columnHidden'));
    return () => ranges.some((range) => range.columnHidden);
  });
}

export function unhideColumns(sheetId: string, columns: readonly number[]): Promise<void> {
  return sendToSheet(sheetId, {}, (sheet) => {
    for (const column of columns) wholeColumn(sheet, column).columnHidden = false;
  });
}

function wholeColumn(sheet: Excel.Worksheet, column: number): Excel.Range {
  return rangeOf(sheet, { top: 1, bottom: 1, left: column, right: column }).getEntireColumn().untrack();
}

function freeName(wanted: string, taken: readonly string[]): string {
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` (${number})`;
    const name = wanted + suffix;
    if (!taken.includes(name.toLowerCase())) return name;
  }
}

function layOut(sheet: Excel.Worksheet, { columns }: Template): void {
  columns.forEach(({ title, required, hidden, values, numberFormat }, index) => {
    const edges = { left: index + 1, right: index + 1 };
    const header = rangeOf(sheet, { ...edges, top: 1, bottom: 1 });
    // Excel keeps a whole column's format as one style, whatever the number of rows to come.
    const column = wholeColumn(sheet, index + 1);
    column.numberFormat = [[numberFormat]];
    column.format.columnWidth = COLUMN_WIDTH;
    if (hidden) column.columnHidden = true;

    const colours = required ? HEADER.required : HEADER.other;
    header.numberFormat = [[TEXT_FORMAT]];
    header.values = [[title]];
    header.format.wrapText = true;
    header.format.fill.color = colours.fill;
    header.format.font.color = colours.font;
    header.format.font.bold = required;

    // A list is split at its commas in every region.
    const source = values?.join(',') ?? '';
    if (source === '') return;
    const { dataValidation } = rangeOf(sheet, { ...edges, top: 2, bottom: LAST_ROW });
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    // The list only suggests: Validate also takes `Oui` for `O`, and explains what it refuses.
    dataValidation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
  });
  sheet.freezePanes.freezeRows(1);
}
