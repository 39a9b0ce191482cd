import type { Layout } from './guide/layout';
import { scopeOf, type Rule } from './rules/rule';
import { CAR_RULES } from './rules/car';
import { CJA_RULES } from './rules/cja';
import { CUT_OFF_RULES } from './rules/cut-off';
import { FILE_RULES } from './rules/file';
import { MAILING_RULES } from './rules/mailing';
import { OCCUPANT_RULES } from './rules/occupant';
import { PCE_RULES } from './rules/pce';
import { PREHEATING_RULES } from './rules/preheating';
import { PROFILE_RULES } from './rules/profile';
import { READING_RULES } from './rules/reading';
import { TARIFF_RULES } from './rules/tariff';

/** In running order: a rule is silent about a cell that an earlier one has failed, so the PCE comes first. */
const RULES: readonly Rule[] = [
  ...PCE_RULES,
  ...READING_RULES,
  ...CAR_RULES,
  ...TARIFF_RULES,
  ...PROFILE_RULES,
  ...CJA_RULES,
  ...OCCUPANT_RULES,
  ...MAILING_RULES,
  ...CUT_OFF_RULES,
  ...PREHEATING_RULES,
  ...FILE_RULES,
];

const byLayout = new Map<Layout, readonly Rule[]>();

export function rulesOf(layout: Layout): readonly Rule[] {
  let rules = byLayout.get(layout);
  if (rules === undefined) {
    const scope = scopeOf(layout);
    rules = RULES.filter(({ appliesTo }) => appliesTo === 'all' || (scope !== undefined && appliesTo.includes(scope)));
    byLayout.set(layout, rules);
  }
  return rules;
}
