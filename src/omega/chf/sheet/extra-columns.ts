/** Reads the fields that a CHF record leaves blank, from their usual columns or from columns named for their elements. */
import type { Preset } from '../../../settings/preset';
import { columnLetters } from '../../../sheet/address';
import { fixedPart } from '../../../sheet/columns/type-plan';
import type { Grid } from '../../../sheet/grid';
import { unmerger } from '../../../sheet/merges';
import { wordsOf } from '../../../sheet/preset/apply';
import type { ColumnReading, Reading } from '../../../sheet/reading';
import { findDateOrder } from '../../../sheet/values/date';
import { readCell, type CellContext } from '../../../sheet/values/read-cell';
import type { Finding } from '../../../validation/finding';
import { messages, saying } from '../../../validation/finding';
import { F, type FieldName } from '../../../validation/guide/fields';
import { defineLayout, type Uses } from '../../../validation/guide/layout';
import { DMAS_LAYOUTS, fieldNumber } from '../../../validation/guide/layouts';
import type { Request } from '../../../validation/request';
import { ELEMENTS } from '../elements';
import { elementNamed } from '../soap/element-named';

const MESSAGES = messages({
  twoValues: {
    fr: '« {value} » contredit « {other} », que la colonne {column} donne pour le même champ. Videz l’une des deux cellules.',
    en: '“{value}” contradicts “{other}”, which column {column} gives for the same field. Empty one of the two cells.',
  },
});

/** None of these fields is a date or an address. */
const CONTEXT: CellContext = {
  encoding: 'utf-8',
  date1904: false,
  dateOrder: () => findDateOrder([]),
  frenchAddress: () => true,
};

export interface ServiceRequest extends Request {
  /** By field number, the column that each filled extra field came from, or the one that contradicts it. */
  readonly sources: ReadonlyMap<number, number>;
}

/** A bare `Prenom` could be anyone's, so a title must name the element's parent too. */
function withExtraColumns(reading: Reading): Reading {
  const adopt = (column: ColumnReading): ColumnReading => {
    const isCandidate = column.use === 'ignored' && !column.mapped && column.title.includes('.');
    const name = isCandidate ? elementNamed(column.title)?.field : undefined;
    return name && EXTRA_FIELDS.includes(name) ? { ...column, use: 'field', field: fieldNumber('DMAS', name) } : column;
  };
  return { ...reading, columns: reading.columns.map(adopt) };
}

export interface ExtraReader {
  /** With the columns and the fixed values of the extra fields. */
  readonly reading: Reading;
  /** Gives a CHF row the service's layout. */
  readonly read: (request: Request) => ServiceRequest;
}

/** `firstRow` is that of the sheet's first request. */
export function extraReader(grid: Grid, flat: Reading, preset: Preset, firstRow: number): ExtraReader {
  const reading = withExtraColumns(flat);
  const top = grid.firstRow ?? 1;
  const left = grid.firstColumn ?? 1;
  const unmerge = unmerger(grid, firstRow - top);
  const context = { ...CONTEXT, date1904: grid.date1904 ?? false };
  const columns = reading.columns.flatMap(({ column, field = 0 }) => {
    const slot = SERVICE_LAYOUT.slots[field - 1];
    return slot && EXTRA_FIELDS.includes(slot.name) ? [{ column, slot, words: wordsOf(preset, slot.name) }] : [];
  });
  const unfed = SERVICE_LAYOUT.slots.flatMap((slot) =>
    slot && EXTRA_FIELDS.includes(slot.name) && !columns.some((column) => column.slot === slot) ? [slot] : [],
  );
  const start = fixedPart(unfed, preset, context);

  const read = (request: Request): ServiceRequest => {
    const { row } = request;
    const cells = unmerge?.(row - top)?.cells ?? grid.rows[row - top] ?? [];
    const values = Array.from({ length: SERVICE_LAYOUT.size }, (_, index) => request.values[index] ?? '');
    for (const { field, value } of start.fixed) values[field - 1] = value;
    const notes: Finding[] = [...(request.notes ?? []), ...start.notes.map((note) => ({ row, ...note }))];
    const sources = new Map<number, number>();
    for (const { column, slot, words } of columns) {
      const cell = cells[column - left] ?? '';
      const found = readCell(words?.(cell) ?? cell, slot, context);
      if (found === '') continue;
      const { written, ...problem } = typeof found === 'string' ? { written: found, value: found } : found;
      const value = written ?? problem.value;
      const where = { row, field: slot.number, name: slot.name };
      const first = sources.get(slot.number);
      if (first === undefined) {
        sources.set(slot.number, column);
        values[slot.number - 1] = value;
        if ('code' in problem) notes.push({ ...problem, ...where });
      } else if (value !== values[slot.number - 1]) {
        const params = { other: values[slot.number - 1] ?? '', column: columnLetters(first) };
        sources.set(slot.number, column);
        notes.push({
          code: 'CTRL_WEB_SERVICE',
          severity: 'error',
          ...saying(MESSAGES.twoValues, params),
          value,
          ...where,
        });
      }
    }
    return { ...request, layout: SERVICE_LAYOUT, values, notes, fieldsToCheck: undefined, sources };
  };
  const fixed = [...reading.fixed, ...start.fixed].sort((a, b) => a.field - b.field);
  return { reading: { ...reading, fixed }, read };
}

const FLAT = DMAS_LAYOUTS.CHF;

/** The fields that a CHF record leaves blank, but that the web service takes. */
const EXTRA_FIELDS: readonly FieldName[] = ELEMENTS.map(({ field }) => field).filter(
  (name) => FLAT.slotById[F[name].id] === undefined,
);

const uses: Uses = {};
for (const slot of FLAT.slots) if (slot) uses[slot.name] = slot;
for (const name of EXTRA_FIELDS) uses[name] = 'optional';

/** A CHF row as the web service sees it. The shared rules check the extra fields like any other. */
export const SERVICE_LAYOUT = defineLayout('DMAS', 'CHF', FLAT.names, uses);
