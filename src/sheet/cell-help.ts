import type { Language } from '../base/wording';
import { fieldHelp, type FieldDescription } from './field-help';
import type { SheetContent } from './reading';
import type { Presence } from '../validation/guide/layout';
import { layoutsOf } from '../validation/guide/layouts';

export interface CellHelp extends Omit<FieldDescription, 'presence'> {
  /** The row's type, or `OPRE`. Without one, there is no telling whether the field is mandatory. */
  readonly type?: string;
  readonly presence?: Presence | 'unused';
}

/** The help for a cell, if its column holds a field. */
export function cellHelp(
  { flux, reading, requests }: SheetContent,
  place: { readonly row: number; readonly column: number },
  language: Language,
): CellHelp | undefined {
  const field = reading.columns.find(({ column, use }) => column === place.column && use === 'field')?.field;
  if (field === undefined) return undefined;
  const layouts = layoutsOf(flux);
  const own = flux === 'OPRE' ? layouts[0] : requests.find(({ row }) => row === place.row)?.layout;
  if (own && layouts.includes(own)) {
    const help = fieldHelp(own, field, language);
    return help && { ...help, type: flux === 'OPRE' ? flux : own.type };
  }

  const [first, ...others] = layouts
    .filter(({ slots }) => slots[field - 1])
    .flatMap((layout) => fieldHelp(layout, field, language) ?? []);
  if (!first || others.some(({ label }) => label !== first.label)) return undefined;
  const values = new Map([first, ...others].flatMap((help) => help.values.map((allowed) => [allowed.value, allowed])));
  const isAlike = others.length + 1 === layouts.length && others.every(({ presence }) => presence === first.presence);
  return { ...first, values: [...values.values()], presence: isAlike ? first.presence : undefined };
}
