import type * as z from 'zod/mini';
import { translator, wording, type Language, type Localised } from '../base/wording';

const PROBLEMS = wording({
  missing: { fr: '{key} manque', en: '{key} is missing' },
  unknown: { fr: '{key} n’est pas un réglage connu', en: '{key} is not a known setting' },
  choice: { fr: '{key} doit valoir {values}', en: '{key} must be {values}' },
  small: {
    fr: '{key} est trop court ou trop petit (minimum {bound})',
    en: '{key} is too short or too small (minimum {bound})',
  },
  large: {
    fr: '{key} est trop long ou trop grand (maximum {bound})',
    en: '{key} is too long or too large (maximum {bound})',
  },
  text: { fr: '{key} doit être un texte entre guillemets', en: '{key} must be text in quotes' },
  form: { fr: '{key} n’a pas la forme attendue', en: '{key} does not have the expected form' },
});

/** Says what is wrong with each setting. Values are never quoted: any of them may be a secret in the wrong place. */
export function describeProblems(
  issues: readonly z.core.$ZodIssue[],
  given: Readonly<Record<string, unknown>>,
  nameOf: (key: string) => string,
): Localised {
  const describe = (issue: z.core.$ZodIssue, language: Language): string[] => {
    const t = translator(language);
    if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => t(PROBLEMS.unknown, { key: nameOf(key) }));
    const path = String(issue.path[0] ?? '');
    const key = nameOf(path);
    if (given[path] === undefined) return [t(PROBLEMS.missing, { key })];
    if (issue.code === 'invalid_value')
      return [t(PROBLEMS.choice, { key, values: issue.values.map(String).join(' | ') })];
    if (issue.code === 'too_small') return [t(PROBLEMS.small, { key, bound: String(issue.minimum) })];
    if (issue.code === 'too_big') return [t(PROBLEMS.large, { key, bound: String(issue.maximum) })];
    return [t(issue.code === 'invalid_type' && issue.expected === 'string' ? PROBLEMS.text : PROBLEMS.form, { key })];
  };
  const all = (language: Language): string[] => [...new Set(issues.flatMap((issue) => describe(issue, language)))];
  return { fr: all('fr').join('\u00a0; '), en: all('en').join('; ') };
}
