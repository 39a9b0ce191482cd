import type { Area, Grid } from '../../src/sheet/grid';
import { cellOf, mapCells, parseAddress, putCell, usedArea } from './cells';
import { enter } from './entry';
import { moveColumn, shift, type Axis } from './restructure';
import type { Session } from './session';
import { addSheet, WHOLE_SHEET, type FullCell, type Look, type Sheet, type Value } from './workbook';

/** An address such as `B2` or `B2:C9`, or its numbers. */
export type Where = string | Area;

/** What a person does in the active sheet. Each action raises the events that Excel would. */
export class User {
  constructor(private readonly session: Session) {}

  /** Types in a cell, in the conventions of Excel's language: `0123` becomes 123, unless the cell is Text. */
  type(where: Where, input: Value): void {
    const area = areaAt(where);
    enter(this.sheet, area.top, area.left, input, this.session.conventions);
    this.session.edited('user', this.sheet, area);
  }

  /** Sets cells exactly as given, from the top left of `where`, as a paste would. */
  paste(where: Where, rows: readonly (readonly (Value | FullCell)[])[]): void {
    const { top, left } = areaAt(where);
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) =>
        putCell(this.sheet, top + row, left + column, typeof cell === 'object' ? cell : { value: cell }),
      ),
    );
    const right = left + rows.reduce((width, cells) => Math.max(width, cells.length), 1) - 1;
    this.session.edited('user', this.sheet, { top, left, bottom: top + rows.length - 1, right });
  }

  /** Strikes cells through, or some of their text, or takes that away. */
  strike(where: Where, struck: Look['struck'] = true): void {
    const { sheet } = this;
    mapCells(areaAt(where), (row, column) => {
      const cell = cellOf(sheet, row, column);
      putCell(sheet, row, column, { ...cell, look: { ...cell.look, struck } });
    });
    this.session.formatted('user', sheet, areaAt(where));
  }

  select(where: Where, ...others: Where[]): void {
    this.session.select('user', this.sheet, areaAt(where), others.map(areaAt));
  }

  /** Sorts by a column: everything under the first used row, unless `area` says otherwise. Silent before ExcelApi 1.10. */
  sort(column: number, { descending = false, area }: { descending?: boolean; area?: Where } = {}): void {
    const { sheet, session } = this;
    const used = usedArea(sheet, true);
    const sorted = area === undefined ? used && { ...used, top: used.top + 1 } : areaAt(area);
    if (sorted !== undefined) session.sort('user', sheet, sorted, column, descending);
  }

  insertRows(before: number, count = 1): void {
    this.shift('row', before, count);
  }

  deleteRows(first: number, count = 1): void {
    this.shift('row', first, -count);
  }

  insertColumns(before: number, count = 1): void {
    this.shift('column', before, count);
  }

  deleteColumns(first: number, count = 1): void {
    this.shift('column', first, -count);
  }

  /** Cuts a column, and inserts it before another. */
  moveColumn(from: number, before: number): void {
    moveColumn(this.sheet, from, before);
    this.session.edited('user', this.sheet, { ...WHOLE_SHEET, left: before, right: before }, 'ColumnInserted');
  }

  /** Turns on a filter that leaves these rows out; none turns it off. */
  filterOut(rows: readonly number[]): void {
    this.sheet.filteredRows = [...rows];
    this.session.tell({ by: 'user', kind: 'layout', sheetId: this.sheet.id });
  }

  /** Adds a sheet at the end, without showing it. */
  addSheet(name: string, grid?: Grid): Sheet {
    const sheet = addSheet(this.session.workbook, name, grid);
    this.session.tell({ by: 'user', kind: 'sheets', sheetId: sheet.id });
    return sheet;
  }

  /** By id or by name. */
  activate(key: string): void {
    this.session.activate('user', sheetOf(this.session, key));
  }

  deleteSheet(key: string): void {
    this.session.removeSheet('user', sheetOf(this.session, key));
  }

  closePane(): void {
    this.session.paneShown = false;
  }

  /** Clicks one of the add-in's buttons on the ribbon, or presses one of its shortcuts, by the action's name. */
  command(action: string, type: 'button' | 'shortcut' = 'button'): void {
    this.session.eventListener?.({ type, action });
  }

  private get sheet(): Sheet {
    return sheetOf(this.session);
  }

  private shift(axis: Axis, at: number, count: number): void {
    shift(this.sheet, axis, at, count);
    const last = at + Math.abs(count) - 1;
    const area = axis === 'row' ? { ...WHOLE_SHEET, top: at, bottom: last } : { ...WHOLE_SHEET, left: at, right: last };
    this.session.edited(
      'user',
      this.sheet,
      area,
      (axis === 'row' ? 'Row' : 'Column') + (count > 0 ? 'Inserted' : 'Deleted'),
    );
  }
}

export function sheetOf(session: Session, key?: string): Sheet {
  const sheet = session.findSheet(key);
  if (sheet === undefined) throw new RangeError(`The workbook has no sheet ${key}.`);
  return sheet;
}

function areaAt(where: Where): Area {
  return typeof where === 'string' ? parseAddress(where) : where;
}
