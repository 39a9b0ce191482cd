import * as z from 'zod/mini';
import { LOWERABLE_CODES } from '../validation/guide/codes';
import { DEFAULT_ENCODING, ENCODINGS } from '../validation/encoding';
import { FIELD_NAMES } from '../validation/guide/fields';
import type { Localised } from '../base/wording';
import { exportError } from '../export/errors';
import { IDENTIFIER } from '../export/file-name';
import { SETTING_PROBLEMS, UNKNOWN_SETTING } from './setting-problems';
import { openStored } from '../base/stored';

const VERSION = 1;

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
  if (wrong) throw exportError('SETTINGS_INVALID', { key: wrong[0], problem: wrong[1] });
  return settingsSchema.parse(input);
}

export function serialiseSettings(settings: Settings): string {
  return JSON.stringify({ version: VERSION, settings: parseSettings(settings) });
}

/** No text gives the defaults. Throws `SETTINGS_NEWER` or `SETTINGS_DAMAGED`: do not then save over the text. */
export function openSettings(text: string | undefined): Settings {
  if (text === undefined) return DEFAULT_SETTINGS;
  return openStored('SETTINGS', VERSION, z.object({ settings: settingsSchema }), text).settings;
}
