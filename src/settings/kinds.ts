/** The kinds of setting. Each has one schema, one way to read a flag and one form control. */
import { localise, wording, type Localised } from '../base/wording';
import type { Code } from '../validation/guide/codes';
import type { FieldName } from '../validation/guide/fields';
import type { FixedValues, Preset, PresetInput } from './preset';

/** The user's own column titles, and the field that each one holds. */
export type ColumnMapping = Readonly<Record<string, FieldName | 'ignore'>>;

type Range = { readonly min: number; readonly max: number };

type Shape =
  | { readonly kind: 'text'; readonly pattern: RegExp; readonly expected: Localised; readonly default?: string }
  | { readonly kind: 'count'; readonly default?: number; readonly range?: Range }
  | { readonly kind: 'choice'; readonly choices: Readonly<Record<string, Localised>>; readonly default: string }
  | { readonly kind: 'codes' }
  | { readonly kind: 'mapping' }
  | { readonly kind: 'fixed' }
  | { readonly kind: 'preset' };

export type Setting = Shape & {
  /**
   * What needs it. `rule`: every check, of a sheet or of a finished ZIP. `sheet`: whatever reads a sheet. `file`: the
   * check and the export of a bulk file, but not the web service. `export`: the export alone.
   */
  readonly scope: 'rule' | 'sheet' | 'file' | 'export';
  readonly flag: string;
  /** The flag's line of help. Its default and its choices are added. */
  readonly help: Localised;
  /** Its place in the pane's form, if it has one. */
  readonly form?: {
    readonly section: 'name' | 'limits' | 'format' | 'lowered';
    readonly label: Localised;
    readonly hint?: Localised;
  };
};

/** For each kind but `choice`: what a program may give, and what that is once parsed. */
interface Values {
  text: [string, string];
  count: [number, number];
  codes: [readonly string[], readonly Code[]];
  mapping: [Readonly<Record<string, string>>, ColumnMapping];
  fixed: [NonNullable<PresetInput['fixed']>, FixedValues];
  preset: [PresetInput, Preset];
}

type ValueOf<Declared, Side extends 0 | 1> = Declared extends { choices: infer Choices }
  ? keyof Choices
  : Declared extends { kind: infer Kind extends keyof Values }
    ? Values[Kind][Side]
    : never;

export type GivenValue<Declared> = ValueOf<Declared, 0>;

export type ParsedValue<Declared> =
  ValueOf<Declared, 1> | (Declared extends { default: unknown } | { kind: 'codes' | 'mapping' } ? never : undefined);

const PROBLEMS = wording({
  text: { fr: 'Saisissez {expected}.', en: 'Enter {expected}.' },
  choice: { fr: 'Choisissez parmi {choices}.', en: 'Choose among {choices}.' },
  count: {
    fr: 'Saisissez un nombre entier, au moins 1, ou rien.',
    en: 'Enter a whole number, at least 1, or nothing.',
  },
  range: {
    fr: 'Saisissez un nombre entier de {min} à {max}, ou rien.',
    en: 'Enter a whole number from {min} to {max}, or nothing.',
  },
  codes: {
    fr: 'Un de ces codes est inconnu, ou ne peut pas être ramené à un avertissement. Retirez-le.',
    en: 'One of these codes is unknown, or cannot be lowered to a warning. Remove it.',
  },
  fixed: {
    fr: 'Donnez une valeur non vide à chaque nom de champ. Un PCE ou un montant ne peut pas être fixe.',
    en: 'Give each field name a value that is not empty. A PCE or an amount cannot be fixed.',
  },
  preset: { fr: 'Donnez le contenu d’un fichier de préréglage.', en: 'Give the content of a preset’s file.' },
  mapping: {
    fr: 'Associez chaque titre de colonne à un nom de champ connu, ou à « ignore ».',
    en: 'Map each column title to a known field name, or to “ignore”.',
  },
});

/** What to tell someone who gave a wrong value. */
export function problemOf(setting: Setting): Localised {
  if (setting.kind === 'text') return localise(PROBLEMS.text, { expected: setting.expected });
  if (setting.kind === 'choice') return localise(PROBLEMS.choice, { choices: Object.keys(setting.choices).join(', ') });
  if (setting.kind === 'count' && setting.range) return localise(PROBLEMS.range, setting.range);
  return PROBLEMS[setting.kind];
}
