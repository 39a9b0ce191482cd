import type { Area } from '../../../src/sheet/grid';
import { cellOf, mapCells, oneCell, overlaps, usedArea, valueAt } from '../cells';
import { displayed } from '../display';
import type { Session } from '../session';
import { WHOLE_SHEET, type FullCell, type Sheet, type Value } from '../workbook';
import { conditionalFormats } from './conditional-formats';
import { ApiError, checkArgument, checkWritable, rangeAreas, type ApiObject } from './object';
import { dataValidation, rangeFormat, styleColumns } from './range-format';
import { checkSize, writeFormats, writeValues, type Matrix } from './range-writes';

const MOST_MERGED_AREAS = 512;
const SINCE = { DataValidation: '1.8', GetMergedAreasOrNullObject: '1.13' };

/** A range has no reference id here, so it cannot be used beyond the batch that made it. */
export class Range implements ApiObject {
  readonly [member: string]: unknown;
  readonly $type = 'Range';
  readonly $since = SINCE;

  constructor(
    private readonly session: Session,
    private readonly sheet: Sheet,
    readonly area: Area,
  ) {
    const { top, left, bottom, right } = area;
    const inSheet = top >= 1 && left >= 1 && bottom <= WHOLE_SHEET.bottom && right <= WHOLE_SHEET.right;
    checkArgument(
      inSheet && top <= bottom && left <= right && Object.values(area).every(Number.isInteger),
      'No such range.',
    );
  }

  get RowIndex(): number {
    return this.area.top - 1;
  }
  get ColumnIndex(): number {
    return this.area.left - 1;
  }
  get RowCount(): number {
    return this.area.bottom - this.area.top + 1;
  }
  get ColumnCount(): number {
    return this.area.right - this.area.left + 1;
  }

  get Values(): Matrix<Value> | null {
    return this.read((row, column) => valueAt(this.sheet, row, column));
  }
  set Values(values: Matrix<Value>) {
    writeValues(this.session, this.sheet, this.area, values);
  }
  get NumberFormat(): Matrix<string> | null {
    return this.readCells((cell) => cell.format);
  }
  set NumberFormat(formats: Matrix<string>) {
    writeFormats(this.session, this.sheet, this.area, formats);
  }
  get Formulas(): Matrix<Value> | null {
    return this.readCells((cell) => cell.formula ?? cell.value);
  }
  get ValueTypes(): Matrix<string> | null {
    return this.readCells(valueType);
  }
  get Text(): Matrix<string> | null {
    return this.readCells((cell) => displayed(cell, this.session.conventions));
  }

  /** Null if only some of the rows are hidden. */
  get RowHidden(): boolean | null {
    const hidden = hiddenRowsOf(this.sheet);
    let count = 0;
    for (let row = this.area.top; row <= this.area.bottom && hidden.size > 0; row++) if (hidden.has(row)) count++;
    return count === 0 || count === this.RowCount ? count > 0 : null;
  }
  /** Null if only some of the columns are hidden. */
  get ColumnHidden(): boolean | null {
    const { left, right } = this.area;
    const count = this.sheet.columns.slice(left - 1, right).filter((style) => style?.hidden).length;
    return count === 0 || count === right - left + 1 ? count > 0 : null;
  }
  set ColumnHidden(hidden: boolean) {
    styleColumns(this.session, this.sheet, this.area, { hidden });
  }
  get Format(): ApiObject {
    return rangeFormat(this.session, this.sheet, this.area);
  }
  get DataValidation(): ApiObject {
    return dataValidation(this.session, this.sheet, this.area);
  }
  get ConditionalFormats(): ApiObject {
    return conditionalFormats(this.session, this.sheet, this.area, (area) => this.to(area));
  }

  /** Those whose top left cell is in the range. */
  GetMergedAreasOrNullObject(): ApiObject | null {
    const merges = this.sheet.merges.filter(({ top, left }) => overlaps(oneCell(top, left), this.area));
    if (merges.length > MOST_MERGED_AREAS) throw new ApiError('GeneralException', 'Too many merged areas.');
    return merges.length === 0 ? null : rangeAreas(merges.map((area) => this.to(area)));
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean): Range | null {
    const { top, left, bottom, right } = this.area;
    const inside = (cells: Sheet['rows'][number]): Sheet['rows'][number] =>
      cells?.map((cell, index) => (index + 1 >= left && index < right ? cell : ''));
    const rows = this.sheet.rows.map((cells, index) => (index + 1 >= top && index < bottom ? inside(cells) : []));
    const area = usedArea({ ...this.sheet, rows, columns: [] }, valuesOnly);
    return area === undefined ? null : this.to(area);
  }

  GetEntireColumn(): Range {
    return this.to({ ...this.area, top: 1, bottom: WHOLE_SHEET.bottom });
  }

  Merge(): void {
    checkWritable(this.session, this.sheet);
    this.sheet.merges.push(this.area);
  }

  get Sort(): ApiObject {
    const Apply = ([field]: { key: number }[]): void => {
      checkWritable(this.session, this.sheet);
      this.session.sort('addIn', this.sheet, this.area, this.area.left + (field?.key ?? 0), false);
    };
    return { $type: 'RangeSort', Apply };
  }

  Select(): void {
    this.session.activate('addIn', this.sheet);
    this.session.select('addIn', this.sheet, this.area);
  }

  // office.js uses these three to cut a large write into slices.
  GetRow(index: number): Range {
    return this.to({ ...this.area, top: this.area.top + index, bottom: this.area.top + index });
  }
  GetBoundingRect({ area }: Range): Range {
    const top = Math.min(this.area.top, area.top);
    const left = Math.min(this.area.left, area.left);
    return this.to({
      top,
      left,
      bottom: Math.max(this.area.bottom, area.bottom),
      right: Math.max(this.area.right, area.right),
    });
  }
  _ValidateArraySize(rows: number, columns: number): void {
    checkSize(this.area, rows, columns);
  }

  private to(area: Area): Range {
    return new Range(this.session, this.sheet, area);
  }

  private read<Item>(item: (row: number, column: number) => Item): Item[][] | null {
    return this.RowCount * this.ColumnCount > this.session.conditions.cellsPerRead ? null : mapCells(this.area, item);
  }

  private readCells<Item>(item: (cell: ReturnType<typeof cellOf>) => Item): Item[][] | null {
    return this.read((row, column) => item(cellOf(this.sheet, row, column)));
  }
}

function valueType({ value, formula, error, type }: FullCell): string {
  if (type !== undefined) return type;
  if (error) return 'Error';
  if (typeof value === 'string') return value === '' && formula === undefined ? 'Empty' : 'String';
  return typeof value === 'number' ? 'Double' : 'Boolean';
}

const hiddenSets = new WeakMap<number[], { byHand: number[]; length: number; rows: Set<number> }>();

/** Kept from one call to the next, since the add-in may ask about each of thousands of rows. */
function hiddenRowsOf({ filteredRows, hiddenRows }: Sheet): Set<number> {
  const known = hiddenSets.get(filteredRows);
  const length = filteredRows.length + hiddenRows.length;
  if (known?.byHand === hiddenRows && known.length === length) return known.rows;
  const rows = new Set([...filteredRows, ...hiddenRows]);
  hiddenSets.set(filteredRows, { byHand: hiddenRows, length, rows });
  return rows;
}
