/** Which column gives which field, in a row of a given type. */
import type { FieldName } from '../../validation/guide/fields';
import type { Layout } from '../../validation/guide/layout';
import type { ColumnReading } from '../reading';

type Named = Pick<ColumnReading, 'field' | 'name'>;

/** Whether a column's title means what field `name` means. The guide titles a DPM's day like the requested date. */
export function means(column: Named, name: FieldName | undefined): boolean {
  return (
    column.name === undefined || column.name === name || (column.name === 'requestedDate' && name === 'publicationDay')
  );
}

/**
 * The column that gives field `number` where that is `name`. A column titled for another meaning of the number serves
 * too, if it is the number's only one, feeds no other field, and no fixed value stands for `name`.
 */
export function sourceOf<Column extends Named & { readonly shared?: true }>(
  columns: readonly Column[],
  number: number,
  name: FieldName | undefined,
  isFixed: boolean,
): Column | undefined {
  const rivals = columns.filter(({ field }) => field === number);
  const own = rivals.find((column) => column.name === name) ?? rivals.find((column) => means(column, name));
  return own ?? (rivals.length === 1 && !isFixed && !rivals[0]?.shared ? rivals[0] : undefined);
}

/** `sourceOf` for each field that a type uses, by its number minus one. */
export function sourcesOf<Column extends Named>(
  columns: readonly Column[],
  { slots }: Layout,
  isFixed: (name: FieldName) => boolean,
): (Column | undefined)[] {
  return slots.map((slot) => slot && sourceOf(columns, slot.number, slot.name, isFixed(slot.name)));
}
