import * as z from 'zod/mini';
import { defineErrors } from '../base/error';
import { openStored, versionOf, type StoredFormat } from '../base/stored';
import type { Localised } from '../base/wording';
import { DEFAULT_ENCODING, ENCODINGS } from '../validation/encoding';
import { LOWERABLE_CODES } from '../validation/guide/codes';
import { FIELD_NAMES, IDENTIFIER } from '../validation/guide/fields';
import { SETTING_PROBLEMS, UNKNOWN_SETTING } from './setting-problems';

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

export const LINE_ENDS = ['crlf', 'lf'] as const;

const matching = (pattern: RegExp): z.ZodMiniString<string> => z.string().check(z.regex(pattern));
const count = z.int().check(z.positive());

const settingsSchema = z.strictObject({
  /** Absent: the most frequent one in the rows. */
  supplier: z.optional(matching(IDENTIFIER)),
  cad: z.optional(matching(IDENTIFIER)),
  source: z._default(matching(/^[A-Za-z\d]{2}$/), 'XL'),
  /** The batch of the next file. */
  batch: z._default(matching(/^[A-Za-z\d]{4}$/), '0001'),
  encoding: z._default(z.enum(ENCODINGS), DEFAULT_ENCODING),
  lineEnd: z._default(z.enum(LINE_ENDS), 'crlf'),
  headerVersion: z._default(matching(/^[A-Za-z\d.-]{1,4}$/), '01-2'),
  /** Requests a day. Absent: not checked. */
  quota: z.optional(count),
  /** Requests in one portal file. Absent: not checked. */
  portalLimit: z.optional(count),
  lowered: z._default(z.array(z.enum(LOWERABLE_CODES)), []),
  mapping: z._default(z.record(z.string(), z.enum([...FIELD_NAMES, 'ignore'])), {}),
});

/** They serve as they are wherever `SheetOptions` or `CheckOptions` are asked for. */
export type Settings = z.output<typeof settingsSchema>;
export type SettingsInput = z.input<typeof settingsSchema>;

const FORMAT: StoredFormat<{ settings: Settings }> = {
  schema: z.object({ settings: settingsSchema }),
  migrations: [],
  newer: (version) => settingsError('SETTINGS_NEWER', { version }),
  damaged: (cause) => settingsError('SETTINGS_DAMAGED', {}, cause),
};

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});

/** What is wrong with each setting, by its key; empty if all is well. */
export function settingProblems(input: unknown): Record<string, Localised> {
  const issues = settingsSchema.safeParse(input).error?.issues ?? [];
  return Object.fromEntries(
    issues.flatMap((issue): [string, Localised][] => {
      if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => [key, UNKNOWN_SETTING]);
      const key = issue.path[0] as keyof Settings | undefined;
      return [key === undefined ? ['settings', UNKNOWN_SETTING] : [key, SETTING_PROBLEMS[key]]];
    }),
  );
}

/** Fills in the defaults. Throws `SETTINGS_INVALID`, naming the first wrong setting. */
export function parseSettings(input: unknown): Settings {
  const [wrong] = Object.entries(settingProblems(input));
  if (wrong) throw settingsError('SETTINGS_INVALID', { key: wrong[0], problem: wrong[1] });
  return settingsSchema.parse(input);
}

export function serialiseSettings(settings: Settings): string {
  return JSON.stringify({ version: versionOf(FORMAT), settings: parseSettings(settings) });
}

/** No text gives the defaults. Throws `SETTINGS_NEWER` or `SETTINGS_DAMAGED`: do not then save over the text. */
export function openSettings(text: string | undefined): Settings {
  if (text === undefined) return DEFAULT_SETTINGS;
  return openStored(FORMAT, text).settings;
}
