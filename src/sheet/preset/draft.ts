/** A preset in the making, and what the set-up has to ask about it. */
import { DmasError } from '../../base/error';
import { finish } from '../../base/steps';
import { fieldsOf, FIXABLE_FIELDS, type FixedValues, type Preset } from '../../settings/preset';
import { checkSheet } from '../check-sheet';
import { cellText } from '../columns/clues';
import type { Plan } from '../columns/plan';
import { sourcesOf } from '../columns/sources';
import { mappedUse } from '../columns/titles';
import { wordKey } from './apply';
import { isKnownWord, suggestColumns, suggestWord } from './suggest';
import { MOST_WORDS, type ColumnSurvey } from './survey';
import type { SheetOptions, SheetReport } from '../reading';
import { fixedByKind, layoutsOfKind, TEMPLATE_KINDS, type TemplateKind } from '../template';
import { F, FIELD_NAMES, type FieldName } from '../../validation/guide/fields';
import type { Slot } from '../../validation/guide/layout';
import { layoutsOf } from '../../validation/guide/layouts';

export const STEPS = ['type', 'columns', 'missing', 'words', 'review'] as const;
export type Step = (typeof STEPS)[number];

export interface SetupDraft {
  /** The sheet, with its titles, that it is for. */
  readonly key: string;
  readonly step: Step;
  readonly name: string;
  readonly kind?: TemplateKind;
  /** By title. */
  readonly columns: ReadonlyMap<string, readonly FieldName[]>;
  /** The titles whose fields are still our guess. */
  readonly suggested: ReadonlySet<string>;
  readonly fixed: FixedValues;
  readonly values: NonNullable<Preset['values']>;
}

/** The fields that the requests of a kind use, in the guide's order. A list has the values of all its types. */
export function slotsOf(kind: TemplateKind): Slot[] {
  const slots = layoutsOfKind(kind).flatMap((layout) => layout.slots.flatMap((slot) => slot ?? []));
  const merged = FIELD_NAMES.flatMap((name) => {
    const same = slots.filter((slot) => slot.name === name);
    const values = F[name].values?.filter((value) => same.some((slot) => slot.values?.includes(value)));
    return same[0] ? [{ ...same[0], values }] : [];
  });
  return merged.sort((a, b) => a.number - b.number);
}

/** What is settled before the first question: the columns that the `plan` reads, and those that `own` has. */
export function readingAsDraft(
  plan: Plan | undefined,
  { columns }: ColumnSurvey,
  own: Preset,
): Pick<SetupDraft, 'kind' | 'columns'> {
  if (plan === undefined) {
    const uses = columns.map(({ title }) => [title, mappedUse(title, own.columns)] as const);
    return { columns: new Map(uses.flatMap(([title, use]) => (use ? [[title, fieldsOf(use)] as const] : []))) };
  }
  const hasTypes = plan.columns.some(({ field }) => field === 1);
  const kind =
    plan.flux === 'OPRE' ? 'OPRE' : hasTypes ? 'mixed' : TEMPLATE_KINDS.find((type) => type === own.fixed?.type);
  const namesOf = (title: string): FieldName[] =>
    plan.columns
      .filter((column) => column.title === title && column.field !== undefined)
      .flatMap(({ name, field = 0 }) => name ?? layoutsOf(plan.flux).flatMap(({ names }) => names[field - 1] ?? []));
  const unknown = plan.columns.filter(({ use, mapped }) => use === 'ignored' && !mapped);
  // Among titles of the user's own, "Commentaire" is the guide's only by chance.
  const byChance = plan.columns.filter(({ name, title, mapped }) => name === 'comment' && !mapped && !/\d/.test(title));
  const open = unknown.length > 0 ? [...unknown, ...byChance] : [];
  const settled = columns.filter(({ title }) => !open.some((column) => column.title === title));
  return { kind, columns: new Map(settled.map(({ title }) => [title, [...new Set(namesOf(title))]])) };
}

/** The draft for another type. What the user chose stays; our guesses are made again. */
export function withKind(draft: SetupDraft, kind: TemplateKind, { columns }: ColumnSurvey): SetupDraft {
  const open = columns.filter(({ title }) => !draft.columns.has(title) || draft.suggested.has(title));
  const chosen = [...draft.columns].filter(([title]) => !draft.suggested.has(title));
  const taken = chosen.flatMap(([, names]) => names);
  const guesses = suggestColumns(
    open,
    new Set(slotsOf(kind).flatMap(({ name }) => (taken.includes(name) ? [] : name))),
  );
  return { ...draft, kind, columns: new Map([...chosen, ...guesses]), suggested: new Set(guesses.keys()) };
}

/** The draft with these fields for a column. A field has one column, so another that had it gives it up. */
export function withColumn(draft: SetupDraft, title: string, names: readonly FieldName[]): SetupDraft {
  const others = [...draft.columns].map(
    ([other, own]) => [other, own.filter((name) => !names.includes(name))] as const,
  );
  const suggested = new Set([...draft.suggested].filter((other) => other !== title));
  return { ...draft, columns: new Map(others).set(title, [...new Set(names)]), suggested };
}

export function hasColumn({ columns }: SetupDraft, name: FieldName): boolean {
  return [...columns.values()].some((names) => names.includes(name));
}

export function presetOf(draft: SetupDraft): Preset & { readonly name: string } {
  const { kind = 'mixed', columns } = draft;
  const given: FixedValues = { ...draft.fixed, type: undefined, preheating: undefined, ...fixedByKind(kind) };
  const fixed = slotsOf(kind).flatMap(({ name }) => {
    const value = given[name]?.trim();
    return value && FIXABLE_FIELDS.includes(name) && !hasColumn(draft, name) ? [[name, value] as const] : [];
  });
  const values = Object.entries(draft.values).filter(
    ([name, words]) => hasColumn(draft, name as FieldName) && Object.keys(words).length > 0,
  );
  return {
    version: 1,
    name: draft.name.trim(),
    columns: Object.fromEntries(
      [...columns].map(([title, names]) => [title, names.length > 1 ? names : (names[0] ?? 'ignore')]),
    ),
    fixed: Object.fromEntries(fixed),
    values: Object.fromEntries(values),
  };
}

/** What the draft makes of the sample; undefined if it finds no request. */
export function tryDraft(draft: SetupDraft, { sample }: ColumnSurvey, options: SheetOptions): SheetReport | undefined {
  try {
    return finish(checkSheet(sample, { ...options, mapping: {}, preset: presetOf(draft) }));
  } catch (error) {
    if (error instanceof DmasError) return undefined;
    throw error;
  }
}

/** A field that has no column. */
export interface Gap {
  readonly slot: Slot;
  /** Every request of some type needs it. Otherwise only some rows do, or the user added it. */
  readonly mandatory: boolean;
}

export function gapsOf(draft: SetupDraft, trial: SheetReport | undefined): Gap[] {
  const kind = draft.kind ?? 'mixed';
  const layouts =
    kind === 'mixed' || hasColumn(draft, 'type')
      ? [...new Set(trial?.requests.map(({ layout }) => layout))]
      : layoutsOfKind(kind);
  const columns = trial?.reading.columns ?? [];
  const mandatory = layouts.flatMap((layout) => {
    const sources = sourcesOf(columns, layout, () => true);
    return layout.slots.flatMap((slot, at) => (slot?.presence === 'required' && !sources[at] ? slot.name : []));
  });
  const asked =
    trial?.findings.flatMap(({ name, column, severity }) =>
      column === undefined && severity === 'error' ? name : [],
    ) ?? [];
  return slotsOf(hasColumn(draft, 'type') && kind !== 'OPRE' ? 'mixed' : kind)
    .filter(({ name }) => name !== 'type' && name !== 'preheating' && !hasColumn(draft, name))
    .filter(({ name }) => mandatory.includes(name) || asked.includes(name) || draft.fixed[name] !== undefined)
    .map((slot) => ({ slot, mandatory: mandatory.includes(slot.name) }));
}

/** The answers that nearly every request gives. None is a statement about a contract or a tax. */
const USUAL: FixedValues = { mailDiffers: 'N', publicInterest: 'N', historicOffer: 'N' };

/** The draft with our guesses for its words, then for its mandatory gaps. `account` has the user's login and codes. */
export function withGuesses(
  draft: SetupDraft,
  survey: ColumnSurvey,
  options: SheetOptions,
  account: FixedValues,
): SetupDraft {
  const values = { ...draft.values };
  const slots = slotsOf(draft.kind ?? 'mixed');
  const guess = (name: FieldName, word: string): string | undefined =>
    slots.find((slot) => slot.name === name)?.values?.find((code) => code === suggestWord(name, word));
  for (const { name, word, meaning = guess(name, word) } of wordsToAsk(draft, survey)) {
    if (meaning !== undefined) values[name] = { ...values[name], [word]: meaning };
  }
  const worded = { ...draft, values };
  const fixed = { ...draft.fixed };
  for (const { slot, mandatory } of gapsOf(worded, tryDraft(worded, survey, options))) {
    if (mandatory) fixed[slot.name] ??= account[slot.name] ?? USUAL[slot.name];
  }
  return { ...worded, fixed };
}

export interface Word {
  readonly name: FieldName;
  readonly title: string;
  /** As the preset spells it if it has it, or else as the sheet does. */
  readonly word: string;
  readonly meaning?: string;
}

/** The words of coded columns that only a preset can explain, whether or not the draft does yet. */
export function wordsToAsk(draft: SetupDraft, { columns }: ColumnSurvey): Word[] {
  return columns.flatMap(({ title, cells }) =>
    fieldsOf(draft.columns.get(title) ?? [])
      .filter((name) => F[name].kind === 'code')
      .flatMap((name): Word[] => {
        const known = Object.entries(draft.values[name] ?? {});
        const inSheet = cells.slice(0, MOST_WORDS).flatMap((cell): Word[] => {
          const [word, meaning] = known.find(([other]) => wordKey(other) === wordKey(cell)) ?? [cellText(cell)];
          return meaning === undefined && isKnownWord(name, cell) ? [] : [{ name, title, word, meaning }];
        });
        const earlier = known.filter(([other]) => !inSheet.some(({ word }) => word === other));
        return [...inSheet, ...earlier.map(([word, meaning]) => ({ name, title, word, meaning }))];
      }),
  );
}

export function withWord(draft: SetupDraft, { name, word }: Word, meaning: string | undefined): SetupDraft {
  const others = Object.entries(draft.values[name] ?? {}).filter(([other]) => other !== word);
  const words = Object.fromEntries(meaning === undefined ? others : [...others, [word, meaning]]);
  return { ...draft, values: { ...draft.values, [name]: words } };
}
