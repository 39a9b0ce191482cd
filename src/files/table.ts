import type { Grid } from '../sheet/grid';
import { chooseSheet, type SheetChoice } from './choose-sheet';
import { readCsv } from './csv';
import { refuseKnownBinary, refuseMarkup, refuseUnlessXlsx } from './kind';
import { decodeText } from './text';
import type { WorkbookSheet } from './xlsx/sheet';
import { isZip, openArchive } from './zip';

export interface Table extends Grid {
  /** The sheet that was read. A CSV file has none. */
  readonly sheet?: string;
}

/** The cells of a CSV file or of one sheet of an .xlsx workbook, told apart by content. Rejects with a `DmasError`. */
export async function readTable(bytes: Uint8Array, choice: SheetChoice = {}): Promise<Table> {
  if (!isZip(bytes)) return readTextFile(bytes);
  const sheet = await chooseSheet(await sheetsOf(bytes), choice);
  return { ...(await sheet.read()), sheet: sheet.name };
}

/** Every sheet that the user can see or unhide. A CSV file has one, named `CSV`. */
export async function readSheets(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  if (!isZip(bytes)) return [{ name: 'CSV', grid: readTextFile(bytes) }];
  const sheets = [];
  for (const sheet of await sheetsOf(bytes)) {
    if (!sheet.internal) sheets.push({ name: sheet.name, grid: await sheet.read() });
  }
  return sheets;
}

function readTextFile(bytes: Uint8Array): Grid {
  refuseKnownBinary(bytes);
  const text = decodeText(bytes);
  refuseMarkup(text);
  return readCsv(text);
}

async function sheetsOf(bytes: Uint8Array): Promise<WorkbookSheet[]> {
  const archive = await openArchive(bytes);
  refuseUnlessXlsx(archive);
  const { openWorkbook } = await import('./xlsx/workbook');
  return openWorkbook(archive);
}
