import type { ArchiveEntry } from '../zip';
import { decodeEscapes } from './strings';
import { damaged, decodeEntities, isOn, readXml } from './xml';

/** The formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30). Plain amounts are left out. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yyyy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yyyy h:mm',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  49: '@',
};

/** Well above the 65,490 that Excel allows. */
const MOST_STYLES = 1_000_000;

function builtIn(id: number): string | undefined {
  const eastAsianDate = (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);
  return eastAsianDate ? 'yyyy/m/d' : BUILT_IN[id];
}

export interface CellStyle {
  /** Undefined for General. */
  readonly format: string | undefined;
  readonly struck: boolean;
}

export async function readCellStyles(part: ArchiveEntry): Promise<CellStyle[]> {
  const custom = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const styles: { formatId: number; fontId: number }[] = [];
  let section: string | undefined;
  await readXml(part, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'fonts' || name === 'cellXfs') section = name;
      if (section === 'fonts' && name === 'font') struckFonts.push(false);
      if (section === 'fonts' && name === 'strike') struckFonts[struckFonts.length - 1] = isOn(attributes());
      if (section === 'cellXfs' && name === 'xf') {
        const { numFmtId = 0, fontId = 0 } = attributes();
        styles.push({ formatId: Number(numFmtId), fontId: Number(fontId) });
      }
      if (section === 'numFmts' && name === 'numFmt') {
        const { numFmtId, formatCode = '' } = attributes();
        custom.set(Number(numFmtId), decodeEscapes(decodeEntities(formatCode)));
      }
      if (styles.length + struckFonts.length + custom.size > MOST_STYLES) throw damaged(part);
    },
    close(name) {
      if (name === section) section = undefined;
    },
  });
  return styles.map(({ formatId, fontId }) => {
    const format = custom.get(formatId) ?? builtIn(formatId) ?? '';
    return { format: /^(general)?$/i.test(format) ? undefined : format, struck: struckFonts[fontId] ?? false };
  });
}
