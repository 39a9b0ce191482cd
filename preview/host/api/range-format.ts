import type { Area } from '../../../src/sheet/grid';
import { cellOf, mapCells, overlaps, putCell } from '../cells';
import type { Session } from '../session';
import { WHOLE_SHEET, type ColumnStyle, type Look, type Sheet } from '../workbook';
import { fillAndFont } from './look';
import { checkArgument, checkWritable, found, type ApiObject } from './object';

const STANDARD_WIDTH = 48;
const LONGEST_LIST = 255;

export function styleColumns(session: Session, sheet: Sheet, area: Area, style: ColumnStyle): void {
  checkWritable(session, sheet);
  for (let index = area.left - 1; index < area.right; index++)
    sheet.columns[index] = { ...sheet.columns[index], ...style };
  session.tell({ by: 'addIn', kind: 'layout', sheetId: sheet.id, area });
}

export function rangeFormat(session: Session, sheet: Sheet, area: Area): ApiObject {
  const apply = (look: Look): void => {
    checkWritable(session, sheet);
    mapCells(area, (row, column) => {
      const cell = cellOf(sheet, row, column);
      putCell(sheet, row, column, { ...cell, look: { ...cell.look, ...look } });
    });
    session.formatted('addIn', sheet, area);
  };
  const width = (): number | undefined => sheet.columns[area.left - 1]?.width;
  return {
    $type: 'RangeFormat',
    $since: { UseStandardWidth: '1.7' },
    ...fillAndFont(apply, () => struckIn(sheet, area)),
    set WrapText(wrap: boolean) {
      apply({ wrap });
    },
    set HorizontalAlignment(alignment: string) {
      checkArgument(
        alignment === 'Fill' && area.bottom === WHOLE_SHEET.bottom,
        'The stand-in only fills whole columns.',
      );
      styleColumns(session, sheet, area, { clipped: true });
    },
    get ColumnWidth() {
      return width() ?? STANDARD_WIDTH;
    },
    set ColumnWidth(points: number) {
      styleColumns(session, sheet, area, { width: points });
    },
    get UseStandardWidth() {
      return width() === undefined;
    },
    set UseStandardWidth(standard: boolean) {
      if (standard) styleColumns(session, sheet, area, { width: undefined });
    },
  };
}

/** Dropdown lists only, written out with commas whatever the user's region. */
export function dataValidation(session: Session, sheet: Sheet, area: Area): ApiObject {
  return {
    $type: 'DataValidation',
    set Rule(rule: { list?: { source?: unknown } }) {
      checkWritable(session, sheet);
      const source = rule.list?.source;
      checkArgument(
        typeof source === 'string' && source !== '' && source.length <= LONGEST_LIST,
        'A list takes 1 to 255 characters.',
      );
      sheet.lists = [
        ...sheet.lists.filter((list) => !overlaps(list.area, area)),
        { area, values: source.split(','), showAlert: true },
      ];
      session.tell({ by: 'addIn', kind: 'layout', sheetId: sheet.id, area });
    },
    set ErrorAlert({ showAlert }: { showAlert: boolean }) {
      checkWritable(session, sheet);
      found(sheet.lists.find((list) => overlaps(list.area, area))).showAlert = showAlert;
    },
  };
}

/** Null if only some of the text is, even within one cell. */
function struckIn({ rows }: Sheet, { top, left, bottom, right }: Area): boolean | null {
  let count = 0;
  for (let row = top - 1; row < Math.min(bottom, rows.length); row++) {
    const cells = rows[row] ?? [];
    for (let column = left - 1; column < Math.min(right, cells.length); column++) {
      const cell = cells[column];
      if (typeof cell !== 'object' || !cell?.look?.struck) continue;
      if (cell.look.struck === 'partly') return null;
      count++;
    }
  }
  return count === 0 ? false : count === (bottom - top + 1) * (right - left + 1) || null;
}
