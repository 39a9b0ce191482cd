import { readTable } from '../../../src/files/table';
import { workbookOf, workbookParts, zipOf } from '../../support/workbook';

const STYLES = `<numFmts><numFmt numFmtId="164" formatCode="[&gt;9]0&quot; kWh&quot;"/><numFmt numFmtId="165" formatCode="General"/></numFmts>
  <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
  <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs>`;
const STRINGS = '<si><t/></si><si><r><t xml:space="preserve">Le </t></r>\n <r><t>Clos</t></r><rPh><t>ル</t></rPh></si>';

const read = async (xml, properties) =>
  readTable(await workbookOf({ A: xml }, { styles: STYLES, strings: STRINGS, properties }));

test.each([
  ['runs without their phonetic hint', '<c t="s"><v>1</v></c>', 'Le Clos'],
  ['escapes', '<c t="inlineStr"><is><t>a_x000D_b_x005F_x0041_</t></is></c>', 'a\rb_x0041_'],
  ['entities, once', '<c t="inlineStr"><is><t>&#233;&#x1F600;&amp;lt;</t></is></c>', 'é😀&lt;'],
  ['CDATA', '<c t="inlineStr"><is><t><![CDATA[a<b&amp;]]></t></is></c>', 'a<b&amp;'],
  ['indented XML', '<c t="inlineStr">\n <is>\n <t>a</t>\n </is>\n</c>', 'a'],
  ['text that looks like an error', '<c t="str"><v>#N/A</v></c>', '#N/A'],
  ['a formula’s text', '<c t="str"><f>A2&amp;"1"</f><v>01</v></c>', '01'],
  ['a formula’s zero', '<c><f t="shared" si="0"/><v>0</v></c>', 0],
  ['a number with an exponent', '<c><v>1.9990000000101E13</v></c>', 19990000000101],
  ['a built-in date format', '<c s="1"><v>46433</v></c>', { value: 46433, format: 'm/d/yyyy' }],
  ['a custom format', '<c s="2"><v>12</v></c>', { value: 12, format: '[>9]0" kWh"' }],
  ['General spelt out', '<c s="3"><v>12</v></c>', 12],
  ['an ISO date', '<c t="d"><v>2027-02-15T18:00:00.000</v></c>', { value: 46433.75, format: 'yyyy-mm-dd' }],
  ['an ISO date with a time zone', '<c t="d"><v>2027-02-14T23:00:00Z</v></c>', '2027-02-14T23:00:00Z'],
])('reads %s', async (_, xml, cell) => {
  expect((await read(`<row>${xml}</row>`)).rows).toEqual([[cell]]);
});

test('an ISO date follows the 1904 system, which an extension does not switch off', async () => {
  const grid = await read(
    '<row><c t="d" s="1"><v>2027-02-15</v></c></row>',
    '<workbookPr date1904="true"/><x15:workbookPr/>',
  );
  expect([grid.date1904, grid.rows]).toEqual([true, [[{ value: 46433 - 1462, format: 'm/d/yyyy' }]]]);
});

test('rows and cells without an address follow the one before', async () => {
  const grid = await read(
    '<row r="3"><c r="B3"><v>1</v></c><c/><c><v>2</v></c></row><row ht="0"><c><v>3</v></c></row>',
  );
  expect(grid).toMatchObject({ firstRow: 3, rows: [['', 1, '', 2], [3]], hiddenRows: [4] });
});

test('formatting and empty results down to the last row and column are not data', async () => {
  const empty = '<c r="A1048576" t="str"><f>""</f><v></v></c><c t="s"><v>0</v></c><c r="XFD1048576" s="1"/>';
  expect((await read(`<row><c><v>1</v></c></row><row r="1048576">${empty}</row>`)).rows).toEqual([[1]]);
});

test('namespace prefixes, UTF-16 and another letter case in part names make no difference', async () => {
  const parts = Object.entries(workbookParts({ A: '<row><c t="s"><v>1</v></c></row>' }, { strings: STRINGS })).map(
    ([name, xml]) => [name.toUpperCase(), Buffer.from('\ufeff' + xml.replace(/<\/?/g, '$&x:'), 'utf16le')],
  );
  expect((await readTable(await zipOf(Object.fromEntries(parts)))).rows).toEqual([['Le Clos']]);
});

test('tags and accents survive every cut between unpacked pieces', async () => {
  const rows = Array.from({ length: 6000 }, (_, n) => [`é€😀${n}`]);
  const xml = rows.map(([text]) => `<row x="a>b>c>d"><c t="str"><v>${text}</v></c></row>`).join('');
  expect((await read(xml)).rows).toEqual(rows);
});

test.each([
  ['a string that is not there', 'WORKBOOK_DAMAGED', '<row><c t="s"><v>2</v></c></row>'],
  ['a number that is none', 'WORKBOOK_DAMAGED', '<row><c><v>1,5</v></c></row>'],
  ['30 February', 'WORKBOOK_DAMAGED', '<row><c t="d"><v>2027-02-30</v></c></row>'],
  ['a row given twice', 'WORKBOOK_DAMAGED', '<row r="2"/><row r="2"/>'],
  ['a cell given twice', 'WORKBOOK_DAMAGED', '<row><c r="A1"/><c r="A1"/></row>'],
  ['a cell outside a row', 'WORKBOOK_DAMAGED', '<row/><c><v>1</v></c>'],
  ['a cell of another row', 'WORKBOOK_DAMAGED', '<row r="1"><c r="A2"><v>1</v></c></row>'],
  ['a row inside a row', 'WORKBOOK_DAMAGED', '<row><c><v>1</v></c><row/></row>'],
  ['an unclosed element', 'WORKBOOK_DAMAGED', '<row><c>'],
  ['endless nesting', 'WORKBOOK_DAMAGED', '<a>'.repeat(200) + '</a>'.repeat(200)],
  ['an endless comment', 'WORKBOOK_DAMAGED', `<!--${'< '.repeat(600_000)}-->`],
  ['a formula with no result', 'WORKBOOK_NOT_CALCULATED', '<row><c t="str"><f>A2</f></c></row>'],
  ['too long a text', 'CELL_TOO_LONG', `<row><c t="str"><v>${'a'.repeat(32_768)}</v></c></row>`],
  ['too wide a row', 'TOO_MANY_COLUMNS', '<row><c r="IW1"><v>1</v></c></row>'],
  ['too many rows', 'TOO_MANY_ROWS', '<row><c><v>1</v></c></row><row r="210001"><c><v>1</v></c></row>'],
])('refuses %s with %s', async (_, code, xml) => {
  await expect(read(xml)).rejects.toMatchObject({ code });
});

test('finds struck-through text in a cell’s font, and in the runs of shared and inline strings', async () => {
  const run = (font, text = 'a') => `<r>${font === undefined ? '' : `<rPr>${font}</rPr>`}<t>${text}</t></r>`;
  const texts = [
    run() + run('<strike/>'),
    run('<strike/>') + run('<b/>', ' '),
    run() + run('<strike val="0"/>'),
    run('<b/>'),
  ];
  const options = {
    strings: texts.map((text) => `<si>${text}</si>`).join(''),
    styles: `<fonts><font/><font><strike/></font><font><strike val="false"/></font></fonts>
      <cellXfs><xf/><xf fontId="1"/><xf fontId="2"/></cellXfs><dxfs><dxf><font><strike/></font></dxf></dxfs>`,
  };
  const shared = (s) => texts.map((_, index) => `<c s="${s}" t="s"><v>${index}</v></c>`).join('');
  const inline = texts.map((text) => `<c t="inlineStr"><is>${text}</is></c>`).join('');
  const rows = ['<c><v>1</v></c><c s="1"><v>1</v></c><c s="2"><v>1</v></c><c s="1"/>', shared(0), shared(1), inline];
  const { struck } = await readTable(await workbookOf({ A: rows.map((row) => `<row>${row}</row>`).join('') }, options));
  expect(struck.map(({ row, column, partly }) => `${'ABCD'[column - 1]}${row}${partly ? ' partly' : ''}`)).toEqual([
    ...['B1', 'A2 partly', 'B2'],
    ...['A3', 'B3', 'C3 partly'],
    ...['A4 partly', 'B4'],
  ]);
});
