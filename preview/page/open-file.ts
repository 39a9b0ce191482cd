import { checkFileSize } from '../../src/files/size';
import { readSheets } from '../../src/files/table';
import { createWorkbook, type Workbook } from '../host/workbook';
import { fitColumns } from './fit-columns';

/** Rejects with a `DmasError` for a file that cannot be read. */
export async function workbookFrom(file: File): Promise<Workbook> {
  checkFileSize(file.size);
  const sheets = await readSheets(new Uint8Array(await file.arrayBuffer()));
  if (sheets.length === 0) return createWorkbook();
  const workbook = createWorkbook(Object.fromEntries(sheets.map(({ name, grid }) => [name, grid])));
  workbook.sheets.forEach(fitColumns);
  return workbook;
}
