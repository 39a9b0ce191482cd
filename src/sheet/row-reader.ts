import { isCanonical } from '../validation/cells/canonical';
import { isFrance } from '../validation/cells/plausible';
import type { Encoding } from '../validation/encoding';
import type { Finding } from '../validation/finding';
import { messages } from '../validation/finding';
import { F, type Field, type Kind } from '../validation/guide/fields';
import type { Layout } from '../validation/guide/layout';
import { fieldNumber, layoutOf } from '../validation/guide/layouts';
import type { Request } from '../validation/request';
import { cellText, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import { textOf, type Cell, type Grid } from './grid';
import { surveyDates, type DateOrder } from './values/date';
import { refusal } from './values/problem';
import { readCell, type CellContext } from './values/read-cell';

const MESSAGES = messages({
  mergedCell: {
    fr: 'Cette cellule est fusionnée avec celle de la ligne {first} : on ne sait pas si « {value} » vaut pour chaque demande. Annulez la fusion et remplissez chaque ligne.',
    en: 'This cell is merged with that of row {first}, so “{value}” may or may not hold for each request. Unmerge the cells and fill in each row.',
  },
});

/** Merged over several rows, these could be each row's or a total: unlike a login or a date, they are not repeated. */
const OWN_TO_A_ROW: ReadonlySet<Kind> = new Set(['pce', 'integer', 'amount']);

interface FieldColumn {
  readonly index: number;
  readonly field: number;
  readonly context: CellContext;
}

const NO_SUSPECTS: readonly number[] = [];

/** Turns the rows of one sheet into requests. */
export class RowReader {
  /** By index in the row. */
  private readonly columns: readonly (FieldColumn | undefined)[];
  private readonly typeColumn: FieldColumn | undefined;
  private readonly blank: readonly string[];
  /** Up to this length, a row has each of its cells in its field's place. */
  private readonly inPlaceLength: number;
  /** The row being read, and what it has raised. */
  private cells: Cells = [];
  private notes: Finding[] | undefined;

  constructor(
    grid: Grid,
    private readonly plan: Plan,
    private readonly encoding: Encoding,
  ) {
    const country = plan.columns.find(({ field }) => field === fieldNumber(plan.flux, 'mailCountry'));
    const frenchAddress = (): boolean => isFrance(country ? cellText(this.cells[country.index]) : '');
    this.columns = Array.from({ length: (plan.columns.at(-1)?.index ?? 0) + 1 }, (_, index) => {
      const field = plan.columns.find((column) => column.index === index)?.field;
      // Of two columns for one field, the first is read; the sheet is refused anyway.
      if (field === undefined || plan.columns.find((column) => column.field === field)?.index !== index)
        return undefined;
      let order: DateOrder | undefined;
      const dateOrder = (): DateOrder => (order ??= surveyDates(textsOf(grid, plan.firstDataRow, index)));
      return { index, field, context: { encoding, date1904: grid.date1904 ?? false, dateOrder, frenchAddress } };
    });
    this.typeColumn = this.columns.find((column) => column?.field === 1);
    this.blank = Array.from({ length: Math.max(0, ...this.columns.map((column) => column?.field ?? 0)) }, () => '');
    this.inPlaceLength = [...this.columns, undefined].findIndex((column, index) => column?.field !== index + 1);
  }

  /** `mergedFrom` gives, by index, the row that each cell filled in by a merge came from. */
  read(cells: Cells, row: number, mergedFrom?: ReadonlyMap<number, number>): Request {
    const { columns, encoding } = this;
    const layout = this.layoutOf(cells);
    this.cells = cells;
    this.notes = undefined;
    // A row that already is its record, cell for cell, serves as it is: it is only copied once a value differs.
    let values = cells.length <= this.inPlaceLength ? undefined : this.blank.slice();
    let suspects = NO_SUSPECTS;
    let required = 0;
    for (let index = 0; index < cells.length && index < columns.length; index++) {
      const cell = cells[index];
      const column = typeof cell === 'string' && cell.length === 0 ? undefined : columns[index];
      if (cell === undefined || column === undefined) continue;
      const slot = column.field <= layout.size ? layout.slots[column.field - 1] : undefined;
      if (slot?.presence === 'required') required++;
      if (
        slot !== undefined &&
        typeof cell === 'string' &&
        isCanonical(slot, cell, encoding) &&
        !mergedFrom?.has(index)
      ) {
        if (values !== undefined) values[column.field - 1] = cell;
        continue;
      }
      const value = this.interpret(cell, column, layout, row, mergedFrom?.get(index));
      if (value !== cell) values ??= cells.map(textOf);
      if (values !== undefined) values[column.field - 1] = value;
      if (slot === undefined || value === cell || !isCanonical(slot, value, encoding))
        suspects = [...suspects, column.field];
    }
    const known = required === layout.requiredCount ? suspects : undefined;
    return { row, layout, values: values ?? (cells as readonly string[]), notes: this.notes, suspects: known };
  }

  /** The value of a cell that is not as the file spells it, or that a merge brought from row `source`. */
  private interpret(cell: Cell, { field, context }: FieldColumn, layout: Layout, row: number, source?: number): string {
    const slot = layout.slots[field - 1];
    const read =
      source !== undefined && slot !== undefined && OWN_TO_A_ROW.has(slot.kind)
        ? refusal('CTRL_MERGED_CELL', MESSAGES.mergedCell, cellText(cell), { params: { first: String(source) } })
        : readCell(cell, slot ?? unusedField(layout, field), context);
    if (typeof read === 'string') return read;
    const { written, ...problem } = read;
    if (slot !== undefined) (this.notes ??= []).push({ row, field, name: slot.name, ...problem });
    return written ?? problem.value;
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
