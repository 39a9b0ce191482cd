import type { Code } from './codes';
import { F, FIELD_COUNT, type Field, type FieldName, type REQUEST_TYPES } from './fields';

export type Flux = 'DMAS' | 'OPRE';

export type RequestType = (typeof REQUEST_TYPES)[number];

/** A `conditional` field is demanded or forbidden by a rule, according to other fields. */
export type Presence = 'required' | 'conditional' | 'optional';

/** How one request type uses a field. What is left out comes from the field's own declaration. */
export interface Use extends Partial<Pick<Field, 'kind' | 'length' | 'values'>> {
  readonly presence: Presence;
  /** The guide's own code for an empty or unlisted value, which wins over the generic ones. */
  readonly code?: Code;
  /** Set where what an unlisted value means depends on other fields, so that a rule judges it. */
  readonly listedByRule?: boolean;
}

/** A field in its place in a record. */
export interface Slot extends Field {
  /** The guide's field number, from 1. */
  readonly number: number;
  readonly presence: Presence;
  readonly code: Code | undefined;
  readonly listedByRule: boolean;
}

/** The record of one request type. */
export interface Layout {
  readonly flux: Flux;
  /** Undefined in the layout of a row whose type is unknown. */
  readonly type: RequestType | undefined;
  /** The number of fields in the record. */
  readonly size: number;
  /** The name of every field of the record, used or not, by field number minus one. */
  readonly names: readonly FieldName[];
  /** By field number minus one; undefined where the guide says `###`. */
  readonly slots: readonly (Slot | undefined)[];
  readonly requiredCount: number;
  /** The same slots, by `Field.id`. */
  readonly slotById: readonly (Slot | undefined)[];
  /** Each field's place among a request's values, by `Field.id`; `UNUSED` if it has none. */
  readonly indexById: readonly number[];
}

/** Past the end of any request. */
export const UNUSED = 9999;

export type Uses = Partial<Record<FieldName, Presence | Use>>;

export function defineLayout(
  flux: Flux,
  type: RequestType | undefined,
  names: readonly FieldName[],
  uses: Uses,
): Layout {
  const slots = names.map((name, index): Slot | undefined => {
    const entry = uses[name];
    if (entry === undefined) return undefined;
    const use: Use = typeof entry === 'string' ? { presence: entry } : entry;
    const { id, kind, role, length, values, presence, code, listedByRule = false } = { ...F[name], ...use };
    return { id, name, kind, role, length, values, number: index + 1, presence, code, listedByRule };
  });
  const slotById = Array.from({ length: FIELD_COUNT }, (_, id) => slots.find((slot) => slot?.id === id));
  const requiredCount = slots.filter((slot) => slot?.presence === 'required').length;
  const indexById = slotById.map((slot) => (slot === undefined ? UNUSED : slot.number - 1));
  return { flux, type, size: names.length, names, slots, requiredCount, slotById, indexById };
}
