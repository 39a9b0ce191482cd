import { readSheet } from '../sheet/read-sheet';
import type { SheetOptions } from '../sheet/reading';
import { DmasError } from '../base/error';
import { finish } from '../base/steps';
import { fileError } from './errors';
import type { WorkbookSheet } from './xlsx/sheet';

/** The options help to recognise the sheet that holds requests. */
export interface SheetChoice extends SheetOptions {
  /** In any letter case, as in Excel. Default: the only sheet that holds requests. */
  readonly sheet?: string;
}

export async function chooseSheet(sheets: readonly WorkbookSheet[], choice: SheetChoice): Promise<WorkbookSheet> {
  const visible = sheets.filter(({ internal }) => !internal);
  if (choice.sheet !== undefined) {
    const wanted = fold(choice.sheet);
    const named = sheets.find(({ name }) => name === choice.sheet) ?? sheets.find(({ name }) => fold(name) === wanted);
    if (named === undefined) throw fileError('WORKBOOK_NO_SUCH_SHEET', { sheet: choice.sheet, sheets: list(visible) });
    return named;
  }
  const candidates: WorkbookSheet[] = [];
  for (const sheet of visible) {
    if (visible.length === 1 || (await holdsRequests(sheet, choice))) candidates.push(sheet);
  }
  if (candidates[0] === undefined) throw fileError('WORKBOOK_NO_REQUESTS', { sheets: list(visible) });
  if (candidates.length > 1) throw fileError('WORKBOOK_SEVERAL_SHEETS', { sheets: list(candidates) });
  return candidates[0];
}

async function holdsRequests(sheet: WorkbookSheet, options: SheetOptions): Promise<boolean> {
  const grid = await sheet.sample();
  try {
    return finish(readSheet(grid, options)).requests.length > 0;
  } catch (error) {
    if (error instanceof DmasError) return false;
    throw error;
  }
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}

function list(sheets: readonly WorkbookSheet[]): string {
  return sheets.map(({ name }) => `“${name}”`).join(', ');
}
