import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';

export const fixture = (name) => readFileSync(join(__dirname, '../fixtures/workbooks', name));

export function zipOf(files, compression = 'DEFLATE') {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(files))
    zip.file(name, Buffer.from(content), { createFolders: false, date: new Date(2027, 0, 4) });
  return zip.generateAsync({ type: 'nodebuffer', compression });
}

const relationships = (targets) =>
  `<Relationships>${targets
    .map(([kind, target], index) => `<Relationship Id="r${index}" Type="urn:test/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** The `<row>` elements of rows of text. */
export const rowsXml = (rows) =>
  rows
    .map((row) => `<row>${row.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`)
    .join('');

/** The parts of a minimal workbook. `sheets` gives the content of each sheet's `<sheetData>`, by name. */
export function workbookParts(sheets, { strings = '', styles = '', properties = '', states = {} } = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map((name, n) => `<sheet name="${name}" state="${states[name] ?? 'visible'}" r:id="r${n}"/>`);
  return {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook>${properties}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, n) => ['worksheet', `sheet${n}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, n) => [`xl/sheet${n}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
}

export const workbookOf = (sheets, options) => zipOf(workbookParts(sheets, options));
