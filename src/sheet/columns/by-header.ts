import { FLUX_WIDTH } from '../../validation/guide/layouts';
import type { ColumnMapping } from '../reading';
import { cellText, type Cells } from './clues';
import type { HeaderRows } from './find-header';
import { columnIndexes, firstTexts, fluxBySecondField, resultColumns, type Plan, type PlannedColumn } from './plan';
import { labelledField, leadingNumber, mappedField, numberedField, numberIn } from './titles';

/** Matches each column by its title. One that is not known is ignored, never guessed from its place. */
export function planByHeader(rows: readonly Cells[], header: HeaderRows, mapping: ColumnMapping | undefined): Plan {
  const firstDataRow = Math.max(header.titles, header.numbers ?? 0) + 1;
  const titles = columnIndexes(rows).map((index) => cellText(rows[header.titles]?.[index]));
  const untitled = firstTexts(
    rows,
    firstDataRow,
    titles.flatMap((title, index) => (title === '' ? [index] : [])),
  );
  const heads = titles.map((title, index) => {
    const above = header.numbers === undefined ? undefined : numberedField(cellText(rows[header.numbers]?.[index]));
    return { index, title, above, mapped: mappedField(title, mapping), named: labelledField(title) };
  });

  const saysOpre = heads.some(({ mapped, named }) => (mapped ?? named) === 'preheating');
  const numberedTwo = heads.findIndex(({ title, above }) => (numberedField(title) ?? above) === 2);
  const afterType = heads.findIndex(({ mapped, named }) => (mapped ?? named) === 'type') + 1;
  const flux = saysOpre ? 'OPRE' : fluxBySecondField(rows, firstDataRow, numberedTwo >= 0 ? numberedTwo : afterType);

  // Numbers are field numbers if most known titles bear them out; otherwise they only count the columns.
  const agreements = heads.flatMap(({ named, title, above = leadingNumber(title) }) =>
    named === undefined || above === undefined ? [] : numberIn(flux, named) === above,
  );
  const areFieldNumbers = agreements.filter(Boolean).length >= agreements.length * 0.75;
  const fieldOf = ({ title, above, mapped, named }: (typeof heads)[number]): number | undefined => {
    if (mapped !== undefined) return numberIn(flux, mapped);
    if (named === undefined) return numberedField(title) ?? (areFieldNumbers ? above : undefined);
    // A title and a number that name two fields name none, and the user is asked.
    const number = areFieldNumbers ? (above ?? leadingNumber(title)) : undefined;
    return number === undefined || number === numberIn(flux, named) ? numberIn(flux, named) : undefined;
  };
  const results = resultColumns(titles.map((title, index) => untitled.get(index) ?? title));
  const columns = heads.flatMap((head): PlannedColumn[] => {
    const { index, title, mapped } = head;
    const result = results.get(index);
    if (result) return [{ index, title, use: result }];
    const field = fieldOf(head);
    const chosen = mapped === undefined ? {} : { mapped: true as const };
    if (field !== undefined && field <= FLUX_WIDTH[flux]) return [{ index, title, use: 'field', field, ...chosen }];
    return title === '' && !untitled.has(index) ? [] : [{ index, title, use: 'ignored', ...chosen }];
  });
  return { flux, header: header.titles, firstDataRow, columns };
}
