import type { Preset } from '../../settings/preset';
import { isCanonical } from '../../validation/cells/canonical';
import type { Finding } from '../../validation/finding';
import type { Layout, Slot } from '../../validation/guide/layout';
import type { Cell } from '../grid';
import { wordsOf } from '../preset/apply';
import type { FixedReading } from '../reading';
import { KnownCells } from '../values/known-cells';
import type { CellProblem } from '../values/problem';
import { readCell, type CellContext } from '../values/read-cell';
import type { Plan, PlannedColumn } from './plan';
import { means, sourcesOf } from './sources';

/** How one column is read into one field, in rows of one type. */
export interface Feed {
  readonly index: number;
  readonly field: number;
  /** Undefined if the type does not use the field. */
  readonly slot: Slot | undefined;
  readonly context: CellContext;
  readonly known: KnownCells;
  /** Turns the preset's words into their meanings. */
  readonly words: ((cell: Cell) => Cell) | undefined;
  /** The column, if its title gives the field's number another meaning than this type does. */
  readonly mistitled: PlannedColumn | undefined;
}

/** How the rows of one type are read. */
export interface TypePlan {
  /** From left to right. */
  readonly feeds: readonly Feed[];
  /** The `index` of each feed. Most cells are empty, and a list of numbers is the quickest way past them. */
  readonly indexes: readonly number[];
  /** Columns that serve other types, beside the one that gives this type the same field number. */
  readonly bypassed: readonly PlannedColumn[];
  /** What a row holds before any cell is read: the fixed values, and the findings on them. */
  readonly blank: readonly string[];
  readonly fixed: readonly FixedReading[];
  readonly required: number;
  readonly fieldsToCheck: readonly number[];
  readonly notes: readonly Omit<Finding, 'row'>[];
  /** Up to this length, a row has each of its cells in its field's place. */
  readonly inPlaceLength: number;
}

/** `contextOf` serves for the cells of a column, or with no `index` for a fixed value. */
export function planType(
  layout: Layout,
  plan: Plan,
  preset: Preset,
  contextOf: (index?: number) => CellContext,
): TypePlan {
  const columns = plan.columns.filter(({ field }) => field !== undefined);
  const sources = sourcesOf(columns, layout, (name) => preset.fixed?.[name] !== undefined);
  const feeds: Feed[] = [];
  const bypassed: PlannedColumn[] = [];
  for (const column of columns) {
    const { index, field = 0 } = column;
    const slot = layout.slots[field - 1];
    const isMeant = means(column, layout.names[field - 1]);
    if (sources[field - 1] !== column) {
      // A column that feeds several fields gets no "unused" warning if the type uses one of them.
      if (sources.some((source) => source?.index === index)) continue;
      // Of two columns for one meaning, the first is read; the sheet is refused anyway.
      if (slot !== undefined && isMeant) continue;
      const hasRival = columns.some((other) => other !== column && other.field === field);
      if (!isMeant && (slot !== undefined || hasRival || column.shared)) {
        if (layout.type !== undefined) bypassed.push(column);
        continue;
      }
    }
    const words = slot && wordsOf(preset, slot.name);
    feeds.push({
      index,
      field,
      slot,
      context: contextOf(index),
      known: new KnownCells(slot),
      words,
      mistitled: slot && !isMeant ? column : undefined,
    });
  }

  const unfed = layout.slots.flatMap((slot, index) => (slot && !sources[index] ? [slot] : []));
  const start = fixedPart(unfed, preset, contextOf());
  const width = Math.max(0, ...[...feeds, ...start.fixed].map(({ field }) => field));
  const blank = Array.from(
    { length: width },
    (_, at) => start.fixed.find(({ field }) => field === at + 1)?.value ?? '',
  );
  const isInPlace = (feed: Feed | undefined, at: number): boolean =>
    feed?.index === at && feed.field === at + 1 && feed.words === undefined && feeds[at + 1]?.index !== at;
  const inPlaceLength =
    start.fixed.length > 0 ? -1 : [...feeds, undefined].findIndex((feed, at) => !isInPlace(feed, at));
  return { feeds, indexes: feeds.map(({ index }) => index), bypassed, blank, inPlaceLength, ...start };
}

/** Reads the fixed values of these fields, as if they stood in cells. */
export function fixedPart(
  slots: readonly Slot[],
  preset: Preset,
  context: CellContext,
): Pick<TypePlan, 'fixed' | 'required' | 'fieldsToCheck' | 'notes'> {
  const fixed: FixedReading[] = [];
  const fieldsToCheck: number[] = [];
  const notes: Omit<Finding, 'row'>[] = [];
  let required = 0;
  for (const slot of slots) {
    const given = preset.fixed?.[slot.name];
    if (given === undefined) continue;
    const read = readCell(wordsOf(preset, slot.name)?.(given) ?? given, slot, context);
    const value = typeof read === 'string' ? read : (read.written ?? read.value);
    fixed.push({ name: slot.name, field: slot.number, value });
    if (typeof read !== 'string') notes.push(noteOf(read, slot));
    if (slot.presence === 'required') required++;
    if (!isCanonical(slot, value, context.encoding)) fieldsToCheck.push(slot.number);
  }
  return { fixed, required, fieldsToCheck, notes };
}

export function noteOf(read: CellProblem, { number, name }: Slot): Omit<Finding, 'row'> {
  const { code, severity, message, params, value, fix } = read;
  return { field: number, name, code, severity, message, params, value, fix };
}
