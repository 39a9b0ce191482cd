import type { Language, Localised } from '../base/wording';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import { REQUEST_TYPES, type FieldName, type Kind } from '../validation/guide/fields';
import type { Layout } from '../validation/guide/layout';
import { layoutOf, layoutsOf } from '../validation/guide/layouts';

/** A template is known again by its titles alone, so every later release must still match those of this version. */
const TEMPLATE_VERSION = 1;

export const TEMPLATE_KINDS = ['mixed', ...REQUEST_TYPES, 'OPRE'] as const;
export type TemplateKind = (typeof TEMPLATE_KINDS)[number];

export interface TemplateColumn {
  readonly title: string;
  /** Mandatory in every type of the template. Its title ends with a star. */
  readonly required: boolean;
  /** Used by no type of the template. It keeps its place, so that each column has the guide's position. */
  readonly hidden: boolean;
  /** For a dropdown. */
  readonly values?: readonly string[];
  readonly numberFormat: '@' | 'General';
}

export interface Template {
  readonly kind: TemplateKind;
  readonly version: number;
  /** A name for the sheet. */
  readonly name: string;
  readonly columns: readonly TemplateColumn[];
}

const MIXED_NAME: Localised = { fr: 'Demandes', en: 'Requests' };
/** Kinds that lose nothing as a number, and that people may want to calculate. */
const CALCULABLE: ReadonlySet<Kind> = new Set(['date', 'integer', 'amount', 'percent']);

export function layoutsOfKind(kind: TemplateKind): readonly Layout[] {
  if (kind === 'mixed' || kind === 'OPRE') return layoutsOf(kind === 'OPRE' ? 'OPRE' : 'DMAS');
  return [layoutOf('DMAS', kind)];
}

export function templateOf(kind: TemplateKind, language: Language): Template {
  const layouts = layoutsOfKind(kind);
  const width = Math.max(...layouts.map(({ size }) => size));
  const columns = Array.from({ length: width }, (_, index): TemplateColumn => {
    const slots = layouts.flatMap((layout) => layout.slots[index] ?? []);
    const required = slots.filter(({ presence }) => presence === 'required').length === layouts.length;
    const lists = index === 0 ? layouts.map(({ type }) => (type ? [type] : [])) : slots.map(({ values }) => values);
    const listed = lists.length > 0 && lists.every((list) => list !== undefined);
    return {
      title: `${index + 1}. ${labelOf(layouts, index, language)}${required ? ' *' : ''}`,
      required,
      hidden: slots.length === 0,
      ...(listed && { values: [...new Set(lists.flat())] }),
      numberFormat: slots.length > 0 && slots.every((slot) => CALCULABLE.has(slot.kind)) ? 'General' : '@',
    };
  });
  return { kind, version: TEMPLATE_VERSION, name: kind === 'mixed' ? MIXED_NAME[language] : kind, columns };
}

/** A column's label; where it changes meaning with the type, all its meanings. */
function labelOf(layouts: readonly Layout[], index: number, language: Language): string {
  const typesByName = new Map<FieldName, string[]>();
  const users = layouts.filter(({ slots }) => slots[index] !== undefined);
  for (const { names, type = '' } of users.length > 0 ? users : layouts) {
    const name = names[index];
    if (name !== undefined) typesByName.set(name, [...(typesByName.get(name) ?? []), type]);
  }
  const meanings = [...typesByName].map(([name, types]) => {
    // A title is typed in formulas and scripts, so its spaces are ordinary ones.
    const label = FIELD_WORDING[name].short[language].replaceAll('\u00a0', ' ');
    return typesByName.size > 1 ? `${label} (${types.join(', ')})` : label;
  });
  return meanings.join(' | ');
}
