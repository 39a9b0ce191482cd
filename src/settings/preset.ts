/** How to read one kind of sheet. `preset-format.ts` parses and stores it. */
import { F, FIELD_NAMES, type FieldName } from '../validation/guide/fields';

/** The field that a column holds, the fields if it feeds several, or nothing. */
export type ColumnUse = FieldName | readonly FieldName[] | 'ignore';

export type FixedValues = { readonly [Name in FieldName]?: string };

export interface Preset {
  readonly version: 1;
  readonly name?: string;
  /** By title. A title that is not here counts as it does without a preset. */
  readonly columns?: Readonly<Record<string, ColumnUse>>;
  /** They stand for missing columns, in the types that use the field. They never fill an empty cell. */
  readonly fixed?: FixedValues;
  /** For each field, the sheet's own words and what they mean. */
  readonly values?: { readonly [Name in FieldName]?: Readonly<Record<string, string>> };
}

/** A preset as a program holds it after reading its file. */
export interface PresetInput {
  readonly version: number;
  readonly name?: string;
  readonly columns?: Readonly<Record<string, string | readonly string[]>>;
  readonly fixed?: Readonly<Record<string, string | number>>;
  readonly values?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
}

/** A PCE or an amount is one customer's own: only that customer's row may give it. */
export const FIXABLE_FIELDS = FIELD_NAMES.filter((name) => F[name].kind !== 'pce' && F[name].kind !== 'amount');

export function fieldsOf(use: ColumnUse): readonly FieldName[] {
  if (typeof use !== 'string') return use;
  return use === 'ignore' ? [] : [use];
}

/** The class of each `<script type="application/json">` in which `dmas site` puts a preset for the pane. */
export const SHIPPED_PRESET_CLASS = 'dmas-preset';

/** Beside codes, the fields that describe the supplier and cannot describe a customer. */
const SUPPLIERS_OWN: readonly string[] = ['login', 'supplier', 'cad', 'supplierPhone', 'group', 'ticgnShare'];

export function couldBeCustomers(name: FieldName): boolean {
  return F[name].kind !== 'code' && !SUPPLIERS_OWN.includes(name);
}

/** The preset without the fixed values and the words that could be a customer's, such as a name or a phone number. */
export function withoutCustomerData(preset: Preset): Preset {
  const kept = <Value>(byField: Readonly<Record<string, Value>> = {}): Record<string, Value> =>
    Object.fromEntries(Object.entries(byField).filter(([name]) => !couldBeCustomers(name as FieldName)));
  return { ...preset, fixed: kept(preset.fixed), values: kept(preset.values) };
}
