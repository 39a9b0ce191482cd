/**
 * The settings that rules read, as `row.file.settings`. They are part of `settings/declarations.ts`, which gives each
 * its flag, its control in the pane and its option in the library. None has a default here: a workbook would store it,
 * and keep it after the guide has changed. A rule falls back on the guide's value.
 */
import { phrase } from '../base/wording';

export const RULE_SETTINGS = {
  /** The CAR, in kWh, at which tariff T1 ends and T2 starts. Default: the guide's, 6,000. */
  t1Limit: {
    kind: 'count',
    // Below it, the user has typed MWh. Above it, T2 would start after it ends.
    range: { min: 1_000, max: 300_000 },
    scope: 'rule',
    flag: '--t1-limit <kWh>',
    help: phrase({
      fr: 'CAR qui sépare les tarifs T1 et T2 (par défaut : 6 000, comme dans le guide)',
      en: 'the CAR between tariffs T1 and T2 (default: 6,000, as in the guide)',
    }),
    form: {
      section: 'limits',
      label: { fr: 'Limite entre T1 et T2, en kWh par an', en: 'Limit between T1 and T2, in kWh a year' },
      hint: phrase({ fr: 'Vide : 6 000, comme dans le guide de GRDF.', en: 'If empty, 6,000, as in GRDF’s guide.' }),
    },
  },
} as const;

type ValueOf<Declared> = Declared extends { choices: infer Choices }
  ? keyof Choices
  : Declared extends { kind: 'count' }
    ? number
    : string;

type DeclaredValues = { readonly [Key in keyof typeof RULE_SETTINGS]?: ValueOf<(typeof RULE_SETTINGS)[Key]> };

/** The settings that change how a request is judged. Pass them on whole, so that a new one reaches its rule. */
export interface RuleSettings extends DeclaredValues {
  /** Codes to report as warnings. One that cannot be lowered is refused with a `DmasError`. */
  readonly lowered?: readonly string[];
}
