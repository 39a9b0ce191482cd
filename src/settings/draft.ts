import { DECLARATIONS, type SettingKey } from './declarations';
import type { Setting } from './kinds';
import type { Settings } from './settings';
import type { Code } from '../validation/guide/codes';

/** What a control holds, right or wrong. */
type Shown = string | readonly Code[];

/** The controls that the user has touched. The others follow the workbook, where an export counts the batch up. */
export type Draft = { readonly [Key in SettingKey]?: Shown };

export function draftValue(settings: Settings, key: SettingKey): Shown {
  const value = settings[key] ?? '';
  if (typeof value !== 'object') return String(value);
  return Array.isArray(value) ? (value as Code[]) : '';
}

/** Where the draft differs from the settings. It is yet to be judged, by `settingProblems` or `parseSettings`. */
export function changesOf(settings: Settings, draft: Draft): Partial<Settings> {
  return Object.fromEntries(
    DECLARATIONS.flatMap(([key, setting]) => {
      const shown = draft[key];
      const same = shown === undefined || String(shown) === String(draftValue(settings, key));
      return same ? [] : [[key, inputOf(shown, setting)]];
    }),
  );
}

function inputOf(shown: Shown, setting: Setting): unknown {
  if (typeof shown !== 'string') return shown;
  if (shown.trim() === '') return 'default' in setting ? '' : undefined;
  if (setting.kind !== 'count') return shown.trim();
  // `1.000` and `1,000` are left as text, to be refused: either may mean one or a thousand.
  const digits = shown.replace(/\s/g, '');
  return /^\d+$/.test(digits) ? Number(digits) : shown;
}
