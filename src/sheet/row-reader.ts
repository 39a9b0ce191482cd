import type { Preset } from '../settings/preset';
import { isCanonical } from '../validation/cells/canonical';
import { isFrance } from '../validation/cells/plausible';
import type { Encoding } from '../validation/encoding';
import { messages, saying, type Finding } from '../validation/finding';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import { F, type Field, type Kind } from '../validation/guide/fields';
import type { Layout } from '../validation/guide/layout';
import { fieldNumber, layoutOf } from '../validation/guide/layouts';
import type { Request } from '../validation/request';
import { cellText, type Cells } from './columns/clues';
import type { Plan, PlannedColumn } from './columns/plan';
import { noteOf, planType, type Feed, type TypePlan } from './columns/type-plan';
import { isEmpty, type Cell, type Grid } from './grid';
import { wordsOf } from './preset/apply';
import type { FixedReading } from './reading';
import { TypedCells } from './typed-cells';
import { findDateOrder, type DateOrder } from './values/date';
import { unreadableCell, type Read } from './values/problem';
import { readCell, type CellContext } from './values/read-cell';

const MESSAGES = messages({
  mergedCell: {
    fr: 'Cette cellule est fusionnée avec celle de la ligne {first} : on ne sait pas si « {value} » vaut pour chaque demande. Annulez la fusion et remplissez chaque ligne.',
    en: 'This cell is merged with that of row {first}, so “{value}” may or may not hold for each request. Unmerge the cells and fill in each row.',
  },
  otherMeaning: {
    fr: '« {value} » est sous le titre « {title} », mais dans une demande {type} le champ {number} est « {meaning} », et c’est ainsi qu’il partira. Ajoutez une colonne « {meaning} » pour ces demandes.',
    en: '“{value}” stands under the title “{title}”, but in {type} requests field {number} is “{meaning}”, and it will leave as that. Add a “{meaning}” column for these requests.',
  },
  otherTypes: {
    fr: 'Une demande {type} n’utilise pas la colonne « {title} » : « {value} » ne sera pas exporté. Vérifiez que cette valeur est dans la bonne colonne.',
    en: 'The column “{title}” is not used in {type} requests: “{value}” will not be exported. Check that the value is in the right column.',
  },
});

/** Merged over several rows, these could be each row's or a total: unlike a login or a date, they are not repeated. */
const OWN_TO_A_ROW: ReadonlySet<Kind> = new Set(['pce', 'integer', 'amount']);

/**
 * A class, for speed: V8 would allocate an object literal as long-lived, even in `screenSheet`, which drops each
 * request.
 */
class ReadRequest implements Request {
  constructor(
    readonly row: number,
    readonly layout: Layout,
    readonly values: readonly string[],
    readonly notes: Request['notes'],
    readonly fieldsToCheck: Request['fieldsToCheck'],
    readonly typed: Request['typed'],
  ) {}
}

/** Turns the rows of one sheet into requests. */
export class RowReader {
  /** The fixed values that the rows read so far have taken. */
  readonly fixed: FixedReading[] = [];
  private readonly plans = new Map<Layout, TypePlan>();
  private readonly contexts = new Map<number | undefined, CellContext>();
  private readonly typeIndex: number | undefined;
  private readonly typeWords: Feed['words'];
  /** The row being read, and its findings so far. */
  private cells: Cells = [];
  private notes: Finding[] | undefined;
  private fieldsToCheck: readonly number[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly plan: Plan,
    private readonly encoding: Encoding,
    private readonly preset: Preset,
  ) {
    this.typeIndex = plan.columns.find(({ field }) => field === 1)?.index;
    this.typeWords = wordsOf(preset, 'type');
  }

  /** `mergedFrom` gives, by index, the row that each cell filled in by a merge came from. */
  read(cells: Cells, row: number, mergedFrom?: ReadonlyMap<number, number>): Request {
    const layout = this.layoutOf(cells);
    const plan = this.plans.get(layout) ?? this.planFor(layout);
    this.cells = cells;
    this.notes = plan.notes.length === 0 ? undefined : plan.notes.map((note) => ({ row, ...note }));
    this.fieldsToCheck = plan.fieldsToCheck;
    // While each cell is already spelt as the file needs, the row's own array is reused. It is copied once a value
    // differs.
    const isInPlace = cells.length <= plan.inPlaceLength;
    let values = isInPlace ? undefined : plan.blank.slice();
    let { required } = plan;
    const { feeds, indexes } = plan;
    for (let at = 0; at < indexes.length; at++) {
      const index = indexes[at] ?? 0;
      if (index >= cells.length) break;
      const given = cells[index];
      const feed = isEmpty(given) ? undefined : feeds[at];
      if (given === undefined || feed === undefined) continue;
      const cell = feed.words === undefined ? given : feed.words(given);
      if (feed.slot?.presence === 'required') required++;
      if (feed.mistitled !== undefined) this.warnOfMeaning(feed.mistitled, layout, row);
      const source = mergedFrom?.get(index);
      const value =
        (source === undefined ? feed.known.get(cell) : undefined) ?? this.interpret(cell, feed, layout, row, source);
      if (isInPlace && typeof cell === 'string' && value === cell) continue;
      // In the copy, each cell that is not a string will be replaced by its value.
      (values ??= upToLastFilled(cells) as string[])[feed.field - 1] = value;
    }
    for (const column of plan.bypassed) this.warnOfBypass(column, layout, row);
    const known = required === layout.requiredCount ? this.fieldsToCheck : undefined;
    const typed = values && new TypedCells(cells, feeds, values);
    return new ReadRequest(row, layout, values ?? (cells as readonly string[]), this.notes, known, typed);
  }

  /** The value of a cell that has not been met before, or that a merge brought from row `source`. */
  private interpret(cell: Cell, feed: Feed, layout: Layout, row: number, source?: number): string {
    const { field, slot, context } = feed;
    let read: Read;
    if (source !== undefined && slot !== undefined && OWN_TO_A_ROW.has(slot.kind)) {
      read = unreadableCell('CTRL_MERGED_CELL', MESSAGES.mergedCell, cellText(cell), {
        params: { first: String(source) },
      });
    } else if (slot !== undefined && typeof cell === 'string' && isCanonical(slot, cell, this.encoding)) {
      return feed.known.remember(cell, cell);
    } else read = readCell(cell, slot ?? unusedField(layout, field), context);

    if (slot !== undefined && typeof read === 'string' && isCanonical(slot, read, this.encoding))
      return feed.known.remember(cell, read);
    this.fieldsToCheck = [...this.fieldsToCheck, field];
    if (typeof read === 'string') return read;
    if (slot !== undefined) (this.notes ??= []).push({ row, ...noteOf(read, slot) });
    return read.written ?? read.value;
  }

  private warnOfMeaning({ index, title, field = 0 }: PlannedColumn, layout: Layout, row: number): void {
    const value = cellText(this.cells[index]);
    const name = layout.names[field - 1];
    if (value === '' || name === undefined) return;
    const params = { title, type: layout.type ?? '', number: String(field), meaning: FIELD_WORDING[name].short };
    const words = saying(MESSAGES.otherMeaning, params);
    (this.notes ??= []).push({ code: 'CTRL_OTHER_MEANING', severity: 'warning', ...words, row, field, name, value });
  }

  private warnOfBypass(
    { index, title, field, name }: PlannedColumn,
    { type = '' }: { type?: string },
    row: number,
  ): void {
    const value = cellText(this.cells[index]);
    if (value === '') return;
    const words = saying(MESSAGES.otherTypes, { title, type });
    (this.notes ??= []).push({ code: 'CTRL_UNUSED_FIELD', severity: 'warning', ...words, row, field, name, value });
  }

  private layoutOf(cells: Cells): Layout {
    const { typeIndex, typeWords } = this;
    const { flux } = this.plan;
    const given = (typeIndex === undefined ? this.preset.fixed?.type : cells[typeIndex]) ?? '';
    const cell = typeWords === undefined ? given : typeWords(given);
    const layout = layoutOf(flux, typeof cell === 'string' ? cell : '');
    if (layout.type !== undefined) return layout;
    const type = readCell(cell, F.type, this.contextOf(typeIndex));
    return layoutOf(flux, typeof type === 'string' ? type : '');
  }

  private planFor(layout: Layout): TypePlan {
    const plan = planType(layout, this.plan, this.preset, (index) => this.contextOf(index));
    this.fixed.push(...plan.fixed.filter(({ name }) => !this.fixed.some((taken) => taken.name === name)));
    this.plans.set(layout, plan);
    return plan;
  }

  /** For the cells of a column, or with no `index` for a fixed value. */
  private contextOf(index: number | undefined): CellContext {
    let context = this.contexts.get(index);
    if (context !== undefined) return context;
    const { grid, plan, encoding } = this;
    const country = plan.columns.find(({ field }) => field === fieldNumber(plan.flux, 'mailCountry'));
    const frenchAddress = (): boolean =>
      isFrance(cellText(country ? this.cells[country.index] : this.preset.fixed?.mailCountry));
    let order: DateOrder | undefined;
    const dateOrder = (): DateOrder =>
      (order ??= findDateOrder(
        index === undefined ? [] : distinctCells(grid, plan.firstDataRow, index),
        grid.date1904,
      ));
    context = { encoding, date1904: grid.date1904 ?? false, dateOrder, frenchAddress };
    this.contexts.set(index, context);
    return context;
  }
}

function upToLastFilled(cells: Cells): Cell[] {
  let width = cells.length;
  while (isEmpty(cells[width - 1])) width--;
  return cells.slice(0, width);
}

/** A field that the type does not use is read all the same, to be quoted in its warning. */
function unusedField(layout: Layout, field: number): Field {
  return F[layout.names[field - 1] ?? 'comment'];
}

function distinctCells(grid: Grid, from: number, index: number): Iterable<Cell> {
  const cells = new Map<unknown, Cell>();
  for (let row = from; row < grid.rows.length; row++) {
    const cell = grid.rows[row]?.[index] ?? '';
    cells.set(typeof cell === 'object' && 'value' in cell ? cell.value : cell, cell);
  }
  return cells.values();
}
