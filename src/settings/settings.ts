import * as z from 'zod/mini';
import { defineErrors } from '../base/error';
import { openStored, versionOf, type StoredFormat } from '../base/stored';
import { phrase, type Localised } from '../base/wording';
import { isCode, LOWERABLE_CODES } from '../validation/guide/codes';
import { FIELD_NAMES } from '../validation/guide/fields';
import { DECLARATIONS, type SettingOptions, type SettingValues } from './declarations';
import { problemOf, type Setting } from './kinds';
import type { Preset } from './preset';
import { fixedSchema, openPreset, presetSchema } from './preset-format';

const settingsError = defineErrors({
  SETTINGS_INVALID: {
    fr: 'Réglage « {key} » incorrect. {problem}',
    en: 'The “{key}” setting is wrong. {problem}',
  },
  SETTINGS_DAMAGED: {
    fr: 'Les réglages gardés dans ce classeur sont illisibles. Ils sont laissés tels quels ; reprenez une copie antérieure du classeur, ou copiez vos lignes dans un nouveau.',
    en: 'The settings kept in this workbook cannot be read. They are left as they are; go back to an earlier copy of the workbook, or copy your rows into a new one.',
  },
  SETTINGS_NEWER: {
    fr: 'Les réglages de ce classeur viennent d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s settings come from a newer version (format {version}). Update the add-in.',
  },
});

const UNKNOWN_SETTING = phrase({
  fr: 'Ce réglage n’existe pas ; vérifiez son nom.',
  en: 'There is no such setting; check its name.',
});

/** What only a workbook has. */
interface WorkbookSettings {
  /** No two have the same name. */
  readonly presets?: readonly Preset[];
  /** By the id of a sheet. */
  readonly sheets?: Readonly<Record<string, SheetSettings>>;
}

export interface SheetSettings {
  /** The name of the preset that the user chose for it. */
  readonly preset?: string;
  /** The titles of the free-text columns that an export has named. */
  readonly announced?: readonly string[];
}

/** They serve as they are wherever `SheetOptions` or `CheckOptions` are asked for. */
export type Settings = SettingValues & WorkbookSettings;
export type SettingsInput = SettingOptions;

function schemaOf(setting: Setting): z.ZodMiniType {
  const orDefault = (schema: z.ZodMiniType, value: unknown): z.ZodMiniType =>
    value === undefined ? z.optional(schema) : z._default(schema, value);
  switch (setting.kind) {
    case 'text':
      return orDefault(z.string().check(z.regex(setting.pattern)), setting.default);
    case 'count': {
      const { min = 1, max = Infinity } = setting.range ?? {};
      return orDefault(z.int().check(z.gte(min), z.lte(max)), setting.default);
    }
    case 'choice':
      return orDefault(z.enum(Object.keys(setting.choices)), setting.default);
    case 'codes':
      return orDefault(z.array(z.enum(LOWERABLE_CODES)), []);
    case 'mapping':
      return orDefault(z.record(z.string(), z.enum([...FIELD_NAMES, 'ignore'])), {});
    case 'fixed':
      return z.optional(fixedSchema);
    case 'preset':
      return z.optional(presetSchema);
  }
}

const sheetSchema = z.looseObject({ preset: z.optional(z.string()), announced: z.optional(z.array(z.string())) });
const shape = {
  ...Object.fromEntries(DECLARATIONS.map(([key, setting]) => [key, schemaOf(setting)])),
  presets: z.optional(z.array(presetSchema)),
  sheets: z.optional(z.record(z.string(), sheetSchema)),
};
const settingsSchema = z.strictObject(shape) as z.ZodMiniType as z.ZodMiniType<Settings>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});

/** What is wrong with each setting, by its key; empty if all is well. */
export function settingProblems(input: unknown): Record<string, Localised> {
  const issues = settingsSchema.safeParse(input).error?.issues ?? [];
  return Object.fromEntries(
    issues.flatMap((issue): [string, Localised][] => {
      const key = String(issue.path[0] ?? 'settings');
      const setting = DECLARATIONS.find(([declared]) => declared === key)?.[1];
      if (issue.code === 'unrecognized_keys' && !setting) return issue.keys.map((key) => [key, UNKNOWN_SETTING]);
      return [[key, setting ? problemOf(setting) : UNKNOWN_SETTING]];
    }),
  );
}

/** Fills in the defaults. Throws `SETTINGS_INVALID`, naming the first wrong setting. */
export function parseSettings(input: unknown): Settings {
  const [wrong] = Object.entries(settingProblems(input));
  // Its own error says more.
  if (wrong?.[0] === 'preset') openPreset(JSON.stringify((input as SettingsInput).preset));
  if (wrong) throw settingsError('SETTINGS_INVALID', { key: wrong[0], problem: wrong[1] });
  return settingsSchema.parse(input);
}

/** A later release may store settings, and lower codes, that this one does not know. They have no effect, and are kept. */
const storedSchema = z.looseObject({ ...shape, lowered: z._default(z.array(z.string()), []) });

const FORMAT: StoredFormat<{ settings: z.output<typeof storedSchema> }> = {
  schema: z.object({ settings: storedSchema }),
  // Version 2 may hold more than its reader knows. A reader of version 1 would call that damaged, and calls this newer.
  migrations: [(first) => first],
  newer: (version) => settingsError('SETTINGS_NEWER', { version }),
  damaged: (cause) => settingsError('SETTINGS_DAMAGED', {}, cause),
};

/** No text gives the defaults. Throws `SETTINGS_NEWER` or `SETTINGS_DAMAGED`: do not then save over the text. */
export function openSettings(text: string | undefined): Settings {
  if (text === undefined) return DEFAULT_SETTINGS;
  const { settings } = openStored(FORMAT, text);
  const known = Object.entries(settings).filter(([key]) => Object.hasOwn(shape, key));
  const lowered = settings.lowered.filter((code) => (LOWERABLE_CODES as string[]).includes(code));
  return settingsSchema.parse({ ...Object.fromEntries(known), lowered });
}

/** The text to store in place of `previous`, of which it keeps all that this release does not know. */
export function serialiseSettings(settings: Settings, previous?: string): string {
  const stored = previous === undefined ? undefined : openStored(FORMAT, previous).settings;
  const unknown = Object.entries(stored ?? {}).filter(([key]) => !Object.hasOwn(shape, key));
  const parsed = parseSettings(settings);
  const lowered = [...parsed.lowered, ...(stored?.lowered.filter((code) => !isCode(code)) ?? [])];
  return JSON.stringify({
    version: versionOf(FORMAT),
    settings: { ...parsed, lowered, ...Object.fromEntries(unknown) },
  });
}
