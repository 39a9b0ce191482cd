import JSZip from 'jszip';
import { columnLetters } from '../src/sheet/address';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function relations(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, to]) => `<Relationship Id="${type}" Type="${RELATION}/${type}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** The rows as an .xlsx laid out as Excel lays one out: shared strings, and number cells for what looks like a number. */
export function workbookOf(rows: readonly string[][]): Promise<Uint8Array> {
  const strings = new Map<string, number>();
  const sheet = rows.map((row, index) => {
    const cells = row.map((text, column) => {
      if (text === '') return '';
      const address = `r="${columnLetters(column + 1)}${index + 1}"`;
      if (/^[1-9]\d*$/.test(text)) return `<c ${address}><v>${text}</v></c>`;
      if (!strings.has(text)) strings.set(text, strings.size);
      return `<c ${address} t="s"><v>${strings.get(text)}</v></c>`;
    });
    return `<row r="${index + 1}">${cells.join('')}</row>`;
  });
  return new JSZip()
    .file('[Content_Types].xml', '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>')
    .file('_rels/.rels', relations({ officeDocument: 'xl/workbook.xml' }))
    .file(
      'xl/workbook.xml',
      `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets><sheet name="Lot" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    )
    .file(
      'xl/_rels/workbook.xml.rels',
      relations({ worksheet: 'worksheets/sheet1.xml', sharedStrings: 'sharedStrings.xml' }),
    )
    .file(
      'xl/worksheets/sheet1.xml',
      `<worksheet ${MAIN}><dimension ref="A1:BQ${rows.length}"/><sheetData>${sheet.join('')}</sheetData></worksheet>`,
    )
    .file(
      'xl/sharedStrings.xml',
      `<sst ${MAIN}>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    )
    .generateAsync({ type: 'uint8array', compression: 'DEFLATE', compressionOptions: { level: 1 } });
}
