/** Shows people what OMEGA will get from their sheet. */
import { isDate, showDate } from '../../base/calendar';
import { fill, phrase, type Language } from '../../base/wording';
import { F, type FieldName } from '../../validation/guide/fields';
import { valueLabel } from '../../validation/guide/value-labels';
import { valueOf, type Request } from '../../validation/request';
import { columnLetters } from '../address';
import { cellText } from '../columns/clues';
import { sourcesOf } from '../columns/sources';
import type { Cell } from '../grid';
import type { ColumnReading, Reading, SheetContent } from '../reading';
import { serialToIso } from '../values/date';
import { parseFormat } from '../values/number-format';

export interface LeavingField {
  readonly field: number;
  readonly name: FieldName;
  /** As the file spells it. */
  readonly value: string;
  /** Absent for a fixed value. */
  readonly source?: ColumnReading;
}

/** The fields that a request fills, each with where it comes from. */
export function leavingFields(request: Request, { columns, fixed }: Reading): LeavingField[] {
  const sources = sourcesOf(columns, request.layout, (wanted) => fixed.some(({ name }) => name === wanted));
  return request.layout.slots.flatMap((slot, index) => {
    const value = slot ? valueOf(request, slot) : '';
    return slot && value !== '' ? [{ field: slot.number, name: slot.name, value, source: sources[index] }] : [];
  });
}

/** A value of the file as people read it: a date with its slashes, a code with its label. */
export function showValue(name: FieldName, value: string, language: Language): string {
  if (F[name].kind === 'date' && isDate(value)) return showDate(value);
  const label = valueLabel(name, value)?.[language];
  return label === undefined ? value : `${value} (${label})`;
}

/** A cell as a sample of its column. */
export function showCell(cell: Cell, date1904 = false): string {
  const isDateCell = typeof cell === 'object' && 'format' in cell && parseFormat(cell.format).shows === 'date';
  const day = isDateCell ? serialToIso(cell.value, date1904)?.slice(0, 10) : undefined;
  return day === undefined ? cellText(cell) : showDate(day.replaceAll('-', ''));
}

/** Fields that take anything, and so may get what was meant for colleagues alone. */
export const FREE_TEXT_FIELDS: readonly FieldName[] = ['contactAddress', 'reference', 'group', 'comment', 'tracer'];

export interface FreeTextColumn extends ColumnReading {
  /** The first text that leaves from it. */
  readonly example: string;
}

/** The columns from which free text leaves, in a sheet that has the user's own layout and not the guide's. */
export function freeTextColumns({ reading, requests }: Pick<SheetContent, 'reading' | 'requests'>): FreeTextColumn[] {
  const fields = reading.columns.filter(({ use }) => use === 'field');
  if (fields.every(({ field, mapped }, index) => field === index + 1 && !mapped)) return [];
  return fields.flatMap((column) => {
    const name = FREE_TEXT_FIELDS.find((free) => free === (column.name ?? nameIn(requests, column)));
    const request = name && requests.find((candidate) => valueOf(candidate, F[name]) !== '');
    return name && request ? [{ ...column, example: valueOf(request, F[name]) }] : [];
  });
}

function nameIn(requests: readonly Request[], { field = 0 }: ColumnReading): FieldName | undefined {
  return requests[0]?.layout.names[field - 1];
}

const FREE_TEXT = phrase({
  fr: [
    'GRDF lira le texte libre de la colonne {list}. S’il est à usage interne, faites ignorer cette colonne.',
    'GRDF lira le texte libre des colonnes {list}. S’il est à usage interne, faites ignorer ces colonnes.',
  ],
  en: [
    'GRDF will read the free text of column {list}. If it is for internal use, have that column ignored.',
    'GRDF will read the free text of columns {list}. If it is for internal use, have those columns ignored.',
  ],
});
const COLUMN = phrase({ fr: '{letter}, {title} (« {example} »)', en: '{letter}, {title} (“{example}”)' });
const LONGEST_EXAMPLE = 40;

export function describeFreeText(columns: readonly FreeTextColumn[], language: Language): string {
  const named = columns.map(({ column, title, example }) => {
    const short = example.length > LONGEST_EXAMPLE ? `${example.slice(0, LONGEST_EXAMPLE)}…` : example;
    return fill(COLUMN, language, { letter: columnLetters(column), title, example: short });
  });
  return fill(FREE_TEXT, language, { count: columns.length, list: new Intl.ListFormat(language).format(named) });
}
