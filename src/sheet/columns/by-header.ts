import { FLUX_WIDTH } from '../../validation/layouts';
import type { ColumnMapping } from '../reading';
import { cellText, type Cells } from './clues';
import type { Header } from './find-header';
import { columnIndexes, firstTexts, fluxBySecondField, resultColumn, type Plan, type PlannedColumn } from './plan';
import { labelledField, mappedField, numberedField, numberIn } from './titles';

/** Matches each column by its title. One that is not known is ignored, never guessed from its place. */
export function planByHeader(rows: readonly Cells[], header: Header, mapping: ColumnMapping | undefined): Plan {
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

  // Numbers that contradict a known title only count the columns, and say nothing of fields.
  const numbersAgree = heads.every(
    ({ named, above }) => !named || above === undefined || numberIn(flux, named) === above,
  );
  const columns = heads.flatMap(({ index, title, above, mapped, named }): PlannedColumn[] => {
    const result = resultColumn(untitled.get(index) ?? title);
    if (result) return [{ index, title, use: result }];
    const number = numberedField(title) ?? (numbersAgree ? above : undefined);
    const field = (mapped ?? named) ? numberIn(flux, mapped ?? named) : number;
    const chosen = mapped === undefined ? {} : { mapped: true as const };
    if (field !== undefined && field <= FLUX_WIDTH[flux]) return [{ index, title, use: 'field', field, ...chosen }];
    return title === '' && !untitled.has(index) ? [] : [{ index, title, use: 'ignored', ...chosen }];
  });
  return { flux, header: header.titles, firstDataRow, columns };
}
