import { fill, wording, type Language } from '../base/wording';
import type { FixedValues, Preset } from '../settings/preset';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import { REQUEST_TYPES, type FieldName, type Kind } from '../validation/guide/fields';
import type { Layout, Slot } from '../validation/guide/layout';
import { layoutOf, layoutsOf } from '../validation/guide/layouts';
import { valueLabel } from '../validation/guide/value-labels';
import { hasSeveralMeanings, labelledField, leadingNumber } from './columns/titles';

/** A template is known again by its titles alone, so every later release must still match those of this version. */
const TEMPLATE_VERSION = 2;

export const TEMPLATE_KINDS = ['mixed', ...REQUEST_TYPES, 'OPRE'] as const;
export type TemplateKind = (typeof TEMPLATE_KINDS)[number];

export interface TemplateColumn {
  readonly title: string;
  /** A usual request of each of the template's types fails without it. Its title ends with a star. */
  readonly required: boolean;
  /** A usual request has no need of it. One that no type uses is there too, so that each has the guide's position. */
  readonly hidden: boolean;
  /** For a dropdown: each code with its label. */
  readonly values?: readonly string[];
  readonly numberFormat: '@' | 'General';
}

export interface Template {
  readonly kind: TemplateKind;
  readonly version: number;
  /** A name for the sheet. */
  readonly name: string;
  readonly columns: readonly TemplateColumn[];
  /** What it takes to read the sheet, if fixed values have taken columns away. */
  readonly preset?: Preset;
}

const WORDS = wording({
  mixed: { fr: 'Demandes', en: 'Requests' },
  when: { fr: '(si {code})', en: '(if {code})' },
  unused: { fr: '(non utilisé)', en: '(not used)' },
});

/** Why a usual request needs a field that is not mandatory: nearly always, or `when` another field has some code. */
interface Need {
  readonly starred?: true;
  readonly when?: readonly [FieldName, string];
}

const HOME: Need = { starred: true, when: ['usage', 'RES'] };
const BUSINESS: Need = { when: ['usage', 'NRES'] };
const SELF_READ: Need = { when: ['readingType', '2'] };
const PAYMENT: Need = { when: ['cutOffCode', 'Z4'] };
const OCCUPANT: Partial<Record<FieldName, Need>> = {
  ...{ userCivility: HOME, userName: HOME, userFirstName: HOME },
  ...{ companyName: BUSINESS, customerCivility: BUSINESS, customerName: BUSINESS },
  ticgnShare: { when: ['ticgn', 'O'] },
};

const USUAL: Partial<Record<TemplateKind, Partial<Record<FieldName, Need>>>> = {
  MES: OCCUPANT,
  OPRE: { ...OCCUPANT, userCivility: {} },
  CHF: { tariff: {}, car: {} },
  CHT: { readingIndex: SELF_READ, readingDate: SELF_READ },
  MCUF: {
    userCivility: {},
    userName: {},
    userFirstName: {},
    companyName: {},
    siret: {},
    userMobile: {},
    userEmail: {},
  },
  COUP: { cutOffCode: { starred: true }, amountDue: PAYMENT, minimumPayment: PAYMENT },
};

/** Kinds that lose nothing as a number, and that people may want to calculate. */
const CALCULABLE: ReadonlySet<Kind> = new Set(['date', 'integer', 'amount', 'percent']);
/** Excel's limit on a dropdown's choices, with the commas between them. */
const LONGEST_LIST = 255;

export function layoutsOfKind(kind: TemplateKind): readonly Layout[] {
  if (kind === 'mixed' || kind === 'OPRE') return layoutsOf(kind === 'OPRE' ? 'OPRE' : 'DMAS');
  return [layoutOf('DMAS', kind)];
}

/** The fixed values that make every row of a sheet one kind of request. */
export function fixedByKind(kind: TemplateKind): FixedValues {
  if (kind === 'OPRE') return { type: 'MES', preheating: 'OPC' };
  return kind === 'mixed' ? {} : { type: kind };
}

/** With no `given` values, the sheet has all its columns, and needs no preset. */
export function templateOf(kind: TemplateKind, language: Language, given: FixedValues = {}): Template {
  const layouts = layoutsOfKind(kind);
  const hasFixed = Object.keys(given).length > 0;
  const fixed = hasFixed ? { ...given, ...fixedByKind(kind) } : {};
  const width = Math.max(...layouts.map(({ size }) => size));
  const columns = Array.from({ length: width }, (_, index) => columnOf(layouts, index, fixed, language) ?? []).flat();
  const starred = columns.flatMap(({ title, required }) => {
    const name = required && !hasSeveralMeanings(title) ? labelledField(title) : undefined;
    return name ? [[title, name] as const] : [];
  });
  const name = kind === 'mixed' ? WORDS.mixed[language] : kind;
  const preset = hasFixed ? ({ version: 1, columns: Object.fromEntries(starred), fixed } as const) : undefined;
  return { kind, version: TEMPLATE_VERSION, name, columns, preset };
}

/** Whether a title is that of a template's column which some of its requests may use. */
export function isUsableTitle(title: string): boolean {
  return leadingNumber(title) !== undefined && ![WORDS.unused.fr, WORDS.unused.en].some((end) => title.endsWith(end));
}

function columnOf(
  layouts: readonly Layout[],
  index: number,
  fixed: FixedValues,
  language: Language,
): TemplateColumn | undefined {
  const slots = layouts.flatMap((layout) => layout.slots[index] ?? []);
  if (slots.length > 0 && slots.every(({ name }) => fixed[name] !== undefined)) return undefined;
  const needs = layouts.flatMap((layout) => needOf(layout, layout.slots[index], fixed) ?? []);
  const required = needs.filter(({ starred }) => starred).length === layouts.length;
  const code = layouts.length === 1 ? needs[0]?.when?.[1] : undefined;
  const remark = slots.length === 0 ? WORDS.unused[language] : code && fill(WORDS.when, language, { code });
  const lists = index === 0 ? layouts.map(({ type }) => (type ? [type] : [])) : slots.map(({ values }) => values);
  const [first] = slots;
  return {
    title: [`${index + 1}.`, labelOf(layouts, index, language), remark, required && '*'].filter(Boolean).join(' '),
    required,
    hidden: needs.length === 0,
    ...(first &&
      lists.every((list) => list !== undefined) && {
        values: choicesOf(first.name, [...new Set(lists.flat())], language),
      }),
    numberFormat: slots.length > 0 && slots.every((slot) => CALCULABLE.has(slot.kind)) ? 'General' : '@',
  };
}

function needOf({ flux, type }: Layout, slot: Slot | undefined, fixed: FixedValues): Need | undefined {
  if (slot === undefined || type === undefined) return undefined;
  if (slot.presence === 'required') return { starred: true };
  const need = slot.name === 'reference' ? {} : USUAL[flux === 'OPRE' ? flux : type]?.[slot.name];
  const settled = need?.when && fixed[need.when[0]];
  if (settled === undefined) return need;
  return settled === need?.when?.[1] ? { starred: true } : undefined;
}

/** `12 - Télé-relevé`, which reads as `12`. The longest labels lose their last words until the list fits. */
function choicesOf(name: FieldName, codes: readonly string[], language: Language): string[] {
  const choices = codes.map((code) =>
    [code, valueLabel(name, code)?.[language].replaceAll(',', '')].filter(Boolean).join(' - '),
  );
  while (choices.join().length > LONGEST_LIST) {
    const longest = choices.reduce((a, b) => (b.length > a.length ? b : a));
    const shorter = longest.replace(/(?: (?:-|des?|du|au|of|on|a))* \S+$/, '');
    if (shorter === longest) break;
    choices[choices.indexOf(longest)] = shorter;
  }
  return choices;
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
