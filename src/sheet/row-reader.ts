import { isFlawless } from '../validation/cells/flawless';
import { isFrance } from '../validation/cells/plausible';
import type { Encoding } from '../validation/encoding';
import { F, type Field, type Kind } from '../validation/fields';
import type { Finding } from '../validation/finding';
import type { Layout } from '../validation/layout';
import { fieldNumber, layoutOf } from '../validation/layouts';
import type { Request } from '../validation/request';
import { cellText, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import type { Cell, Grid } from './grid';
import { readCell, type CellContext } from './read-cell';
import { surveyDates, type DateOrder } from './values/date';
import { refusal, type Read } from './values/doubt';

/** Merged over several rows, these could be each row's or a total: unlike a login or a date, they are not repeated. */
const OWN_TO_A_ROW: ReadonlySet<Kind> = new Set(['pce', 'integer', 'amount']);

interface FieldColumn {
  readonly index: number;
  readonly field: number;
  readonly context: CellContext;
}

/** Turns the rows of one sheet into requests. */
export class RowReader {
  private readonly columns: readonly FieldColumn[];
  private readonly typeColumn: FieldColumn | undefined;
  private readonly width: number;
  /** Up to this length, a row has each of its cells in its field's place. */
  private readonly inPlaceLength: number;
  private cells: Cells = [];

  constructor(
    grid: Grid,
    private readonly plan: Plan,
    private readonly encoding: Encoding,
  ) {
    const country = plan.columns.find(({ field }) => field === fieldNumber(plan.flux, 'mailCountry'));
    const frenchAddress = (): boolean => isFrance(country ? cellText(this.cells[country.index]) : '');
    // Of two columns for one field, the first is read; the sheet is refused anyway.
    const firstForField = plan.columns.filter(
      (column) => plan.columns.find(({ field }) => field === column.field) === column,
    );
    this.columns = firstForField.flatMap(({ index, field }) => {
      if (field === undefined) return [];
      let order: DateOrder | undefined;
      const dateOrder = (): DateOrder => (order ??= surveyDates(textsOf(grid, plan.firstDataRow, index)));
      return [{ index, field, context: { encoding, date1904: grid.date1904 ?? false, dateOrder, frenchAddress } }];
    });
    this.typeColumn = this.columns.find(({ field }) => field === 1);
    this.width = Math.max(0, ...this.columns.map(({ field }) => field));
    const firstMoved = this.columns.findIndex(({ index, field }, at) => index !== at || field !== at + 1);
    this.inPlaceLength = firstMoved < 0 ? this.columns.length : firstMoved;
  }

  /** `mergedFrom` gives, by index, the row that each cell filled in by a merge came from. */
  read(cells: Cells, row: number, mergedFrom?: ReadonlyMap<number, number>): Request {
    const layout = this.layoutOf(cells);
    if (mergedFrom === undefined && this.isRecord(cells, layout)) {
      return { row, layout, values: cells, notes: undefined, flawless: true };
    }
    this.cells = cells;
    const values = Array<string>(this.width).fill('');
    let notes: Finding[] | undefined;
    let flawless = true;
    let required = 0;
    for (const { index, field, context } of this.columns) {
      if (index >= cells.length) break;
      const cell = cells[index];
      if (cell === '' || cell === undefined) continue;
      const slot = field <= layout.size ? layout.slots[field - 1] : undefined;
      const asWritten = slot !== undefined && typeof cell === 'string' && isFlawless(slot, cell, this.encoding);
      let read: Read = asWritten ? cell : readCell(cell, slot ?? unusedField(layout, field), context);
      const source = mergedFrom?.get(index);
      if (source !== undefined && slot !== undefined && OWN_TO_A_ROW.has(slot.kind)) {
        read = refusal('CTRL_MERGED_CELL', 'mergedCell', cellText(cell), { params: { first: String(source) } });
      }
      if (typeof read !== 'string') {
        const { written, ...doubt } = read;
        if (slot !== undefined) (notes ??= []).push({ row, field, name: slot.name, ...doubt });
        read = written ?? doubt.value;
      }
      values[field - 1] = read;
      flawless &&= asWritten || (slot !== undefined && isFlawless(slot, read, this.encoding));
      if (slot?.presence === 'required') required++;
    }
    return { row, layout, values, notes, flawless: flawless && required === layout.requiredCount };
  }

  /** Whether the row already is its record, cell for cell. It then serves as it is, with no copy. */
  private isRecord(cells: Cells, { slots, requiredCount }: Layout): cells is readonly string[] {
    if (cells.length > this.inPlaceLength) return false;
    let required = 0;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (typeof cell !== 'string') return false;
      if (cell.length === 0) continue;
      const slot = index < slots.length ? slots[index] : undefined;
      if (slot === undefined || !isFlawless(slot, cell, this.encoding)) return false;
      if (slot.presence === 'required') required++;
    }
    return required === requiredCount;
  }

  private layoutOf(cells: Cells): Layout {
    const { flux } = this.plan;
    const cell = (this.typeColumn && cells[this.typeColumn.index]) ?? '';
    const layout = layoutOf(flux, typeof cell === 'string' ? cell : '');
    if (layout.type !== undefined || this.typeColumn === undefined) return layout;
    const type = readCell(cell, F.type, this.typeColumn.context);
    return layoutOf(flux, typeof type === 'string' ? type : '');
  }
}

/** A field that the type does not use is read all the same, to be quoted in its warning. */
function unusedField(layout: Layout, field: number): Field {
  return F[layout.names[field - 1] ?? 'comment'];
}

function* textsOf(grid: Grid, from: number, index: number): Iterable<string> {
  const seen = new Set<Cell>();
  for (let row = from; row < grid.rows.length; row++) {
    const cell = grid.rows[row]?.[index];
    if (typeof cell !== 'string' || seen.has(cell)) continue;
    seen.add(cell);
    yield cellText(cell);
  }
}
