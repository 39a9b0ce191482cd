import { fieldsOf, type Preset } from '../../settings/preset';
import type { FieldName } from '../../validation/guide/fields';
import { DMAS_LAYOUTS, FLUX_WIDTH } from '../../validation/guide/layouts';
import { cellText, type Cells } from './clues';
import type { HeaderRows } from './find-header';
import { columnIndexes, firstTexts, fluxBySecondField, resultColumns, type Plan, type PlannedColumn } from './plan';
import { hasSeveralMeanings, labelledField, leadingNumber, mappedUse, numberedField, numberIn } from './titles';

/** Matches each column by its title. One that is not known is ignored, never guessed from its place. */
export function planByHeader(rows: readonly Cells[], header: HeaderRows, preset: Preset): Plan {
  const firstDataRow = Math.max(header.titles, header.numbers ?? 0) + 1;
  const titles = columnIndexes(rows).map((index) => cellText(rows[header.titles]?.[index]));
  const untitled = firstTexts(
    rows,
    firstDataRow,
    titles.flatMap((title, index) => (title === '' ? [index] : [])),
  );
  const heads = titles.map((title, index) => {
    const above = header.numbers === undefined ? undefined : numberedField(cellText(rows[header.numbers]?.[index]));
    const use = mappedUse(title, preset.columns);
    return { index, title, above, mapped: use && [...new Set(fieldsOf(use))], named: labelledField(title) };
  });

  const indexOf = (name: FieldName): number =>
    heads.findIndex(({ mapped, named }) => (mapped ?? [named]).includes(name));
  const saysOpre = indexOf('preheating') >= 0 || preset.fixed?.preheating !== undefined;
  const numberedTwo = heads.findIndex(({ title, above }) => (numberedField(title) ?? above) === 2);
  const afterType = indexOf('type') + 1;
  const flux = saysOpre ? 'OPRE' : fluxBySecondField(rows, firstDataRow, numberedTwo >= 0 ? numberedTwo : afterType);

  // Numbers in the header are field numbers if most known titles agree with them; otherwise they only count the
  // columns.
  const agreements = heads.flatMap(({ named, title, above = leadingNumber(title) }) =>
    named === undefined || above === undefined ? [] : numberIn(flux, named) === above,
  );
  const areFieldNumbers = agreements.filter(Boolean).length >= agreements.length * 0.75;
  const fieldOf = ({ title, above, named }: (typeof heads)[number]): number | undefined => {
    if (named === undefined) return numberedField(title) ?? (areFieldNumbers ? above : undefined);
    // If a title and its number name different fields, the column is not matched, and the user is asked.
    const number = areFieldNumbers ? (above ?? leadingNumber(title)) : undefined;
    return number === undefined || number === numberIn(flux, named) ? numberIn(flux, named) : undefined;
  };
  const results = resultColumns(titles.map((title, index) => untitled.get(index) ?? title));
  const columns = heads.flatMap((head): PlannedColumn[] => {
    const { index, title, mapped } = head;
    const result = results.get(index);
    if (result) return [{ index, title, use: result }];
    const meaning = hasSeveralMeanings(title) ? undefined : head.named;
    const fields = (
      mapped?.map((name) => ({ field: numberIn(flux, name), name })) ?? [{ field: fieldOf(head), name: meaning }]
    ).filter(({ field }) => field !== undefined && field <= FLUX_WIDTH[flux]);
    const common = {
      index,
      title,
      ...(mapped && { mapped: true as const }),
      ...(fields.length > 1 && { shared: true as const }),
    };
    if (fields.length > 0) return fields.map((field) => ({ ...common, use: 'field', ...field }));
    return title === '' && !untitled.has(index) ? [] : [{ ...common, use: 'ignored' }];
  });
  const byNumber = isWholeMesHeader(columns) ? columns.map((column) => ({ ...column, name: undefined })) : columns;
  return { flux, header: header.titles, firstDataRow, columns: withRenamedMarkColumn(byNumber, rows, firstDataRow) };
}

/** Recognises the Mark column by its cells if its title was changed: without it, sent rows would look new. */
function withRenamedMarkColumn(
  columns: PlannedColumn[],
  rows: readonly Cells[],
  firstDataRow: number,
): PlannedColumn[] {
  const isProof = (use: PlannedColumn['use']): boolean => use === 'mark' || use === 'answer';
  if (columns.some(({ use }) => isProof(use))) return columns;
  const ignored = columns.flatMap(({ use, index }) => (use === 'ignored' ? index : []));
  for (const [index, text] of firstTexts(rows, firstDataRow, ignored)) {
    const use = resultColumns([text]).get(0);
    if (use && isProof(use))
      return columns.map((one) => (one.index === index ? { index, title: one.title, use } : one));
  }
  return columns;
}

/** Under the guide's longest table, requests of every type stand by number: a PPH's period is under "Index Client". */
function isWholeMesHeader(columns: readonly PlannedColumn[]): boolean {
  const fields = columns.filter(({ use }) => use === 'field');
  const { names } = DMAS_LAYOUTS.MES;
  const isThere = (wanted: FieldName, index: number): boolean =>
    fields.some(({ field, name = wanted }) => field === index + 1 && name === wanted);
  return fields.length === names.length && names.every(isThere);
}
