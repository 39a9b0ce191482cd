import { refuseLockFile } from '../../src/files/kind';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readTable } from '../../src/files/table';
import { isZip } from '../../src/files/zip';
import { DmasError } from '../../src/base/error';
import { mutations } from '../support/replies';
import { headerRow, validRow } from '../support/requests';
import { fixture, rowsXml, workbookOf, workbookParts, zipOf } from '../support/workbook';

describe('choosing a sheet', () => {
  const requests = rowsXml([headerRow(), validRow('MES')]);
  const notes = rowsXml([['À faire en juin']]) + '<row><c r="ZZ2"><f>A1</f></c></row>';

  test('takes the only one that holds requests', async () => {
    const sheets = { Notes: notes, Vide: '', Modèle: rowsXml([headerRow()]), Juin: requests, Interne: requests };
    const table = await readTable(await workbookOf(sheets, { states: { Interne: 'veryHidden' } }));
    expect([table.sheet, table.rows.length]).toEqual(['Juin', 2]);
  });

  test('takes the one named, in any case', async () => {
    const table = await readTable(await workbookOf({ Juin: requests, 'R&amp;D été': requests }), { sheet: 'r&d ÉTÉ' });
    expect(table.sheet).toBe('R&D été');
  });

  test.each([
    ['WORKBOOK_SEVERAL_SHEETS', '“Mai”, “Juin”.', { Notes: notes, Mai: requests, Juin: requests }, undefined],
    ['WORKBOOK_NO_REQUESTS', '“Notes”, “Vide”.', { Notes: notes, Vide: '' }, undefined],
    ['WORKBOOK_NO_SUCH_SHEET', 'no sheet “Mai”. Its sheets are: “Juin”.', { Juin: requests }, 'Mai'],
  ])('%s lists %s', async (code, words, sheets, sheet) => {
    const bytes = await workbookOf(sheets, { states: { Mai: 'hidden' } });
    await expect(readTable(bytes, { sheet })).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

test.each([
  ['FILE_OTHER_SPREADSHEET', 'an old .xls workbook', () => fixture('libreoffice.xls')],
  ['FILE_OTHER_SPREADSHEET', '.ods', () => fixture('libreoffice.ods')],
  ['FILE_OTHER_SPREADSHEET', '.xlsb', () => fixture('sheetjs.xlsb')],
  ['FILE_OTHER_SPREADSHEET', 'a web page', () => Buffer.from('\n<HTML><table><tr><td>MES')],
  ['FILE_PASSWORD', 'Save a copy without', () => fixture('password.xlsx')],
  ['FILE_WRONG_KIND', 'a PDF', () => Buffer.from('%PDF-1.7\n')],
  ['FILE_WRONG_KIND', 'a picture', () => Buffer.from('\x89PNG\r\n', 'latin1')],
  ['FILE_WRONG_KIND', 'unpack it first', () => gzipSync('MES')],
  ['FILE_WRONG_KIND', 'unpack it first', () => zipOf({ 'a.csv': 'MES' })],
  ['FILE_WRONG_KIND', 'not a workbook', () => zipOf({ '[Content_Types].xml': '<a/>', 'word/document.xml': '<a/>' })],
  ['FILE_EMPTY', 'empty', () => Buffer.alloc(0)],
  ['ARCHIVE_DAMAGED', 'cut off', () => fixture('libreoffice.xlsx').subarray(0, 3000)],
])('%s says "%s"', async (code, words, make) => {
  await expect(readTable(await make())).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

describe('mutated bytes give a result or a named error', () => {
  const settle = (work) =>
    work.then(
      (table) => expect(table.rows).toBeInstanceOf(Array),
      (error) => expect(error).toBeInstanceOf(DmasError),
    );
  const check = (arbitrary, test) => fc.assert(fc.asyncProperty(arbitrary, test), { seed: 20270131, numRuns: 200 });
  const csv = 'sep=;\r\nType;"Nom ""usuel""";Note\r\nMES;Zoé;"a\nb"\r\nCHF;="01";#N/A\r\n';

  test.each(['utf8', 'latin1', 'utf16le'])('in a CSV file in %s', (encoding) =>
    check(mutations(Buffer.from(csv, encoding)), (bytes) => settle(readTable(bytes))),
  );

  test('in a workbook’s archive, where a result is the right one', async () => {
    const original = fixture('libreoffice.xlsx');
    const { rows } = await readTable(original, { sheet: 'Essai' });
    await check(mutations(original).filter(isZip), (bytes) =>
      readTable(bytes, { sheet: 'Essai' }).then(
        (table) => expect(table.rows).toEqual(rows),
        (error) => expect(error).toBeInstanceOf(DmasError),
      ),
    );
  });

  test('in a workbook’s XML', () => {
    const cells = '<c r="A2" t="s"><v>0</v></c><c s="0"><f>1</f><v>2</v></c><c t="d"><v>2027-02-15</v></c>';
    const tables = { strings: '<si><t>a&#233;_x000D_</t></si>', styles: '<cellXfs><xf numFmtId="14"/></cellXfs>' };
    const parts = workbookParts({ A: `<row r="2">${cells}</row>` }, tables);
    const mutated = Object.entries(parts).map(([name, xml]) =>
      mutations(Buffer.from(xml)).map((bytes) => ({ [name]: bytes })),
    );
    return check(fc.oneof(...mutated), async (part) => settle(readTable(await zipOf({ ...parts, ...part }, 'STORE'))));
  });
});

test('Excel’s lock file is named for what it is, by its content or by its name', async () => {
  const name = 'Modele';
  const lock = Buffer.concat([Buffer.from(`\x06${name}`.padEnd(55)), Buffer.from(`\x06${name}`.padEnd(55), 'utf16le')]);
  await expect(readTable(lock)).rejects.toMatchObject({ code: 'FILE_LOCK' });
  expect(() => refuseLockFile('~$demandes.xlsx')).toThrow(expect.objectContaining({ code: 'FILE_LOCK' }));
});
