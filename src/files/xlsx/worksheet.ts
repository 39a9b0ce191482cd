import { columnLetters } from '../../sheet/address';
import type { Area, Cell, StruckCell } from '../../sheet/grid';
import { LAST_ROW } from '../grid-builder';
import type { ArchiveEntry } from '../zip';
import { columnInRow, parseArea } from './area';
import { cellValue, lacksResult, strikeOf, type CellTables } from './cell';
import { TextCollector } from './strings';
import { damaged, isTrue, type Attributes, type XmlHandler } from './xml';

/** Excel's last column, XFD. */
const LAST_COLUMN = 16_384;

export interface RowReceiver {
  /** Each row that holds something, in rising order. */
  row(row: number, cells: Cell[]): void;
  /** What stands for a formula that has no saved result. */
  uncalculated(address: string): Cell;
}

/** Turns the XML of a sheet into rows. Rows or cells out of order are refused, as they are by Excel. */
export class WorksheetHandler implements XmlHandler {
  readonly merges: Area[] = [];
  readonly hiddenRows: number[] = [];
  readonly struck: StruckCell[] = [];

  private readonly collector = new TextCollector();
  private inData = false;
  private inRow = false;
  private row = 0;
  private column = 0;
  private cells: Cell[] = [];
  private cell: Attributes = {};
  private hasFormula = false;
  private hasValue = false;

  constructor(
    private readonly part: ArchiveEntry,
    private readonly tables: CellTables,
    private readonly receiver: RowReceiver,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    if (!this.inData) {
      if (name === 'sheetData') this.inData = true;
      else if (name === 'mergeCell') this.addMerge(attributes());
    } else if (name === 'c') this.openCell(attributes());
    else if (name === 'row') this.openRow(attributes());
    else if (name === 'f') this.hasFormula = true;
    else {
      if (name === 'v' || name === 'is') {
        this.hasValue = true;
        // Some writers give an inline string's text in both elements.
        this.collector.take();
      }
      this.collector.open(name, attributes);
    }
  }

  text(text: string): void {
    this.collector.text(text);
  }

  close(name: string): void {
    if (!this.inData) return;
    this.collector.close(name);
    if (name === 'c') this.closeCell();
    else if (name === 'row') this.closeRow();
    else if (name === 'sheetData') this.inData = false;
  }

  private openRow({ r, hidden, ht }: Attributes): void {
    const row = r === undefined ? this.row + 1 : Number(r);
    if (this.inRow || !Number.isInteger(row) || row <= this.row || row > LAST_ROW) throw damaged(this.part);
    this.inRow = true;
    this.row = row;
    this.column = 0;
    this.cells = [];
    if (isTrue(hidden) || Number(ht) === 0) this.hiddenRows.push(row);
  }

  private closeRow(): void {
    this.inRow = false;
    if (this.cells.length > 0) this.receiver.row(this.row, this.cells);
  }

  private openCell(attributes: Attributes): void {
    const column = attributes.r === undefined ? this.column + 1 : columnInRow(attributes.r, this.row);
    if (!this.inRow || column <= this.column || column > LAST_COLUMN) throw damaged(this.part);
    this.column = column;
    this.cell = attributes;
    this.hasFormula = this.hasValue = false;
  }

  private closeCell(): void {
    const { runs } = this.collector;
    const text = this.collector.take();
    const value =
      this.hasFormula && lacksResult(this.cell, this.hasValue ? text : undefined, this.tables)
        ? this.receiver.uncalculated(columnLetters(this.column) + this.row)
        : cellValue(this.cell, text, this.tables);
    if (value === undefined) throw damaged({ name: `${this.part.name}, ${columnLetters(this.column)}${this.row}` });
    if (value === '') return;
    while (this.cells.length < this.column - 1) this.cells.push('');
    this.cells.push(value);
    const strike = strikeOf(this.cell, text, runs, this.tables);
    if (strike) this.struck.push({ row: this.row, column: this.column, ...(strike === 'part' && { partly: true }) });
  }

  private addMerge({ ref }: Attributes): void {
    const area = parseArea(ref);
    if (area === undefined || this.merges.push(area) > LAST_ROW) throw damaged(this.part);
  }
}
