import { isWellFormed } from '../validation/cells/forms';
import { isFrance } from '../validation/cells/plausible';
import type { Encoding } from '../validation/encoding';
import { F, type Field, type Kind } from '../validation/fields';
import type { Finding } from '../validation/finding';
import type { Layout, Slot } from '../validation/layout';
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

/** Whether reading would give the text back unchanged and without a remark, as it does for nearly every cell. */
function isAsWritten(slot: Slot, text: string): boolean {
  if (slot.kind === 'text' && (text.startsWith(' ') || text.endsWith(' '))) return false;
  return slot.kind !== 'amount' && isWellFormed(slot, text);
}

/** Turns the rows of one sheet into requests. */
export class RowReader {
  private readonly columns: readonly FieldColumn[];
  private readonly typeColumn: FieldColumn | undefined;
  private readonly width: number;
  private cells: Cells = [];

  constructor(
    grid: Grid,
    private readonly plan: Plan,
    encoding: Encoding,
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
  }

  /** `mergedFrom` gives, by index, the row that each cell filled in by a merge came from. */
  read(cells: Cells, row: number, mergedFrom?: ReadonlyMap<number, number>): Request {
    this.cells = cells;
    const layout = this.layoutOf(cells);
    const values = Array<string>(this.width).fill('');
    let notes: Finding[] | undefined;
    for (const { index, field, context } of this.columns) {
      if (index >= cells.length) break;
      const cell = cells[index];
      if (cell === '' || cell === undefined) continue;
      const slot = field <= layout.size ? layout.slots[field - 1] : undefined;
      let read: Read =
        slot !== undefined && typeof cell === 'string' && isAsWritten(slot, cell)
          ? cell
          : readCell(cell, slot ?? unusedField(layout, field), context);
      const source = mergedFrom?.get(index);
      if (source !== undefined && slot !== undefined && OWN_TO_A_ROW.has(slot.kind)) {
        read = refusal('CTRL_MERGED_CELL', 'mergedCell', cellText(cell), { params: { first: String(source) } });
      }
      if (typeof read === 'string') {
        values[field - 1] = read;
        continue;
      }
      const { written, ...doubt } = read;
      values[field - 1] = written ?? doubt.value;
      if (slot !== undefined) (notes ??= []).push({ ...doubt, row, field, name: slot.name });
    }
    return { row, layout, values, notes };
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
