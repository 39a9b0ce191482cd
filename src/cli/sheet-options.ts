import { Option, type Command } from 'commander';
import { withoutUndefined } from '../base/without-undefined';
import { wording } from '../base/wording';
import { DECLARATIONS, DECLARED, type SettingKey, type SettingValues } from '../settings/declarations';
import type { ColumnMapping, Setting } from '../settings/kinds';
import { FIXABLE_FIELDS, type FixedValues } from '../settings/preset';
import type { SheetOptions } from '../sheet/reading';
import { LOWERABLE_CODES, type Code } from '../validation/guide/codes';
import { FIELD_NAMES } from '../validation/guide/fields';
import type { RuleSettings } from '../validation/rule-settings';
import type { Context } from './context';
import { checkedOption, choiceOption, countOption, todayOption } from './options';

/** What `addSheetOptions` gives. */
export interface SheetFlags extends Partial<Omit<SettingValues, 'lowered' | 'mapping' | 'fixed'>> {
  readonly sheet?: string;
  readonly today?: string;
  readonly lower?: Code[];
  readonly map?: ColumnMapping;
  readonly set?: FixedValues;
}

const TEXTS = wording({
  sheet: {
    fr: 'feuille du classeur (par défaut : la seule qui contient des demandes)',
    en: 'sheet of the workbook (default: the only one that holds requests)',
  },
  withDefault: { fr: '{help} (par défaut : {value})', en: '{help} (default: {value})' },
  lowerable: {
    fr: 'un code tel que RG_FE_FOU_A2_079, hormis ceux qui gardent le fichier bien formé',
    en: 'a code such as RG_FE_FOU_A2_079, other than those that keep the file well formed',
  },
  mapping: {
    fr: 'un titre, = puis « ignore » ou un nom de champ parmi {names}',
    en: 'a title, =, then “ignore” or a field name among {names}',
  },
  fixed: {
    fr: 'un nom de champ, = puis une valeur. Un PCE ou un montant ne peut pas être fixe ; les noms sont {names}',
    en: 'a field name, =, then a value. A PCE or an amount cannot be fixed; the names are {names}',
  },
});

/** The options of every command that reads a sheet, and the settings of `more` scopes. */
export function addSheetOptions(command: Command, context: Context, more: readonly Setting['scope'][] = []): Command {
  command.addOption(new Option('--sheet <name>', context.text(TEXTS.sheet))).addOption(todayOption(context));
  for (const [key, { scope }] of DECLARATIONS) {
    if (scope === 'rule' || scope === 'sheet' || more.includes(scope)) command.addOption(settingOption(key, context));
  }
  return command.hook('preAction', async () => {
    const path = command.getOptionValue('preset') as string | undefined;
    if (path === undefined) return;
    const { readPresetFile } = await import('./files/read-preset');
    command.setOptionValue('preset', await readPresetFile(path));
  });
}

export function settingOption(key: SettingKey, { text }: Context): Option {
  const setting: Setting = DECLARED[key];
  const { flag, help } = setting;
  const description =
    'default' in setting ? text(TEXTS.withDefault, { help, value: `${setting.default}` }) : text(help);
  switch (setting.kind) {
    case 'text':
      // An export passes its settings through `parseSettings`, and scripts know that error's code.
      if (setting.scope === 'export') return new Option(flag, description);
      return checkedOption(flag, description, setting.expected, (value) => setting.pattern.exec(value)?.input);
    case 'count':
      return countOption(flag, description, setting.range);
    case 'choice':
      return choiceOption(flag, description, Object.keys(setting.choices));
    case 'codes':
      return checkedOption(flag, description, TEXTS.lowerable, addCode);
    case 'mapping':
      return checkedOption(flag, description, text(TEXTS.mapping, { names: FIELD_NAMES.join(', ') }), addMapping);
    case 'fixed':
      return checkedOption(flag, description, text(TEXTS.fixed, { names: FIXABLE_FIELDS.join(', ') }), addFixed);
    case 'preset':
      // The path gives way to the file's content before the command's action starts.
      return new Option(flag, description);
  }
}

const RULE_KEYS = DECLARATIONS.filter(([, { scope }]) => scope === 'rule').map(([key]) => key);

/** The options of a command that checks requests but reads no sheet. */
export function addRuleOptions(command: Command, context: Context): Command {
  for (const key of RULE_KEYS) command.addOption(settingOption(key, context));
  return command;
}

/** What `addRuleOptions` gave, by the settings' keys. */
export function ruleSettingsOf(flags: object): RuleSettings {
  const given = settingsOf(flags);
  return withoutUndefined(Object.fromEntries(RULE_KEYS.map((key) => [key, given[key]])));
}

/** The settings that were given as flags, by their keys. */
export function settingsOf(flags: SheetFlags): Partial<SettingValues> {
  const valueOf = ({ flag }: Setting): unknown => flags[new Option(flag).attributeName() as keyof SheetFlags];
  return withoutUndefined(Object.fromEntries(DECLARATIONS.map(([key, setting]) => [key, valueOf(setting)])));
}

export function sheetOptionsOf(flags: SheetFlags): SheetOptions {
  return { ...settingsOf(flags), today: flags.today };
}

function addCode(value: string, previous: Code[] = []): Code[] | undefined {
  const code = LOWERABLE_CODES.find((lowerable) => lowerable === value.toUpperCase());
  return code && [...new Set([...previous, code])];
}

function addMapping(value: string, previous: ColumnMapping = {}): ColumnMapping | undefined {
  const [, title, wanted = ''] = /^(.+)=([^=]+)$/s.exec(value) ?? [];
  const field = [...FIELD_NAMES, 'ignore' as const].find((name) => name.toLowerCase() === wanted.trim().toLowerCase());
  return title === undefined || field === undefined ? undefined : { ...previous, [title.trim()]: field };
}

function addFixed(given: string, previous: FixedValues = {}): FixedValues | undefined {
  const [, wanted = '', value] = /^([^=]+)=(.*\S.*)$/s.exec(given) ?? [];
  const name = FIXABLE_FIELDS.find((field) => field.toLowerCase() === wanted.trim().toLowerCase());
  return name && { ...previous, [name]: value };
}
